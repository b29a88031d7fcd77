package io.huffstream.internal.fields;

import io.huffstream.error.CorruptStreamException;
import io.huffstream.internal.bits.BodyCursor;
import java.util.Arrays;

/**
 * A section of fields as its reader holds it. The columns lie one after another in each of the arrays for fields, and
 * column 0 has the rows. Strings are numbered through the whole section: the pieces, those of each column in turn, and
 * last the printed numbers. With {@link Bounds}, all of it takes under nine bytes for each of the frame.
 */
final class Grid {
    /** Strings are searched, printed and copied in words, which may pass their end by this much. */
    static final int OVERRUN = Marks.SPAN;

    /** One column. It is kept small, since there may be thousands. */
    static final class Head {
        int from;
        int count;
        int firstString;

        /** The first column that has its fields in the same rows as this, one in each, or else this column. */
        int kin;

        int codedBytes;
        char key;
        char numberKey;
        byte flags;
        byte exponent;
        byte leastPlaces;
        byte point;

        int to() {
            return from + count;
        }

        boolean hasNumbers() {
            return (flags & Spelling.NUMBERS) != 0;
        }
    }

    private Head[] heads = new Head[0];
    private int[] cursors = new int[0];
    private int frameLength;
    int columns;

    /** Rows and fields together. */
    int items;

    /** The text, then the printed numbers. */
    byte[] pool = new byte[0];

    /** String s lies from {@code starts[s]} up to one before {@code starts[s + 1]}. */
    int[] starts = new int[0];

    /** How many the text has. */
    int strings;

    /** The templates' pieces are the first so many strings. */
    int pieces;

    /** For each piece, the column after it, or 0 at its template's end. */
    char[] columnAfter = new char[0];

    /** Each field's string. For a row that is first its template, and then that one's first piece. */
    int[] ids = new int[0];

    /** In columns with numbers, each field's residue, and then its number. Last, the assembler's steps. */
    long[] values = new long[0];

    /**
     * For each string, what last went with it as a key: a string, or the complement of a field with a number. Later
     * columns have greater strings and fields, so each can tell its own entries, and none has to clear the others.
     */
    int[] byKey = new int[0];

    /** Has room for the fields of any one column. */
    int[] spare = new int[0];

    boolean hasRows;

    Head head(int column) {
        return heads[column];
    }

    void start(int frameLength, int columns, int pieces, int items) {
        this.frameLength = frameLength;
        this.columns = columns;
        this.pieces = pieces;
        this.items = items;
        hasRows = false;
        ids = atLeast(ids, items);
        if (heads.length < columns) {
            Head[] known = heads;
            heads = new Head[columns];
            Arrays.setAll(heads, column -> column < known.length ? known[column] : new Head());
            cursors = new int[columns];
        }
    }

    /** For each column, its first field. The caller may move them on. */
    int[] rewind() {
        for (int column = 0; column < columns; column++) {
            cursors[column] = heads[column].from;
        }
        return cursors;
    }

    void makePool(int length) {
        if (pool.length < length + OVERRUN) {
            pool = new byte[grown(pool.length, length, 2L * frameLength) + OVERRUN];
        }
    }

    void makeValues() {
        if (values.length < items) {
            values = new long[capacity(values.length, items)];
        }
    }

    /** The array, or a longer one without its contents. */
    int[] atLeast(int[] array, int count) {
        return array.length >= count ? array : new int[capacity(array.length, count)];
    }

    /** The new length for an array that must hold so many items or strings. */
    int capacity(int outgrown, int count) {
        return grown(outgrown, count, Bounds.items(frameLength));
    }

    /** Frames that each need a little more must not each allocate. The slack stays within what a frame may need. */
    private static int grown(int outgrown, int needed, long most) {
        return (int) Math.max(needed, Math.min(outgrown * 3L / 2, most));
    }

    /** Finds the strings in the first bytes of the pool, and leaves room for one more for each field. */
    void cutStrings(BodyCursor in, int length, byte end, int fields) throws CorruptStreamException {
        if (pool[length - 1] != end) {
            throw in.corrupt("the text of fields does not end with a string's end");
        }
        int most = Bounds.items(frameLength);
        // A first section, or one with more strings than any before, takes a second search.
        strings = findEnds(length, end);
        if (strings > most) {
            throw in.corrupt("the text of fields has " + strings + " strings, over the " + most + " allowed");
        }
        if (starts.length <= strings + fields) {
            starts = new int[grown(starts.length, strings + fields + 1, 2L * most)];
            findEnds(length, end);
        }
        byKey = atLeast(byKey, strings);
        Arrays.fill(byKey, 0, strings, -1);
    }

    /** Counts the strings, and notes their starts as far as there is room. */
    private int findEnds(int length, byte end) {
        int count = 0;
        for (int span = 0; span < length; span += Marks.SPAN) {
            long marks = Marks.ofValue(pool, span, length, end);
            int next = count + 1;
            count += Long.bitCount(marks);
            if (count < starts.length) {
                for (; marks != 0; marks &= marks - 1) {
                    starts[next++] = span + Long.numberOfTrailingZeros(marks) + 1;
                }
            }
        }
        return count;
    }

    int length(int string) {
        return starts[string + 1] - 1 - starts[string];
    }

    /** Of a field in a column with numbers, before it is printed. */
    boolean hasNumber(int field) {
        return pool[starts[ids[field]]] != Spelling.NO_NUMBER;
    }
}
