package io.huffstream.internal.sheet;

import io.huffstream.internal.bits.Bytes;
import java.util.Arrays;

/** Finds the distinct templates of rows, and cuts them into pieces. It serves one section after another. */
final class Templates {
    /** A piece's length and the column after it, in a key. */
    private static final int PIECE_HEAD = 5;

    /** For each template, bytes that are equal for two rows exactly if their templates are. */
    final Strings keys = new Strings();

    /** The pieces of each template in turn, as they lie in the text. */
    final Strings pieces = new Strings();

    /** For each piece, the column after it, or 0 at its template's end. */
    int[] columnAfter = new int[0];

    /** Fills the column of templates. Only the fields of used columns are left out of them. */
    void gather(Rows rows, boolean[] used, Column column, Cells cells, Interner interner) {
        keys.reset(keys.pool);
        pieces.reset(rows.source);
        interner.start(keys, rows.rows);
        for (int row = 0, id = 0, at = 0; row < rows.rows; row++) {
            int end = writeKey(rows, row, used, at);
            int before = row == 0 ? 0 : keys.start(id);
            if (row == 0 || !Arrays.equals(keys.pool, at, end, keys.pool, before, before + keys.length(id))) {
                int known = keys.count;
                id = interner.intern(at, end);
                if (id == known) {
                    addPieces(rows, row, used);
                    at = end;
                }
            }
            cells.strings[column.from + row] = id;
            cells.rows[column.from + row] = row;
        }
        column.firstString = 0;
        column.strings = keys.count;
        column.single = true;
    }

    /** Returns the index after the key. */
    private int writeKey(Rows rows, int row, boolean[] used, int at) {
        int from = rows.rowStart(row);
        int field = rows.firstField(row);
        int end = rows.rowFields[row];
        byte[] key = keys.poolOf(at + rows.rowEnd[row] - from + PIECE_HEAD * (end - field + 1) + TextBuilder.OVERRUN);
        for (; field < end; field++) {
            int column = rows.column[field];
            if (used[column]) {
                at = writePiece(rows.source, from, rows.start[field] - from, column, key, at);
                from = rows.end[field];
            }
        }
        return writePiece(rows.source, from, rows.rowEnd[row] - from, 0, key, at);
    }

    private static int writePiece(byte[] text, int from, int length, int column, byte[] key, int at) {
        Bytes.putLong(key, at, (long) length << Character.SIZE | column);
        TextBuilder.copy(text, from, key, at + PIECE_HEAD, length);
        return at + PIECE_HEAD + length;
    }

    private void addPieces(Rows rows, int row, boolean[] used) {
        int from = rows.rowStart(row);
        int most = rows.rowFields[row] - rows.firstField(row) + 1;
        pieces.reserve(most);
        if (columnAfter.length < pieces.count + most) {
            columnAfter = Arrays.copyOf(columnAfter, 2 * pieces.count + most);
        }
        for (int field = rows.firstField(row); field < rows.rowFields[row]; field++) {
            if (used[rows.column[field]]) {
                columnAfter[pieces.count] = rows.column[field];
                pieces.add(Strings.span(from, rows.start[field]));
                from = rows.end[field];
            }
        }
        columnAfter[pieces.count] = 0;
        pieces.add(Strings.span(from, rows.rowEnd[row]));
    }
}
