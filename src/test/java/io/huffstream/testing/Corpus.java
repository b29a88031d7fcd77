package io.huffstream.testing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.huffstream.HuffmanDecompressor;
import io.huffstream.HuffmanParameters;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/**
 * A real file, which is not part of the project. The property {@code huffstream.corpus} names the folder, whose tables
 * {@code peers*.tsv} list the files with the sizes that other coders reach.
 */
public record Corpus(String name, Map<String, String> peers) {
    private static final Path ROOT = Path.of(System.getProperty("huffstream.corpus", "../shared/corpus"));
    private static final List<String> TABLES = List.of("peers.tsv", "peers-arrays.tsv", "peers-pipeline.tsv");
    private static final Map<String, Integer> SIZES = new ConcurrentHashMap<>();

    public static boolean present() {
        return TABLES.stream().map(ROOT::resolve).allMatch(Files::exists);
    }

    /** The files whose names match a pattern, of which there must be some. */
    public static List<Corpus> files(String pattern) {
        return files(TABLES, pattern);
    }

    /** The same, from other tables. */
    public static List<Corpus> files(List<String> tables, String pattern) {
        List<Corpus> files = new ArrayList<>();
        for (String table : tables) {
            List<String[]> rows = new String(read(table), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split("\t"))
                    .toList();
            for (String[] row : rows.subList(1, rows.size())) {
                Map<String, String> peers = new HashMap<>();
                for (int i = 1; i < row.length; i++) {
                    peers.put(rows.get(0)[i], row[i]);
                }
                files.add(new Corpus(row[0], peers));
            }
        }
        files.removeIf(file -> !file.name.matches(pattern));
        assertFalse(files.isEmpty(), pattern);
        return files;
    }

    /** The geometric mean over the files whose names match a pattern. */
    public static double mean(String pattern, ToDoubleFunction<Corpus> ratio) {
        return Math.exp(files(pattern).stream()
                .mapToDouble(ratio)
                .map(Math::log)
                .average()
                .orElseThrow());
    }

    /** What a new stream of the stock factory writes. */
    public static byte[] compress(String codec, byte[] data) {
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        assertDoesNotThrow(() -> {
            try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(codec, sink)) {
                out.write(data);
            }
        });
        return sink.toByteArray();
    }

    public byte[] read() {
        return read(name);
    }

    private static byte[] read(String file) {
        return assertDoesNotThrow(() -> Files.readAllBytes(ROOT.resolve(file)));
    }

    public double peer(String column) {
        return Double.parseDouble(peers.get(column));
    }

    /** Its size under a name of the stock factory. */
    public double size(String codec) {
        return SIZES.computeIfAbsent(name + codec, key -> compress(codec, read()).length);
    }

    /** Its size with these parameters, with which it must round-trip. */
    public double size(HuffmanParameters parameters) {
        return SIZES.computeIfAbsent(name + parameters, key -> {
            byte[] data = read();
            byte[] file = Codec.compress(data, parameters);
            assertArrayEquals(data, assertDoesNotThrow(() -> new HuffmanDecompressor().decompress(file)), key);
            return file.length;
        });
    }

    /** Through the stock factory, and through the reference decoder. */
    public void assertRoundTrips(String codec) throws Exception {
        byte[] data = read();
        byte[] file = compress(codec, data);
        try (InputStream in =
                new CompressorStreamFactory().createCompressorInputStream(codec, new ByteArrayInputStream(file))) {
            assertArrayEquals(data, in.readAllBytes());
        }
        Codec.assertDecodes(file, data);
    }

    @Override
    public String toString() {
        return name;
    }
}
