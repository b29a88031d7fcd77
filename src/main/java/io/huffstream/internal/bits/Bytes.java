package io.huffstream.internal.bits;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Little-endian words at any index of a byte array. Each compiles to a bounds check and one instruction. */
public final class Bytes {
    private static final VarHandle SHORT = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private static final long LOW_SEVEN = 0x7F7F7F7F7F7F7F7FL;

    /** Multiplying by this gathers the top bits of a word's bytes in its top byte. */
    private static final long GATHER = 0x0002040810204081L;

    private Bytes() {}

    public static int getUnsignedShort(byte[] array, int index) {
        return (short) SHORT.get(array, index) & 0xFFFF;
    }

    public static void putShort(byte[] array, int index, int value) {
        SHORT.set(array, index, (short) value);
    }

    public static int getInt(byte[] array, int index) {
        return (int) INT.get(array, index);
    }

    public static void putInt(byte[] array, int index, int value) {
        INT.set(array, index, value);
    }

    public static long getLong(byte[] array, int index) {
        return (long) LONG.get(array, index);
    }

    public static void putLong(byte[] array, int index, long value) {
        LONG.set(array, index, value);
    }

    /** The top bit of each byte of a word that is not 0. */
    public static long nonZero(long word) {
        return ((word & LOW_SEVEN) + LOW_SEVEN | word) & ~LOW_SEVEN;
    }

    /** The top bit of each byte of a word, that of the first byte lowest. */
    public static long topBits(long word) {
        return (word & ~LOW_SEVEN) * GATHER >>> 56;
    }

    /** Each byte of a word less its like in another, with no borrow between them. */
    public static long minus(long first, long second) {
        return (first | ~LOW_SEVEN) - (second & LOW_SEVEN) ^ (first ^ ~second) & ~LOW_SEVEN;
    }

    /** How many bytes of a word are 0. */
    public static int zeroBytes(long word) {
        return Long.BYTES - Long.bitCount(nonZero(word));
    }

    /** At least 57 bits from a bit position on, lowest first. Bytes from {@code end} on read as zero. */
    public static long peekBits(byte[] array, long position, int end) {
        long index = position >>> 3;
        if (index + Long.BYTES <= end) {
            return getLong(array, (int) index) >>> (position & 7);
        }
        long word = 0;
        for (int i = end - 1; i >= index; i--) {
            word = word << 8 | array[i] & 0xFF;
        }
        return word >>> (position & 7);
    }
}
