package io.huffstream.internal.block;

import java.util.Arrays;

/**
 * Pass one: counts a run of bytes in granules of equal size. The counts are cumulative, so those of any range of
 * granules are one subtraction away.
 */
final class Granules {
    /** Four tables take turns, so that a repeated byte does not wait for its own last increment. */
    private final int[] tables = new int[4 * Lanes.SYMBOLS];

    /** For each border between granules, the counts of all that lies before it. */
    private int[][] before = {new int[Lanes.SYMBOLS]};

    private int granuleSize;
    private int length;
    private int count;

    void count(byte[] source, int from, int length, int granuleSize) {
        this.length = length;
        this.granuleSize = granuleSize;
        this.count = (length + granuleSize - 1) / granuleSize;
        if (before.length <= count) {
            int known = before.length;
            before = Arrays.copyOf(before, count + 1);
            for (int border = known; border <= count; border++) {
                before[border] = new int[Lanes.SYMBOLS];
            }
        }
        Arrays.fill(tables, 0);
        for (int granule = 0; granule < count; granule++) {
            tally(source, from + start(granule), from + start(granule + 1), tables);
            sum(tables, before[granule + 1]);
        }
    }

    int count() {
        return count;
    }

    /** Where a granule starts in the run. The one after the last starts at its end. */
    int start(int granule) {
        return Math.min(granule * granuleSize, length);
    }

    /** The counts of granules {@code from} up to {@code to}. */
    void counts(int from, int to, int[] counts) {
        int[] low = before[from];
        int[] high = before[to];
        for (int symbol = 0; symbol < Lanes.SYMBOLS; symbol++) {
            counts[symbol] = high[symbol] - low[symbol];
        }
    }

    private static void tally(byte[] source, int from, int to, int[] tables) {
        int i = from;
        for (; i < to - 3; i += 4) {
            tables[source[i] & 0xFF]++;
            tables[256 + (source[i + 1] & 0xFF)]++;
            tables[512 + (source[i + 2] & 0xFF)]++;
            tables[768 + (source[i + 3] & 0xFF)]++;
        }
        for (; i < to; i++) {
            tables[source[i] & 0xFF]++;
        }
    }

    private static void sum(int[] tables, int[] counts) {
        for (int symbol = 0; symbol < Lanes.SYMBOLS; symbol++) {
            counts[symbol] = tables[symbol] + tables[256 + symbol] + tables[512 + symbol] + tables[768 + symbol];
        }
    }
}
