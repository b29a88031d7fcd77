package io.huffstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.huffstream.testing.Codec;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Real files, which are not part of the project. The property {@code huffstream.corpus} names their folder, whose
 * {@code peers.tsv} lists them with the sizes that other coders reach.
 */
@EnabledIf(value = "present", disabledReason = "there is no corpus")
class CorpusTest {
    private static final Path CORPUS = Path.of(System.getProperty("huffstream.corpus", "../shared/corpus"));

    record Entry(String name, int bestHuffmanCoder, int zstd) {
        byte[] read() {
            try {
                return Files.readAllBytes(CORPUS.resolve(name));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        double size(int level) {
            return Codec.compress(
                            read(), HuffmanParameters.builder().level(level).build())
                    .length;
        }
    }

    static boolean present() {
        return Files.exists(CORPUS.resolve("peers.tsv"));
    }

    static List<Entry> entries() throws IOException {
        List<List<String>> rows = Files.readAllLines(CORPUS.resolve("peers.tsv")).stream()
                .map(line -> List.of(line.split("\t")))
                .toList();
        return rows.stream()
                .skip(1)
                .map(row -> new Entry(
                        row.get(0),
                        least(rows.get(0), row, "huff0", "zlib_huffman_only", "kanzi_huffman"),
                        least(rows.get(0), row, "zstd_1")))
                .toList();
    }

    private static int least(List<String> heading, List<String> row, String... columns) {
        return List.of(columns).stream()
                .mapToInt(column -> Integer.parseInt(row.get(heading.indexOf(column))))
                .min()
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("entries")
    void eachFileRoundTripsThroughTheStockFactoryAndTheReferenceDecoder(Entry entry) throws Exception {
        byte[] data = entry.read();
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream("huffman", sink)) {
            out.write(data);
        }
        try (InputStream in = new CompressorStreamFactory()
                .createCompressorInputStream("huffman", new ByteArrayInputStream(sink.toByteArray()))) {
            assertArrayEquals(data, in.readAllBytes());
        }
        Codec.assertDecodes(sink.toByteArray(), data);
    }

    @ParameterizedTest
    @MethodSource("entries")
    void eachFileIsWithinHalfAPercentOfTheBestHuffmanCoder(Entry entry) {
        assertThat(entry.size(5)).isLessThanOrEqualTo(1.005 * entry.bestHuffmanCoder + 32);
    }

    @Test
    void mixedFilesAreSmallerThanWithTheBestHuffmanCoder() throws IOException {
        assertThat(mean("mixed/.*", entry -> entry.size(5) / entry.bestHuffmanCoder))
                .isLessThanOrEqualTo(0.98);
        assertThat(mean("mixed/.*", entry -> entry.size(9) / entry.bestHuffmanCoder))
                .isLessThanOrEqualTo(0.96);
    }

    @Test
    void numericFilesAreSmallerThanWithZstd() throws IOException {
        assertThat(mean("numeric/.*", entry -> entry.size(5) / entry.zstd)).isLessThanOrEqualTo(0.875);
        assertThat(mean("numeric/.*bf16", entry -> entry.size(5) / entry.zstd)).isLessThanOrEqualTo(0.86);
    }

    private static double mean(String names, ToDoubleFunction<Entry> ratio) throws IOException {
        return Math.exp(entries().stream()
                .filter(entry -> entry.name.matches(names))
                .mapToDouble(ratio)
                .map(Math::log)
                .average()
                .orElseThrow());
    }
}
