package io.huffstream;

import java.io.InputStream;
import java.nio.ByteBuffer;

/** Reads what remains of a buffer. */
final class BufferSource extends InputStream {
    private final ByteBuffer buffer;

    BufferSource(ByteBuffer buffer) {
        this.buffer = buffer;
    }

    @Override
    public int read() {
        return buffer.hasRemaining() ? buffer.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) {
        int count = Math.min(length, buffer.remaining());
        buffer.get(bytes, offset, count);
        return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public long skip(long length) {
        int count = (int) Math.min(Math.max(length, 0), buffer.remaining());
        buffer.position(buffer.position() + count);
        return count;
    }

    @Override
    public int available() {
        return buffer.remaining();
    }
}
