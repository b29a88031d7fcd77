package io.huffstream.internal.split;

import io.huffstream.internal.bits.Bytes;

/** Searches bytes a word at a time. */
final class Scan {
    private static final long ONES = 0x0101010101010101L;

    private Scan() {}

    /** The first index in a range of either byte, or its end. */
    static int either(byte[] text, int at, int to, int first, int second) {
        for (; to - at >= Long.BYTES; at += Long.BYTES) {
            long word = Bytes.getLong(text, at);
            long hits = firstZero(word ^ first * ONES) | firstZero(word ^ second * ONES);
            if (hits != 0) {
                return at + (Long.numberOfTrailingZeros(hits) >>> 3);
            }
        }
        while (at < to && text[at] != first && text[at] != second) {
            at++;
        }
        return at;
    }

    /** The lowest set bit is the top of the word's first zero byte. */
    private static long firstZero(long word) {
        return word - ONES & ~word & ONES << 7;
    }
}
