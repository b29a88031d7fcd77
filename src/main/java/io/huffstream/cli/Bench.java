package io.huffstream.cli;

import io.huffstream.HuffmanCompressor;
import io.huffstream.HuffmanDecompressor;
import io.huffstream.HuffmanParameters;
import io.huffstream.cli.names.FileNames;
import io.huffstream.cli.options.Options;
import io.huffstream.files.internal.WorkingDirectory;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** {@code --bench}: size and speed in memory on the user's files, beside the JDK's gzip. */
final class Bench {
    private static final int MOST_BYTES = 32 << 20;
    private static final int GZIP_BUFFER = 64 << 10;
    private static final String COLUMNS = "  %-16s %12s %6s %14s %16s";

    /** The best round in this time counts. The first file's rounds also wait for the JIT, which gzip does not need. */
    private static final long NANOS = 300_000_000;

    private static final long WARM_UP_NANOS = 1_200_000_000;

    private interface Round {
        void run() throws IOException;
    }

    private record Row(String codec, int size, double compress, double decompress) {}

    private final Options options;
    private final Console console;
    private final HuffmanParameters parameters;
    private boolean warm;

    Bench(Options options, Console console) {
        this.options = options;
        this.console = console;
        // gzip has one thread, so that is the fair default here.
        this.parameters = options.parameters(1);
    }

    /** Returns whether every file was measured. */
    boolean run(List<String> files) throws IOException {
        if (files.isEmpty()) {
            throw new IllegalArgumentException("--bench needs a file, or - for standard input");
        }
        boolean succeeded = true;
        for (String file : files) {
            byte[] data;
            try {
                data = read(file);
            } catch (IOException e) {
                console.error(Text.failure(file, e));
                succeeded = false;
                continue;
            }
            show(FileNames.escapeControls(file), data);
        }
        return succeeded;
    }

    private byte[] read(String file) throws IOException {
        try (InputStream opened =
                file.equals("-") ? null : Files.newInputStream(WorkingDirectory.checked(FileNames.toPath(file)))) {
            byte[] buffer = new byte[MOST_BYTES];
            int length = (opened == null ? console.in() : opened).readNBytes(buffer, 0, buffer.length);
            if (length == 0) {
                throw new IOException("is empty, so there is nothing to measure");
            }
            return Arrays.copyOf(buffer, length);
        }
    }

    private void show(String name, byte[] data) throws IOException {
        console.print(name + ": " + (data.length == MOST_BYTES ? "the first " : "") + Text.count(data.length, "byte")
                + ", in memory; huffman on " + Text.count(parameters.threads(), "thread") + ", gzip on 1");
        console.print(
                String.format(Locale.ROOT, COLUMNS, "Codec", "Bytes", "Ratio", "Compress MB/s", "Decompress MB/s"));
        HuffmanParameters.Builder builder = parameters.toBuilder().fields(false);
        Row ours = print(huffman(data, builder.matches(false).build()), data);
        Row lz = parameters.formatVersion() == 1
                ? null
                : print(huffman(data, builder.matches(true).build()), data);
        Row max = options.allowsMax()
                ? print(huffman(data, builder.matches(true).fields(true).build()), data)
                : null;
        warm = true;
        print(gzip(data, 1), data);
        Row gzip = print(gzip(data, 6), data);
        compare("Beside gzip -6", ours, gzip);
        if (lz != null) {
            compare("With --lz", lz, gzip);
        }
        if (max != null) {
            compare("With --max", max, gzip);
        }
    }

    private void compare(String label, Row ours, Row gzip) throws IOException {
        console.print(String.format(
                Locale.ROOT,
                "  %s: %.1f%% %s, %.1f times the speed to compress, %.1f times to decompress.",
                label,
                100.0 * Math.abs(ours.size() - gzip.size()) / gzip.size(),
                ours.size() > gzip.size() ? "larger" : "smaller",
                ours.compress() / gzip.compress(),
                ours.decompress() / gzip.decompress()));
    }

    private Row print(Row row, byte[] data) throws IOException {
        console.print(String.format(
                Locale.ROOT,
                COLUMNS,
                row.codec(),
                Text.number(row.size()),
                Text.ratio(row.size(), data.length),
                Text.tenths(row.compress()),
                Text.tenths(row.decompress())));
        return row;
    }

    private Row huffman(byte[] data, HuffmanParameters chosen) throws IOException {
        HuffmanCompressor compressor = new HuffmanCompressor(chosen);
        HuffmanDecompressor decompressor = new HuffmanDecompressor(options.readParameters(1));
        byte[] packed = new byte[compressor.maxCompressedLength(data.length)];
        byte[] restored = new byte[data.length];
        int size = compressor.compress(data, 0, data.length, packed, 0, packed.length);
        long nanos = warm ? NANOS : WARM_UP_NANOS;
        Row row = new Row(
                "huffman " + (chosen.fields() ? "--max -" : chosen.matches() ? "--lz -" : "-") + chosen.level(),
                size,
                speed(data, nanos, () -> compressor.compress(data, 0, data.length, packed, 0, packed.length)),
                speed(data, nanos, () -> decompressor.decompress(packed, 0, size, restored, 0, restored.length)));
        return checked(row, data, restored);
    }

    private static Row gzip(byte[] data, int level) throws IOException {
        ByteArrayOutputStream sink = new ByteArrayOutputStream(data.length);
        double compress = speed(data, NANOS, () -> {
            sink.reset();
            try (GZIPOutputStream out = new GZIPOutputStream(sink, GZIP_BUFFER) {
                {
                    def.setLevel(level);
                }
            }) {
                out.write(data);
            }
        });
        byte[] packed = sink.toByteArray();
        byte[] restored = new byte[data.length];
        double decompress = speed(data, NANOS, () -> {
            try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), GZIP_BUFFER)) {
                in.readNBytes(restored, 0, restored.length);
            }
        });
        return checked(new Row("gzip -" + level, packed.length, compress, decompress), data, restored);
    }

    private static Row checked(Row row, byte[] data, byte[] restored) throws IOException {
        if (!Arrays.equals(data, restored)) {
            throw new IOException(row.codec() + " did not restore the data");
        }
        return row;
    }

    /** In MB of decoded data a second. */
    private static double speed(byte[] data, long nanos, Round round) throws IOException {
        long best = Long.MAX_VALUE;
        long started = System.nanoTime();
        do {
            long before = System.nanoTime();
            round.run();
            best = Math.min(best, System.nanoTime() - before);
        } while (System.nanoTime() - started < nanos);
        return 1e3 * data.length / Math.max(best, 1);
    }
}
