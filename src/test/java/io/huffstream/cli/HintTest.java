package io.huffstream.cli;

import static io.huffstream.cli.FormatChoicesTest.compress;
import static io.huffstream.testing.Samples.concat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.HuffmanParameters;
import io.huffstream.testing.Variant;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a user learns that --lz or --max suits the data. */
class HintTest extends InProcess {
    private static final byte[] LOG = FormatChoicesTest.log();
    private static final String HINT = "By a sample, --lz would have made this half the size or less.";

    @BeforeEach
    void writeLog() throws IOException {
        stdin = LOG;
        write("log", LOG);
    }

    @ParameterizedTest
    @ValueSource(strings = {"~/log", "--rm ~/log", "-o ~/out", "-cv ~/log", "-1 --frame-size 64K ~/log"})
    void theSummaryEndsWithOneLineIfMatchesWouldHaveHalvedTheResult(String arguments) {
        assertThat(run(arguments)).isZero();
        assertThat(errors().lines()).hasSize(2).endsWith(HINT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"~/a", "--lz ~/log", "-q ~/log", "-c ~/log", "", "--format-version 1 ~/log", "~/tiny", "~/head"})
    void itIsNotShownWhereItIsUntrueUnwantedOrOfNoUse(String arguments) throws IOException {
        write("tiny", Arrays.copyOf(LOG, 20_000));
        write("head", concat(LOG, DATA));
        assertThat(run(arguments)).isZero();
        assertThat(errors()).doesNotContain("--lz");
    }

    @Test
    void filesCountByTheirSizeAndNotByTheirNumber() throws IOException {
        for (int i = 0; i < 20; i++) {
            write("logs/" + i, Arrays.copyOf(LOG, 2000));
            write("noise/" + i, Arrays.copyOf(DATA, 300));
        }
        assertThat(run("-r ~/logs ~/a")).isZero();
        assertThat(errors()).hasLineCount(1);
        assertThat(run("-r ~/log ~/noise")).isZero();
        assertThat(errors().lines()).hasSize(2).endsWith(HINT);
    }

    @Test
    void afterLzItNamesMaxJustIfThatIsAQuarterSmallerAndAllowed() throws IOException {
        byte[] table = Variant.HUFFMAN_MAX.text(600_000);
        write("table", table);
        int lz = compress(HuffmanParameters.builder().matches(true), table).length;
        int max = compress(HuffmanParameters.MAX.toBuilder(), table).length;
        assertThat(run("--lz ~/table")).isZero();
        assertThat(errors().contains("By a sample, --max would have made this at least a quarter smaller."))
                .as("%d bytes against %d", max, lz)
                .isEqualTo(max <= 0.75 * lz);
        for (String arguments : new String[] {"--lz --format-version 2 ~/table", "--max ~/table", "--lz ~/a"}) {
            assertThat(run("-f " + arguments)).isZero();
            assertThat(errors()).as(arguments).hasLineCount(1);
        }
    }

    @Test
    void whereMatchesDoNotHalveItNamesMaxIfThatDoes() throws IOException {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder();
        for (long count = 0; rows.length() < 300_000; count += 7_654 + random.nextInt(4)) {
            rows.append(count).append('\n');
        }
        byte[] counts = rows.toString().getBytes(UTF_8);
        write("counts", counts);
        int plain = compress(HuffmanParameters.builder(), counts).length;
        int max = compress(HuffmanParameters.MAX.toBuilder(), counts).length;
        assertThat(run("~/counts")).isZero();
        assertThat(errors()).doesNotContain("--lz");
        assertThat(errors()).contains("By a sample, --max would have made this half the size or less.");
        assertThat(max).isLessThan(plain / 2);
    }

    @Test
    void benchShowsTheTrueSizesWithAndWithoutMatchesAndFields() {
        assertThat(run("--bench --max -3 ~/log")).isZero();
        int without = compress(HuffmanParameters.builder().level(3), LOG).length;
        int with = compress(HuffmanParameters.builder().level(3).matches(true), LOG).length;
        int max = compress(HuffmanParameters.MAX.toBuilder().level(3), LOG).length;
        assertThat(with).isLessThan(without / 2);
        assertThat(out.toString(UTF_8))
                .containsPattern("huffman -3 +" + Text.number(without) + " ")
                .containsPattern("huffman --lz -3 +" + Text.number(with) + " ")
                .containsPattern("huffman --max -3 +" + Text.number(max) + " ")
                .contains("With --lz: ", "With --max: ");
    }
}
