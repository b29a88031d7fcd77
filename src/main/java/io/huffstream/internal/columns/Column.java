package io.huffstream.internal.columns;

import io.huffstream.error.CorruptStreamException;
import io.huffstream.error.HuffmanException;
import io.huffstream.internal.bits.BodyCursor;

/**
 * A column on its way to or from residues: its recipe as the format spells it, and the numbers that its differences
 * carry from one chunk to the next.
 */
final class Column {
    /** The most bytes that {@link #write} takes. */
    static final int MAX_BYTES = 2 + 2 * Long.BYTES + 1;

    private static final int ORDER = 7;
    private static final int ZIGZAG = 1 << 3;
    private static final int BEFORE = 1 << 4;
    private static final int ABOVE = 1 << 5;
    private static final int BASE = 1 << 6;
    private static final int STEP = 1 << 7;
    private static final int PLANES_SHIFT = 8;
    private static final int EXPONENT = 1 << 12;
    private static final int EXCEPTIONS = 1 << 13;
    private static final int RESERVED = 1 << 14;

    int order;
    boolean zigzag;
    boolean before;
    boolean above;
    long base;
    long step;
    int exponent;

    /** The low bytes of the residues, above which all are 0. */
    int planes;

    boolean hasExceptions;

    /** For each order, the last value before differences were taken that often. */
    final long[] carried = new long[Recipe.MAX_ORDER];

    Column(Recipe recipe) {
        order = recipe.order();
        zigzag = recipe.zigzag();
        before = recipe.before();
        above = recipe.above();
        base = recipe.scale().base();
        step = recipe.scale().step();
        exponent = recipe.scale().exponent();
    }

    Recipe recipe() {
        return new Recipe(new Scale(base, step, exponent), above, before, order, zigzag);
    }

    boolean decimal() {
        return exponent != Scale.INTEGERS;
    }

    /** The recipe's first 16 bits. */
    int flags() {
        return order
                | (zigzag ? ZIGZAG : 0)
                | (before ? BEFORE : 0)
                | (above ? ABOVE : 0)
                | (base != 0 ? BASE : 0)
                | (step != 1 ? STEP : 0)
                | planes << PLANES_SHIFT
                | (decimal() ? EXPONENT : 0)
                | (hasExceptions ? EXCEPTIONS : 0);
    }

    /** Takes from a recipe's first 16 bits all but its scale. */
    void setFlags(int bits) {
        order = bits & ORDER;
        zigzag = (bits & ZIGZAG) != 0;
        before = (bits & BEFORE) != 0;
        above = (bits & ABOVE) != 0;
        planes = bits >>> PLANES_SHIFT & 15;
        hasExceptions = (bits & EXCEPTIONS) != 0;
    }

    int write(int fieldSize, byte[] target, int at) {
        at = put(flags(), 2, target, at);
        at = put(base, base != 0 ? fieldSize : 0, target, at);
        at = put(step, step != 1 ? fieldSize : 0, target, at);
        return put(exponent, decimal() ? 1 : 0, target, at);
    }

    void read(BodyCursor in, Shape shape, boolean first) throws HuffmanException {
        int start = in.index();
        int size = shape.fieldSize();
        int bits = (int) readNumber(in, 2);
        setFlags(bits);
        if (order > Recipe.MAX_ORDER || bits >= RESERVED || ((bits & EXPONENT) != 0 && size < Integer.BYTES)) {
            throw in.reserved("recipe " + bits);
        }
        base = (bits & BASE) != 0 ? readNumber(in, size) : 0;
        step = (bits & STEP) != 0 ? readNumber(in, size) : 1;
        exponent = (bits & EXPONENT) != 0 ? in.readByte() : Scale.INTEGERS;
        if (exponent > Scale.MAX_EXPONENT) {
            throw in.reserved("exponent " + exponent);
        }
        if (planes > size) {
            throw in.corrupt("a column claims " + planes + " planes for fields of " + size + " bytes", start);
        }
        if ((first && before) || (shape.row() == 0 && above)) {
            throw in.corrupt("a recipe needs a column before or a row above, and there is none", start);
        }
    }

    static int put(long value, int size, byte[] target, int at) {
        for (int i = 0; i < size; i++) {
            target[at + i] = (byte) (value >>> 8 * i);
        }
        return at + size;
    }

    static long readNumber(BodyCursor in, int size) throws CorruptStreamException {
        long value = 0;
        for (int i = 0; i < size; i++) {
            value |= (long) in.readByte() << 8 * i;
        }
        return value;
    }
}
