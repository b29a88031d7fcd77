package io.huffstream.internal.split;

import io.huffstream.internal.bits.Bytes;

/** Searches and hashes bytes a word at a time. */
final class Scan {
    private static final long ONES = 0x0101010101010101L;
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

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

    static long hash(byte[] text, int at, int to) {
        long hash = (long) to - at;
        for (; to - at > Long.BYTES; at += Long.BYTES) {
            hash = mix(hash, Bytes.getLong(text, at));
        }
        // Bytes from the end on read as zero.
        long last = text.length - at >= Long.BYTES ? Bytes.getLong(text, at) : Bytes.peekBits(text, 8L * at, to);
        return at == to ? hash : mix(hash, last << Long.SIZE - Byte.SIZE * (to - at));
    }

    static long mix(long hash, long more) {
        return Long.rotateLeft((hash ^ more) * MULTIPLIER, 29);
    }
}
