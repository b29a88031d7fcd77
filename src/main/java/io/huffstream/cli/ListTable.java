package io.huffstream.cli;

import io.huffstream.cli.names.FileNames;
import io.huffstream.files.FileResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What {@code --list} prints. Scripts count its columns, so the versions are there only when asked for. */
final class ListTable {
    private final Console console;
    private final boolean robot;
    private final Set<Integer> versions = new TreeSet<>();
    private long files;
    private long compressed;
    private long decoded;
    private long frames;

    ListTable(Console console, boolean robot) {
        this.console = console;
        this.robot = robot;
    }

    void add(FileResult result) throws IOException {
        Path source = result.source();
        String name = source == null ? "-" : FileNames.escape(source);
        if (robot) {
            console.print(result.compressedSize() + "\t" + result.decodedSize() + "\t"
                    + Text.ratio(result.compressedSize(), result.decodedSize()) + "\t" + result.frames() + "\t" + name);
            return;
        }
        if (files++ == 0) {
            line("Compressed", "Decoded", "Ratio", "Frames", "Version", "File");
        }
        row(result.compressedSize(), result.decodedSize(), result.frames(), result.formatVersions(), name);
        compressed += result.compressedSize();
        decoded += result.decodedSize();
        frames += result.frames();
        versions.addAll(result.formatVersions());
    }

    void finish() throws IOException {
        if (files > 1) {
            row(compressed, decoded, frames, versions, "(" + Text.count(files, "file") + ")");
        }
    }

    private void row(long compressedSize, long decodedSize, long frameCount, Collection<Integer> found, String name)
            throws IOException {
        line(
                Text.number(compressedSize),
                Text.number(decodedSize),
                Text.ratio(compressedSize, decodedSize),
                Text.number(frameCount),
                found.stream().map(String::valueOf).collect(Collectors.joining("+")),
                name);
    }

    private void line(Object... fields) throws IOException {
        console.print(
                console.verbosity() > 0
                        ? String.format(Locale.ROOT, "%15s %15s %6s %9s %8s  %s", fields)
                        : String.format(Locale.ROOT, "%1$15s %2$15s %3$6s %4$9s  %6$s", fields));
    }
}
