package io.huffstream.internal.split;

import io.huffstream.internal.sheet.Rows;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads a table of fixed width, whose cells may be empty or hold spaces. A cell keeps its padding. */
final class WidthSplitter implements Splitter {
    static final int WIDEST = 1024;
    private static final int LEAST_LINES = 16;
    private static final int LEAST_CELLS = 3;

    /** One line in so many may cross a border, as a title does. */
    private static final int STRAYS = 32;

    /** Where each cell but the first starts in its line. */
    private final int[] borders;

    private final byte lineEnd;

    private WidthSplitter(int[] borders, byte lineEnd) {
        this.borders = borders;
        this.lineEnd = lineEnd;
    }

    /**
     * A cell starts after each place where nearly all lines of a sample have a space. Null if there are too few.
     *
     * @param spaces scratch space for {@link #WIDEST} counts
     */
    static @Nullable WidthSplitter of(byte[] text, int from, int to, byte lineEnd, int[] spaces) {
        Arrays.fill(spaces, 0);
        int lines = 0;
        int start = Scan.either(text, from, to, lineEnd, lineEnd) + 1;
        for (int end; start < to && (end = Scan.either(text, start, to, lineEnd, lineEnd)) < to; start = end + 1) {
            for (int place = 0; place < Math.min(end - start, WIDEST); place++) {
                spaces[place] += text[start + place] == ' ' ? 1 : 0;
            }
            lines++;
        }
        int least = lines - lines / STRAYS;
        // Each border takes the place of a count that has been read.
        int[] borders = spaces;
        int count = 0;
        for (int place = 1; place < WIDEST; place++) {
            if (spaces[place - 1] >= least && spaces[place] < least) {
                borders[count++] = place;
            }
        }
        // Many a log starts its lines with a few cells, and goes on with free text.
        boolean table =
                lines >= LEAST_LINES && count >= LEAST_CELLS && 3 * borders[count - 1] > 2 * (to - from) / lines;
        return table ? new WidthSplitter(Arrays.copyOf(borders, count), lineEnd) : null;
    }

    @Override
    public void split(byte[] text, int from, int to, Rows rows) {
        int cells = Math.min(borders.length + 1, rows.lastColumn());
        int at = from;
        while (at < to && rows.hasRoom()) {
            int line = at;
            int end = Scan.either(text, at, to, lineEnd, lineEnd);
            for (int cell = 1; cell <= cells && at < end && rows.hasRoom(); cell++) {
                int next = cell < cells ? line + Math.min(borders[cell - 1], end - line) : end;
                rows.addField(cell, at, next);
                at = next;
            }
            at = Math.min(end + 1, to);
            rows.endRow(at);
        }
    }
}
