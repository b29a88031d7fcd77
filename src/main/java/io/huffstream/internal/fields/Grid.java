package io.huffstream.internal.fields;

import io.huffstream.error.CorruptStreamException;
import io.huffstream.internal.bits.BodyCursor;
import io.huffstream.internal.bits.Bytes;
import java.util.ArrayList;
import java.util.List;

/**
 * A section of fields as its reader holds it. The columns lie one after another in each of the arrays for fields, and
 * column 0 has the rows. With {@link Bounds}, all of it takes under eight bytes for each of the frame.
 */
final class Grid {
    /** Strings are copied in words, which may pass their end by this much. */
    static final int OVERRUN = 2 * Long.BYTES;

    private static final long ONES = 0x0101010101010101L;

    /** One column. Its numbers' format is kept small, since there may be thousands. */
    static final class Head {
        int from;
        int count;
        int firstString;

        /** The next field that a row takes. */
        int next;

        int codedBytes;
        char key;
        char numberKey;
        byte flags;
        byte exponent;
        byte leastPlaces;
        byte point;

        /** Whether its fields and the rows go one to one. */
        boolean inEveryRow;

        int to() {
            return from + count;
        }

        boolean hasNumbers() {
            return (flags & Spelling.NUMBERS) != 0;
        }
    }

    private final List<Head> heads = new ArrayList<>();
    int columns;

    /** The text, then the printed numbers. */
    byte[] pool = new byte[0];

    /** String s lies from {@code starts[s]} up to one before {@code starts[s + 1]}. */
    int[] starts = new int[0];

    int strings;

    /** The templates' pieces are the first strings. For each, the column after it, or 0 at its template's end. */
    char[] columnAfter = new char[0];

    /** Each field's string in its column. For a row it is first its template, and then that one's first piece. */
    int[] ids = new int[0];

    /** Each field's code, then its number, and last where it lies in the pool: {@code | start:32 | length:32 |}. */
    long[] values = new long[0];

    // For the column at hand.
    int[] byKey = new int[0];
    int[] spare = new int[0];

    private int[] rows = new int[0];
    private boolean hasRows;

    Head head(int column) {
        return heads.get(column);
    }

    void start(int columnCount) {
        columns = columnCount;
        hasRows = false;
        while (heads.size() < columns) {
            heads.add(new Head());
        }
    }

    /** Finds the strings in the first bytes of the pool. */
    void cutStrings(BodyCursor in, int length, byte end, int most) throws CorruptStreamException {
        if (pool[length - 1] != end) {
            throw in.corrupt("the text of fields does not end with a string's end");
        }
        long pattern = (end & 0xFF) * ONES;
        Bytes.putLong(pool, length, ~pattern);
        strings = 0;
        for (int at = 0; at < length; at += Long.BYTES) {
            strings += Bytes.zeroBytes(Bytes.getLong(pool, at) ^ pattern);
        }
        if (strings > most) {
            throw in.corrupt("the text of fields has " + strings + " strings, over the " + most + " allowed");
        }
        starts = starts.length > strings ? starts : new int[strings + 1];
        int count = 0;
        for (int at = 0; at < length; at += Long.BYTES) {
            for (long ends = ~Bytes.nonZero(Bytes.getLong(pool, at) ^ pattern) & ONES << 7;
                    ends != 0;
                    ends &= ends - 1) {
                starts[++count] = at + Long.numberOfTrailingZeros(ends) / Byte.SIZE + 1;
            }
        }
    }

    /** Makes room for so many rows and fields, of which no column has more than {@code longest}. */
    void makeRoom(int items, int longest) {
        if (ids.length < items) {
            ids = new int[items];
            values = new long[items];
        }
        if (byKey.length < longest) {
            byKey = new int[longest];
            spare = new int[longest];
        }
    }

    int length(int string) {
        return starts[string + 1] - 1 - starts[string];
    }

    /** Puts at {@code found[at]} on, for each field of a column, the index of a key's present field, or -1. */
    void findPresent(Head column, Head key, int[] found, int at) {
        if (column.inEveryRow && key.inEveryRow) {
            for (int i = 0; i < column.count; i++) {
                found[at + i] = key.from + i;
            }
            return;
        }
        findRows();
        int next = key.from;
        for (int i = 0; i < column.count; i++) {
            next = Gallop.after(rows, next, key.to(), rows[column.from + i]);
            found[at + i] = next > key.from ? next - 1 : -1;
        }
    }

    private void findRows() {
        if (hasRows) {
            return;
        }
        hasRows = true;
        rows = rows.length < ids.length ? new int[ids.length] : rows;
        rewind();
        for (int row = 0, count = head(0).count; row < count; row++) {
            rows[row] = row;
            for (int piece = ids[row]; columnAfter[piece] != 0; piece++) {
                rows[head(columnAfter[piece]).next++] = row;
            }
        }
    }

    private void rewind() {
        for (int column = 0; column < columns; column++) {
            head(column).next = head(column).from;
        }
    }
}
