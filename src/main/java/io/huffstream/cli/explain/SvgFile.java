package io.huffstream.cli.explain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Where a picture goes. Leaving out its name, as in {@code --svg notes.txt}, must not cost the user that file. */
final class SvgFile {
    private final Path path;

    SvgFile(Path path) {
        this.path = path;
    }

    /** Fails if writing would replace the input, or without {@code force} anything but an earlier picture. */
    void check(Iterable<Path> inputs, boolean force) throws IOException {
        if (Files.isDirectory(path)) {
            throw new IOException("is a directory");
        }
        if (!Files.isRegularFile(path)) {
            return;
        }
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, path)) {
                throw new IOException("is the input too; give --svg another name");
            }
        }
        if (!force && Files.size(path) > 0 && !isPicture()) {
            throw new IOException("exists and is not a picture drawn by --svg; -f replaces it");
        }
    }

    /** Replaces a file only by a complete picture. A pipe or a device is written as it is. */
    void write(String svg) throws IOException {
        boolean exists = Files.exists(path);
        if (exists && !Files.isRegularFile(path)) {
            Files.writeString(path, svg, StandardOpenOption.WRITE);
            return;
        }
        Path target = exists ? path.toRealPath() : path;
        Path partial = target.resolveSibling(
                ".huffman-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            Files.writeString(partial, svg, StandardOpenOption.CREATE_NEW);
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private boolean isPicture() throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(TreePicture.SIGNATURE.length()), UTF_8).equals(TreePicture.SIGNATURE);
        }
    }
}
