package io.huffstream.testing;

import java.io.IOException;
import java.io.InputStream;

/** A source without {@code mark} that gives only so much at a time, counts its calls, and can fail at any of them. */
public final class Source extends InputStream {
    private final byte[] bytes;
    private int mostPerRead = Integer.MAX_VALUE;
    private int mostAvailable = Integer.MAX_VALUE;
    private int failAt = -1;
    private Throwable fault;
    private int position;
    private int calls;
    private int closes;
    private boolean failed;

    public Source(byte[] bytes) {
        this.bytes = bytes;
    }

    public Source giving(int bytesPerRead) {
        mostPerRead = bytesPerRead;
        return this;
    }

    public Source admitting(int availableBytes) {
        mostAvailable = availableBytes;
        return this;
    }

    /** Fails once, at the given call of {@code read} or {@code available}, and works again afterwards. */
    public Source failingAt(int call, Throwable with) {
        failAt = call;
        fault = with;
        return this;
    }

    public int position() {
        return position;
    }

    public int calls() {
        return calls;
    }

    public int closes() {
        return closes;
    }

    /** Whether the fault was thrown by a read. */
    public boolean failedARead() {
        return failed;
    }

    @Override
    public int read() throws IOException {
        call(true);
        return position < bytes.length ? bytes[position++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int from, int length) throws IOException {
        call(true);
        if (position == bytes.length && length > 0) {
            return -1;
        }
        int count = Math.min(Math.min(length, mostPerRead), bytes.length - position);
        System.arraycopy(bytes, position, target, from, count);
        position += count;
        return count;
    }

    @Override
    public int available() throws IOException {
        call(false);
        return Math.min(mostAvailable, bytes.length - position);
    }

    @Override
    public void close() {
        closes++;
    }

    private void call(boolean read) throws IOException {
        if (calls++ == failAt) {
            failed = read;
            Sink.raise(fault);
        }
    }
}
