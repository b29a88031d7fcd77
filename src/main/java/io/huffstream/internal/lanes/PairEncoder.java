package io.huffstream.internal.lanes;

import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.scratch.Spares;

/**
 * Writes lanes like {@link LaneEncoder}, but two symbols a lookup and eight a store. That is over half as fast again,
 * where the alphabet is small and the codewords are short.
 *
 * <p>The table has an entry for every two bytes. Only those of the block's symbols are filled or read, so few of its
 * 512 KiB enter the cache.
 */
final class PairEncoder {
    private static final Spares<long[]> SPARES = new Spares<>();

    /** A pair's length takes five bits, and a store must stay clear of their litter. */
    private static final int MOST_BITS = Long.SIZE - 5;

    private static final int STEP = 8;

    private final long[] pairs;
    private final long[] singles;

    /** Borrows a table and fills it. */
    PairEncoder(CanonicalCode code, long[] singles) {
        long[] spare = SPARES.take();
        this.pairs = spare != null ? spare : new long[Lanes.SYMBOLS * Lanes.SYMBOLS];
        this.singles = singles;
        for (int rank = 0; rank < code.size(); rank++) {
            fillRow(code.symbols, code.size(), code.symbols[rank] & 0xFF);
        }
    }

    /** Whether a block earns back the table, and eight of its codewords nearly always fit in a store. */
    static boolean pays(int symbols, int length, int codedBits) {
        return length >= 4096 + 4 * symbols * symbols && 8L * codedBits <= 45L * length;
    }

    /** Gives the table back. */
    void release() {
        SPARES.giveBack(pairs);
    }

    /** Codes {@code source[from..to)} from a bit position on, and returns the position after it. */
    int encode(byte[] source, int from, int to, byte[] target, int bitPosition) {
        while (from < to) {
            long stop = encodeWhileShort(source, from, to, pairs, target, bitPosition);
            int next = (int) (stop >>> 32);
            from = next + Math.min(STEP, to - next);
            bitPosition = LaneEncoder.encodeFew(source, next, from, singles, target, (int) stop);
        }
        return bitPosition;
    }

    private void fillRow(byte[] symbols, int count, int second) {
        long secondEntry = singles[second];
        for (int rank = 0; rank < count; rank++) {
            int first = symbols[rank] & 0xFF;
            long firstEntry = singles[first];
            long length = (int) firstEntry;
            pairs[second << 8 | first] = (firstEntry - length >>> secondEntry) + length + secondEntry;
        }
    }

    /**
     * Stops at eight symbols that do not fit, or near the end. Returns {@code | source index | bit position |}.
     *
     * <p>The shape is measured. With two steps it is too long to inline, each bounds check keeps the compiler from
     * hoisting the next loads, and a loop that it does not take for a counted one needs fewer registers.
     */
    private static long encodeWhileShort(byte[] source, int from, int to, long[] pairs, byte[] target, int position) {
        long word = LaneEncoder.resume(target, position);
        int i = from;
        int end = to - (to - from) % (2 * STEP);
        while (i != end) {
            int total = position & 7;
            long entry = pairs[Bytes.getUnsignedShort(source, i)];
            word = word >>> entry | entry;
            total += (int) entry;
            entry = pairs[Bytes.getUnsignedShort(source, i + 2)];
            word = word >>> entry | entry;
            total += (int) entry;
            entry = pairs[Bytes.getUnsignedShort(source, i + 4)];
            word = word >>> entry | entry;
            total += (int) entry;
            entry = pairs[Bytes.getUnsignedShort(source, i + 6)];
            word = word >>> entry | entry;
            total += (int) entry;
            if (total > MOST_BITS) {
                // The caller overwrites this. With no use for the word here, the compiler would put off
                // the shifts until after the test, and spill the entries meanwhile.
                Bytes.putLong(target, (position >>> 3) + 1, word);
                break;
            }
            Bytes.putLong(target, position >>> 3, word >>> -total);
            position = (position & ~7) + total;
            i += STEP;

            total = position & 7;
            entry = pairs[Bytes.getUnsignedShort(source, i)];
            word = word >>> entry | entry;
            total += (int) entry;
            entry = pairs[Bytes.getUnsignedShort(source, i + 2)];
            word = word >>> entry | entry;
            total += (int) entry;
            entry = pairs[Bytes.getUnsignedShort(source, i + 4)];
            word = word >>> entry | entry;
            total += (int) entry;
            entry = pairs[Bytes.getUnsignedShort(source, i + 6)];
            word = word >>> entry | entry;
            total += (int) entry;
            if (total > MOST_BITS) {
                Bytes.putLong(target, (position >>> 3) + 1, word);
                break;
            }
            Bytes.putLong(target, position >>> 3, word >>> -total);
            position = (position & ~7) + total;
            i += STEP;
        }
        return (long) i << 32 | position;
    }
}
