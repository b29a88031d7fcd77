package io.huffstream.files;

import io.huffstream.error.NotHuffmanException;
import io.huffstream.files.internal.Metadata;
import io.huffstream.files.internal.WorkingDirectory;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file or a caller's stream, being read. It counts, reports progress and keeps the first bytes. */
final class Source extends InputStream {
    private static final long LONG_READ_NANOS = 250_000_000;
    private static final long SIGNAL_MILLIS = 100;

    private final @Nullable Path path;
    private final FileListener listener;
    private final long createdAt = System.nanoTime();
    private final byte[] signature = new byte[ForeignFormats.SIGNATURE_LENGTH];

    /** The file behind the bytes, which is also known when standard input is redirected from one. */
    private final @Nullable Path file;

    private final @Nullable BasicFileAttributes attributes;

    /** A file is opened at the first read, since opening a FIFO blocks and the job may yet be refused. */
    private @Nullable InputStream in;

    private long count;
    private boolean pipe;

    private Source(@Nullable Path path, @Nullable Path file, @Nullable InputStream in, FileListener listener)
            throws IOException {
        this.path = path;
        this.file = file;
        this.attributes = file == null ? null : Metadata.read(file);
        this.in = in;
        this.listener = listener;
    }

    static Source of(Path path, FileListener listener) throws IOException {
        WorkingDirectory.checked(Objects.requireNonNull(path, "source"));
        Source source = new Source(path, path, null, listener);
        if (source.attributes != null && source.attributes.isDirectory()) {
            throw new FileSystemException(path.toString(), null, "is a directory");
        }
        source.pipe = !source.isRegularFile();
        return source;
    }

    static Source of(InputStream in, FileListener listener) throws IOException {
        boolean standard = in instanceof FileInputStream stream && stream.getFD() == FileDescriptor.in;
        Path file = standard && Files.isRegularFile(Path.of("/dev/stdin")) ? Path.of("/dev/stdin") : null;
        Source source = new Source(null, file, Objects.requireNonNull(in, "source"), listener);
        source.pipe = standard && file == null;
        return source;
    }

    @Nullable
    Path path() {
        return path;
    }

    @Nullable
    BasicFileAttributes attributes() {
        return attributes;
    }

    long count() {
        return count;
    }

    /** Whether this is a regular file that was given by name, so that it has a size and can seek. */
    boolean isRegularFile() {
        return path != null && attributes != null && attributes.isRegularFile();
    }

    /** Refuses an existing output that is this very file, under any name. */
    void checkIsNot(Path output) throws IOException {
        if (file != null && Files.isSameFile(file, output)) {
            throw new FileSystemException(path == null ? null : path.toString(), null, "is both input and output");
        }
    }

    /** Throws an error that names the format, if the first bytes are those of another. */
    void checkIsNotForeign() throws IOException {
        if (count < signature.length) {
            readNBytes((int) (signature.length - count));
        }
        String format = ForeignFormats.name(signature, (int) Math.min(count, signature.length));
        if (format != null) {
            throw new NotHuffmanException("it looks like " + format, 0);
        }
    }

    /**
     * Ctrl-C ends a whole pipeline, and the producer's death can arrive, as a clean end of input, before the JVM acts
     * on its own signal. This gives the signal time, so that a part is not published as the whole. A short run, which
     * would feel the wait, is spared it.
     */
    void awaitSignal() throws InterruptedIOException {
        if (pipe && System.nanoTime() - createdAt > LONG_READ_NANOS) {
            try {
                Thread.sleep(SIGNAL_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted");
            }
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int read = opened().read(bytes, offset, length);
        if (read > 0 && count < signature.length) {
            System.arraycopy(bytes, offset, signature, (int) count, (int) Math.min(read, signature.length - count));
        }
        advance(read);
        return read;
    }

    @Override
    public long skip(long length) throws IOException {
        long skipped = opened().skip(length);
        advance(skipped);
        return skipped;
    }

    @Override
    public int available() throws IOException {
        return opened().available();
    }

    @Override
    public void close() throws IOException {
        if (path != null && in != null) {
            in.close();
        }
    }

    private InputStream opened() throws IOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("interrupted");
        }
        if (in == null) {
            in = Files.newInputStream(Objects.requireNonNull(path));
        }
        return in;
    }

    private void advance(long bytes) {
        if (bytes > 0) {
            count += bytes;
            listener.progress(path, bytes);
        }
    }
}
