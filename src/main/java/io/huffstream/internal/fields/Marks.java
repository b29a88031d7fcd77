package io.huffstream.internal.fields;

import io.huffstream.internal.bits.Bytes;

/**
 * Marks some of 64 bytes, with a bit for each. A loop over the marks mispredicts one branch, where a test of each byte
 * would mispredict many.
 */
final class Marks {
    /** How many bytes one call reads. */
    static final int SPAN = Long.SIZE;

    private static final long ONES = 0x0101010101010101L;

    private Marks() {}

    /** The bytes from 128 up, of those before {@code end}. */
    static long ofHigh(byte[] bytes, int at, int end) {
        long marks = 0;
        for (int i = 0; i < SPAN; i += Long.BYTES) {
            marks |= Bytes.topBits(Bytes.getLong(bytes, at + i)) << i;
        }
        return marks & first(end - at);
    }

    /** The bytes that have a value, of those before {@code end}. */
    static long ofValue(byte[] bytes, int at, int end, byte value) {
        long pattern = (value & 0xFF) * ONES;
        long others = 0;
        for (int i = 0; i < SPAN; i += Long.BYTES) {
            others |= Bytes.topBits(Bytes.nonZero(Bytes.getLong(bytes, at + i) ^ pattern)) << i;
        }
        return ~others & first(end - at);
    }

    /** The bytes that are not 0, of those before {@code end}. */
    static long ofNonZero(byte[] bytes, int at, int end) {
        return ~ofValue(bytes, at, end, (byte) 0) & first(end - at);
    }

    /** The ASCII digits among so many bytes, which are at most a span. */
    static long ofDigits(byte[] bytes, int at, int length) {
        long others = 0;
        // Adding to a byte's low bits sets its top bit from 10 on.
        for (int i = 0; i - length < 0; i += Long.BYTES) {
            long values = Bytes.getLong(bytes, at + i) ^ '0' * ONES;
            others |= Bytes.topBits((values & 0x7F * ONES) + (0x80 - 10) * ONES | values) << i;
        }
        return length == 0 ? 0 : ~others & first(length);
    }

    private static long first(int count) {
        return -1L >>> SPAN - Math.min(count, SPAN);
    }
}
