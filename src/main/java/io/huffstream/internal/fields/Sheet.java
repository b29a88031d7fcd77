package io.huffstream.internal.fields;

import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.scratch.Scratch;
import java.util.Arrays;

/** Rows as columns, with their distinct strings and templates. A column of one string is part of the templates. */
final class Sheet {
    /** A piece's length and the column after it, in a template's key. */
    private static final int PIECE_HEAD = 5;

    interface Pieces {
        /** A piece of the source, and the column after it, or 0 at its template's end. */
        void take(int from, int length, int column);
    }

    final Rows rows;

    /** By the numbers that the rows have. Those that are folded into the templates, or were never used, are empty. */
    final Column[] columns;

    /** For each column, one of its fields from the middle of the text. */
    final int[] middleField;

    /** For each template, the first row that has it. */
    private int[] firstRows = new int[8];

    Sheet(Rows rows, Interner interner, Scratch scratch) {
        this.rows = rows;
        columns = new Column[rows.columns];
        middleField = new int[rows.columns];
        gatherFields(interner);
        columns[0] = gatherTemplates(interner, scratch);
    }

    boolean isUsed(int column) {
        return columns[column].count() > 0;
    }

    /** Goes through the pieces of each template in turn. */
    void forEachPiece(Pieces pieces) {
        for (int template = 0; template < columns[0].strings.count; template++) {
            int row = firstRows[template];
            int from = rows.rowStart(row);
            for (int field = rows.firstField(row); field < rows.rowFields[row]; field++) {
                if (isUsed(rows.column[field])) {
                    pieces.take(from, rows.start[field] - from, rows.column[field]);
                    from = rows.end[field];
                }
            }
            pieces.take(from, rows.rowEnd[row] - from, 0);
        }
    }

    private void gatherFields(Interner interner) {
        int[] counts = new int[rows.columns];
        for (int field = 0; field < rows.fields; field++) {
            counts[rows.column[field]]++;
        }
        int[][] rowsOf = new int[rows.columns][];
        int[][] idsOf = new int[rows.columns][];
        for (int column = 0; column < counts.length; column++) {
            rowsOf[column] = new int[counts[column]];
            idsOf[column] = new int[counts[column]];
            counts[column] = 0;
        }
        for (int row = 0, field = 0; row < rows.rows; row++) {
            for (int end = rows.rowFields[row]; field < end; field++) {
                int column = rows.column[field];
                rowsOf[column][counts[column]] = row;
                idsOf[column][counts[column]++] = field;
            }
        }
        for (int column = 1; column < counts.length; column++) {
            int[] ids = idsOf[column];
            middleField[column] = ids.length == 0 ? 0 : ids[ids.length / 2];
            Strings strings = interner.start(rows.source);
            for (int i = 0; i < ids.length; i++) {
                int start = rows.start[ids[i]];
                ids[i] = interner.intern(start, rows.end[ids[i]] - start);
            }
            columns[column] = strings.count > 1
                    ? new Column(column, rowsOf[column], ids, strings, null)
                    : new Column(column, new int[0], new int[0], strings, null);
        }
    }

    private Column gatherTemplates(Interner interner, Scratch scratch) {
        boolean[] used = new boolean[columns.length];
        for (int column = 1; column < used.length; column++) {
            used[column] = isUsed(column);
        }
        byte[] keys = scratch.take(rows.end() - rows.from + PIECE_HEAD * (rows.fields + rows.rows) + 2 * Grid.OVERRUN);
        Strings templates = interner.start(keys);
        int[] ids = new int[rows.rows];
        int[] own = new int[rows.rows];
        int at = 0;
        for (int row = 0, id = 0; row < ids.length; row++) {
            int end = writeKey(row, used, keys, at);
            int start = templates.starts[id];
            if (row == 0 || !Arrays.equals(keys, at, end, keys, start, start + templates.lengths[id])) {
                int known = templates.count;
                id = interner.intern(at, end - at);
                if (id == known) {
                    firstRows = id < firstRows.length ? firstRows : Arrays.copyOf(firstRows, 4 * id);
                    firstRows[id] = row;
                    at = end;
                }
            }
            ids[row] = id;
            own[row] = row;
        }
        return new Column(0, own, ids, templates, null);
    }

    /** Writes bytes that are equal for two rows exactly if their templates are, and returns the index after them. */
    private int writeKey(int row, boolean[] used, byte[] keys, int at) {
        int from = rows.rowStart(row);
        for (int field = rows.firstField(row), end = rows.rowFields[row]; field < end; field++) {
            int column = rows.column[field];
            if (used[column]) {
                at = writePiece(from, rows.start[field] - from, column, keys, at);
                from = rows.end[field];
            }
        }
        return writePiece(from, rows.rowEnd[row] - from, 0, keys, at);
    }

    private int writePiece(int from, int length, int column, byte[] keys, int at) {
        Bytes.putLong(keys, at, (long) length << Character.SIZE | column);
        if (rows.source.length - from >= Grid.OVERRUN) {
            Assembler.copy(rows.source, from, keys, at + PIECE_HEAD, length);
        } else {
            System.arraycopy(rows.source, from, keys, at + PIECE_HEAD, length);
        }
        return at + PIECE_HEAD + length;
    }
}
