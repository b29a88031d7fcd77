package io.huffstream.files;

import io.huffstream.HuffmanCompressor;
import io.huffstream.HuffmanDecompressor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Data and directory listings for the tests of files, archives and the command. */
public final class Samples {
    private Samples() {}

    /** Bytes that compress to about half. */
    public static byte[] skewed(int length, long seed) {
        Random random = new Random(seed);
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) ('a' + random.nextInt(1 + random.nextInt(26)));
        }
        return bytes;
    }

    public static byte[] compressed(byte[] data) {
        return new HuffmanCompressor().compress(data);
    }

    public static byte[] decoded(Path file) throws IOException {
        return new HuffmanDecompressor().decompress(Files.readAllBytes(file));
    }

    /** Everything under a directory that is not one itself, hidden files included, in order. */
    public static List<String> names(Path directory) throws IOException {
        try (Stream<Path> files = Files.walk(directory)) {
            return files.filter(file -> !Files.isDirectory(file) || Files.isSymbolicLink(file))
                    .map(file -> directory.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }
}
