package io.huffstream.internal.fields;

/**
 * An unsigned integer as a symbol and extra bits. Small ones are their own symbol. For the others the symbol has the
 * place of the top bit, and up to a size also the next two.
 */
final class Magnitudes {
    static final int DIRECT = 128;

    private static final int FIRST_TOP = 7;
    private static final int FIRST_COARSE_TOP = 24;
    private static final int FIRST_COARSE = DIRECT + 4 * (FIRST_COARSE_TOP - FIRST_TOP);

    /** Symbols from this one on are reserved. */
    static final int SYMBOLS = FIRST_COARSE + Long.SIZE - FIRST_COARSE_TOP;

    private Magnitudes() {}

    static int symbol(long value) {
        int top = Long.SIZE - 1 - Long.numberOfLeadingZeros(value);
        if (top < FIRST_TOP) {
            return (int) value;
        }
        return top < FIRST_COARSE_TOP
                ? DIRECT + 4 * (top - FIRST_TOP) + (int) (value >>> top - 2 & 3)
                : FIRST_COARSE + top - FIRST_COARSE_TOP;
    }

    /** Of a symbol that is not direct. */
    static int extraBits(int symbol) {
        return symbol < FIRST_COARSE ? FIRST_TOP - 2 + (symbol - DIRECT) / 4 : FIRST_COARSE_TOP + symbol - FIRST_COARSE;
    }

    /** The bits above the extra ones, of a symbol that is not direct. */
    static long head(int symbol) {
        return symbol < FIRST_COARSE ? 4 + (symbol & 3) : 1;
    }
}
