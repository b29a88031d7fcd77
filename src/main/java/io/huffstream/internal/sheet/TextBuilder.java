package io.huffstream.internal.sheet;

import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.scratch.Scratch;
import java.util.Arrays;
import java.util.List;

/** Joins a section's strings into its text. The byte that ends each must be one that none of them has. */
final class TextBuilder {
    /** A short string is copied as so many bytes. */
    static final int OVERRUN = 2 * Long.BYTES;

    byte[] text = Strings.NO_BYTES;
    private final Scratch scratch = new Scratch();
    private final int[] counts = new int[256];

    /** It may write up to {@link #OVERRUN} bytes more. */
    static void copy(byte[] source, int from, byte[] target, int at, int length) {
        if (length <= OVERRUN && source.length - from >= OVERRUN) {
            long second = Bytes.getLong(source, from + Long.BYTES);
            Bytes.putLong(target, at, Bytes.getLong(source, from));
            Bytes.putLong(target, at + Long.BYTES, second);
        } else {
            System.arraycopy(source, from, target, at, length);
        }
    }

    /**
     * Joins the pieces and the strings of the columns after the first, which come to this length and count. Each is
     * ended with the least byte that is free. Returns that, or -1 if none is.
     */
    int build(Strings pieces, List<Column> columns, int length, int count) {
        text = scratch.take(length + OVERRUN);
        join(pieces, columns, 0);
        if (zeros(length) == count) {
            return 0;
        }
        Arrays.fill(counts, 0);
        for (int i = 0; i < length; i++) {
            counts[text[i] & 0xFF]++;
        }
        for (int end = 1; end < counts.length; end++) {
            if (counts[end] == 0) {
                join(pieces, columns, end);
                return end;
            }
        }
        return -1;
    }

    private void join(Strings pieces, List<Column> columns, int end) {
        int at = append(pieces, 0, pieces.count, end, 0);
        for (int i = 1; i < columns.size(); i++) {
            Column column = columns.get(i);
            at = append(column.list, column.firstString, column.strings, end, at);
        }
    }

    private int append(Strings list, int first, int count, int end, int at) {
        for (int string = first; string < first + count; string++) {
            int length = list.length(string);
            copy(list.pool, list.start(string), text, at, length);
            text[at + length] = (byte) end;
            at += length + 1;
        }
        return at;
    }

    private int zeros(int length) {
        Bytes.putLong(text, length, -1);
        int zeros = 0;
        for (int at = 0; at < length; at += Long.BYTES) {
            zeros += Bytes.zeroBytes(Bytes.getLong(text, at));
        }
        return zeros;
    }
}
