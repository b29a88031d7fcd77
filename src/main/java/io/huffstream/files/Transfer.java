package io.huffstream.files;

import io.huffstream.HuffmanCompressorInputStream;
import io.huffstream.HuffmanCompressorOutputStream;
import io.huffstream.HuffmanReadParameters;
import io.huffstream.error.NotHuffmanException;
import io.huffstream.error.TruncatedStreamException;
import io.huffstream.internal.frame.ReadLimits;
import io.huffstream.internal.salvage.Salvage;
import io.huffstream.internal.seek.Listing;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;

/** Moves the bytes of one source through the codec. */
record Transfer(FileOperation operation, Settings settings, int threads) {
    private static final int SIGNATURE_LENGTH = 8;
    private static final int LEAST_READ = 4 << 10;
    static final int MOST_READ = 256 << 10;

    Totals run(Source source, Sink sink) throws IOException {
        try {
            Totals totals = switch (operation) {
                case COMPRESS -> compress(source, sink);
                case DECOMPRESS ->
                    mayPassThrough(source) ? decompressOrCopy(source, sink) : decompress(source, source, sink);
                case SALVAGE -> salvage(source, sink);
                case VERIFY -> decompress(source, source, OutputStream.nullOutputStream());
                case LIST -> list(source);
            };
            sink.flush();
            return totals;
        } catch (NotHuffmanException e) {
            if (e.offset() == 0) {
                source.checkIsNotForeign();
            }
            throw e;
        }
    }

    private Totals compress(Source source, Sink sink) throws IOException {
        long before = sink.count();
        byte[] buffer = bufferFor(source);
        HuffmanCompressorOutputStream out = new HuffmanCompressorOutputStream(
                sink, settings.parameters().toBuilder().threads(threads).build());
        try {
            for (int count = source.read(buffer); count >= 0; count = source.read(buffer)) {
                out.write(buffer, 0, count);
            }
            source.awaitSignal();
            out.finish();
        } finally {
            // After a failed read, a last frame would make a part look like the whole.
            out.abort();
        }
        return new Totals(sink.count() - before, source.count());
    }

    private static byte[] bufferFor(Source source) {
        BasicFileAttributes attributes = source.attributes();
        long size = attributes != null && attributes.isRegularFile() ? attributes.size() : MOST_READ;
        return new byte[(int) Math.max(LEAST_READ, Math.min(size, MOST_READ))];
    }

    private boolean mayPassThrough(Source source) {
        Path path = source.path();
        return settings.passThrough() && (path == null || !TargetNames.suitsAWalk(operation, path));
    }

    private Totals decompressOrCopy(Source source, Sink sink) throws IOException {
        byte[] start = source.readNBytes(SIGNATURE_LENGTH);
        PushbackInputStream whole = new PushbackInputStream(source, SIGNATURE_LENGTH);
        whole.unread(start);
        if (startsAStream(start)) {
            return decompress(source, whole, sink);
        }
        byte[] buffer = bufferFor(source);
        for (int count = whole.read(buffer); count >= 0; count = whole.read(buffer)) {
            limits().checkSize(source.count(), source.count() - count);
            sink.write(buffer, 0, count);
        }
        source.awaitSignal();
        return new Totals(source.count(), source.count());
    }

    /** A source that ends within the signature is a truncated stream too, not other data. */
    private static boolean startsAStream(byte[] start) throws IOException {
        if (start.length == SIGNATURE_LENGTH) {
            return HuffmanCompressorInputStream.matches(start, start.length);
        }
        try {
            new HuffmanCompressorInputStream(new ByteArrayInputStream(start)).close();
            return true;
        } catch (NotHuffmanException e) {
            return false;
        } catch (TruncatedStreamException e) {
            return start.length > 0;
        }
    }

    /** {@code bytes} are all those of the source. */
    private Totals decompress(Source source, InputStream bytes, OutputStream sink) throws IOException {
        HuffmanReadParameters parameters = settings.readParameters().toBuilder()
                .concatenated(true)
                .threads(threads)
                .build();
        try (HuffmanCompressorInputStream in = new HuffmanCompressorInputStream(bytes, parameters)) {
            long decoded = in.transferTo(sink);
            return new Totals(source.count(), decoded, 0, List.of(), in.getPaddingCount(), List.of());
        }
    }

    private Totals salvage(Source source, Sink sink) throws IOException {
        Salvage.Result result = Salvage.run(source, sink, limits());
        List<Damage> damage = result.losses().stream()
                .map(loss -> new Damage(loss.at(), loss.skipped(), loss.outputAt(), loss.lost(), loss.cause()))
                .toList();
        return new Totals(result.compressed(), result.decoded(), result.frames(), damage);
    }

    private Totals list(Source source) throws IOException {
        Listing listing = Listing.of(
                source, source.isRegularFile(), settings.readParameters().zeroPadding());
        return new Totals(
                source.count(), listing.decoded(), listing.frames(), List.of(), listing.padding(), listing.versions());
    }

    private ReadLimits limits() {
        HuffmanReadParameters parameters = settings.readParameters();
        return new ReadLimits(parameters.memoryLimitKiB(), parameters.maxDecodedSize());
    }
}
