package io.huffstream.internal.fields;

import io.huffstream.internal.fields.Grid.Head;

/** Finds, for each field of a column, the present field of another. A result is valid until the next call. */
final class Keys {
    private final Grid grid;

    /** Each field's row, in the first column of each kin. Few sections need them, so they are found on demand. */
    private int[] rows = new int[0];

    Keys(Grid grid) {
        this.grid = grid;
    }

    /** The string of each present field, or the key's first. A column that is its own key gets its own strings. */
    int[] strings(Head column, Head key) {
        int[] found = grid.spare;
        if (column.kin == key.kin) {
            System.arraycopy(grid.ids, key.from, found, 0, column.count);
            return found;
        }
        fields(column, key);
        int[] ids = grid.ids;
        // The first field has the first string.
        for (int i = 0, first = key.from; i < column.count; i++) {
            found[i] = ids[Math.max(found[i], first)];
        }
        return found;
    }

    /** The index of each present field of another column, or -1. */
    int[] fields(Head column, Head key) {
        int[] found = grid.spare;
        if (column.kin == key.kin) {
            for (int i = 0; i < column.count; i++) {
                found[i] = key.from + i;
            }
        } else {
            findRows();
            match(grid.head(column.kin), grid.head(key.kin), key.from, found);
        }
        return found;
    }

    /** For columns that have their rows. The key's fields are numbered from {@code first}. */
    private void match(Head column, Head key, int first, int[] found) {
        int[] rows = this.rows;
        int last = key.to() - 1;
        int present = key.from - 1;
        for (int i = 0, from = column.from, count = column.count; i < count; i++) {
            int row = rows[from + i];
            if (present < last && rows[present + 1] == row && (present + 1 == last || rows[present + 2] > row)) {
                present++;
            } else {
                present = Gallop.after(rows, present + 1, last + 1, row) - 1;
            }
            found[i] = present < key.from ? -1 : present - key.from + first;
        }
    }

    private void findRows() {
        if (grid.hasRows) {
            return;
        }
        grid.hasRows = true;
        rows = grid.atLeast(rows, grid.items);
        char[] columnAfter = grid.columnAfter;
        // From each piece on, the first one before a column that needs its rows. Column 0 is such a one.
        int[] skip = grid.spare;
        for (int piece = grid.pieces - 1; piece >= 0; piece--) {
            skip[piece] = grid.head(columnAfter[piece]).kin == columnAfter[piece] ? piece : skip[piece + 1];
        }
        int[] next = grid.rewind();
        for (int row = 0, count = grid.head(0).count; row < count; row++) {
            int piece = grid.ids[row] - 1;
            int column;
            do {
                piece = skip[piece + 1];
                column = columnAfter[piece];
                rows[next[column]++] = row;
            } while (column != 0);
        }
    }
}
