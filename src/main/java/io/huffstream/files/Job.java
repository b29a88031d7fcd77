package io.huffstream.files;

import io.huffstream.files.internal.Directories;
import io.huffstream.files.internal.Metadata;
import io.huffstream.files.internal.PendingFile;
import io.huffstream.files.internal.WorkingDirectory;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One operation on one source: the rules for what may be read, replaced and removed. It closes the source. */
final class Job {
    private final FileOperation operation;
    private final Settings settings;
    private final Transfer transfer;
    private final Directories directories;

    Job(FileOperation operation, Settings settings, int threads, Directories directories) {
        this.operation = operation;
        this.settings = settings;
        this.transfer = new Transfer(operation, settings, threads);
        this.directories = directories;
    }

    FileResult toSink(Source source, Sink sink) throws IOException {
        try (source) {
            if (operation.writes()) {
                sink.checkIsNot(source);
            }
            return new FileResult(source.path(), null, transfer.run(source, sink), null);
        }
    }

    /** Nobody chose this name, so a link or a device that has it is an old target like any other, not a way on. */
    FileResult toOwnName(Source source, @Nullable Path directory) throws IOException {
        if (!operation.writes()) {
            return toSink(source, new Sink(OutputStream.nullOutputStream(), null));
        }
        try (source) {
            Path path = Objects.requireNonNull(source.path());
            if (!source.isRegularFile()) {
                throw refusal(path, "is not a regular file, so its output needs a name");
            }
            if (!TargetNames.suits(operation, path)) {
                if (operation == FileOperation.COMPRESS) {
                    throw refusal(path, "already ends in .huf");
                }
                source.checkIsNotForeign();
                throw refusal(path, "does not end in .huf, so its output needs a name");
            }
            if (directory != null) {
                OutputDirectories.make(directory);
            }
            Path target = TargetNames.of(operation, path, directory);
            return new FileResult(path, target, write(source, target), null);
        }
    }

    FileResult toFile(Source source, Path target) throws IOException {
        try (source) {
            BasicFileAttributes old = Files.exists(WorkingDirectory.checked(target)) ? Metadata.read(target) : null;
            if (old != null && old.isOther()) {
                source.checkIsNot(target);
                try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.WRITE)) {
                    return new FileResult(source.path(), target, transfer.run(source, new Sink(out, target)), null);
                }
            }
            Path real = old != null && Files.isSymbolicLink(target) ? target.toRealPath() : target;
            return new FileResult(source.path(), target, write(source, real), null);
        }
    }

    static FileSystemException refusal(Path file, String reason) {
        return new FileSystemException(file.toString(), null, reason);
    }

    private Totals write(Source source, Path target) throws IOException {
        Path toRemove = settings.removeSource() && source.isRegularFile() ? source.path() : null;
        if (toRemove != null && !settings.overwrite() && Files.isSymbolicLink(toRemove)) {
            throw refusal(toRemove, "is a symbolic link, which is removed only by force");
        }
        boolean taken = checkTarget(source, target);
        BasicFileAttributes original = source.attributes();
        boolean regular = original != null && original.isRegularFile();
        // Without a regular source to go by, a private old target stays private.
        BasicFileAttributes access = regular ? original : Files.isRegularFile(target) ? Metadata.read(target) : null;
        Totals totals;
        try (PendingFile pending = new PendingFile(target, access != null || original != null)) {
            boolean sparse = settings.sparse() && operation != FileOperation.COMPRESS;
            totals = transfer.run(source, new Sink(pending.output(sparse), target));
            boolean complete = totals.damage().isEmpty();
            if (taken && !complete) {
                throw refusal(target, "already exists, and only a complete result replaces a file");
            }
            boolean durable = taken || toRemove != null;
            pending.publish(regular ? original : null, access, settings.overwrite() && complete, durable);
        }
        // Padding may be what a crash left of a further stream, and then the source is the only sign of that.
        if (toRemove != null && totals.damage().isEmpty() && totals.padding() == 0) {
            try {
                directories.forcePath(target, toRemove);
            } catch (IOException e) {
                throw PendingFile.about(target, e);
            }
            remove(toRemove, Objects.requireNonNull(original), source);
        }
        return totals;
    }

    /** Returns whether something has the name, and may be replaced. */
    private boolean checkTarget(Source source, Path target) throws IOException {
        BasicFileAttributes old;
        try {
            old = Files.readAttributes(target, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        } catch (NoSuchFileException e) {
            return false;
        }
        if (Files.exists(target)) {
            source.checkIsNot(target);
        }
        if (old.isDirectory()) {
            throw refusal(target, "is a directory");
        }
        if (!settings.overwrite()) {
            throw new FileAlreadyExistsException(target.toString());
        }
        return true;
    }

    /** A log that is still being written has bytes that the result lacks. */
    private static void remove(Path file, BasicFileAttributes before, Source source) throws IOException {
        source.close();
        BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
        if (now.size() != source.count()
                || !now.lastModifiedTime().equals(before.lastModifiedTime())
                || !Objects.equals(now.fileKey(), before.fileKey())) {
            throw refusal(file, "changed while it was read, so it is kept beside the result");
        }
        try {
            Files.delete(file);
        } catch (IOException e) {
            throw (IOException) refusal(file, "cannot be removed, though its result is complete")
                    .initCause(e);
        }
    }
}
