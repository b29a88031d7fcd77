package io.huffstream.testing;

import io.huffstream.sweep.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Arrays that call for a palette or for gaps. They are the same on every JVM. */
public enum FewValues {
    SIXTEEN_FLOATS,
    HUNDREDS_OF_IDS,
    IDS_AFTER_A_LEAD,
    IDS_BESIDE_TIMES,
    WIDENED_DECIMALS,
    DECIMALS_HALF_NAN,
    DECIMALS_MOSTLY_NAN,
    NOISE_WITH_A_FILL_VALUE;

    public byte[] bytes(int length) {
        Random random = new Random(ordinal());
        Signal prices = Signal.decimals(8, 2, Signal.walk(random, 10_000, 20));
        return switch (this) {
            case SIXTEEN_FLOATS ->
                Signal.floats(4, random::nextGaussian).drawn(random, 16).array(length);
            case HUNDREDS_OF_IDS -> ids(random, 300).array(length);
            case IDS_AFTER_A_LEAD ->
                Arrays.copyOf(
                        Samples.concat(Samples.ascii("ids"), ids(random, 100).array(length)), length);
            case IDS_BESIDE_TIMES ->
                Signal.records(
                        length, false, List.of(new Signal(8, Signal.walk(random, 1L << 40, 500)), ids(random, 50)));
            case WIDENED_DECIMALS ->
                Signal.floats(8, () -> (float) (Math.round(2000 + 40 * random.nextGaussian()) / 100.0))
                        .array(length);
            case DECIMALS_HALF_NAN -> prices.withNaN(random, 0.5, 1).array(length);
            case DECIMALS_MOSTLY_NAN -> prices.withNaN(random, 0.95, 1).array(length);
            case NOISE_WITH_A_FILL_VALUE ->
                Signal.floats(4, () -> 15 + random.nextGaussian())
                        .replaced(random, 0.4, 10, Float.floatToIntBits(1e20f))
                        .array(length);
        };
    }

    /** Random 64-bit numbers, drawn evenly from so many. */
    public static Signal ids(Random random, int count) {
        return new Signal(8, random::nextLong).drawn(random, count);
    }
}
