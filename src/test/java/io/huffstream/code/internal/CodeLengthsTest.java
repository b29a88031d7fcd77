package io.huffstream.code.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.code.Reference;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CodeLengthsTest {
    enum Shape {
        FEW_VALUES,
        POWERS_OF_TWO,
        WIDE_RANGE,
        ONES_AND_A_FEW_GIANTS,
        FIBONACCI_STEPS,
        ZIPF,
        GREATEST_SUM;

        long[] sorted(int count, Random random) {
            long ceiling = CodeLengths.MAX_TOTAL_WEIGHT / count;
            long[] steps = Reference.fibonacci(2 + random.nextInt(60));
            long[] weights = LongStream.rangeClosed(1, count)
                    .map(rank -> switch (this) {
                        case FEW_VALUES -> 1L << 3 * random.nextInt(4);
                        case POWERS_OF_TWO -> 1L << random.nextInt(30);
                        case WIDE_RANGE, GREATEST_SUM -> random.nextLong(ceiling) >> random.nextInt(60) | 1;
                        case ONES_AND_A_FEW_GIANTS -> random.nextInt(10) > 0 ? 1 : 1 + random.nextLong(ceiling);
                        case FIBONACCI_STEPS -> steps[random.nextInt(steps.length)];
                        case ZIPF -> 1 + 1_000_000 / (rank * rank);
                    })
                    .toArray();
            if (this == GREATEST_SUM) {
                long spare =
                        CodeLengths.MAX_TOTAL_WEIGHT - Arrays.stream(weights).sum();
                long first = random.nextLong(spare + 1);
                weights[0] += first;
                weights[1] += spare - first;
            }
            Arrays.sort(weights);
            return weights;
        }
    }

    /** One instance serves all cases, as it does in the codec, so nothing may linger from one to the next. */
    @ParameterizedTest
    @EnumSource
    void everyLimitCostsWhatTextbookPackageMergeCosts(Shape shape) {
        Random random = new Random(shape.ordinal());
        CodeLengths builder = new CodeLengths(1025);
        int[] borders = {2, 3, 31, 32, 33, 63, 64, 65, 127, 128, 129, 255, 256, 257, 1024, 1025};
        for (int round = 0; round < 120; round++) {
            int count = round < borders.length ? borders[round] : 2 + random.nextInt(round % 4 == 0 ? 400 : 70);
            long[] weights = shape.sorted(count, random);
            int[] lengths = new int[count];
            builder.build(weights, count, Integer.MAX_VALUE, lengths);
            assertComplete(weights, lengths, Reference.huffmanCost(weights));
            int depth = lengths[0];
            for (int limit = Reference.leastLimit(count); limit <= depth; limit += limit < 13 ? 1 : 5) {
                builder.build(weights, count, limit, lengths);
                assertThat(lengths[0]).isLessThanOrEqualTo(limit);
                assertComplete(weights, lengths, Reference.packageMergeCost(weights, limit));
            }
        }
    }

    @Test
    void fibonacciCountsGetTheCheapestCompleteCodeWithinEveryLimit() {
        long[] weights = Reference.fibonacci(90);
        for (int limit = 7; limit <= 89; limit++) {
            int[] lengths = new int[90];
            new CodeLengths(90).build(weights, 90, limit, lengths);
            assertThat(lengths[0]).isEqualTo(limit);
            assertComplete(weights, lengths, Reference.packageMergeCost(weights, limit));
        }
    }

    @Test
    void entriesPastTheCountAreNeitherReadNorWritten() {
        int[] lengths = {-1, -1, -1, -1, -1, -1, -1};
        new CodeLengths(7).build(new long[] {1, 1, 2, 4, 8, 0, -5}, 5, 3, lengths);
        assertThat(lengths).containsExactly(3, 3, 3, 3, 1, -1, -1);
    }

    private static void assertComplete(long[] weights, int[] lengths, BigInteger leastCost) {
        BigInteger cost = BigInteger.ZERO;
        BigInteger kraft = BigInteger.ZERO;
        boolean descending = true;
        for (int i = 0; i < weights.length; i++) {
            cost = cost.add(BigInteger.valueOf(weights[i]).multiply(BigInteger.valueOf(lengths[i])));
            kraft = kraft.add(BigInteger.ONE.shiftLeft(lengths[0] - lengths[i]));
            descending &= i == 0 || lengths[i] <= lengths[i - 1];
        }
        assertThat(descending).isTrue();
        assertThat(kraft).as(() -> Arrays.toString(weights)).isEqualTo(BigInteger.ONE.shiftLeft(lengths[0]));
        assertThat(cost).as(() -> Arrays.toString(weights)).isEqualTo(leastCost);
    }
}
