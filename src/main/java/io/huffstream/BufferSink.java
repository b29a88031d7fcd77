package io.huffstream;

import java.io.OutputStream;
import java.nio.ByteBuffer;

/** Writes into a buffer, and throws {@link java.nio.BufferOverflowException} when that is full. */
final class BufferSink extends OutputStream {
    private final ByteBuffer buffer;

    BufferSink(ByteBuffer buffer) {
        this.buffer = buffer;
    }

    @Override
    public void write(int value) {
        buffer.put((byte) value);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        buffer.put(bytes, offset, length);
    }
}
