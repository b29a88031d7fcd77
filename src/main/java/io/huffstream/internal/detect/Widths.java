package io.huffstream.internal.detect;

import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.columns.Shape;
import io.huffstream.internal.planes.Layout;
import java.util.Arrays;

/** Finds the width of a record: the distance at which bytes resemble each other, and at which planes are cheapest. */
final class Widths {
    private static final long HIGH_NIBBLES = 0xF0F0F0F0F0F0F0F0L;

    /** The words of a slice that are compared at each distance. */
    private static final int WORDS = 6;

    private final Slices slices;
    private final Entropy entropy;

    /** For each distance, how many sampled bytes have the high nibble of the byte that far on. */
    private final int[] likeness = new int[Shape.MAX_WIDTH + 1];

    private int widest;
    private int compared;

    // For each width that was priced: its cost, and whether differences save a bit and a half in one of its planes.
    private final int[] costs = new int[Shape.MAX_WIDTH + 1];
    private final boolean[] smooth = new boolean[Shape.MAX_WIDTH + 1];

    Widths(Slices slices, Entropy entropy) {
        this.slices = slices;
        this.entropy = entropy;
    }

    /** Measures each distance up to a most, on every {@code every}th slice, and returns the likeliest. */
    int scan(int most, int every) {
        widest = Math.min(most, slices.length / 16);
        Arrays.fill(likeness, 0);
        compared = 0;
        for (int slice = 0; slice < slices.count; slice += every) {
            scan(slices.source, slices.start(slice, WORDS * Long.BYTES + widest, 0), likeness, widest);
            compared += WORDS * Long.BYTES;
        }
        return likeliest();
    }

    private static void scan(byte[] source, int at, int[] likeness, int widest) {
        for (int word = at; word < at + WORDS * Long.BYTES; word += 2 * Long.BYTES) {
            long first = Bytes.getLong(source, word);
            long second = Bytes.getLong(source, word + 8);
            for (int distance = 1; distance <= widest; distance++) {
                // The two words' nibbles are interleaved, and then those that are not 0 are counted.
                long unlike = (first ^ Bytes.getLong(source, word + distance)) & HIGH_NIBBLES
                        | ((second ^ Bytes.getLong(source, word + 8 + distance)) & HIGH_NIBBLES) >>> 4;
                unlike |= unlike >>> 2;
                likeness[distance] += 16 - Long.bitCount((unlike | unlike >>> 1) & 0x1111111111111111L);
            }
        }
    }

    private int likeliest() {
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

    /** By how much a byte's difference from the one a distance before is cheaper than the byte, in one shared code. */
    int gainOfDifferences(int distance) {
        int bytes = Math.min(96, slices.length / 4);
        for (int slice = 0; slice < slices.count; slice++) {
            entropy.addBytes(slices.source, slices.start(slice, bytes + distance, 0), 1, bytes);
        }
        int plain = entropy.finish(slices.count * bytes, slices.length);
        for (int slice = 0; slice < slices.count; slice++) {
            entropy.addDifferences(slices.source, slices.start(slice, bytes + distance, 0), 1, bytes, distance);
        }
        return plain - entropy.finish(slices.count * bytes, slices.length);
    }

    /** Of the likeliest widths and the common ones, that whose planes of bytes or of their differences are cheapest. */
    int choose(int sliceBytes) {
        boolean[] candidate = new boolean[Shape.MAX_WIDTH + 1];
        int top = likeness[likeliest()];
        int floor = top;
        for (int distance = 1; distance <= widest; distance++) {
            floor = Math.min(floor, likeness[distance]);
        }
        int[] scores = likeness.clone();
        for (int round = 0; round < 3; round++) {
            int peak = likeliest();
            // Each multiple of the true width is about as alike, so a peak's least such divisor is the better guess.
            int divisor = 1;
            while (peak % divisor != 0 || scores[divisor] < scores[peak] - (top - floor) / 6) {
                divisor++;
            }
            candidate[divisor] = true;
            candidate[peak] |= round == 0;
            likeness[peak] = -1;
        }
        System.arraycopy(scores, 0, likeness, 0, scores.length);
        int best = 0;
        int bestCost = Integer.MAX_VALUE;
        for (int width = 1; width <= widest; width++) {
            if (candidate[width] || isCommon(width, top - (top - floor) / 2)) {
                int cost = price(width, sliceBytes);
                if (cost < bestCost - (best > 0 && width % best == 0 ? bestCost / 24 : 0)) {
                    best = width;
                    bestCost = cost;
                }
            }
        }
        return best;
    }

    /** Whether a width stands out, has a smooth plane, or makes planes an eighth cheaper than a layout's are. */
    boolean isClear(int width, int layoutWidth, int sliceBytes) {
        return standsOut(width) || smooth[width] || 8 * costs[width] < 7 * price(layoutWidth, sliceBytes);
    }

    private boolean isCommon(int width, int leastLikeness) {
        return (width <= 4 || width == 8) && likeness[width] >= leastLikeness;
    }

    /** The cost of a byte when each plane of a width holds bytes or their differences, whichever is cheaper. */
    private int price(int width, int sliceBytes) {
        int records = Math.min(Math.max(sliceBytes / width, 8), slices.length / width - 3);
        int planeLength = slices.length / width;
        int[] starts = new int[slices.count];
        for (int slice = 0; slice < slices.count; slice++) {
            int start = slices.start(slice, (records + 2) * width, width);
            starts[slice] = start - (start - slices.from) % width;
        }
        int sum = 0;
        smooth[width] = false;
        for (int plane = 0; plane < width; plane++) {
            for (int start : starts) {
                entropy.addBytes(slices.source, start + plane, width, records);
            }
            int plain = entropy.finish(starts.length * records, planeLength);
            for (int start : starts) {
                entropy.addDifferences(slices.source, start + plane, width, records, width);
            }
            int differences = entropy.finish(starts.length * records, planeLength);
            sum += Math.min(plain, differences);
            smooth[width] |= differences < plain - 3 * Entropy.UNIT / 2;
        }
        costs[width] = sum / width;
        return costs[width];
    }
}
