package io.huffstream.internal.block;

import java.util.Arrays;

/**
 * Pass one: counts a run of bytes in granules of equal size. The counts are cumulative, so those of any range of
 * granules are one subtraction away.
 */
final class Granules {
    // Four tables take turns, so that a repeated byte does not wait for its own last increment.
    private final int[] tableA = new int[Lanes.SYMBOLS];
    private final int[] tableB = new int[Lanes.SYMBOLS];
    private final int[] tableC = new int[Lanes.SYMBOLS];
    private final int[] tableD = new int[Lanes.SYMBOLS];

    /** For each border between granules, the counts of all that lies before it. */
    private int[][] before = {new int[Lanes.SYMBOLS]};

    /** The symbols that occur in the run. */
    private final byte[] alphabet = new byte[Lanes.SYMBOLS + 1];

    private int alphabetSize;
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
        Arrays.fill(tableA, 0);
        Arrays.fill(tableB, 0);
        Arrays.fill(tableC, 0);
        Arrays.fill(tableD, 0);
        for (int granule = 0; granule < count; granule++) {
            tally(source, from + start(granule), from + start(granule + 1), tableA, tableB, tableC, tableD);
            sum(tableA, tableB, tableC, tableD, before[granule + 1]);
        }
        alphabetSize = Estimate.listAlphabet(before[count], alphabet);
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

    /** Has {@code estimate} judge granules {@code from} up to {@code to} as one block. */
    void estimate(int from, int to, Estimate estimate) {
        estimate.judge(before[to], before[from], alphabet, alphabetSize, start(to) - start(from));
    }

    private static void tally(byte[] source, int from, int to, int[] a, int[] b, int[] c, int[] d) {
        int i = from;
        for (; i < to - 3; i += 4) {
            a[source[i] & 0xFF]++;
            b[source[i + 1] & 0xFF]++;
            c[source[i + 2] & 0xFF]++;
            d[source[i + 3] & 0xFF]++;
        }
        for (; i < to; i++) {
            a[source[i] & 0xFF]++;
        }
    }

    private static void sum(int[] a, int[] b, int[] c, int[] d, int[] counts) {
        for (int symbol = 0; symbol < Lanes.SYMBOLS; symbol++) {
            counts[symbol] = a[symbol] + b[symbol] + c[symbol] + d[symbol];
        }
    }
}
