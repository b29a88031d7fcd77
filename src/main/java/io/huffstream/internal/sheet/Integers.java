package io.huffstream.internal.sheet;

import io.huffstream.internal.bits.BitWriter;
import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.fields.Magnitudes;

/** A list of unsigned integers with their symbols, to be priced or written. It holds one list after another. */
final class Integers {
    private static final long TOP_BITS = 0x8080808080808080L;

    long[] values = new long[0];

    /** It has a word of room after the last. */
    byte[] symbols = new byte[Long.BYTES];

    int count;
    long extraBits;

    void makeRoom(int most) {
        if (values.length < most) {
            values = new long[most];
            symbols = new byte[most + Long.BYTES];
        }
    }

    /** Makes the list of the first values. */
    void take(int length) {
        long[] list = values;
        byte[] run = symbols;
        long bits = 0;
        for (int i = 0; i < length; i++) {
            run[i] = (byte) Magnitudes.symbol(list[i]);
            bits += Magnitudes.extraBitsOf(list[i]);
        }
        count = length;
        extraBits = bits;
    }

    /** Returns the index after them. It may overwrite a word more. */
    int writeExtraBits(byte[] target, int at) {
        if (extraBits == 0) {
            return at;
        }
        BitWriter bits = new BitWriter(target, at);
        for (int from = 0; from < count; from += Long.BYTES) {
            if ((Bytes.getLong(symbols, from) & TOP_BITS) != 0) {
                for (int i = from, to = Math.min(count, from + Long.BYTES); i - to < 0; i++) {
                    long value = values[i];
                    int width = Magnitudes.extraBitsOf(value);
                    if (width > Integer.SIZE) {
                        bits.write(value & 0xFFFF_FFFFL, Integer.SIZE);
                        value >>>= Integer.SIZE;
                        width -= Integer.SIZE;
                    }
                    bits.write(value & (1L << width) - 1, width);
                }
            }
        }
        return bits.end();
    }
}
