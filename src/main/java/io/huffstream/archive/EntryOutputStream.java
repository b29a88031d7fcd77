package io.huffstream.archive;

import io.huffstream.HuffmanCompressorOutputStream;
import io.huffstream.HuffmanParameters;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicBoolean;

/** Compresses into one entry. After a failure the entry is absent, or has no last frame. */
final class EntryOutputStream extends OutputStream {
    private final EntrySink sink;
    private final HuffmanCompressorOutputStream compressor;
    private final AtomicBoolean closed = new AtomicBoolean();

    EntryOutputStream(EntrySink sink, HuffmanParameters parameters) {
        this.sink = sink;
        this.compressor = new HuffmanCompressorOutputStream(sink, parameters);
    }

    /** Writes a whole entry. If the source fails, no last frame is written, and nothing spooled is added. */
    void writeAll(InputStream source) throws IOException {
        try (sink) {
            source.transferTo(compressor);
            compressor.finish();
            sink.commit();
        } finally {
            compressor.abort();
        }
    }

    @Override
    public void write(int value) throws IOException {
        compressor.write(value);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        compressor.write(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
        if (closed.getAndSet(true)) {
            return;
        }
        try (sink) {
            compressor.finish();
            sink.commit();
        }
    }
}
