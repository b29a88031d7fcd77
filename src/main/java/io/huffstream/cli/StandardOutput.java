package io.huffstream.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.FileSystemException;
import org.jspecify.annotations.Nullable;

/** Standard output, unbuffered. Unlike {@code System.out} it throws, and its exception says which stream failed. */
final class StandardOutput extends FileOutputStream {
    private volatile @Nullable IOException failure;

    StandardOutput() {
        super(FileDescriptor.out);
    }

    @Nullable
    IOException failure() {
        return failure;
    }

    /** Java gives no error number, only the system's words for it. */
    boolean pipeIsClosed() {
        return String.valueOf(failure).contains("pipe");
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            super.write(bytes, offset, length);
        } catch (IOException e) {
            IOException named = new FileSystemException("standard output", null, e.getMessage());
            named.initCause(e);
            failure = named;
            throw named;
        }
    }
}
