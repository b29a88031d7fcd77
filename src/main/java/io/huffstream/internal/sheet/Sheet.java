package io.huffstream.internal.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Rows as columns, by the numbers that the rows have. Column 0 has the templates. A column of one string is part of
 * them, and so is not used. It serves one section after another.
 */
final class Sheet {
    final Cells cells = new Cells();
    final Templates templates = new Templates();
    int columns;

    /** The most fields of any column. */
    int longest;

    private final Interner interner = new Interner();
    private final Strings strings = new Strings();
    private final Pictures pictures = new Pictures(cells, interner);
    private final List<Column> asStrings = new ArrayList<>();
    private final List<Column> asNumbers = new ArrayList<>();

    // For each column.
    private int[] nextCell = new int[0];
    private boolean[] used = new boolean[0];

    void gather(Rows rows) {
        layOut(rows);
        scatter(rows);
        strings.reset(rows.source);
        pictures.reset();
        for (int number = 1; number < columns; number++) {
            Column column = strings(number);
            findStrings(column);
            used[number] = column.count > 0;
            pictures.draw(column, numbers(number));
        }
        templates.gather(rows, used, strings(0), cells, interner);
    }

    /** Lets go of the text. */
    void release() {
        strings.reset(Strings.NO_BYTES);
        templates.pieces.reset(Strings.NO_BYTES);
    }

    Column strings(int column) {
        return asStrings.get(column);
    }

    /** The same fields as pictures with numbers. It has none if they cannot be that. */
    Column numbers(int column) {
        return asNumbers.get(column);
    }

    boolean isUsed(int column) {
        return strings(column).count > 0;
    }

    private void layOut(Rows rows) {
        columns = rows.columns;
        for (int number = asStrings.size(); number < columns; number++) {
            asStrings.add(new Column(number, false, number == 0 ? templates.keys : strings));
            asNumbers.add(new Column(number, true, pictures.list));
        }
        if (nextCell.length < columns) {
            nextCell = new int[2 * columns];
            used = new boolean[2 * columns];
        }
        int[] counts = nextCell;
        Arrays.fill(counts, 0, columns, 0);
        counts[0] = rows.rows;
        for (int field = 0; field < rows.fields; field++) {
            counts[rows.column[field]]++;
        }
        cells.makeRoom(rows.rows + rows.fields + columns);
        longest = 0;
        for (int number = 0, lead = 0; number < columns; number++) {
            int count = counts[number];
            strings(number).reset(lead + 1, count);
            cells.strings[lead] = 0;
            cells.pictures[lead] = 0;
            longest = Math.max(longest, count);
            nextCell[number] = lead + 1;
            lead += 1 + count;
        }
    }

    /** The text is read in its order, and again only to compare long strings. */
    private void scatter(Rows rows) {
        byte[] text = rows.source;
        int[] next = nextCell;
        int[] rowOf = cells.rows;
        long[] spans = cells.spans;
        long[] fingerprints = cells.values;
        for (int field = 0, row = 0; field < rows.fields; field++) {
            while (field == rows.rowFields[row]) {
                row++;
            }
            int cell = next[rows.column[field]]++;
            int start = rows.start[field];
            int end = rows.end[field];
            rowOf[cell] = row;
            spans[cell] = Strings.span(start, end);
            fingerprints[cell] = Fingerprint.of(text, start, end);
        }
    }

    private void findStrings(Column column) {
        int from = column.from;
        int to = from + column.count;
        int[] ids = cells.strings;
        long[] spans = cells.spans;
        long[] fingerprints = cells.values;
        column.firstString = strings.count;
        interner.start(strings, column.count);
        for (int cell = from; cell < to; cell++) {
            ids[cell] = interner.intern(fingerprints[cell], spans[cell]);
        }
        column.strings = interner.count();
        column.count = column.strings > 1 ? column.count : 0;
        column.single = rise(cells.rows, from, from + column.count);
    }

    private static boolean rise(int[] rows, int from, int to) {
        int gaps = 0;
        for (int cell = from + 1; cell < to; cell++) {
            gaps |= rows[cell] - rows[cell - 1] - 1;
        }
        return gaps >= 0;
    }
}
