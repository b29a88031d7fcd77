package io.huffstream.archive;

import io.huffstream.HuffmanCompressorOutputStream;
import io.huffstream.HuffmanParameters;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads plain bytes from a source and gives them out compressed, for callers that pull, such as
 * {@code ParallelScatterZipCreator}. The bytes are those of {@link HuffmanCompressorOutputStream}, and memory is
 * constant. For one thread at a time, but any may close it.
 *
 * <p>If the source fails, every later read throws the same again, so a part never passes for the whole.
 */
public final class HuffmanCompressingInputStream extends InputStream {
    private static final int CHUNK = 16 << 10;

    /** Compressed bytes that are not yet read. */
    private static final class Ready extends ByteArrayOutputStream {
        private int next;

        int remaining() {
            return count - next;
        }

        int take(byte[] target, int offset, int length) {
            int taken = Math.min(length, remaining());
            System.arraycopy(buf, next, target, offset, taken);
            next += taken;
            if (next == count) {
                next = 0;
                reset();
            }
            return taken;
        }
    }

    private final InputStream source;
    private final Ready ready = new Ready();
    private final HuffmanCompressorOutputStream compressor;
    private final byte[] chunk = new byte[CHUNK];
    private final byte[] single = new byte[1];
    private @Nullable IOException failure;
    private volatile boolean closed;

    /**
     * Compresses with the default parameters. Nothing is read yet.
     *
     * @param source the plain bytes; it is closed with this stream
     */
    public HuffmanCompressingInputStream(InputStream source) {
        this(source, HuffmanParameters.DEFAULT);
    }

    /**
     * Compresses. Nothing is read yet.
     *
     * @param source the plain bytes; it is closed with this stream
     * @param parameters how to compress
     */
    public HuffmanCompressingInputStream(InputStream source, HuffmanParameters parameters) {
        this.source = Objects.requireNonNull(source, "source");
        this.compressor = new HuffmanCompressorOutputStream(ready, parameters);
    }

    @Override
    public int read() throws IOException {
        return read(single, 0, 1) < 0 ? -1 : single[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        checkUsable();
        if (length == 0) {
            return 0;
        }
        while (ready.remaining() == 0 && !compressor.isClosed()) {
            compressMore();
        }
        return ready.remaining() == 0 ? -1 : ready.take(bytes, offset, length);
    }

    /** {@return the bytes that are compressed and not yet read} */
    @Override
    public int available() throws IOException {
        checkUsable();
        return ready.remaining();
    }

    /** Drops the frames in flight, and closes the source. A second call does nothing. */
    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            compressor.abort();
            source.close();
        }
    }

    private void checkUsable() throws IOException {
        if (closed) {
            throw new IOException("the stream is closed");
        }
        if (failure != null) {
            throw failure;
        }
    }

    private void compressMore() throws IOException {
        try {
            int count = source.read(chunk);
            // A source that is closed under a read may take that for its end.
            checkUsable();
            if (count < 0) {
                compressor.close();
            } else {
                compressor.write(chunk, 0, count);
            }
        } catch (IOException | RuntimeException e) {
            failure = e instanceof IOException io ? io : new IOException("an earlier read failed: " + e, e);
            compressor.abort();
            if (closed) {
                checkUsable();
            }
            throw e;
        }
    }
}
