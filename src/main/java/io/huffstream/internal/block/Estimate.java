package io.huffstream.internal.block;

import io.huffstream.internal.lanes.Lanes;

/** Estimates what a histogram costs in a Huffman code, in integers, so that every JVM makes the same choices. */
public final class Estimate {
    /** The size of a histogram. */
    public static final int SYMBOLS = Lanes.SYMBOLS;

    private static final int FRACTION_BITS = 20;
    private static final int LOG_TABLE_BITS = 8;

    /** The base-2 logarithm of each index, in fixed point. */
    private static final int[] LOG = new int[(1 << LOG_TABLE_BITS) + 1];

    /*
     * Term:  | count * log(count), in fixed point | 1 if the count is not 0:9 |
     * So one sum over a histogram gives both its entropy and the number of its symbols.
     */
    private static final int PRESENT_BITS = 9;
    private static final long[] TERMS = new long[2048];

    static {
        double unit = (1 << FRACTION_BITS) / StrictMath.log(2);
        for (int i = 1; i < LOG.length; i++) {
            LOG[i] = (int) Math.round(StrictMath.log(i) * unit);
        }
        for (int count = 1; count < TERMS.length; count++) {
            TERMS[count] = term(count);
        }
    }

    private final int[] counts = new int[SYMBOLS];
    private int present;
    private int payloadBits;
    private int sparseSaving;

    /** Lists the symbols that {@code counts} has, and returns their number. The list needs one spare place. */
    public static int listAlphabet(int[] counts, byte[] alphabet) {
        int size = 0;
        for (int symbol = 0; symbol < counts.length; symbol++) {
            alphabet[size] = (byte) symbol;
            size += -counts[symbol] >>> 31;
        }
        return size;
    }

    /** Judges the histogram {@code high - low}, which holds {@code total} symbols, all from the given alphabet. */
    public void judge(int[] high, int[] low, byte[] alphabet, int alphabetSize, int total) {
        int dominant = (2 * total + 4) / 5;
        int small = Math.min(dominant, TERMS.length);
        int most = 0;
        long sum = 0;
        int[] listed = counts;
        for (int i = 0, size = subtract(high, low, alphabet, alphabetSize, listed); i < size; i++) {
            int count = listed[i];
            if (count < small) {
                sum += TERMS[count & TERMS.length - 1];
            } else {
                sum += term(count);
                most = Math.max(most, count);
            }
        }
        present = (int) sum & (1 << PRESENT_BITS) - 1;
        sparseSaving = 0;
        if (most == total) {
            payloadBits = 0;
        } else if (most < dominant) {
            payloadBits = toBits(term(total) - sum);
        } else {
            // Entropy misjudges a dominant symbol, as no codeword is shorter than a bit. From two fifths
            // on, the first bit says only whether it is that symbol.
            payloadBits = total + toBits(term(total - most) - (sum - term(most)));
            sparseSaving = sparseSaving(most, 0, total);
            sparseSaving = sparseSaving > leastSparseSaving(most, total) ? sparseSaving : 0;
        }
    }

    /** Lists the counts, and returns their number. Listing a few absent symbols is quicker than skipping them. */
    private static int subtract(int[] high, int[] low, byte[] alphabet, int alphabetSize, int[] counts) {
        int end = (alphabet[alphabetSize - 1] & 0xFF) + 1;
        if (end < 2 * alphabetSize) {
            for (int symbol = 0; symbol < end; symbol++) {
                counts[symbol] = high[symbol] - low[symbol];
            }
            return end;
        }
        for (int i = 0; i < alphabetSize; i++) {
            counts[i] = high[alphabet[i] & 0xFF] - low[alphabet[i] & 0xFF];
        }
        return alphabetSize;
    }

    /** The number of symbols that occur. */
    public int present() {
        return present;
    }

    /** The bits of the codewords. */
    public int payloadBits() {
        return payloadBits;
    }

    /** The bits of the block's header and lane padding. */
    public int headerBits() {
        return present < 2 ? 32 : 150 + Math.min(4 * present, 200 + 2 * present);
    }

    /** The bits that a sparse block would save, or 0 if it would not be chosen. */
    public int sparseSaving() {
        return sparseSaving;
    }

    /**
     * A mask costs about its entropy and a header, where a plain code spends a bit on each byte.
     *
     * @param inRuns how many of the most common byte fill whole bytes of the mask, which makes it cheaper than chance
     */
    static int sparseSaving(int most, int inRuns, int total) {
        int others = total - most;
        if (others == 0 || total < Sparse.LEAST_LENGTH) {
            return 0;
        }
        int byChance = twoWayBits(most, others);
        int maskBits = Math.min(byChance, twoWayBits(inRuns, total - inRuns) / 8 + twoWayBits(most - inRuns, others));
        return Math.max(0, total - maskBits - maskBits / 32 - Math.min(250 + 4 * others, 800));
    }

    /** A mask takes time, so it must save about a tenth of its block. */
    static int leastSparseSaving(int most, int total) {
        return (total + 6 * (total - most)) / 10;
    }

    private static int twoWayBits(int first, int second) {
        return first == 0 || second == 0 ? 0 : toBits(term(first + second) - term(first) - term(second) + 2);
    }

    /** The count times its base-2 logarithm, in a fraction of a bit. */
    public static long timesLog(int count, int unit) {
        return (term(count) >> PRESENT_BITS) * unit >> FRACTION_BITS;
    }

    private static int toBits(long terms) {
        return (int) (terms >> FRACTION_BITS + PRESENT_BITS);
    }

    private static long term(int count) {
        int shift = Integer.SIZE - LOG_TABLE_BITS - Integer.numberOfLeadingZeros(count | 1 << LOG_TABLE_BITS - 1);
        int index = count >>> shift;
        int between = (LOG[index + 1] - LOG[index]) * (count - (index << shift)) >> shift;
        return (long) count * (LOG[index] + between + (shift << FRACTION_BITS)) << PRESENT_BITS | 1;
    }
}
