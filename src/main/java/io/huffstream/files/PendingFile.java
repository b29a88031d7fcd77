package io.huffstream.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import org.jspecify.annotations.Nullable;

/** A result under a temporary name beside its target. Unless it is published, closing it leaves no trace. */
final class PendingFile implements Closeable {
    private final Path target;
    private final Path temporary;
    private final FileChannel channel;

    /** A private file can be opened by its owner alone until it gets its final mode. Another follows the umask. */
    PendingFile(Path target, boolean startPrivate) throws IOException {
        this.target = target;
        this.temporary = TemporaryFiles.nameBeside(target);
        try {
            this.channel = TemporaryFiles.create(
                    temporary, startPrivate ? Metadata.ownerOnly(temporary) : new FileAttribute<?>[0]);
        } catch (FileSystemException e) {
            throw about(target, e);
        }
    }

    /** The same failure, told of {@code file} instead of a temporary name or none. */
    static IOException about(Path file, IOException cause) {
        String name = file.toString();
        IOException named;
        if (cause instanceof NoSuchFileException) {
            named = new NoSuchFileException(name);
        } else if (cause instanceof AccessDeniedException) {
            named = new AccessDeniedException(name);
        } else if (cause instanceof FileAlreadyExistsException) {
            named = new FileAlreadyExistsException(name);
        } else if (cause instanceof FileSystemException e) {
            named = new FileSystemException(name, null, e.getReason());
        } else if (cause.getClass() == IOException.class) {
            named = new FileSystemException(name, null, cause.getMessage());
        } else {
            return cause;
        }
        named.initCause(cause);
        return named;
    }

    Sink sink() {
        return new Sink(Channels.newOutputStream(channel), target);
    }

    /**
     * Gives the file its real name.
     *
     * @param times the file whose times it takes
     * @param access the file whose owner and mode it takes
     * @param durable whether its data and its name must be on disk on return
     */
    void publish(
            @Nullable BasicFileAttributes times, @Nullable BasicFileAttributes access, boolean replace, boolean durable)
            throws IOException {
        try {
            if (times != null) {
                Metadata.copyTimes(times, temporary);
            }
            if (access != null) {
                Metadata.copyAccess(access, temporary);
            }
            if (durable) {
                channel.force(true);
            }
            channel.close();
            if (replace) {
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } else {
                nameUnlessTaken();
            }
            if (durable) {
                forceDirectory();
            }
        } catch (IOException e) {
            TemporaryFiles.checkRunning();
            throw about(target, e);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            TemporaryFiles.remove(temporary);
        }
    }

    /** A link fails if the name is taken, in one step. A move looks first, and so is only for where links fail. */
    private void nameUnlessTaken() throws IOException {
        try {
            Files.createLink(target, temporary);
        } catch (FileAlreadyExistsException e) {
            throw e;
        } catch (FileSystemException | UnsupportedOperationException e) {
            Files.move(temporary, target);
        }
    }

    private void forceDirectory() throws IOException {
        FileChannel directory;
        try {
            directory = FileChannel.open(target.toAbsolutePath().resolveSibling("."));
        } catch (IOException | UnsupportedOperationException e) {
            // Windows opens no directory, and a drop box may be written but not read.
            return;
        }
        try (directory) {
            directory.force(true);
        } catch (IOException e) {
            // EINVAL is how a file system says that it has no such call.
            if (!"Invalid argument".equals(e.getMessage())) {
                throw e;
            }
        }
    }
}
