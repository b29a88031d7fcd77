package io.huffstream.internal.sheet;

import io.huffstream.internal.fields.Gallop;
import java.util.Arrays;

/** Finds what another column has at each of a column's first fields, and remembers one thing by each key. */
final class Keys {
    // What the last call found: the key of a column's field i is ids[from + i].
    int[] ids = new int[0];
    int from;

    /** By key, the stamp plus what is remembered. Older entries are below the stamp, so none is ever cleared. */
    int[] memory = new int[0];

    int stamp;

    private final Cells cells;
    private int[] present = new int[0];
    private int nextStamp = 1;

    Keys(Cells cells) {
        this.cells = cells;
    }

    void makeRoom(int longest) {
        if (present.length < longest) {
            present = new int[longest];
            memory = new int[longest];
        }
    }

    /** Takes the keys from the cells of a column itself, and forgets all. */
    void own(Column column, int firstCell, int count) {
        use(column.ids(cells), firstCell, count);
    }

    /** Takes the keys from another column's strings, and forgets all. */
    void other(Column column, Column key, int count) {
        int first = alignedCell(column, key, count);
        if (first >= 0) {
            use(cells.strings, first, count);
            return;
        }
        int[] keys = presentCells(column, key, count);
        for (int i = 0; i < count; i++) {
            keys[i] = cells.strings[keys[i]];
        }
        use(keys, 0, count);
    }

    private void use(int[] keys, int first, int count) {
        if (nextStamp > Integer.MAX_VALUE / 2) {
            Arrays.fill(memory, 0);
            nextStamp = 1;
        }
        ids = keys;
        from = first;
        stamp = nextStamp;
        nextStamp += count;
    }

    /** The other column's present cell at the first field, if those at the others follow it one by one; or -1. */
    int alignedCell(Column column, Column other, int count) {
        int[] rows = cells.rows;
        int end = other.from + other.count;
        int first = Gallop.after(rows, other.from, end, rows[column.from]) - 1;
        boolean aligned = other.single
                && first >= other.from
                && end - first >= count
                && Arrays.equals(rows, column.from, column.from + count, rows, first, first + count);
        return aligned ? first : -1;
    }

    /** For each field, the other column's present cell, or its lead cell if it has none yet. */
    int[] presentCells(Column column, Column other, int count) {
        int[] rows = cells.rows;
        int last = other.from + other.count - 1;
        if (other.single && rows[last] - rows[other.from] == other.count - 1) {
            int cellOfRowZero = other.from - rows[other.from];
            for (int i = 0; i < count; i++) {
                present[i] = Math.max(other.from - 1, Math.min(cellOfRowZero + rows[column.from + i], last));
            }
            return present;
        }
        for (int i = 0, next = other.from; i < count; i++) {
            int row = rows[column.from + i];
            if (last - next >= 2 && rows[next + 2] > row) {
                // Most often it has moved on by two fields at most, which takes no further branch.
                next += (rows[next] - row - 1 >>> 31) + (rows[next + 1] - row - 1 >>> 31);
            } else {
                next = Gallop.after(rows, next, last + 1, row);
            }
            present[i] = next - 1;
        }
        return present;
    }
}
