package io.huffstream.internal.detect;

import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.block.Estimator;
import io.huffstream.internal.columns.Shape;
import io.huffstream.internal.planes.Layout;
import java.util.Arrays;

/** Finds the width of a record: the distance at which bytes resemble each other, and at which planes are cheapest. */
final class Widths {
    /** The bytes of a slice that are compared at each distance. */
    private static final int SPAN = 48;

    /** The bytes of a slice that show whether differences pay. */
    private static final int RUN = 96;

    /** The bytes of a row of bits, with room to read a word at the greatest distance. */
    private static final int ROW = Shape.MAX_WIDTH / 8 + Long.BYTES;

    private final Slices slices;
    private final Estimator estimator;
    private final byte[] rows = new byte[4 * ROW];
    private final byte[] runs = new byte[Slices.MOST * RUN];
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
            spread(slices.source, slices.start(slice, SPAN + widest, 0));
            compare();
            compared += SPAN;
        }
    }

    /** Makes a row of bits from each bit of the high nibbles that start here. */
    private void spread(byte[] source, int at) {
        int end = at + SPAN + widest;
        for (int index = 0; at < end; index++, at += Long.BYTES) {
            long word = Bytes.peekBits(source, 8L * at, end);
            rows[index] = (byte) Bytes.topBits(word);
            rows[ROW + index] = (byte) Bytes.topBits(word << 1);
            rows[2 * ROW + index] = (byte) Bytes.topBits(word << 2);
            rows[3 * ROW + index] = (byte) Bytes.topBits(word << 3);
        }
    }

    /** Sets the start of the rows against each place further on, up to seven places past the widest. */
    private void compare() {
        long first = Bytes.getLong(rows, 0);
        long second = Bytes.getLong(rows, ROW);
        long third = Bytes.getLong(rows, 2 * ROW);
        long fourth = Bytes.getLong(rows, 3 * ROW);
        for (int index = 0; index <= widest / 8; index++) {
            long firsts = Bytes.getLong(rows, index);
            long seconds = Bytes.getLong(rows, ROW + index);
            long thirds = Bytes.getLong(rows, 2 * ROW + index);
            long fourths = Bytes.getLong(rows, 3 * ROW + index);
            for (int shift = 0; shift < 8; shift++) {
                long unlike = firsts >>> shift ^ first
                        | seconds >>> shift ^ second
                        | thirds >>> shift ^ third
                        | fourths >>> shift ^ fourth;
                likeness[8 * index + shift] += Long.bitCount(~unlike << Long.SIZE - SPAN);
            }
        }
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
        return priceRuns(distance, false) - priceRuns(distance, true) > slices.length / 8;
    }

    /** The bits of all bytes in one plane, or of their differences from those a distance on. */
    private int priceRuns(int distance, boolean differences) {
        byte[] source = slices.source;
        for (int slice = 0; slice < slices.count; slice++) {
            int start = slices.start(slice, RUN + distance, 0);
            for (int i = 0; i < RUN; i += Long.BYTES) {
                long word = Bytes.getLong(source, start + i);
                word = differences ? Bytes.minus(Bytes.getLong(source, start + distance + i), word) : word;
                Bytes.putLong(runs, slice * RUN + i, word);
            }
        }
        return estimator.ofScattered(runs, slices.count * RUN, Math.max(slices.count * RUN, slices.length));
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
