package io.huffstream.internal.fields;

import io.huffstream.internal.bits.Zigzag;
import io.huffstream.internal.fields.Column.Guess;
import io.huffstream.internal.fields.Column.Numbers;
import java.util.Objects;

/** Makes the codes or residues of a column's first fields under a guess, as {@link ColumnReader} undoes them. */
final class Guesser {
    /** What the last call made. */
    long[] integers = new long[0];

    private int[] keys = new int[0];
    private int[] byKey = new int[0];
    private int[] lastMiss = new int[0];

    /** Makes room for columns of up to so many fields. */
    void makeRoom(int longest) {
        if (integers.length < longest) {
            integers = new long[longest];
            keys = new int[longest];
            byKey = new int[longest];
            lastMiss = new int[longest];
        }
    }

    /** Makes a code for each of the first fields. The key is ignored unless the guess has one. */
    void makeCodes(Column column, Guess guess, Column key, boolean byRecency, int count) {
        int[] ids = column.ids;
        boolean keyed = guess.kind() == Spelling.BY_KEY;
        if (keyed && key.number == column.number) {
            keys[0] = 0;
            System.arraycopy(ids, 0, keys, 1, count - 1);
            forgetKeys(count);
        } else if (keyed) {
            findKeys(column, key, count);
        }
        // With this set, no id equals the guess.
        int unguessed = guess.kind() == Spelling.BASE ? Integer.MIN_VALUE : 0;
        int strings = 0;
        int misses = 0;
        int previous = -1;
        for (int i = 0; i < count; i++) {
            int id = ids[i];
            int guessed = previous | unguessed;
            if (keyed) {
                int seen = byKey[keys[i]];
                byKey[keys[i]] = id;
                guessed = seen < 0 ? previous : seen;
            }
            if (id == guessed) {
                integers[i] = Spelling.AS_GUESSED;
            } else {
                integers[i] =
                        id == strings ? Spelling.NEW : Spelling.EARLIER + (byRecency ? misses - 1 - lastMiss[id] : id);
                strings = Math.max(strings, id + 1);
                lastMiss[id] = misses++;
            }
            previous = id;
        }
    }

    /** Makes a residue for each of the first fields that has a number, and returns how many those are. */
    int makeResidues(Column column, Guess guess, Column key, int count) {
        Numbers numbers = Objects.requireNonNull(column.numbers);
        long[] values = numbers.values();
        boolean[] numbered = numbers.numbered();
        long[] likes = values;
        int kind = guess.kind();
        if (kind == Spelling.OTHER_COLUMN) {
            likes = Objects.requireNonNull(key.numbers).values();
            findPresent(column, key, count);
        } else if (kind == Spelling.BY_KEY && key.number == column.number) {
            System.arraycopy(column.ids, 0, keys, 0, count);
            forgetKeys(count);
        } else if (kind == Spelling.BY_KEY) {
            findKeys(column, key, count);
        }
        long step = step(column, guess, key);
        long previous = numbers.base();
        int made = 0;
        for (int i = 0; i < count; i++) {
            if (numbered[column.ids[i]]) {
                int like = kind <= Spelling.PREVIOUS ? -1 : keys[i];
                if (kind == Spelling.BY_KEY) {
                    like = byKey[like];
                    byKey[keys[i]] = i;
                }
                long distance = values[i] - (like < 0 ? previous : likes[like]);
                distance = step == 1 ? distance : distance / step;
                integers[made++] = kind == Spelling.BASE ? distance : Zigzag.encode(distance);
                previous = kind == Spelling.BASE ? previous : values[i];
            }
        }
        return made;
    }

    /** A column's step, as far as the numbers that it is guessed from keep to it. */
    static long step(Column column, Guess guess, Column key) {
        Numbers own = Objects.requireNonNull(column.numbers);
        if (guess.kind() != Spelling.OTHER_COLUMN) {
            return own.step();
        }
        Numbers other = Objects.requireNonNull(key.numbers);
        return other.step() % own.step() == 0 && (other.base() - own.base()) % own.step() == 0 ? own.step() : 1;
    }

    private void findPresent(Column column, Column key, int count) {
        int[] keyRows = key.rows;
        for (int i = 0, next = 0; i < count; i++) {
            int row = column.rows[i];
            // Most often the key has one field more for each of this column.
            if (next + 1 < keyRows.length && keyRows[next] <= row && keyRows[next + 1] > row) {
                next++;
            } else {
                next = Gallop.after(keyRows, next, keyRows.length, row);
            }
            keys[i] = next - 1;
        }
    }

    private void findKeys(Column column, Column key, int count) {
        findPresent(column, key, count);
        for (int i = 0; i < count; i++) {
            keys[i] = keys[i] < 0 ? 0 : key.ids[keys[i]];
        }
        forgetKeys(count);
    }

    private void forgetKeys(int count) {
        for (int i = 0; i < count; i++) {
            byKey[keys[i]] = -1;
        }
    }
}
