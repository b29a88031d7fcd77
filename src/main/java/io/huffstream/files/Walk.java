package io.huffstream.files;

import io.huffstream.files.internal.Metadata;
import io.huffstream.files.internal.TemporaryFile;
import io.huffstream.files.internal.WorkingDirectory;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns the sources of a batch into files, one at a time. A directory is listed whole before any of its files is
 * begun, so a result is never taken for a source. Only the names of the directories being walked are held.
 */
final class Walk {
    /**
     * A file to work on, or to report.
     *
     * @param directory where its result goes, or null for beside it
     */
    record Item(
            Path file,
            long size,
            @Nullable Path directory,
            @Nullable IOException failure) {}

    /** {@code claimed} has the targets given out so far, since by force a second would replace the first. */
    private record Level(Iterator<Path> files, @Nullable Path directory, Set<Path> claimed) {}

    private final FileOperation operation;
    private final Settings settings;
    private final boolean ownNames;
    private final Deque<Level> levels = new ArrayDeque<>();

    /** With {@code ownNames}, each file gets a target that is named after it. */
    Walk(FileOperation operation, Settings settings, Iterable<Path> sources, boolean ownNames) {
        this.operation = operation;
        this.settings = settings;
        this.ownNames = ownNames;
        levels.push(new Level(sources.iterator(), null, new HashSet<>()));
    }

    @Nullable
    Item next() {
        while (!levels.isEmpty()) {
            Level level = levels.element();
            if (!level.files().hasNext()) {
                levels.pop();
                continue;
            }
            Path file = level.files().next();
            try {
                Item item = levels.size() == 1 ? named(file, level) : found(file, level);
                if (item != null) {
                    return item;
                }
            } catch (IOException e) {
                return new Item(file, 0, null, e);
            }
        }
        return null;
    }

    private @Nullable Item named(Path file, Level top) throws IOException {
        BasicFileAttributes attributes =
                Files.readAttributes(WorkingDirectory.checked(file), BasicFileAttributes.class);
        if (!attributes.isDirectory() && !settings.filter().test(file)) {
            return null;
        }
        Level level = new Level(top.files(), ownNames ? OutputDirectories.of(file, settings) : null, top.claimed());
        if (attributes.isDirectory() && settings.recursive()) {
            enter(file, level);
            return null;
        }
        return item(file, attributes, level);
    }

    private @Nullable Item found(Path file, Level level) throws IOException {
        if (TemporaryFile.isTemporary(String.valueOf(file.getFileName()))) {
            return null;
        }
        BasicFileAttributes attributes =
                Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (attributes.isDirectory()) {
            Path output = ownNames ? settings.outputDirectory() : null;
            if (output == null || !Files.isSameFile(file, output)) {
                enter(file, level);
            }
        } else if (TargetNames.suitsAWalk(operation, file) && settings.filter().test(file)) {
            if (attributes.isRegularFile()) {
                return item(file, attributes, level);
            }
            settings.listener()
                    .skipped(file, attributes.isSymbolicLink() ? "is a symbolic link" : "is not a regular file");
        }
        return null;
    }

    private Item item(Path file, BasicFileAttributes attributes, Level level) throws IOException {
        if (ownNames && settings.overwrite() && attributes.isRegularFile() && TargetNames.suits(operation, file)) {
            claim(TargetNames.of(operation, file, level.directory()), level);
        }
        return new Item(file, attributes.size(), level.directory(), null);
    }

    private void enter(Path directory, Level parent) throws IOException {
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory)) {
            entries.forEach(files::add);
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
        Collections.sort(files);
        Path output = parent.directory();
        Path name = directory.getFileName();
        if (output == null) {
            levels.push(new Level(files.iterator(), null, new HashSet<>()));
            return;
        }
        OutputDirectories.make(output);
        if (settings.outputLayout() == OutputLayout.FLAT
                || name == null
                || Set.of("", ".", "..").contains(name.toString())) {
            levels.push(new Level(files.iterator(), output, parent.claimed()));
            return;
        }
        Path copy = OutputDirectories.copyOf(directory, output);
        // Mirrored paths can meet at any depth, so there the files' claims are all kept together.
        boolean mirror = settings.outputLayout() == OutputLayout.MIRROR;
        if (settings.overwrite() && !mirror) {
            claim(copy, parent);
        }
        OutputDirectories.make(copy, Metadata.likeDirectory(copy, Metadata.read(directory)));
        levels.push(new Level(files.iterator(), copy, mirror ? parent.claimed() : new HashSet<>()));
    }

    private static void claim(Path target, Level level) throws IOException {
        if (!level.claimed().add(target)) {
            throw Job.refusal(target, "is already the output of another source");
        }
    }
}
