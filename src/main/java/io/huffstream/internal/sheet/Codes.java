package io.huffstream.internal.sheet;

import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.fields.Magnitudes;
import io.huffstream.internal.fields.Spelling;
import java.util.Arrays;

/**
 * Makes the codes of a column's first fields, as a reader undoes them. Whether a guess hits is next to
 * random, so the loops take masks where they might take branches.
 */
final class Codes {
    private static final long ONES = 0x0101010101010101L;

    private final Cells cells;
    private final Keys keys;
    private final Integers out;

    /** For each field, -1 if the last guess missed it, or 0. */
    private byte[] misses = new byte[Long.BYTES];

    // For each field of the prepared column, the symbol and the count of extra bits that a miss costs.
    private byte[] symbols = new byte[Long.BYTES];
    private byte[] extraBits = new byte[Long.BYTES];

    private int[] lastMiss = new int[0];

    Codes(Cells cells, Keys keys, Integers out) {
        this.cells = cells;
        this.keys = keys;
        this.out = out;
    }

    void makeRoom(int longest) {
        if (lastMiss.length < longest) {
            lastMiss = new int[longest];
            misses = new byte[longest + Long.BYTES];
            symbols = new byte[misses.length];
            extraBits = new byte[misses.length];
        }
    }

    /** Finds the fields that a guess misses. The key is ignored unless the guess has one. */
    void guess(Column column, int guess, Column key, int count) {
        int[] ids = column.ids(cells);
        if (guess == Guess.NONE) {
            Arrays.fill(misses, 0, count, (byte) -1);
        } else if (guess == Guess.PREVIOUS) {
            guessPrevious(ids, column.from, count);
        } else {
            if (key.number == column.number) {
                keys.own(column, column.from - 1, count);
            } else {
                keys.other(column, key, count);
            }
            guessByKey(ids, column.from, count);
        }
        misses[0] = -1;
        Bytes.putLong(misses, count, 0);
    }

    private void guessPrevious(int[] ids, int from, int count) {
        byte[] missed = misses;
        for (int i = 1; i < count; i++) {
            missed[i] = (byte) (-(ids[from + i] ^ ids[from + i - 1]) >> 31);
        }
    }

    private void guessByKey(int[] ids, int from, int count) {
        byte[] missed = misses;
        int[] keyIds = keys.ids;
        int[] memory = keys.memory;
        int keysFrom = keys.from;
        int stamp = keys.stamp;
        for (int i = 0, previous = 0; i < count; i++) {
            int id = ids[from + i];
            int key = keyIds[keysFrom + i];
            int seen = memory[key] - stamp;
            memory[key] = stamp + id;
            int guessed = seen ^ (seen ^ previous) & seen >> 31;
            missed[i] = (byte) (-(id ^ guessed) >> 31);
            previous = id;
        }
    }

    /** How many fields the last guess missed. */
    int misses(int count) {
        int bits = 0;
        for (int i = 0; i < count; i += Long.BYTES) {
            bits += Long.bitCount(Bytes.getLong(misses, i));
        }
        return bits / Byte.SIZE;
    }

    /** Makes the codes under the last guess. */
    Integers make(Column column, boolean byRecency, int count) {
        int[] ids = column.ids(cells);
        long[] codes = out.values;
        byte[] missed = misses;
        int[] last = lastMiss;
        int from = column.from;
        for (int i = 0, strings = 0, missCount = 0; i < count; i++) {
            int id = ids[from + i];
            int miss = missed[i];
            int earlier = id - strings >> 31;
            int index = id;
            if (byRecency) {
                index = missCount - 1 - last[id];
                last[id] += index + 1 & miss;
                missCount -= miss;
            }
            int code = Spelling.NEW + (Spelling.EARLIER - Spelling.NEW + index & earlier);
            codes[i] = code & miss;
            strings += 1 + earlier;
        }
        out.take(count);
        return out;
    }

    /** Notes what each field costs if it is missed, which is the same under any guess. */
    void prepare(Column column, int count) {
        int[] ids = column.ids(cells);
        for (int i = 0, strings = 0; i < count; i++) {
            int id = ids[column.from + i];
            int earlier = id - strings >> 31;
            int code = Spelling.NEW + (Spelling.EARLIER - Spelling.NEW + id & earlier);
            symbols[i] = (byte) Magnitudes.symbol(code);
            extraBits[i] = (byte) Magnitudes.extraBitsOf(code);
            strings += 1 + earlier;
        }
    }

    /** The codes of the prepared column under the last guess, without recency, and only as far as a price needs. */
    Integers sketch(int count) {
        long bits = 0;
        for (int i = 0; i < count; i += Long.BYTES) {
            long missed = Bytes.getLong(misses, i);
            Bytes.putLong(out.symbols, i, Bytes.getLong(symbols, i) & missed);
            bits += (Bytes.getLong(extraBits, i) & missed) * ONES >>> Long.SIZE - Byte.SIZE;
        }
        out.count = count;
        out.extraBits = bits;
        return out;
    }
}
