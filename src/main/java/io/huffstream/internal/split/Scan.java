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

    /** The first index in a range of a digit or of either byte, or its end. */
    static int digitOr(byte[] text, int at, int to, int first, int second) {
        for (; to - at >= Long.BYTES; at += Long.BYTES) {
            long word = Bytes.getLong(text, at);
            long hits = firstZero(word ^ first * ONES)
                    | firstZero(word ^ second * ONES)
                    | firstUnder(word ^ '0' * ONES, 10);
            if (hits != 0) {
                return at + (Long.numberOfTrailingZeros(hits) >>> 3);
            }
        }
        while (at < to && text[at] != first && text[at] != second && (text[at] < '0' || text[at] > '9')) {
            at++;
        }
        return at;
    }

    /** The first index in a range that has neither a space nor a control byte, or its end. */
    static int afterSpace(byte[] text, int at, int to) {
        while (at < to && (text[at] & 0xFF) <= ' ') {
            at++;
            if (to - at >= Long.BYTES) {
                at += Long.numberOfTrailingZeros(Bytes.getLong(text, at) ^ ' ' * ONES) >>> 3;
            }
        }
        return at;
    }

    /** The lowest set bit is the top of the word's first zero byte. */
    private static long firstZero(long word) {
        return firstUnder(word, 1);
    }

    private static long firstUnder(long word, int bound) {
        return word - bound * ONES & ~word & ONES << 7;
    }
}
