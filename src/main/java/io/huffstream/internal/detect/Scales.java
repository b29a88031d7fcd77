package io.huffstream.internal.detect;

import io.huffstream.internal.bits.Divisors;
import io.huffstream.internal.columns.Scale;
import java.util.Arrays;

/** Finds the decimal places and the common step of sampled fields. */
final class Scales {
    /** What {@link #places} returns for a float that is no short decimal. */
    static final int NOT_DECIMAL = Scale.MAX_EXPONENT + 1;

    private static final int PROBES = 96;

    /** Enough to see that a column has no decimals. */
    private static final int FEW_PROBES = 16;

    /** A common step can take back this much of what a further place costs each number. */
    private static final int NEAR_BITS = 3;

    private static final int GROUPS = 9;
    private static final int GROUP = 6;

    private final int[] withPlaces = new int[NOT_DECIMAL + 1];
    private final long[] divisors = new long[GROUPS];
    private final long[] members = new long[GROUPS];

    /** The fewest decimal places that give a float back, with so few digits that it cannot be chance. */
    static int places(long bits, int fieldSize) {
        boolean single = fieldSize == Integer.BYTES;
        double value = Math.abs(single ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits));
        if (!(value > 1e-15)) {
            return bits == 0 ? 0 : NOT_DECIMAL;
        }
        for (int exponent = 0; exponent <= Scale.MAX_EXPONENT; exponent++) {
            double whole = Math.rint(value * Scale.power(exponent));
            if (whole > (single ? 0x1p22 : 0x1p49)) {
                break;
            }
            double back = whole / Scale.power(exponent);
            if ((single ? (float) back : back) == value) {
                return exponent;
            }
        }
        return NOT_DECIMAL;
    }

    /** The places that may serve a column best, the likelier first; or just {@link Scale#INTEGERS} for no decimals. */
    int[] exponents(long[] fields, int count, int fieldSize) {
        Arrays.fill(withPlaces, 0);
        int telling = 0;
        for (int i = 0; i < count; i++) {
            telling += tells(fields[i], fieldSize) ? 1 : 0;
        }
        int probes = 0;
        for (int i = 0, stride = telling / PROBES | 1, wait = 0; i < count; i++) {
            if (tells(fields[i], fieldSize) && wait-- == 0) {
                wait = stride - 1;
                withPlaces[places(fields[i], fieldSize)]++;
                if (++probes >= FEW_PROBES && 4 * withPlaces[NOT_DECIMAL] > 3 * probes) {
                    return new int[] {Scale.INTEGERS};
                }
            }
        }
        return cheapest(withPlaces, probes, fieldSize);
    }

    /** A place costs each number a digit, and each field that needs more is an exception. */
    private static int[] cheapest(int[] withPlaces, int probes, int fieldSize) {
        int best = Scale.INTEGERS;
        int second = Scale.INTEGERS;
        int[] bits = new int[Scale.MAX_EXPONENT + 1];
        int misses = probes;
        for (int exponent = 0; exponent <= Scale.MAX_EXPONENT; exponent++) {
            misses -= withPlaces[exponent];
            bits[exponent] = probes * exponent * 10 / 3 + misses * (8 * fieldSize + 8);
            if (withPlaces[exponent] == 0 || 2 * misses >= probes) {
                continue;
            }
            if (best < 0 || bits[exponent] < bits[best]) {
                second = best;
                best = exponent;
            } else if (second < 0 || bits[exponent] < bits[second]) {
                second = exponent;
            }
        }
        return second >= 0 && bits[second] - bits[best] < NEAR_BITS * probes
                ? new int[] {best, second}
                : new int[] {best};
    }

    /** Whether a float says anything about its column's places. Zero fits any, and NaN and the infinities none. */
    static boolean tells(long bits, int fieldSize) {
        long exponent = fieldSize == Integer.BYTES ? 0xFFL << 23 : 0x7FFL << 52;
        return bits != 0 && (bits & exponent) != exponent;
    }

    /** The step that most of these numbers share, with a base that it reaches. A few strays do not spoil it. */
    Scale step(long[] numbers, int count, int fieldSize, int exponent) {
        int groups = 0;
        int ones = 0;
        for (int group = 0; group < GROUPS && ones < 2; group++) {
            long divisor = 0;
            int i = count * group / GROUPS + 1;
            for (int seen = 0; i < count * (group + 1) / GROUPS && seen < GROUP && divisor != 1; i++) {
                long difference = Math.abs(numbers[i] - numbers[i - 1]);
                if (difference > 0) {
                    divisor = Divisors.greatest(divisor, difference);
                    seen++;
                }
            }
            if (divisor > 0) {
                ones += divisor == 1 ? 1 : 0;
                members[groups] = numbers[i - 1];
                divisors[groups++] = divisor;
            }
        }
        // The largest divisor that all groups but one share.
        long step = 1;
        long base = 0;
        for (int left = 0; left < groups && ones < 2 && groups > 2; left++) {
            long shared = 0;
            for (int group = 0; group < groups; group++) {
                shared = group == left ? shared : Divisors.greatest(shared, divisors[group]);
            }
            if (shared > step && shared < 1L << 8 * fieldSize - 2) {
                step = shared;
                base = Math.floorMod(members[(left + 1) % groups], step);
            }
        }
        return new Scale(base, step, exponent);
    }
}
