package io.huffstream.internal.fields;

import io.huffstream.error.CorruptStreamException;
import io.huffstream.error.HuffmanException;
import io.huffstream.internal.bits.BodyCursor;
import io.huffstream.internal.bits.Varint;
import io.huffstream.internal.bits.Zigzag;
import io.huffstream.internal.fields.Grid.Head;
import java.util.Arrays;

/** Reads one column's codes and numbers into a grid. */
record ColumnReader(Grid grid, ListDecoder lists) {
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
            Arrays.fill(grid.ids, head.from, head.to(), 0);
            return 1;
        }
        if (guess == Spelling.BY_KEY) {
            head.key = readKey(in, column);
        }
        lists.readIntegers(in, grid.values, head.from, head.count);
        int strings = guess == Spelling.PREVIOUS ? followPrevious(head) : followKey(head, head.key == column);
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

    /** Returns the number of strings, or -1 if a code names none. */
    private int followPrevious(Head head) {
        long[] codes = grid.values;
        int[] ids = grid.ids;
        int[] history = grid.spare;
        boolean byRecency = (head.flags & Spelling.BY_RECENCY) != 0;
        int strings = 0;
        int misses = 0;
        int id = 0;
        for (int i = head.from, to = head.to(); i < to; i++) {
            long code = codes[i];
            if (code != Spelling.AS_GUESSED) {
                id = code == Spelling.NEW ? strings++ : earlier(code, byRecency, history, misses, strings);
                if (id < 0) {
                    return -1;
                }
                history[misses++] = id;
            }
            ids[i] = id;
        }
        return codes[head.from] == Spelling.NEW ? strings : -1;
    }

    private int followKey(Head head, boolean own) {
        long[] codes = grid.values;
        int[] ids = grid.ids;
        int[] history = grid.spare;
        int[] byKey = grid.byKey;
        if (own) {
            Arrays.fill(byKey, 0, head.count, -1);
        } else {
            findKeys(head, grid.head(head.key), ids, head.from);
        }
        boolean byRecency = (head.flags & Spelling.BY_RECENCY) != 0;
        int strings = 0;
        int misses = 0;
        int id = 0;
        for (int i = head.from, to = head.to(); i < to; i++) {
            long code = codes[i];
            int key = own ? id : ids[i];
            if (code == Spelling.AS_GUESSED) {
                id = byKey[key] < 0 ? id : byKey[key];
            } else {
                id = code == Spelling.NEW ? strings++ : earlier(code, byRecency, history, misses, strings);
                if (id < 0) {
                    return -1;
                }
                history[misses++] = id;
            }
            byKey[key] = id;
            ids[i] = id;
        }
        return codes[head.from] == Spelling.NEW ? strings : -1;
    }

    private static int earlier(long code, boolean byRecency, int[] history, int misses, int strings) {
        long index = code - Spelling.EARLIER;
        if (index < 0 || index >= (byRecency ? misses : strings)) {
            return -1;
        }
        return byRecency ? history[misses - 1 - (int) index] : (int) index;
    }

    /** Puts the key's present string for each field at {@code keys[at]} on, and marks each as not yet seen. */
    private void findKeys(Head head, Head key, int[] keys, int at) {
        grid.findPresent(head, key, keys, at);
        for (int i = at; i < at + head.count; i++) {
            keys[i] = keys[i] < 0 ? 0 : grid.ids[keys[i]];
            grid.byKey[keys[i]] = -1;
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
        lists.readIntegers(in, grid.values, head.to() - numbered, numbered);
        if (guess == Spelling.OTHER_COLUMN) {
            grid.findPresent(head, grid.head(head.numberKey), grid.spare, 0);
        } else if (guess == Spelling.BY_KEY && head.numberKey == column) {
            System.arraycopy(grid.ids, head.from, grid.spare, 0, head.count);
            Arrays.fill(grid.byKey, 0, strings, -1);
        } else if (guess == Spelling.BY_KEY) {
            findKeys(head, grid.head(head.numberKey), grid.spare, 0);
        }
        makeNumbers(head, guess, base, step, drift, numbered);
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
            count -= hasNumber(head, i) ? 0 : 1;
        }
        return count;
    }

    private boolean hasNumber(Head head, int field) {
        return grid.pool[grid.starts[head.firstString + grid.ids[field]]] != Spelling.NO_NUMBER;
    }

    /** The residues lie at the column's end, and so are read before a number overwrites them. */
    private void makeNumbers(Head head, int guess, long base, long step, long drift, int numbered) {
        long[] values = grid.values;
        int[] keys = grid.spare;
        int[] byKey = grid.byKey;
        boolean all = numbered == head.count;
        long number = base;
        for (int i = head.from, to = head.to(), next = to - numbered; i < to; i++) {
            if (all || hasNumber(head, i)) {
                long residue = values[next++];
                if (guess == Spelling.BASE) {
                    number = base + step * residue;
                } else {
                    int like = guess == Spelling.PREVIOUS ? -1 : keys[i - head.from];
                    if (guess == Spelling.BY_KEY) {
                        int key = like;
                        like = byKey[key];
                        byKey[key] = i;
                    }
                    number = (like < 0 ? number : values[like]) + step * (Zigzag.decode(residue) + drift);
                }
            }
            values[i] = number;
        }
    }
}
