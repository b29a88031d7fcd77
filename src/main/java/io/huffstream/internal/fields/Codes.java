package io.huffstream.internal.fields;

import io.huffstream.internal.fields.Grid.Head;

/**
 * Turns a column's codes into strings. What a code names does not depend on any guess, so one pass names
 * strings and leaves the other fields at -1, and a second one guesses those.
 *
 * <p>Codes are what the writer could not predict, and nor can the processor. So these loops choose by masks.
 */
final class Codes {
    private Codes() {}

    /**
     * Returns the number of strings, or -1 if a code names none. Each field's code is the greater of its symbol and its
     * id, as {@link ListDecoder#readSparsely} leaves them.
     */
    static int name(Grid grid, Head head, byte[] symbols) {
        if (symbols[0] != Spelling.NEW) {
            return -1;
        }
        return (head.flags & Spelling.BY_RECENCY) == 0
                ? nameByIndex(symbols, grid.ids, head.from, head.count, head.firstString)
                : nameByRecency(symbols, grid.ids, head.from, head.count, head.firstString, grid.spare);
    }

    private static int nameByIndex(byte[] symbols, int[] ids, int from, int count, int first) {
        int strings = 0;
        for (int span = 0; span < count; span += Marks.SPAN) {
            for (long marks = Marks.ofNonZero(symbols, span, count); marks != 0; marks &= marks - 1) {
                int i = span + Long.numberOfTrailingZeros(marks);
                int index = Math.max(symbols[i], ids[from + i]) - Spelling.EARLIER;
                if (index >= strings) {
                    return -1;
                }
                int fresh = index >> 31;
                ids[from + i] = first + index + (strings + 1 & fresh);
                strings -= fresh;
            }
        }
        return strings;
    }

    private static int nameByRecency(byte[] symbols, int[] ids, int from, int count, int first, int[] history) {
        int next = first;
        int named = 0;
        for (int span = 0; span < count; span += Marks.SPAN) {
            for (long marks = Marks.ofNonZero(symbols, span, count); marks != 0; marks &= marks - 1) {
                int i = span + Long.numberOfTrailingZeros(marks);
                int back = Math.max(symbols[i], ids[from + i]) - Spelling.NEW;
                if (back > named) {
                    return -1;
                }
                // The next new string stands after the latest, which is where its code points.
                history[named] = next;
                int id = history[named - back];
                history[named++] = id;
                ids[from + i] = id;
                next += back - 1 >>> 31;
            }
        }
        return next - first;
    }

    static void guessPrevious(Grid grid, Head head) {
        int[] ids = grid.ids;
        int id = 0;
        for (int i = head.from, to = head.to(); i < to; i++) {
            id = orElse(ids[i], id);
            ids[i] = id;
        }
    }

    static void guessByOwn(Grid grid, Head head) {
        int[] ids = grid.ids;
        int[] byKey = grid.byKey;
        int first = head.firstString;
        int id = first;
        for (int i = head.from, to = head.to(); i < to; i++) {
            int key = id;
            id = orElse(ids[i], orElse(byKey[key], key));
            byKey[key] = id;
            ids[i] = id;
        }
    }

    static void guessByKey(Grid grid, Head head, int[] keys) {
        int[] ids = grid.ids;
        int[] byKey = grid.byKey;
        int first = head.firstString;
        int id = first;
        for (int i = 0, from = head.from, count = head.count; i < count; i++) {
            int key = keys[i];
            int latest = byKey[key];
            id = orElse(ids[from + i], latest < first ? id : latest);
            byKey[key] = id;
            ids[from + i] = id;
        }
    }

    /** The first, unless it is -1. */
    private static int orElse(int id, int other) {
        return id & (other | ~(id >> 31));
    }
}
