package io.huffstream;

import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.testing.Codec;
import io.huffstream.testing.Corpus;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Real tables, logs and JSON, as fields. */
@EnabledIf(value = "io.huffstream.testing.Corpus#present", disabledReason = "there is no corpus")
class CorpusFieldsTest {
    static List<Corpus> files() {
        return Corpus.files(List.of("peers-fields.tsv"), ".*");
    }

    @ParameterizedTest
    @MethodSource("files")
    void eachFileRoundTripsAndIsNoLargerThanWithMatches(Corpus file) throws Exception {
        file.assertRoundTrips("huffman-max");
        assertThat(file.size(HuffmanParameters.MAX)).isLessThanOrEqualTo(file.size(Codec.MATCHES));
    }

    @ParameterizedTest
    @CsvSource({"5, 0.67", "9, 0.62"})
    void theyAreAThirdSmallerThanWithXz(int level, double most) {
        HuffmanParameters parameters =
                HuffmanParameters.MAX.toBuilder().level(level).build();
        double logarithm = files().stream()
                .mapToDouble(file -> Math.log(file.size(parameters) / file.peer("xz_6")))
                .average()
                .orElseThrow();
        assertThat(Math.exp(logarithm)).isLessThanOrEqualTo(most);
    }
}
