package io.huffstream;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/** A channel over an array that counts what is asked of it, and can give short reads or fail. */
final class MeteredChannel implements SeekableByteChannel {
    long bytesRead;
    int reads;
    int seeks;
    int mostPerRead = Integer.MAX_VALUE;

    /** The read with this number fails. */
    int failingRead = -1;

    private final byte[] bytes;
    private long position;
    private boolean open = true;

    MeteredChannel(byte[] bytes) {
        this.bytes = bytes;
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
        if (reads++ == failingRead) {
            throw new IOException("the disk hiccups");
        }
        if (position >= bytes.length) {
            return -1;
        }
        int count = Math.min(Math.min(target.remaining(), mostPerRead), bytes.length - (int) position);
        target.put(bytes, (int) position, count);
        position += count;
        bytesRead += count;
        return count;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public SeekableByteChannel position(long newPosition) {
        seeks++;
        position = newPosition;
        return this;
    }

    @Override
    public long size() {
        return bytes.length;
    }

    @Override
    public int write(ByteBuffer source) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public void close() {
        open = false;
    }
}
