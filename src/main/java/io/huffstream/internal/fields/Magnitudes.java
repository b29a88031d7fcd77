package io.huffstream.internal.fields;

/**
 * An unsigned integer as a symbol and extra bits. Small ones are their own symbol. For the others the symbol has the
 * place of the top bit, and up to a size also the next two.
 */
public final class Magnitudes {
    static final int DIRECT = 128;

    private static final int FIRST_TOP = 7;
    private static final int FIRST_COARSE_TOP = 24;
    private static final int FIRST_COARSE = DIRECT + 4 * (FIRST_COARSE_TOP - FIRST_TOP);

    /** Symbols from this one on are reserved. */
    static final int SYMBOLS = FIRST_COARSE + Long.SIZE - FIRST_COARSE_TOP;

    /** By leading zeros: {@code | what the bits above the extra ones are added to:8 | extra bits:8 |}. */
    private static final int[] RULES = new int[2 * Long.SIZE];

    static {
        for (int top = FIRST_TOP; top < Long.SIZE; top++) {
            RULES[Long.SIZE - 1 - top] = top < FIRST_COARSE_TOP
                    ? DIRECT + 4 * (top - FIRST_TOP) - 4 << Byte.SIZE | top - 2
                    : FIRST_COARSE + top - FIRST_COARSE_TOP - 1 << Byte.SIZE | top;
        }
    }

    private Magnitudes() {}

    /** It takes no branch, since a column's values often lie on both sides of a border. */
    public static int symbol(long value) {
        int rule = rule(value);
        return (rule >>> Byte.SIZE) + (int) (value >>> rule);
    }

    public static int extraBitsOf(long value) {
        return rule(value) & 0xFF;
    }

    private static int rule(long value) {
        return RULES[Long.numberOfLeadingZeros(value) & RULES.length - 1];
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
