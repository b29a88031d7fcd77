package io.huffstream.internal.detect;

import io.huffstream.internal.columns.Fields;
import io.huffstream.internal.columns.Scale;
import io.huffstream.internal.columns.Shape;
import java.util.Arrays;

/**
 * Finds many channels that bytes do not show, from the numbers. Decimals with gaps hide how near each is to its own
 * past. Channels that move together are nearer to their neighbours, but their distances from those repeat.
 */
final class Lags {
    /** Every fourth slice is looked at, for so many numbers. */
    private static final int JUDGED = 16;

    private static final int EVERY = 4;

    /** Means are in this fraction of a bit. */
    private static final int UNIT = 16;

    /** What a lag must save on each number, and how much more a multiple of it must. */
    private static final int LEAST_GAIN = UNIT * 3 / 4;

    private static final int GAIN_OF_A_MULTIPLE = UNIT / 2;

    private static final int MOST_LOADED = Shape.MAX_WIDTH + 1 + JUDGED;

    private final Slices slices;
    private final long[] numbers = new long[MOST_LOADED];
    private final long[] misses = new long[MOST_LOADED / Long.SIZE + 1];

    // For each lag, over the pairs without an exception: their number, and the significant bits of how far apart the
    // numbers are, and their steps.
    private final int[] pairs = new int[Shape.MAX_WIDTH + 1];
    private final int[] numberBits = new int[Shape.MAX_WIDTH + 1];
    private final int[] stepBits = new int[Shape.MAX_WIDTH + 1];

    Lags(Slices slices) {
        this.slices = slices;
    }

    /** The number of channels, up to a most, that is worth pricing for one column in a scale; or 1. */
    int find(Shape shape, Scale scale, int most) {
        int loaded = most + 1 + JUDGED;
        if (shape.records(slices.length) < 2 * loaded) {
            return 1;
        }
        Arrays.fill(pairs, 0, most + 1, 0);
        Arrays.fill(numberBits, 0, most + 1, 0);
        Arrays.fill(stepBits, 0, most + 1, 0);
        for (int slice = 0; slice < slices.count; slice += EVERY) {
            int at = slices.from + shape.lead() + slices.firstRecord(slice, shape, loaded) * shape.width();
            Fields.load(shape, slices.source, at, loaded, numbers, 0);
            Arrays.fill(misses, 0);
            scale.toNumbers(numbers, loaded, shape.fieldSize(), 0, misses);
            for (int i = 1; i <= JUDGED; i++) {
                add(i, most, shape.spareBits());
            }
        }

        int best = 1;
        int bar = mean(1) - LEAST_GAIN;
        for (int lag = 2; lag <= most; lag++) {
            if (mean(lag) < bar) {
                best = lag;
                bar = mean(lag) - GAIN_OF_A_MULTIPLE;
            }
        }
        return best;
    }

    private void add(int i, int most, int spare) {
        if (isException(i)) {
            return;
        }
        long number = numbers[i];
        long step = number - numbers[i - 1];
        for (int lag = 1; lag <= most; lag++) {
            if (!isException(i + lag)) {
                long other = numbers[i + lag];
                pairs[lag]++;
                numberBits[lag] += Alignments.bits(other - number << spare >> spare);
                stepBits[lag] += Alignments.bits(other - numbers[i + lag - 1] - step << spare >> spare);
            }
        }
    }

    private boolean isException(int i) {
        return (misses[i >>> 6] >>> i & 1) != 0;
    }

    /** The bits that a number takes beside the one a lag before, by the better of the two measures. */
    private int mean(int lag) {
        return pairs[lag] < JUDGED ? Long.SIZE * UNIT : UNIT * Math.min(numberBits[lag], stepBits[lag]) / pairs[lag];
    }
}
