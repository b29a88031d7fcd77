package io.huffstream.internal.split;

import io.huffstream.internal.sheet.Fingerprint;
import io.huffstream.internal.sheet.Rows;
import java.util.Arrays;

/**
 * Reads JSON, valid or not. A column is named by its key and the key above, and never by its depth, since a frame may
 * start anywhere. Rows end with objects. Quotes stay in a field, so that {@code null} does not change the template.
 */
final class JsonSplitter implements Splitter {
    private static final int DEPTHS = 64;

    /** How far the first sure place is looked for. */
    private static final int LONGEST_LEAD = 8 << 10;

    /** An inner object ends a row that has more fields, and an array one that has more of its elements. */
    private static final int LONG_ROW = 24;

    private static final int NAMED_ELEMENTS = 4;

    private final Names names;
    private final long[] above = new long[DEPTHS];

    JsonSplitter(Names names) {
        this.names = names;
    }

    @Override
    public void split(byte[] text, int from, int to, Rows rows) {
        names.start(rows.lastColumn());
        Arrays.fill(above, 0);
        new Reading(text, to, rows, names, above).run(outsideAString(text, from, to));
    }

    /** The first place that surely lies in no string: the start of a document, a line's end, or the start of a key. */
    private static int outsideAString(byte[] text, int from, int to) {
        int limit = from + Math.min(LONGEST_LEAD, to - from);
        for (int at = from; at < limit - 2; at++) {
            boolean key = (text[at] == ',' || text[at] == '{') && text[at + 1] == '"' && text[at + 2] >= '@';
            if (key || text[at] == '\n' || (at == from && (text[at] == '{' || text[at] == '['))) {
                return at;
            }
        }
        return from;
    }

    private static final class Reading {
        private final byte[] text;
        private final int to;
        private final Rows rows;
        private final Names names;

        /** The key of the object at each depth, which wraps around. */
        private final long[] above;

        private int depth;
        private long key;
        private int element;

        Reading(byte[] text, int to, Rows rows, Names names, long[] above) {
            this.text = text;
            this.to = to;
            this.rows = rows;
            this.names = names;
            this.above = above;
        }

        void run(int at) {
            while (at < to && rows.hasRoom()) {
                at = switch (text[at]) {
                    case '"' -> string(at);
                    case '{' -> open(at + 1);
                    case '}' -> close(at + 1);
                    case '[' -> startArray(at + 1);
                    case ']' -> endArray(at + 1);
                    case ',', ':', ' ', '\n', '\r', '\t' -> skipSpace(at + 1);
                    default -> scalar(at);
                };
            }
            rows.endRow(at);
        }

        private int string(int start) {
            int at = Scan.either(text, start + 1, to, '"', '\\');
            while (to - at > 2 && text[at] == '\\') {
                at = Scan.either(text, at + 2, to, '"', '\\');
            }
            at += at < to ? 1 : 0;
            int next = skipSpace(at);
            if (next < to && text[next] == ':') {
                key = Fingerprint.of(text, start, at);
                element = 0;
                return next + 1;
            }
            rows.addField(names.numberOf(name()), start, at);
            if (rows.openFields() > 4 * LONG_ROW && ++element > NAMED_ELEMENTS) {
                rows.endRow(at);
            }
            return at;
        }

        private int scalar(int start) {
            int at = start + 1;
            while (at < to && text[at] != ',' && text[at] != '}' && text[at] != ']' && (text[at] & 0xFF) > ' ') {
                at++;
            }
            rows.addField(names.numberOf(name() + Math.min(element, NAMED_ELEMENTS - 1)), start, at);
            if (++element > NAMED_ELEMENTS) {
                rows.endRow(at);
            }
            return at;
        }

        private long name() {
            return 31 * key + above[depth];
        }

        private int open(int at) {
            depth = depth + 1 & DEPTHS - 1;
            above[depth] = key;
            key = 0;
            element = 0;
            return at;
        }

        private int close(int at) {
            key = above[depth];
            depth = depth - 1 & DEPTHS - 1;
            int next = skipSpace(at);
            int after = next < to && text[next] == ',' ? skipSpace(next + 1) : to;
            boolean inner = (next < to && text[next] == '}') || (after < to && text[after] == '"');
            if (rows.openFields() > (inner ? LONG_ROW : 0)) {
                rows.endRow(at);
            }
            return at;
        }

        private int startArray(int at) {
            element = 0;
            return at;
        }

        private int endArray(int at) {
            int after = at < to && text[at] == ',' ? skipSpace(at + 1) : to;
            if (after < to && text[after] == '[' && rows.openFields() > 1) {
                rows.endRow(at);
            }
            return at;
        }

        private int skipSpace(int at) {
            return Scan.afterSpace(text, at, to);
        }
    }
}
