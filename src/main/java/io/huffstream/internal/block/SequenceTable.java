package io.huffstream.internal.block;

/**
 * A decoding table that gives every whole codeword in the next eleven bits at once, up to six of them.
 *
 * <pre>
 * Entry:  | count:8 | symbols:48, the first lowest | bits:8 |
 * </pre>
 *
 * The bit count comes last so that the entry is its own shift distance.
 */
final class SequenceTable {
    static final int MAX_SYMBOLS = 6;
    static final int COUNT_SHIFT = 56;

    private static final int INDEX_BITS = Lanes.MAX_CODE_LENGTH;

    final long[] entries = new long[1 << INDEX_BITS];

    /*
     * The sequences that can still grow, in order of their bits. Of n bits there are at most 2^n, and
     * those of eleven cannot grow.
     */
    private final long[] open = new long[1 << INDEX_BITS];
    private final short[] openIndex = new short[1 << INDEX_BITS];
    private final int[] firstOpen = new int[INDEX_BITS + 2];

    /**
     * The table for n bits is two copies of that for n - 1, plus the sequences of exactly n bits. Each of those is a
     * shorter sequence and one codeword more.
     */
    void fill(CanonicalCode code) {
        int shortest = 1;
        while (code.firstOfLength[shortest + 1] == 0) {
            shortest++;
        }
        int openCount = 1;
        for (int bits = 1; bits <= INDEX_BITS; bits++) {
            firstOpen[bits] = openCount;
            int half = 1 << bits - 1;
            System.arraycopy(entries, 0, entries, half, half);
            for (int prefixBits = 0; prefixBits <= bits - shortest; prefixBits++) {
                openCount = extend(code, prefixBits, bits - prefixBits, bits + shortest <= INDEX_BITS, openCount);
            }
        }
    }

    private int extend(CanonicalCode code, int prefixBits, int length, boolean hasRoom, int openCount) {
        int from = code.firstOfLength[length];
        int to = code.firstOfLength[length + 1];
        if (from == to) {
            return openCount;
        }
        for (int prefix = firstOpen[prefixBits]; prefix < firstOpen[prefixBits + 1]; prefix++) {
            long base = open[prefix] + (1L << COUNT_SHIFT) + length;
            int count = (int) (base >>> COUNT_SHIFT);
            int baseIndex = openIndex[prefix];
            int staysOpen = hasRoom && count < MAX_SYMBOLS ? 1 : 0;
            for (int rank = from; rank < to; rank++) {
                int index = baseIndex | code.codewords[rank] << prefixBits;
                long entry = base | (code.symbols[rank] & 0xFFL) << 8 * count;
                entries[index] = entry;
                open[openCount] = entry;
                openIndex[openCount] = (short) index;
                openCount += staysOpen;
            }
        }
        return openCount;
    }
}
