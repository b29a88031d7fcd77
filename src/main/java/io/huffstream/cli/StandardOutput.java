package io.huffstream.cli;

import io.huffstream.files.internal.SparseOutput;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Standard output, unbuffered. Unlike {@code System.out} it throws, and its exception says which stream failed. */
final class StandardOutput extends FileOutputStream {
    private static final String DEVICE = "/dev/stdout";

    // The kinds of file in a Unix mode.
    private static final int KIND = 0xF000;
    private static final int FIFO = 0x1000;
    private static final int SOCKET = 0xC000;

    private OutputStream out = new WaitingOutput(this);
    private volatile @Nullable IOException failure;

    StandardOutput() {
        super(FileDescriptor.out);
    }

    /** From now on, leaves holes for zeros if this is a regular file. */
    void keepHoles() {
        if (Files.isRegularFile(Path.of(DEVICE))) {
            out = new SparseOutput(out, getChannel());
        }
    }

    @Nullable
    IOException failure() {
        return failure;
    }

    /**
     * Java gives no error number, only words in the locale's language. But a full pipe is waited for here, so a write
     * to one fails only if its reader has gone.
     */
    boolean pipeIsClosed() {
        if (failure == null) {
            return false;
        }
        try {
            int kind = (Integer) Files.getAttribute(Path.of(DEVICE), "unix:mode") & KIND;
            return kind == FIFO || kind == SOCKET;
        } catch (IOException | UnsupportedOperationException e) {
            return !canSeek();
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            throw named(e);
        }
    }

    @Override
    public void flush() throws IOException {
        try {
            out.flush();
        } catch (IOException e) {
            throw named(e);
        }
    }

    private boolean canSeek() {
        try {
            return getChannel().position() >= 0;
        } catch (IOException e) {
            return false;
        }
    }

    private IOException named(IOException cause) {
        IOException named = new FileSystemException("standard output", null, cause.getMessage());
        named.initCause(cause);
        failure = named;
        return named;
    }
}
