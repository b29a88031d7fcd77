package io.huffstream.internal.columns;

import io.huffstream.error.HuffmanException;
import io.huffstream.internal.bits.BodyCursor;
import io.huffstream.internal.bits.Bytes;
import java.util.Arrays;

/**
 * A section's columns, as a reader holds them. An object for each of 255 would take over a third of the memory that
 * its tables may have, so they lie packed here, and one {@link Column} shows each in turn.
 */
final class ColumnTable {
    private final Column shown = new Column(Recipe.PLAIN);
    private final short[] flags = new short[Shape.MAX_WIDTH];
    private final byte[] exponents = new byte[Shape.MAX_WIDTH];
    private final long[] bases = new long[Shape.MAX_WIDTH];
    private final long[] steps = new long[Shape.MAX_WIDTH];

    /** {@link Recipe#MAX_ORDER} fields for each column, and a word's room after the last. */
    private final byte[] carried = new byte[Recipe.MAX_ORDER * Shape.MAX_WIDTH + Long.BYTES];

    private int fieldSize;

    /** Reads and checks a section's recipes. */
    void read(BodyCursor in, Shape shape) throws HuffmanException {
        fieldSize = shape.fieldSize();
        for (int c = 0; c < shape.columns(); c++) {
            shown.read(in, shape, c == 0);
            flags[c] = (short) shown.flags();
            exponents[c] = (byte) shown.exponent;
            bases[c] = shown.base;
            steps[c] = shown.step;
        }
        Arrays.fill(carried, 0, Recipe.MAX_ORDER * shape.width(), (byte) 0);
    }

    /** A column with what it carries. It is valid until the next call. */
    Column get(int c) {
        shown.setFlags(flags[c]);
        shown.exponent = exponents[c];
        shown.base = bases[c];
        shown.step = steps[c];
        for (int order = 0; order < shown.order; order++) {
            shown.carried[order] = Bytes.getLong(carried, carriedAt(c, order));
        }
        return shown;
    }

    /** Keeps what the column that was got last now carries, for its next chunk. */
    void keepCarried(int c) {
        for (int order = 0; order < shown.order; order++) {
            Column.put(shown.carried[order], fieldSize, carried, carriedAt(c, order));
        }
    }

    private int carriedAt(int c, int order) {
        return (Recipe.MAX_ORDER * c + order) * fieldSize;
    }
}
