package io.huffstream.hadoop;

import io.huffstream.HuffmanCompressorInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.hadoop.io.compress.CompressionInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads whole streams. SequenceFile makes it over a buffer that is still empty, and resets it after each refill, so the
 * source is opened by the first read.
 */
final class CodecInputStream extends CompressionInputStream {
    private @Nullable InputStream stream;

    /** Why there is no stream, and none is to be opened. */
    private @Nullable IOException failure;

    private boolean closed;

    CodecInputStream(InputStream source) throws IOException {
        super(source);
    }

    @Override
    public int read() throws IOException {
        return stream().read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        return length == 0 && !closed ? 0 : stream().read(bytes, offset, length);
    }

    @Override
    public int available() throws IOException {
        return stream == null ? 0 : stream.available();
    }

    @Override
    public void resetState() {
        stream = null;
        failure = null;
    }

    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            stream = null;
            super.close();
        }
    }

    private InputStream stream() throws IOException {
        if (stream != null) {
            return stream;
        }
        if (closed) {
            throw new IOException("the stream is closed");
        }
        if (failure != null) {
            throw failure;
        }
        try {
            stream = new HuffmanCompressorInputStream(in);
            return stream;
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }
}
