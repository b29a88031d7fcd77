package io.huffstream.internal.fields;

import io.huffstream.error.CorruptStreamException;
import io.huffstream.error.HuffmanException;
import io.huffstream.internal.bits.BodyCursor;
import io.huffstream.internal.bits.Varint;
import io.huffstream.internal.bits.Zigzag;
import io.huffstream.internal.fields.Grid.Head;
import java.util.Arrays;

/** Reads one column's codes and numbers into a grid. */
record ColumnReader(Grid grid, ListDecoder lists, Keys keys) {
    private static final int LONGEST_VARINT = 9;

    /** Reads the flags and codes, and returns how many strings the column has. */
    int readCodes(BodyCursor in, int column) throws HuffmanException {
        Head head = grid.head(column);
        int start = in.index();
        int flags = in.readByte();
        int guess = flags & Spelling.GUESS;
        boolean numbers = (flags & Spelling.NUMBERS) != 0;
        if (flags >= Spelling.RESERVED
                || guess == Spelling.GUESS
                || (column == 0 && numbers)
                || (Spelling.numberGuess(flags) == Spelling.BASE ? (flags & Spelling.DRIFT) != 0 : !numbers)
                || (guess == Spelling.ONE_STRING && (flags & Spelling.BY_RECENCY) != 0)) {
            throw in.reserved("a column of fields with the flags " + flags);
        }
        head.flags = (byte) flags;
        if (guess == Spelling.ONE_STRING) {
            Arrays.fill(grid.ids, head.from, head.to(), head.firstString);
            return 1;
        }
        if (guess == Spelling.BY_KEY) {
            head.key = readKey(in, column);
        }
        int strings = Codes.name(grid, head, lists.readSparsely(in, grid.ids, head.from, head.count));
        if (strings < 0) {
            throw in.corrupt("a field's code names a string that its column does not have yet", start);
        }
        return strings;
    }

    private static char readKey(BodyCursor in, int most) throws CorruptStreamException {
        int start = in.index();
        int key = in.readVarint("a column's key");
        if (key > most) {
            throw in.corrupt("a column is guessed by column " + key + ", which does not come before it", start);
        }
        return (char) key;
    }

    /** Gives their strings to the fields that are as guessed, once the text is known to have the column's strings. */
    void guessStrings(int column) {
        Head head = grid.head(column);
        int guess = head.flags & Spelling.GUESS;
        if (guess == Spelling.PREVIOUS) {
            Codes.guessPrevious(grid, head);
        } else if (guess == Spelling.BY_KEY && head.key == column) {
            Codes.guessByOwn(grid, head);
        } else if (guess == Spelling.BY_KEY) {
            Codes.guessByKey(grid, head, keys.strings(head, grid.head(head.key)));
        }
    }

    /** Reads the numbers of a column whose codes are read. A field without one keeps that of the field before. */
    void readNumbers(BodyCursor in, int column, int strings) throws HuffmanException {
        Head head = grid.head(column);
        int guess = Spelling.numberGuess(head.flags);
        readFormat(in, head);
        long base = Zigzag.decode(readLong(in, "a column's base"));
        long step = readLong(in, "a column's step");
        long drift = (head.flags & Spelling.DRIFT) == 0 ? 0 : Zigzag.decode(readLong(in, "a column's drift"));
        int start = in.index();
        if (guess >= Spelling.BY_KEY) {
            head.numberKey = readKey(in, column);
        }
        if (guess == Spelling.OTHER_COLUMN
                && (head.numberKey == column || !grid.head(head.numberKey).hasNumbers())) {
            throw in.corrupt("a column is guessed by the numbers of itself, or of one that has none", start);
        }
        int numbered = countNumbered(in, head, strings);
        grid.makeValues();
        lists.readLongs(in, grid.values, head.to() - numbered, numbered);
        Series series = new Series(grid, head, base, step, drift, numbered);
        switch (guess) {
            case Spelling.BASE -> series.fromBase();
            case Spelling.PREVIOUS -> series.fromPrevious();
            case Spelling.BY_KEY -> series.fromSameKey(keys.strings(head, grid.head(head.numberKey)));
            default -> series.fromFields(keys.fields(head, grid.head(head.numberKey)));
        }
    }

    private static void readFormat(BodyCursor in, Head head) throws CorruptStreamException {
        int start = in.index();
        int exponent = in.readByte();
        int leastPlaces = in.readByte();
        if (exponent > Spelling.MAX_DIGITS || leastPlaces > exponent) {
            throw in.corrupt("a column's decimals claim " + leastPlaces + " to " + exponent + " places", start);
        }
        head.exponent = (byte) exponent;
        head.leastPlaces = (byte) leastPlaces;
        head.point = (byte) in.readByte();
    }

    private static long readLong(BodyCursor in, String what) throws CorruptStreamException {
        long value = Varint.read(in.bytes, in.index(), in.end, LONGEST_VARINT);
        if (value < 0) {
            throw in.corrupt(what + (value == Varint.INCOMPLETE ? " is cut short" : " is malformed"));
        }
        in.take(Varint.size(value));
        return value;
    }

    private int countNumbered(BodyCursor in, Head head, int strings) throws CorruptStreamException {
        boolean all = true;
        for (int string = head.firstString; string < head.firstString + strings; string++) {
            int kind = grid.pool[grid.starts[string]] & 0xFF;
            if (grid.length(string) == 0 || kind > Spelling.DECIMAL) {
                throw in.corrupt("a picture does not start with its kind");
            }
            all &= kind != Spelling.NO_NUMBER;
        }
        int count = head.count;
        for (int i = head.from; i < head.to() && !all; i++) {
            count -= grid.hasNumber(i) ? 0 : 1;
        }
        return count;
    }
}
