package io.huffstream.internal.split;

import io.huffstream.internal.sheet.Rows;

/**
 * Reads lines of cells, in which a column is a position. With spaces between them, it also serves web servers' logs and
 * tables of fixed width.
 *
 * @param separator the byte between cells. Spaces may come in runs
 * @param lineEnd a line feed, before which a carriage return may stand; or a carriage return
 */
record TableSplitter(byte separator, byte lineEnd) implements Splitter {
    /** A quote that is not closed so soon is taken for an ordinary byte. */
    private static final int LONGEST_QUOTE = 4096;

    @Override
    public void split(byte[] text, int from, int to, Rows rows) {
        int lastColumn = rows.lastColumn();
        int column = 1;
        int at = from;
        // No quote before this index is closed in time.
        int unclosed = from;
        while (at < to && rows.hasRoom()) {
            while (separator == ' ' && at + 1 < to && text[at] == ' ') {
                at++;
            }
            int start = at;
            if (text[at] == '"' && at >= unclosed) {
                int limit = at + Math.min(LONGEST_QUOTE, to - at);
                int after = afterQuote(text, at + 1, limit);
                unclosed = after < 0 ? limit : unclosed;
                at = Math.max(at, after);
            } else if (text[at] == '[' && separator == ' ') {
                at = Scan.either(text, at, to, ']', lineEnd);
            }
            at = Scan.either(text, at, to, separator, lineEnd);
            boolean last = at == to || text[at] == lineEnd;
            rows.addField(column, start, last && at > start && text[at - 1] == '\r' ? at - 1 : at);
            at += at < to ? 1 : 0;
            column = last ? 1 : Math.min(column + 1, lastColumn);
            if (last) {
                rows.endRow(at);
            }
        }
        rows.endRow(at);
    }

    /** The index after the closing quote, or -1. A quote within is doubled, or in a log has a backslash before it. */
    private int afterQuote(byte[] text, int at, int limit) {
        for (at = Scan.either(text, at, limit, '"', '"'); at < limit; at = Scan.either(text, at, limit, '"', '"')) {
            at++;
            if (at < limit && text[at] == '"') {
                at++;
            } else if (separator != ' ' || text[at - 2] != '\\') {
                return at;
            }
        }
        return -1;
    }
}
