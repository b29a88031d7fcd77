package io.huffstream.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;

/**
 * Standard input, unbuffered. Some parents hand down a pipe or a terminal that does not block. When that is empty a
 * stream fails, and a channel gives 0, so this reads the channel and waits.
 */
final class StandardInput extends FileInputStream {
    /** The pause doubles, so that a busy producer is kept up with and a silent one costs next to nothing. */
    private static final long SHORTEST_PAUSE_NANOS = 50_000;

    private static final long LONGEST_PAUSE_NANOS = 20_000_000;

    /** A channel reads through a buffer outside the heap, as large as the request. */
    private static final int MOST_READ = 256 << 10;

    StandardInput() {
        super(FileDescriptor.in);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes) throws IOException {
        return read(bytes, 0, bytes.length);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        ByteBuffer room = ByteBuffer.wrap(bytes, offset, Math.min(length, MOST_READ));
        for (long pause = SHORTEST_PAUSE_NANOS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_NANOS)) {
            int count = getChannel().read(room);
            if (count != 0 || length == 0) {
                return count;
            }
            LockSupport.parkNanos(pause);
        }
    }
}
