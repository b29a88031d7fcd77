package io.huffstream.internal.block;

/** Estimates what a histogram costs in a Huffman code, in integers, so that every JVM makes the same choices. */
final class Estimate {
    private static final int FRACTION_BITS = 20;
    private static final int TABLE_BITS = 10;

    /** The base-2 logarithm of each index, in fixed point. */
    private static final int[] LOG = new int[(1 << TABLE_BITS) + 1];

    static {
        double unit = (1 << FRACTION_BITS) / StrictMath.log(2);
        for (int i = 1; i < LOG.length; i++) {
            LOG[i] = (int) Math.round(StrictMath.log(i) * unit);
        }
    }

    private Estimate() {}

    /** The bits for the {@code total} symbols that {@code counts} holds, without a header. */
    static int payloadBits(int[] counts, int total) {
        long sum = 0;
        int most = 0;
        for (int count : counts) {
            sum += timesLog(count);
            most = Math.max(most, count);
        }
        if (most == total) {
            return 0;
        }
        if (5L * most < 2L * total) {
            return (int) (timesLog(total) - sum >> FRACTION_BITS);
        }
        // Entropy misjudges a dominant symbol, as no codeword is shorter than a bit. From two fifths
        // on, the first bit says only whether it is that symbol.
        return total + (int) (timesLog(total - most) - (sum - timesLog(most)) >> FRACTION_BITS);
    }

    /** The number of symbols that occur. */
    static int present(int[] counts) {
        int present = 0;
        for (int count : counts) {
            present += -count >>> 31;
        }
        return present;
    }

    /** The bits of a block's header and lane padding, for a code of so many symbols. */
    static int headerBits(int present) {
        return present < 2 ? 32 : 150 + Math.min(4 * present, 200 + 2 * present);
    }

    private static long timesLog(int count) {
        if (count < 1 << TABLE_BITS) {
            return (long) count * LOG[count];
        }
        int shift = Integer.SIZE - TABLE_BITS - Integer.numberOfLeadingZeros(count);
        int index = count >>> shift;
        int between = (LOG[index + 1] - LOG[index]) * (count - (index << shift)) >> shift;
        return (long) count * (LOG[index] + between + (shift << FRACTION_BITS));
    }
}
