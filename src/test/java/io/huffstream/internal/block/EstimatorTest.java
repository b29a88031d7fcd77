package io.huffstream.internal.block;

import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.sweep.Signal;
import io.huffstream.testing.Samples;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** An estimate from an eighth of a plane, against what the block coder makes of it all. */
class EstimatorTest {
    private static final int LENGTH = 256 << 10;

    private static void assertNear(byte[] plane, int percent) {
        PlaneEncoder encoder = new PlaneEncoder();
        encoder.startFrame(Effort.COARSE);
        int written = encoder.encode(plane, 0, LENGTH, new byte[2 * LENGTH], 0);
        assertThat(new Estimator().ofSample(plane, LENGTH / 8, LENGTH) / 8)
                .isBetween(written * (100 - percent) / 100, written * (100 + percent) / 100);
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "NOISE", "TWO_SYMBOLS", "WIDE", "STEEP"})
    void itSeesWhatCodewordsCost(Samples kind) {
        assertNear(kind.bytes(LENGTH), 2);
    }

    @ParameterizedTest
    @CsvSource({"0.7, 1", "0.9, 1", "0.99, 1", "0.6, 30", "0.9, 30"})
    void itSeesMasksAndRuns(double zeros, int run) {
        Random random = new Random(1);
        assertNear(
                new Signal(1, () -> 1 + random.nextInt(2))
                        .replaced(random, zeros, run, 0)
                        .array(LENGTH),
                20);
    }

    @Test
    void itSeesAPeriodOfTheMask() {
        assertNear(Signal.floats(Double.BYTES, () -> Double.NaN).array(LENGTH), 20);
    }

    @Test
    void inVersion1NoByteCostsLessThanABit() {
        Estimator estimator = new Estimator();
        estimator.use(Effort.COARSE.withoutSparse());
        byte[] sample = new byte[1000];
        sample[500] = 1;
        assertThat(estimator.ofSample(sample, sample.length, LENGTH)).isGreaterThan(LENGTH);
    }
}
