package io.huffstream.internal.bits;

/** Signed numbers as unsigned ones, in the order 0, -1, 1, -2 and on. */
public final class Zigzag {
    private Zigzag() {}

    public static long encode(long value) {
        return value << 1 ^ value >> 63;
    }

    public static long decode(long value) {
        return value >>> 1 ^ -(value & 1);
    }
}
