package io.huffstream.internal.detect;

import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.block.Estimator;
import io.huffstream.internal.columns.Shape;
import io.huffstream.internal.planes.Layout;
import java.util.Arrays;

/** Finds the width of a record: the distance at which bytes resemble each other, and at which planes are cheapest. */
final class Widths {
    private static final long HIGH_NIBBLES = 0xF0F0F0F0F0F0F0F0L;

    /** The words of a slice that are compared at each distance. */
    private static final int WORDS = 6;

    private final Slices slices;
    private final Estimator estimator;
    private byte[] plane = new byte[0];

    /** For each distance, how many sampled bytes have the high nibble of the byte that far on. */
    private final int[] likeness = new int[Shape.MAX_WIDTH + 1];

    private final int[] scores = new int[Shape.MAX_WIDTH + 1];
    private final boolean[] candidate = new boolean[Shape.MAX_WIDTH + 1];

    private int widest;
    private int compared;

    /**
     * A width, and its planes of bytes or of their differences.
     *
     * @param bits what they cost
     * @param smooth whether differences save a bit and a half a byte in one of them
     */
    record Choice(int width, int bits, boolean smooth) {}

    Widths(Slices slices, Estimator estimator) {
        this.slices = slices;
        this.estimator = estimator;
    }

    /** Turns to new slices, in which the distances up to a most are to be measured. */
    void start(int most) {
        widest = Math.min(most, slices.length / 16);
        Arrays.fill(likeness, 0);
        compared = 0;
    }

    /** Adds every other slice, from the first or the second on. */
    void scan(int first) {
        for (int slice = first; slice < slices.count; slice += 2) {
            scan(slices.source, slices.start(slice, WORDS * Long.BYTES + widest, 0), likeness, widest);
            compared += WORDS * Long.BYTES;
        }
    }

    private static void scan(byte[] source, int at, int[] likeness, int widest) {
        long[] words = new long[WORDS];
        for (int word = 0; word < WORDS; word++) {
            words[word] = Bytes.getLong(source, at + Long.BYTES * word);
        }
        for (int distance = 1; distance <= widest; distance++) {
            int there = at + distance;
            long unlike = unlike(words[0], words[1], source, there)
                    | unlike(words[2], words[3], source, there + 16) << 1
                    | unlike(words[4], words[5], source, there + 32) << 2;
            likeness[distance] += WORDS * Long.BYTES - Long.bitCount(unlike);
        }
    }

    /** Interleaves the high nibbles of two words less those at an index, and gives bit 0 of each that is not 0. */
    private static long unlike(long first, long second, byte[] source, int at) {
        long nibbles = (first ^ Bytes.getLong(source, at)) & HIGH_NIBBLES
                | ((second ^ Bytes.getLong(source, at + Long.BYTES)) & HIGH_NIBBLES) >>> 4;
        nibbles |= nibbles >>> 2;
        return (nibbles | nibbles >>> 1) & 0x1111111111111111L;
    }

    int likeliest() {
        int best = 1;
        for (int distance = 2; distance <= widest; distance++) {
            best = likeness[distance] > likeness[best] ? distance : best;
        }
        return best;
    }

    /** Whether this distance stands out clearly from those that a {@link Layout} covers. */
    boolean standsOut(int distance) {
        int rival = Math.max(Math.max(likeness[1], likeness[2]), Math.max(likeness[4], likeness[8]));
        return likeness[distance] > rival + compared / 8;
    }

    /** Whether numbers of a width resemble the next more than those further on, as those of a smooth signal do. */
    boolean fades(int width) {
        int far = 0;
        int count = 0;
        for (int distance = widest / width * width; distance > widest / 2; distance -= width, count++) {
            far += likeness[distance];
        }
        return count > 0 && likeness[width] > far / count + compared / 24;
    }

    /** Whether a byte less the one a distance before saves an eighth of a bit, in one shared code. */
    boolean differencesPay(int distance) {
        int bytes = Math.min(96, slices.length / 4);
        int[] starts = new int[slices.count];
        for (int slice = 0; slice < slices.count; slice++) {
            starts[slice] = slices.start(slice, bytes + distance, 0);
        }
        return price(starts, 0, 1, bytes, 0) - price(starts, 0, 1, bytes, distance) > slices.length / 8;
    }

    /** Of the likeliest widths and the common ones, that whose planes of bytes or of their differences are cheapest. */
    Choice choose(int sliceBytes) {
        Arrays.fill(candidate, false);
        int top = likeness[likeliest()];
        int floor = top;
        for (int distance = 1; distance <= widest; distance++) {
            floor = Math.min(floor, likeness[distance]);
        }
        System.arraycopy(likeness, 0, scores, 0, scores.length);
        for (int round = 0; round < 3; round++) {
            int peak = likeliest();
            // Each multiple of the true width is about as alike, so a peak's least such divisor is the better guess.
            int divisor = 1;
            while (peak % divisor != 0 || scores[divisor] < scores[peak] - (top - floor) / 6) {
                divisor++;
            }
            candidate[divisor] = true;
            candidate[peak] |= round == 0 && scores[peak] > scores[divisor] + compared / 64;
            likeness[peak] = -1;
        }
        System.arraycopy(scores, 0, likeness, 0, scores.length);
        Choice best = new Choice(Shape.MAX_WIDTH + 1, Integer.MAX_VALUE, false);
        for (int width = 1; width <= widest; width++) {
            if (candidate[width] || isCommon(width, top - (top - floor) / 2)) {
                Choice next = price(width, sliceBytes);
                best = next.bits < best.bits - (width % best.width == 0 ? best.bits / 24 : 0) ? next : best;
            }
        }
        return best;
    }

    /** Whether a width stands out, has a smooth plane, or makes planes an eighth cheaper than a layout's are. */
    boolean isClear(Choice choice, int layoutWidth, int sliceBytes) {
        return standsOut(choice.width) || choice.smooth || 8L * choice.bits < 7L * price(layoutWidth, sliceBytes).bits;
    }

    private boolean isCommon(int width, int leastLikeness) {
        return (width <= 4 || width == 8) && likeness[width] >= leastLikeness;
    }

    /** Each plane holds bytes or their differences, whichever is cheaper. */
    private Choice price(int width, int sliceBytes) {
        int records = Math.min(Math.max(sliceBytes / width, 8), slices.length / width - 3);
        int[] starts = new int[slices.count];
        for (int slice = 0; slice < slices.count; slice++) {
            int start = slices.start(slice, (records + 2) * width, width);
            starts[slice] = start - (start - slices.from) % width;
        }
        int bits = 0;
        boolean smooth = false;
        for (int index = 0; index < width; index++) {
            int plain = price(starts, index, width, records, 0);
            int differences = price(starts, index, width, records, width);
            bits += Math.min(plain, differences);
            smooth |= differences < plain - 3 * (slices.length / width) / 2;
        }
        return new Choice(width, bits, smooth);
    }

    /** The bits of the plane of every {@code stride}th byte, or with a distance of the differences that far on. */
    private int price(int[] starts, int index, int stride, int count, int distance) {
        if (plane.length < starts.length * count) {
            plane = new byte[starts.length * count];
        }
        byte[] source = slices.source;
        int less = distance == 0 ? 0 : -1;
        int size = 0;
        for (int start : starts) {
            for (int i = 0, at = start + index; i < count; i++, at += stride) {
                plane[size++] = (byte) (source[at + distance] - (source[at] & less));
            }
        }
        return estimator.ofScattered(plane, size, Math.max(size, slices.length / stride));
    }
}
