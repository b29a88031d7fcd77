package io.huffstream.cli;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.locks.LockSupport;

/** Some parents hand down a pipe that does not block. When that is full a stream fails, and a channel takes 0. */
final class WaitingOutput extends OutputStream {
    private static final long FULL_PIPE_NANOS = 200_000;

    private final FileOutputStream descriptor;

    WaitingOutput(FileOutputStream descriptor) {
        this.descriptor = descriptor;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        ByteBuffer rest = ByteBuffer.wrap(bytes, offset, length);
        while (rest.hasRemaining()) {
            if (descriptor.getChannel().write(rest) == 0) {
                LockSupport.parkNanos(FULL_PIPE_NANOS);
            }
        }
    }
}
