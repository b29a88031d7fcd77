package io.huffstream.internal.columns;

import java.util.Arrays;

/** Sorts signed numbers a byte at a time. Unlike the JDK's sort, it allocates nothing. */
final class Radix {
    private final int[] starts = new int[1 << Byte.SIZE];

    /**
     * Sorts the first {@code count} keys by their bits from {@code lowestBit} up, and keeps the order of equals.
     *
     * @param spare room for as many, which is overwritten
     */
    void sort(long[] keys, int count, int lowestBit, long[] spare) {
        long differing = 0;
        for (int i = 1; i < count; i++) {
            differing |= keys[i] ^ keys[0];
        }
        long[] from = keys;
        long[] to = spare;
        for (int shift = lowestBit; shift < Long.SIZE; shift += Byte.SIZE) {
            if ((differing >>> shift & 0xFF) != 0) {
                deal(from, count, shift, to);
                long[] dealt = to;
                to = from;
                from = dealt;
            }
        }
        System.arraycopy(from, 0, keys, 0, count);
    }

    private void deal(long[] keys, int count, int shift, long[] to) {
        int[] next = starts;
        Arrays.fill(next, 0);
        for (int i = 0; i < count; i++) {
            next[digit(keys[i], shift)]++;
        }
        for (int digit = 0, start = 0; digit < next.length; digit++) {
            int keysWithIt = next[digit];
            next[digit] = start;
            start += keysWithIt;
        }
        for (int i = 0; i < count; i++) {
            to[next[digit(keys[i], shift)]++] = keys[i];
        }
    }

    private static int digit(long key, int shift) {
        return (int) ((key ^ Long.MIN_VALUE) >>> shift) & 0xFF;
    }
}
