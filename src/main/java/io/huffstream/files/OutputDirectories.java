package io.huffstream.files;

import io.huffstream.files.internal.Metadata;
import io.huffstream.files.internal.WorkingDirectory;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the directories that results go to. */
final class OutputDirectories {
    private OutputDirectories() {}

    /** Where the result of a source that was given by name goes, or null for beside it. */
    static @Nullable Path of(Path source, Settings settings) throws IOException {
        Path output = settings.outputDirectory();
        if (output == null) {
            return null;
        }
        WorkingDirectory.checked(output);
        if (settings.outputLayout() != OutputLayout.MIRROR) {
            return output;
        }
        List<Path> parents = new ArrayList<>();
        for (Path step = source; step != null && step.getFileName() != null; step = step.getParent()) {
            if (step.endsWith("..")) {
                throw Job.refusal(source, "has .. in its path, which cannot be mirrored");
            }
            if (!step.equals(source) && !step.endsWith(".")) {
                parents.add(0, step);
            }
        }
        make(output);
        for (Path parent : parents) {
            output = copyOf(parent, output);
            make(output, Metadata.likeDirectory(output, Metadata.read(parent)));
        }
        return output;
    }

    /** The path in {@code output} that has the name of {@code directory}. */
    static Path copyOf(Path directory, Path output) {
        Path name = directory.getName(directory.getNameCount() - 1);
        return name.getFileSystem().equals(output.getFileSystem())
                ? output.resolve(name)
                : output.resolve(name.toString());
    }

    /** As {@code mkdir -p}. {@code Files.createDirectories} would fail with an absolute path that nobody gave. */
    static void make(Path directory, FileAttribute<?>... attributes) throws IOException {
        if (Files.isDirectory(directory)) {
            return;
        }
        Path parent = directory.getParent();
        if (parent != null && !Files.exists(parent)) {
            make(parent, attributes);
        }
        try {
            Files.createDirectory(directory, attributes);
        } catch (FileAlreadyExistsException e) {
            // Another job may have made it meanwhile.
            if (!Files.isDirectory(directory)) {
                throw Job.refusal(directory, "is not a directory");
            }
        }
    }
}
