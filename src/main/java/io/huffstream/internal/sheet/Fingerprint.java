package io.huffstream.internal.sheet;

import io.huffstream.internal.bits.Bytes;

/** A string in one word: a short one whole, under its length, and a longer one as a negative hash. */
public final class Fingerprint {
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private Fingerprint() {}

    public static long of(byte[] text, int from, int to) {
        int length = to - from;
        if (length < Long.BYTES) {
            long word = text.length - from >= Long.BYTES
                    ? Bytes.getLong(text, from)
                    : Bytes.peekBits(text, 8L * from, text.length);
            return word & ~(-1L << Byte.SIZE * length) | (long) length << Long.SIZE - Byte.SIZE;
        }
        long hash = mix(length, Bytes.getLong(text, from));
        for (int at = from + Long.BYTES; to - at > Long.BYTES; at += Long.BYTES) {
            hash = mix(hash, Bytes.getLong(text, at));
        }
        return mix(hash, Bytes.getLong(text, to - Long.BYTES)) | Long.MIN_VALUE;
    }

    /** Whether all strings with this fingerprint are equal. */
    static boolean isWhole(long fingerprint) {
        return fingerprint >= 0;
    }

    /** A place in a table of {@code 1 << bits} entries. */
    public static int slot(long fingerprint, int bits) {
        return (int) ((fingerprint ^ fingerprint >>> Integer.SIZE) * MULTIPLIER >>> -bits);
    }

    public static long mix(long hash, long more) {
        return Long.rotateLeft((hash ^ more) * MULTIPLIER, 29);
    }
}
