package io.huffstream.internal.fields;

import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.fields.Grid.Head;

/** Copies a grid's rows together, from pieces and fields that all lie in its pool. */
final class Assembler {
    private Assembler() {}

    static long place(int start, int length) {
        return (long) start << Integer.SIZE | length;
    }

    /** Gives each field of a column without numbers the place of its string. */
    static void placeStrings(Grid grid, Head head) {
        int[] starts = grid.starts;
        for (int i = head.from, to = head.to(); i < to; i++) {
            int string = head.firstString + grid.ids[i];
            grid.values[i] = place(starts[string], grid.length(string));
        }
    }

    /** Returns whether the rows fill {@code target[at..end)} exactly. It writes nothing outside that. */
    static boolean assemble(Grid grid, byte[] target, int at, int end) {
        int[] next = grid.spare.length >= grid.columns ? grid.spare : new int[grid.columns];
        for (int column = 0; column < grid.columns; column++) {
            next[column] = grid.head(column).from;
        }
        for (int row = 0, rows = grid.head(0).count; row < rows && at >= 0; row++) {
            at = copyRow(grid, grid.ids[row], next, target, at, end);
        }
        return at == end;
    }

    /** Returns the index after the row, or -1 if it has no room. */
    private static int copyRow(Grid grid, int piece, int[] next, byte[] target, int at, int end) {
        byte[] pool = grid.pool;
        int[] starts = grid.starts;
        char[] columnAfter = grid.columnAfter;
        long[] places = grid.values;
        while (true) {
            int from = starts[piece];
            int length = starts[piece + 1] - 1 - from;
            int column = columnAfter[piece++];
            long place = column == 0 ? 0 : places[next[column]++];
            int room = end - at - length - (int) place;
            if (room >= Grid.OVERRUN) {
                copy(pool, from, target, at, length);
                copy(pool, (int) (place >>> Integer.SIZE), target, at + length, (int) place);
            } else if (room >= 0) {
                System.arraycopy(pool, from, target, at, length);
                System.arraycopy(pool, (int) (place >>> Integer.SIZE), target, at + length, (int) place);
            } else {
                return -1;
            }
            at += length + (int) place;
            if (column == 0) {
                return at;
            }
        }
    }

    /** It may read and write up to {@link Grid#OVERRUN} bytes more. */
    static void copy(byte[] source, int from, byte[] target, int at, int length) {
        if (length <= Grid.OVERRUN) {
            long second = Bytes.getLong(source, from + Long.BYTES);
            Bytes.putLong(target, at, Bytes.getLong(source, from));
            Bytes.putLong(target, at + Long.BYTES, second);
        } else {
            System.arraycopy(source, from, target, at, length);
        }
    }
}
