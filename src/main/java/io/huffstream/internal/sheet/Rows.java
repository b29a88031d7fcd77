package io.huffstream.internal.sheet;

import io.huffstream.internal.fields.Bounds;
import java.util.Arrays;

/**
 * A run of text, cut into rows and fields. What lies in no field is its row's template. Fields come in the order of the
 * text and do not overlap, and columns are numbered from 1.
 */
public final class Rows {
    private static final int LEAST_ROOM = 64;

    /** Half of what the longest frame allows. The writer's tables take up to 170 bytes for each. */
    private static final int MOST_ITEMS = 349_000;

    byte[] source = new byte[0];
    int from;
    int fields;
    int rows;
    int columns;
    private int mostItems;
    private int mostColumns;

    int[] column = new int[0];
    int[] start = new int[0];
    int[] end = new int[0];

    /** For each row, the field and the byte after it. */
    int[] rowFields = new int[0];

    int[] rowEnd = new int[0];

    /** Starts anew on a text, within what a frame of a length allows. */
    public void start(byte[] text, int at, int frameLength) {
        source = text;
        from = at;
        fields = 0;
        rows = 0;
        columns = 1;
        mostItems = Math.min(Bounds.items(frameLength), MOST_ITEMS);
        mostColumns = Bounds.columns(frameLength);
    }

    /** Lets go of the text. */
    public void release() {
        source = new byte[0];
    }

    /** The highest number that a column may have. */
    public int lastColumn() {
        return mostColumns - 1;
    }

    /** Whether another field and the end of its row may be added. */
    public boolean hasRoom() {
        return fields + rows + 2 <= mostItems;
    }

    public void addField(int number, int fieldStart, int fieldEnd) {
        if (fields == column.length) {
            int room = Math.min(Math.max(LEAST_ROOM, 2 * fields), mostItems);
            column = Arrays.copyOf(column, room);
            start = Arrays.copyOf(start, room);
            end = Arrays.copyOf(end, room);
        }
        column[fields] = number;
        start[fields] = fieldStart;
        end[fields++] = fieldEnd;
        columns = Math.max(columns, number + 1);
    }

    /** Ends a row at an index, unless it would have nothing. */
    public void endRow(int at) {
        if (at == end() && openFields() == 0) {
            return;
        }
        if (rows == rowEnd.length) {
            int room = Math.min(Math.max(LEAST_ROOM, 2 * rows), mostItems);
            rowFields = Arrays.copyOf(rowFields, room);
            rowEnd = Arrays.copyOf(rowEnd, room);
        }
        rowFields[rows] = fields;
        rowEnd[rows++] = at;
    }

    /** The fields of the row that is not yet ended. */
    public int openFields() {
        return fields - firstField(rows);
    }

    /** The index after the last row. */
    public int end() {
        return rowStart(rows);
    }

    int firstField(int row) {
        return row == 0 ? 0 : rowFields[row - 1];
    }

    int rowStart(int row) {
        return row == 0 ? from : rowEnd[row - 1];
    }
}
