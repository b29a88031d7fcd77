package io.huffstream.code.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandMergeTest {
    private static final int ROUNDS = 4000;

    private final BandMerge bands = new BandMerge();

    /** Ties must fall the same way too, since format version 1 keeps the bytes of release 1.0.0. */
    @ParameterizedTest
    @CsvSource({"1, 0", "3, 0", "6, 0", "10, 0", "4, 1", "8, 1", "6, 3"})
    void itFindsTheVeryLengthsOfTheLongWayOrGivesUp(int octaves, int giants) {
        Random random = new Random(31L * octaves + giants);
        int found = 0;
        for (int round = 0; round < ROUNDS; round++) {
            int limit = round % 2 == 0 ? 11 : 7 + random.nextInt(10);
            int count = 17 + random.nextInt(Math.min(256, 1 << limit - 2) - 16);
            double least = 1 + (round % 3 == 0 ? random.nextInt(20) : 0);
            long[] weights = LongStream.generate(() -> (long) (least * Math.pow(2, octaves * random.nextDouble())))
                    .limit(count)
                    .toArray();
            for (int giant = 0; giant < giants; giant++) {
                weights[giant] = 1 + random.nextLong(2 * Arrays.stream(weights).sum());
            }
            Arrays.sort(weights);
            assertThat(BandMerge.suits(count, limit)).isTrue();
            int[] lengths = new int[count];
            if (bands.run(weights, count, limit, lengths)) {
                found++;
                assertArrayEquals(theLongWay(weights, limit), lengths, () -> limit + " " + Arrays.toString(weights));
            }
        }
        assertThat(found).isGreaterThan(giants > 1 ? ROUNDS / 20 : ROUNDS / 2);
    }

    @Test
    void itGivesUpOnWeightsThatWouldOverflow() {
        long[] weights = new long[32];
        Arrays.fill(weights, (1L << 32) + 1);
        assertThat(bands.run(weights, weights.length, 11, new int[32])).isFalse();
    }

    private static int[] theLongWay(long[] weights, int limit) {
        int[] lengths = new int[weights.length];
        Merges merges = new Merges(weights.length);
        merges.run(weights, weights.length);
        if (merges.depthOfLeaf(0) <= limit) {
            Arrays.setAll(lengths, merges::depthOfLeaf);
        } else {
            new PackageMerge(weights.length).run(weights, weights.length, limit, lengths);
        }
        return lengths;
    }
}
