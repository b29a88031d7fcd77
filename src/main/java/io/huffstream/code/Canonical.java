package io.huffstream.code;

import java.util.Arrays;
import java.util.List;

/** Turns lengths into canonical codewords: shortest first, each the one before it plus one, filled up with zeros. */
final class Canonical {
    private Canonical() {}

    static Bits[] codewords(List<?> symbols, int[] lengths) {
        int[] order = RadixSort.order(Arrays.stream(lengths).asLongStream().toArray());
        Bits[] codewords = new Bits[lengths.length];
        // The counter is a binary fraction, so a longer codeword needs no shift.
        long[] counter = new long[Bits.wordsFor(lengths[order[order.length - 1]])];
        for (int rank = 0; rank < order.length; rank++) {
            int index = order[rank];
            codewords[index] = new Bits(counter, lengths[index]);
            if (!increment(counter, lengths[index] - 1) && rank + 1 < order.length) {
                int next = order[rank + 1];
                throw new IllegalArgumentException("no prefix code has these lengths: "
                        + SymbolOrder.name(symbols.get(index)) + " takes the last codeword, " + codewords[index]
                        + ", and leaves none of length " + lengths[next] + " for "
                        + SymbolOrder.name(symbols.get(next)));
            }
        }
        return codewords;
    }

    /** Adds one at a bit position after which all bits are zero. Returns false if that overflows. */
    private static boolean increment(long[] counter, int position) {
        long one = Long.MIN_VALUE >>> (position & 63);
        for (int word = position >>> 6; word >= 0; word--) {
            counter[word] += one;
            if (counter[word] != 0) {
                return true;
            }
            one = 1;
        }
        return false;
    }
}
