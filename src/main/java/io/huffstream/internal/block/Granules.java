package io.huffstream.internal.block;

import io.huffstream.internal.lanes.Lanes;
import java.util.Arrays;

/**
 * Pass one: counts a run of bytes in granules of equal size. The counts are cumulative, so those of any range of
 * granules are one subtraction away.
 */
final class Granules {
    /** A shorter run takes less time to count than four tables take to clear and sum. */
    private static final int SHORT = 1024;

    private final Tally tally = new Tally();

    /** For each border between granules, the counts of all that lies before it. */
    private int[][] before = {new int[Lanes.SYMBOLS]};

    /** The symbols that occur in the run, listed when first needed. */
    private final byte[] alphabet = new byte[Lanes.SYMBOLS + 1];

    private int alphabetSize;
    private int granuleSize;
    private int length;
    private int count;

    void count(byte[] source, int from, int length, int granuleSize) {
        this.length = length;
        this.granuleSize = granuleSize;
        this.count = (length + granuleSize - 1) / granuleSize;
        alphabetSize = 0;
        if (before.length <= count) {
            int known = before.length;
            before = Arrays.copyOf(before, count + 1);
            for (int border = known; border <= count; border++) {
                before[border] = new int[Lanes.SYMBOLS];
            }
        }
        if (count == 1 && length < SHORT) {
            countShort(source, from, before[1]);
            return;
        }
        tally.clear();
        for (int granule = 0; granule < count; granule++) {
            tally.add(source, from + start(granule), from + start(granule + 1));
            tally.sum(before[granule + 1]);
        }
    }

    private void countShort(byte[] source, int from, int[] counts) {
        Arrays.fill(counts, 0);
        for (int i = from; i < from + length; i++) {
            counts[source[i] & 0xFF]++;
        }
    }

    int count() {
        return count;
    }

    /** Where a granule starts in the run. The one after the last starts at its end. */
    int start(int granule) {
        return Math.min(granule * granuleSize, length);
    }

    /** The counts of the whole run, to be read only. */
    int[] totals() {
        return before[count];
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
        if (alphabetSize == 0) {
            alphabetSize = Estimate.listAlphabet(totals(), alphabet);
        }
        estimate.judge(before[to], before[from], alphabet, alphabetSize, start(to) - start(from));
    }
}
