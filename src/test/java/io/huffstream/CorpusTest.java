package io.huffstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import io.huffstream.testing.Codec;
import io.huffstream.testing.Corpus;
import io.huffstream.testing.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Real files, without matches. */
@EnabledIf(value = "io.huffstream.testing.Corpus#present", disabledReason = "there is no corpus")
class CorpusTest {
    private static final String HUFFMAN = "huffman";

    static List<Corpus> all() {
        return Corpus.files(".*");
    }

    static List<Corpus> classic() {
        return Corpus.files("(text|mixed|numeric)/.*");
    }

    static List<Corpus> arrays() {
        return Corpus.files("arrays/.*");
    }

    static List<Corpus> notArrays() {
        return Corpus.files("(?!arrays/).*");
    }

    private static double bestHuffmanCoder(Corpus file) {
        return Math.min(file.peer("huff0"), Math.min(file.peer("zlib_huffman_only"), file.peer("kanzi_huffman")));
    }

    private static double smallest(Corpus file) {
        return file.size(HuffmanParameters.builder().level(9).build());
    }

    @ParameterizedTest
    @MethodSource("all")
    void eachFileRoundTripsThroughTheStockFactoryAndTheReferenceDecoder(Corpus file) throws Exception {
        file.assertRoundTrips(HUFFMAN);
    }

    @ParameterizedTest
    @MethodSource("classic")
    void eachFileIsWithinHalfAPercentOfTheBestHuffmanCoder(Corpus file) {
        assertThat(file.size(HUFFMAN)).isLessThanOrEqualTo(1.005 * bestHuffmanCoder(file) + 32);
    }

    @Test
    void mixedFilesAreSmallerThanWithTheBestHuffmanCoder() {
        assertThat(Corpus.mean("mixed/.*", file -> file.size(HUFFMAN) / bestHuffmanCoder(file)))
                .isLessThanOrEqualTo(0.98);
        assertThat(Corpus.mean("mixed/.*", file -> smallest(file) / bestHuffmanCoder(file)))
                .isLessThanOrEqualTo(0.96);
    }

    @Test
    void numericFilesAreSmallerThanWithZstd() {
        assertThat(Corpus.mean("numeric/.*", file -> file.size(HUFFMAN) / file.peer("zstd_1")))
                .isLessThanOrEqualTo(0.875);
        assertThat(Corpus.mean("numeric/.*bf16", file -> file.size(HUFFMAN) / file.peer("zstd_1")))
                .isLessThanOrEqualTo(0.86);
    }

    @Test
    void version1IsAboutAsSmallAsInTheFirstRelease() {
        assertThat(Corpus.files("(arrays|pipeline)/.*"))
                .allSatisfy(file -> assertThat(file.size(Codec.VERSION_1))
                        .as("%s", file)
                        .isLessThanOrEqualTo(1.002 * file.peer("release_1")));
    }

    @ParameterizedTest
    @MethodSource("notArrays")
    void noOtherFileIsLargerThanInVersion1ButForTheChain(Corpus file) {
        double frames = Math.ceil(file.peer("bytes") / HuffmanParameters.DEFAULT.frameSize());
        assertThat(file.size(HUFFMAN)).isLessThanOrEqualTo(1.001 * file.size(Codec.VERSION_1) + 4 * frames);
    }

    @ParameterizedTest
    @CsvSource({"model, 1.06", "xz_6, 0.86", "pcodec, 0.95"})
    void arraysAreNearTheModelAndSmallerThanWithXzOrPcodec(String peer, double most) {
        assertThat(Corpus.mean("arrays/.*", file -> file.size(HUFFMAN) / file.peer(peer)))
                .isLessThanOrEqualTo(most);
    }

    @ParameterizedTest
    @MethodSource("arrays")
    void eachArrayIsNearTheModel(Corpus file) {
        assertThat(file.size(HUFFMAN)).isLessThanOrEqualTo(1.15 * file.peer("model") + 300);
    }

    @Test
    void atLevel9ArraysAreNearTheModelWithRows() {
        assertThat(Corpus.mean("arrays/.*", file -> smallest(file) / file.peer("model_rows")))
                .isLessThanOrEqualTo(1.02);
    }

    @ParameterizedTest
    @MethodSource("arrays")
    void anArrayCostsLittleMoreBigEndianBehindAHeaderOrCutInMidRecord(Corpus file) {
        byte[] clean = file.read();
        double most = 1.03 * file.size(HUFFMAN) + 300;
        SoftAssertions softly = new SoftAssertions();
        Matcher type = Pattern.compile(".*\\.[if](\\d+)").matcher(file.name());
        if (type.matches()) {
            int size = Integer.parseInt(type.group(1)) / 8;
            byte[] swapped = new byte[clean.length];
            for (int i = 0; i < clean.length; i++) {
                swapped[i] = clean[i ^ size - 1];
            }
            softly.assertThat(sizeOf(swapped)).as("big-endian").isLessThanOrEqualTo(most);
        }
        for (int header : new int[] {45, 1237}) {
            softly.assertThat(sizeOf(Samples.concat(Samples.TEXT.bytes(header), clean)))
                    .as("behind %d bytes", header)
                    .isLessThanOrEqualTo(most + header);
        }
        for (int cut : new int[] {0, 1, 7}) {
            softly.assertThat(sizeOf(Arrays.copyOfRange(clean, cut, clean.length - 1)))
                    .as("without its first %d bytes and its last", cut)
                    .isLessThanOrEqualTo(most);
        }
        softly.assertAll();
    }

    private static double sizeOf(byte[] data) {
        byte[] file = Corpus.compress(HUFFMAN, data);
        assertArrayEquals(data, assertDoesNotThrow(() -> new HuffmanDecompressor().decompress(file)));
        return file.length;
    }
}
