package io.huffstream.internal.columns;

import io.huffstream.internal.bits.Bytes;
import java.util.Arrays;

/**
 * The steps of a recipe for fields of one byte, as in images. A column is then its own plane, so each step works in
 * place on eight fields a word. It may read and write up to seven bytes past a column.
 */
final class ByteColumns {
    private static final long ONES = 0x0101010101010101L;
    private static final long TOPS = ONES << 7;
    private static final long EVEN = 0x00FF00FF00FF00FFL;

    /** Multiplying by this adds to each quarter of a word those below it. */
    private static final long RUNNING_SUM = 0x0001000100010001L;

    private ByteColumns() {}

    /** Whether the steps here are all that a column needs. */
    static boolean suit(Shape shape, Column column) {
        return shape.fieldSize() == 1 && column.step == 1 && !column.above;
    }

    /** Copies every {@code width}th byte to a plane, less the column's base. */
    static void gather(Column column, byte[] source, int from, int width, byte[] planes, int at, int count) {
        int base = (int) column.base;
        for (int i = at; i < at + count; i++, from += width) {
            planes[i] = (byte) (source[from] - base);
        }
    }

    static void scatter(Column column, byte[] planes, int at, int count, byte[] target, int to, int width) {
        int base = (int) column.base;
        for (int i = at; i < at + count; i++, to += width) {
            target[to] = (byte) (planes[i] + base);
        }
    }

    /** Turns numbers into residues, given where the numbers of the column before lie, and sets the column's planes. */
    static void make(Column column, byte[] planes, int at, int before, int count) {
        int end = at + count;
        if (column.before) {
            subtractColumn(planes, at, end, before - at);
        }
        for (int order = 0; order < column.order; order++) {
            differences(planes, at, end);
        }
        boolean zeros = planes[at] == 0 && Arrays.equals(planes, at, end - 1, planes, at + 1, end);
        column.planes = zeros ? 0 : 1;
        if (column.zigzag && !zeros) {
            zigzag(planes, at, end);
        }
    }

    /** Turns residues into numbers. A column without a plane has none to start from. */
    static void undo(Column column, byte[] planes, int at, int before, int count) {
        int end = at + count;
        if (column.planes == 0) {
            Arrays.fill(planes, at, end, (byte) 0);
        } else {
            if (column.zigzag) {
                unzigzag(planes, at, end);
            }
            for (int order = 0; order < column.order; order++) {
                sums(planes, at, end);
            }
        }
        if (column.before) {
            addColumn(planes, at, end, before - at);
        }
    }

    private static void subtractColumn(byte[] planes, int from, int to, int distance) {
        for (int i = from; i < to; i += Long.BYTES) {
            Bytes.putLong(planes, i, Bytes.minus(Bytes.getLong(planes, i), Bytes.getLong(planes, i + distance)));
        }
    }

    private static void addColumn(byte[] planes, int from, int to, int distance) {
        for (int i = from; i < to; i += Long.BYTES) {
            long first = Bytes.getLong(planes, i);
            long second = Bytes.getLong(planes, i + distance);
            Bytes.putLong(planes, i, (first & ~TOPS) + (second & ~TOPS) ^ (first ^ second) & TOPS);
        }
    }

    private static void differences(byte[] planes, int from, int to) {
        long previous = 0;
        for (int i = from; i < to; i += Long.BYTES) {
            long word = Bytes.getLong(planes, i);
            Bytes.putLong(planes, i, Bytes.minus(word, word << 8 | previous >>> 56));
            previous = word;
        }
    }

    /** Even and odd bytes are summed apart, in quarters of a word, where their carries have room. */
    private static void sums(byte[] planes, int from, int to) {
        long total = 0;
        for (int i = from; i < to; i += Long.BYTES) {
            long word = Bytes.getLong(planes, i);
            long odd = word >>> 8 & EVEN;
            long sums = ((word & EVEN) + odd + total) * RUNNING_SUM;
            Bytes.putLong(planes, i, sums - odd & EVEN | (sums & EVEN) << 8);
            total = sums >>> 48 & 0xFF;
        }
    }

    private static void zigzag(byte[] planes, int from, int to) {
        for (int i = from; i < to; i += Long.BYTES) {
            long word = Bytes.getLong(planes, i);
            Bytes.putLong(planes, i, (word & ~TOPS) << 1 ^ (word >>> 7 & ONES) * 0xFF);
        }
    }

    private static void unzigzag(byte[] planes, int from, int to) {
        for (int i = from; i < to; i += Long.BYTES) {
            long word = Bytes.getLong(planes, i);
            Bytes.putLong(planes, i, word >>> 1 & ~TOPS ^ (word & ONES) * 0xFF);
        }
    }
}
