package io.huffstream.internal.block;

import io.huffstream.internal.lanes.Lanes;

/** Estimates what a histogram costs in a Huffman code, in integers, so that every JVM makes the same choices. */
final class Estimate {
    static final int SYMBOLS = Lanes.SYMBOLS;

    /** The bits of a block of one byte. */
    static final int SINGLE_BITS = 32;

    /** What a mask costs whose bits lie by chance, in the unit of {@link #sparseSaving(int, int, int)}. */
    static final int BY_CHANCE = 256;

    private static final int FRACTION_BITS = 20;
    private static final int LOG_TABLE_BITS = 8;

    /** The base-2 logarithm of each index, in fixed point. */
    private static final int[] LOG = new int[(1 << LOG_TABLE_BITS) + 1];

    /*
     * Term:  | count * log(count), in fixed point | 1 if the count is 1:9 | 1 if the count is not 0:9 |
     * So one sum over a histogram gives its entropy and the numbers of its rare symbols and of all.
     */
    private static final int PRESENT_BITS = 9;
    private static final int COUNTER_BITS = 2 * PRESENT_BITS;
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
    private int total;
    private int present;
    private int singles;

    /** The count of the most common symbol if that has two fifths or more, and else 0. */
    private int most;

    private int payloadBits;

    /** Lists the symbols that {@code counts} has, and returns their number. The list needs one spare place. */
    static int listAlphabet(int[] counts, byte[] alphabet) {
        int size = 0;
        for (int symbol = 0; symbol < counts.length; symbol++) {
            alphabet[size] = (byte) symbol;
            size += -counts[symbol] >>> 31;
        }
        return size;
    }

    /** Judges the histogram {@code high - low}, which holds {@code total} symbols, all from the given alphabet. */
    void judge(int[] high, int[] low, byte[] alphabet, int alphabetSize, int sum) {
        judge(counts, subtract(high, low, alphabet, alphabetSize, counts), sum);
    }

    /** Judges the first {@code size} counts, in any order, whose sum is given. */
    void judge(int[] listed, int size, int sum) {
        int dominant = (2 * sum + 4) / 5;
        int small = Math.min(dominant, TERMS.length);
        int largest = 0;
        long terms = 0;
        for (int i = 0; i < size; i++) {
            int count = listed[i];
            if (count < small) {
                terms += TERMS[count & TERMS.length - 1];
            } else {
                terms += term(count);
                largest = Math.max(largest, count);
            }
        }
        total = sum;
        present = (int) terms & (1 << PRESENT_BITS) - 1;
        singles = (int) terms >> PRESENT_BITS & (1 << PRESENT_BITS) - 1;
        most = largest < dominant ? 0 : largest;
        if (most == total) {
            payloadBits = 0;
        } else if (most == 0) {
            payloadBits = toBits(term(total) - terms);
        } else {
            // Entropy misjudges a dominant symbol, as no codeword is shorter than a bit. From two fifths
            // on, the first bit says only whether it is that symbol.
            payloadBits = total + Math.max(0, toBits(term(total - most) - (terms - term(most))));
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

    int total() {
        return total;
    }

    /** The number of symbols that occur. */
    int present() {
        return present;
    }

    /** Whether one of several symbols has two fifths of all or more. */
    boolean isDominated() {
        return most > 0 && most < total;
    }

    /** The count of that symbol. */
    int most() {
        return most;
    }

    /** The bits of the codewords. */
    int payloadBits() {
        return payloadBits;
    }

    /**
     * By how much a sample looks more orderly than its source: 0.72 bits for each further symbol in it (Miller and
     * Madow), and about another bit for each that it has only once.
     */
    int biasBits() {
        return (present - 1) * 72 / 100 + singles;
    }

    /** The bits of the block's header and lane padding. */
    int headerBits() {
        return present < 2 ? SINGLE_BITS : 150 + Math.min(4 * present, 200 + 2 * present);
    }

    /** The bits that a sparse block would save if its bytes lay by chance, or 0 if it would not be chosen. */
    int sparseSaving() {
        int saving = isDominated() ? sparseSaving(most, total, BY_CHANCE) : 0;
        return saving > leastSparseSaving(most, total) ? saving : 0;
    }

    /**
     * A mask costs about its entropy and a header, where a plain code spends a bit on each byte.
     *
     * @param maskShare what the mask costs, in units of which {@link #BY_CHANCE} make that entropy
     */
    static int sparseSaving(int most, int total, int maskShare) {
        int others = total - most;
        if (others == 0 || total < Sparse.LEAST_LENGTH) {
            return 0;
        }
        int maskBits = twoWayBits(most, others) * maskShare / BY_CHANCE;
        return Math.max(0, total - maskBits - maskBits / 32 - Math.min(250 + 4 * others, 800));
    }

    /** A mask takes time, so it must save about a tenth of its block. */
    static int leastSparseSaving(int most, int total) {
        return (total + 6 * (total - most)) / 10;
    }

    static int twoWayBits(int first, int second) {
        return first == 0 || second == 0 ? 0 : toBits(term(first + second) - term(first) - term(second));
    }

    private static int toBits(long terms) {
        return (int) (terms >> FRACTION_BITS + COUNTER_BITS);
    }

    private static long term(int count) {
        int shift = Integer.SIZE - LOG_TABLE_BITS - Integer.numberOfLeadingZeros(count | 1 << LOG_TABLE_BITS - 1);
        int index = count >>> shift;
        int between = (LOG[index + 1] - LOG[index]) * (count - (index << shift)) >> shift;
        return (long) count * (LOG[index] + between + (shift << FRACTION_BITS)) << COUNTER_BITS
                | (count == 1 ? 1 << PRESENT_BITS : 0)
                | 1;
    }
}
