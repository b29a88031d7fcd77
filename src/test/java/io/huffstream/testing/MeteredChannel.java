package io.huffstream.testing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * A read-only channel that counts what is asked of another, and can give short reads or fail. The benchmarks compile
 * this file too, so it uses nothing else of the tests.
 */
public class MeteredChannel implements SeekableByteChannel {
    public long bytesRead;
    public int reads;
    public int seeks;
    public int mostPerRead = Integer.MAX_VALUE;

    /** The read with this number fails. */
    public int failingRead = -1;

    protected final SeekableByteChannel inner;

    public MeteredChannel(SeekableByteChannel inner) {
        this.inner = inner;
    }

    public MeteredChannel(byte[] bytes) {
        this(new SeekableInMemoryByteChannel(bytes));
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
        if (reads++ == failingRead) {
            throw new IOException("the disk hiccups");
        }
        int count = inner.read(target.slice(target.position(), Math.min(target.remaining(), mostPerRead)));
        if (count > 0) {
            target.position(target.position() + count);
            bytesRead += count;
        }
        return count;
    }

    @Override
    public long position() throws IOException {
        return inner.position();
    }

    @Override
    public SeekableByteChannel position(long newPosition) throws IOException {
        seeks++;
        inner.position(newPosition);
        return this;
    }

    @Override
    public long size() throws IOException {
        return inner.size();
    }

    @Override
    public int write(ByteBuffer source) throws IOException {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return inner.isOpen();
    }

    @Override
    public void close() throws IOException {
        inner.close();
    }
}
