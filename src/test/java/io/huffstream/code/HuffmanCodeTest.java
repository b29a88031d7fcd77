package io.huffstream.code;

import static io.huffstream.code.Reference.numbered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HuffmanCodeTest {
    private static final Map<String, Integer> SIX = Map.of("a", 45, "b", 13, "c", 12, "d", 16, "e", 9, "f", 5);

    @Test
    void fiveProbabilitiesTakeTheKnownLengths() {
        HuffmanCode<String> code = HuffmanCode.of(Map.of("a", .32, "b", .25, "c", .20, "d", .18, "e", .05));
        assertThat(code.lengths().values()).containsExactly(2, 2, 2, 3, 3);
        assertThat(code.expectedLength()).isEqualTo(2.23);
        assertThat(code.cost()).isEqualTo("2.23");
        assertThat(code.fixedLengthCost()).isEqualTo("3");
        assertThat(code.entropy()).isCloseTo(2.1518, within(1e-4));
    }

    @Test
    void sixProbabilitiesSaveTwentyOnePercent() {
        HuffmanCode<Integer> code = HuffmanCode.of(Map.of(1, .1, 2, .2, 3, .13, 4, .09, 5, .4, 6, .08));
        assertThat(code.expectedLength()).isEqualTo(2.37);
        assertThat(code.cost().divide(code.fixedLengthCost())).isEqualTo("0.79");
    }

    @ParameterizedTest
    @CsvSource({
        "45 13 12 16 9 5, , 224, 300",
        "45 13 12 16 9 5, 3, 239, 300",
        "2 2 13 14 8 1 9 3 1 1 2 3 1 6 2, , 230, 272",
        "3 3 2 26 5 3 8 13 2 16 9 6 27 22 2 5 8 4 5 1, , 649, 850",
        "3 3 2 26 5 3 8 13 2 16 9 6 27 22 2 5 8 4 5 1, 6, 650, 850",
        "3 3 2 26 5 3 8 13 2 16 9 6 27 22 2 5 8 4 5 1, 5, 662, 850"
    })
    void countsCostTheKnownNumberOfBits(String counts, Integer limit, String cost, String fixed) {
        Map<Integer, Long> weights = numbered(
                Arrays.stream(counts.split(" ")).mapToLong(Long::parseLong).toArray());
        HuffmanCode<Integer> code = limit == null ? HuffmanCode.of(weights) : HuffmanCode.of(weights, limit);
        assertThat(code.cost()).isEqualTo(cost);
        assertThat(code.fixedLengthCost()).isEqualTo(fixed);
    }

    @Test
    void codewordsAreCanonicalAndMergesComeInOrder() {
        HuffmanCode<String> code = HuffmanCode.of(SIX);
        assertThat(code).hasToString("{a=0, b=100, c=101, d=110, e=1110, f=1111}");
        assertThat(code.merges())
                .map(Merge::toString)
                .containsExactly(
                        "f:5 + e:9 = (14)",
                        "c:12 + b:13 = (25)",
                        "(14) + d:16 = (30)",
                        "(25) + (30) = (55)",
                        "a:45 + (55) = (100)");
    }

    @Test
    void zeroWeightsGetNoCodeword() {
        HuffmanCode<String> code =
                HuffmanCode.of(Map.of("a", 1, "b", 0, "c", -0.0, "d", new BigDecimal("0e-999999999"), "e", 2));
        assertThat(code.symbols()).containsExactly("a", "e");
        assertThat(code.length("b")).isZero();
        assertThat(code.weight("b")).isZero();
        assertThat(code.fixedLengthCost()).isEqualTo("3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> code.codeword("b"))
                .withMessage("'b' has no codeword");
    }

    @Test
    void oneSymbolAloneGetsOneBitAndDecodes() {
        HuffmanCode<String> code = HuffmanCode.of(Map.of("x", 3));
        assertThat(code.encode(List.of("x", "x", "x"))).hasToString("000");
        assertThat(code.decode("000")).containsExactly("x", "x", "x");
        assertThat(code.cost()).isEqualTo("3").isEqualTo(code.fixedLengthCost());
        assertThat(Double.toString(code.entropy())).isEqualTo("0.0");
        assertThat(code.merges()).isEmpty();
        assertThat(code.tree().zero().symbol()).isEqualTo("x");
        assertThat(code.tree().one()).isNull();
    }

    @Test
    void decimalsTieAsTheyDoOnPaper() {
        // In binary 0.1 + 0.7 is less than 0.8, which would make the tree a level deeper.
        assertThat(HuffmanCode.of(Map.of("a", .1, "b", .7, "c", .8, "d", .8))
                        .lengths()
                        .values())
                .containsOnly(2);
    }

    @Test
    void aDoubleIsReadAsTheSameDecimalOnEveryJdk() {
        HuffmanCode<String> code = HuffmanCode.of(Map.of("a", 2e23, "b", .1 + .2, "c", 1 / 3.0, "d", .1f, "e", 1 / 3f));
        assertThat(code.weight("a")).isEqualByComparingTo("2e23");
        assertThat(code.weight("b")).isEqualTo("0.30000000000000004");
        assertThat(code.weight("c")).isEqualTo("0.3333333333333333");
        assertThat(code.weight("d")).isEqualTo("0.1");
        assertThat(code.weight("e")).isEqualTo("0.33333334");
    }

    @Test
    void countsThatADoubleCannotTellApartStayExact() {
        long big = 1L << 61;
        HuffmanCode<String> code =
                HuffmanCode.of(Map.of("a", big, "b", BigInteger.valueOf(big), "c", new AtomicLong(big + 1)));
        assertThat(code.lengths().values()).containsExactly(2, 2, 1);
        assertThat(code.cost()).isEqualTo("11529215046068469761");
    }

    @Test
    void tinyWeightsKeepACodewordAndTheirOrder() {
        HuffmanCode<String> code =
                HuffmanCode.of(Map.of("a", Double.MIN_VALUE, "b", new BigDecimal("1e-900"), "c", 1e-300, "d", 1e308));
        assertThat(code.lengths().values()).containsExactly(3, 3, 2, 1);
        assertThat(code.expectedLength()).isEqualTo(1);
        assertThat(code.entropy()).isBetween(0.0, 1e-300);
        assertThat(HuffmanCode.of(Map.of("a", new BigDecimal("1e-900"), "b", new BigDecimal("1e-900")))
                        .entropy())
                .isEqualTo(1);
    }

    @Test
    void roundedWeightsCostAlmostNothingMore() {
        Map<Integer, Double> halves = new HashMap<>();
        for (int symbol = 1; symbol <= 200; symbol++) {
            halves.put(symbol, Math.scalb(1.0, -symbol));
        }
        HuffmanCode<Integer> code = HuffmanCode.of(halves);
        assertThat(code.expectedLength()).isCloseTo(2, within(1e-13));
        assertThat(List.copyOf(code.lengths().values())).hasSize(200).isSorted();
        assertThat(code.merges()).hasSize(199);
    }

    @Test
    void codewordsMayBeLongerThanSixtyFourBits() {
        HuffmanCode<Integer> code = HuffmanCode.of(numbered(Reference.fibonacci(90)));
        assertThat(code.codeword(0)).hasToString("1".repeat(88) + "0");
        assertThat(code.codeword(1)).hasToString("1".repeat(89));
        assertThat(code.decode(code.encode(code.symbols()))).isEqualTo(code.symbols());
    }

    @Test
    void aLargeAlphabetIsOptimalWithAndWithoutALimit() {
        long[] weights =
                LongStream.rangeClosed(1, 70_000).map(rank -> 1_000_000 / rank).toArray();
        assertThat(HuffmanCode.of(numbered(weights)).cost().toBigIntegerExact())
                .isEqualTo(Reference.huffmanCost(weights));
        assertThat(HuffmanCode.of(numbered(weights), 17).cost().toBigIntegerExact())
                .isEqualTo(Reference.packageMergeCost(weights, 17));
    }

    @Test
    void aBadWeightIsRefusedByName() {
        assertRefused(Map.of("a", 1, "b", -2), "the weight of 'b' is negative: -2");
        assertRefused(Map.of("a", 1, "b", -0.5), "the weight of 'b' is negative: -0.5");
        assertRefused(Map.of("a", Double.NaN), "the weight of 'a' is not a finite number: NaN");
        assertRefused(Map.of("a", Float.POSITIVE_INFINITY), "the weight of 'a' is not a finite number: Infinity");
        assertRefused(
                Map.of("a", 1, "b", new BigDecimal("1e-999999999")),
                "the weight of 'b' is outside the range from 1e-1000 to 1e1000: 1E-999999999");
        assertRefused(Map.of("a", 0), "no symbol has a weight above zero");
        assertRefused(Map.of(), "no symbol has a weight above zero");
        assertThatNullPointerException()
                .isThrownBy(() -> HuffmanCode.of(Collections.singletonMap("a", null)))
                .withMessage("the value for 'a' is null");
    }

    @Test
    void weightsThatOverflowAreRefused() {
        assertThat(HuffmanCode.of(Map.of("a", Long.MAX_VALUE - 2, "b", 1L)).cost())
                .isEqualTo("9223372036854775806");
        assertRefused(
                Map.of("a", Long.MAX_VALUE - 1, "b", 1L, "c", 1L),
                "the weights overflow: with 'b' their sum passes 9223372036854775806");
        assertRefused(
                Map.of("a", Double.MAX_VALUE, "b", Double.MAX_VALUE),
                "the weights overflow: with 'b' their sum passes 1.7976931348623157E+308");
    }

    @Test
    void aLimitThatLeavesTooFewCodewordsIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> HuffmanCode.of(SIX, 2))
                .withMessage("a length limit of 2 is too small for 6 symbols; the least is 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> HuffmanCode.of(Map.of("a", 1), 0))
                .withMessage("a length limit of 0 is too small for 1 symbol; the least is 1");
    }

    @Test
    void changingTheMapLaterChangesNothing() {
        AtomicLong counter = new AtomicLong(5);
        Map<String, Number> weights = new HashMap<>(Map.of("a", counter, "b", 1));
        HuffmanCode<String> code = HuffmanCode.of(weights);
        counter.set(0);
        weights.clear();
        assertThat(code.cost()).isEqualTo("6");
        assertThat(code.symbols()).containsExactly("a", "b").isUnmodifiable();
    }

    private static void assertRefused(Map<String, ? extends Number> weights, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> HuffmanCode.of(weights))
                .withMessage(message);
    }
}
