package io.huffstream.internal.block;

/**
 * Pass two: writes a lane. The table is that of {@link CanonicalCode#fillEncodingTable}.
 *
 * <p>Codewords gather at the top of a word by {@code group >>> entry | entry}, while the sum of the entries counts
 * their bits. The lengths litter the word's low bits and the codewords the sum's high ones, where neither is read.
 * Groups do not depend on each other, so the processor overlaps them.
 */
final class LaneEncoder {
    /** How many bytes past the lane's end may be overwritten. */
    static final int OVERRUN = Long.BYTES;

    /** What fits in a word beside the seven bits that the last store may have left. */
    private static final int GROUP_BITS = 56;

    private LaneEncoder() {}

    /** Codes {@code source[from..to)}, pads the last byte with zeros, and returns the index after it. */
    static int encode(byte[] source, int from, int to, long[] table, byte[] target, int at) {
        long pending = 0;
        int bits = 0;
        int i = from;
        for (; i < to - 4; i += 5) {
            long a = table[source[i] & 0xFF];
            long b = table[source[i + 1] & 0xFF];
            long c = table[source[i + 2] & 0xFF];
            long d = table[source[i + 3] & 0xFF];
            long e = table[source[i + 4] & 0xFF];
            long group = (((a >>> b | b) >>> c | c) >>> d | d) >>> e | e;
            int length = (int) (a + b + c + d + e);
            pending |= group >>> -length << bits;
            bits += length;
            Bytes.putLong(target, at, pending);
            at += bits >>> 3;
            pending >>>= bits & GROUP_BITS;
            bits &= 7;
        }
        for (; i < to; i++) {
            long entry = table[source[i] & 0xFF];
            pending |= entry >>> -entry << bits;
            bits += (int) entry;
        }
        Bytes.putLong(target, at, pending);
        return at + (bits + 7 >>> 3);
    }
}
