package io.huffstream.internal.sheet;

import io.huffstream.internal.bits.Zigzag;
import io.huffstream.internal.fields.Spelling;
import java.util.Arrays;

/** Makes the residues of a column's first fields, as a reader undoes them. */
final class Residues {
    /** A drift is the median of so many residues. */
    private static final int PROBES = 63;

    private final Cells cells;
    private final Keys keys;
    private final Integers out;
    private final long[] probes = new long[PROBES];

    Residues(Cells cells, Keys keys, Integers out) {
        this.cells = cells;
        this.keys = keys;
        this.out = out;
    }

    /** One for each field that has a number. The key is ignored unless the guess has one. */
    Integers make(Column column, int guess, Column key, int count) {
        int made = distances(column, guess, key, count);
        long[] residues = out.values;
        if (guess != Guess.NONE) {
            long drift = column.drift;
            for (int i = 0; i < made; i++) {
                residues[i] = Zigzag.encode(residues[i] - drift);
            }
        }
        out.take(made);
        return out;
    }

    /** Of all those residues together. */
    long significantBits(Column column, int guess, Column key, int count) {
        int made = distances(column, guess, key, count);
        long[] distances = out.values;
        long bits = 0;
        for (int i = 0; i < made; i++) {
            bits += Long.SIZE - Long.numberOfLeadingZeros(Zigzag.encode(distances[i]));
        }
        return bits;
    }

    /** Finds how many steps each number is from its guess, and returns the count of numbers. */
    private int distances(Column column, int guess, Column key, int count) {
        switch (Guess.kind(guess)) {
            case Spelling.BASE -> fromBase(column, count);
            case Spelling.PREVIOUS -> fromCells(column.from, column.from - 1, count);
            case Spelling.BY_KEY -> byKey(column, key, count);
            default -> fromOther(column, key, count);
        }
        int made = column.allNumbered ? count : keepNumbered(column.from, count);
        long step = step(column, guess, key);
        if (step > 1) {
            divide(out.values, made, step);
        }
        return made;
    }

    /** The middle one of the residues just made, out of zigzag. */
    long median() {
        int count = Math.min(PROBES, out.count);
        for (int probe = 0; probe < count; probe++) {
            probes[probe] = Zigzag.decode(out.values[(int) ((long) probe * out.count / count)]);
        }
        Arrays.sort(probes, 0, count);
        return count == 0 ? 0 : probes[count / 2];
    }

    /** A column's step, as far as the numbers that it is guessed from keep to it. */
    static long step(Column column, int guess, Column key) {
        boolean kept = Guess.kind(guess) != Spelling.OTHER_COLUMN
                || (key.step % column.step == 0 && (key.base - column.base) % column.step == 0);
        return kept ? column.step : 1;
    }

    private void fromBase(Column column, int count) {
        long[] values = cells.values;
        long[] distances = out.values;
        int from = column.from;
        long base = column.base;
        for (int i = 0; i < count; i++) {
            distances[i] = values[from + i] - base;
        }
    }

    private void fromCells(int from, int likes, int count) {
        long[] values = cells.values;
        long[] distances = out.values;
        for (int i = 0; i < count; i++) {
            distances[i] = values[from + i] - values[likes + i];
        }
    }

    private void byKey(Column column, Column key, int count) {
        if (key.number == column.number) {
            keys.own(column, column.from, count);
        } else {
            keys.other(column, key, count);
        }
        long[] values = cells.values;
        long[] distances = out.values;
        boolean[] numbered = cells.numbered;
        int[] keyIds = keys.ids;
        int[] memory = keys.memory;
        int keysFrom = keys.from;
        int stamp = keys.stamp;
        int from = column.from;
        for (int i = 0; i < count; i++) {
            if (numbered[from + i]) {
                int id = keyIds[keysFrom + i];
                int seen = memory[id] - stamp;
                memory[id] = stamp + i;
                distances[i] = values[from + i] - values[from + (seen ^ (seen ^ i - 1) & seen >> 31)];
            }
        }
    }

    private void fromOther(Column column, Column other, int count) {
        int first = keys.alignedCell(column, other, count);
        if (first >= 0) {
            fromCells(column.from, first, count);
            return;
        }
        int[] present = keys.presentCells(column, other, count);
        long[] values = cells.values;
        for (int i = 0, cell = column.from; i < count; i++, cell++) {
            out.values[i] = values[cell] - values[present[i] < other.from ? cell - 1 : present[i]];
        }
    }

    private int keepNumbered(int from, int count) {
        long[] distances = out.values;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            distances[kept] = distances[i];
            kept += cells.numbered[from + i] ? 1 : 0;
        }
        return kept;
    }

    /** Each is a multiple of the step, so a product with the inverse of its odd part, modulo 2^64, is exact. */
    private static void divide(long[] distances, int count, long step) {
        int shift = Long.numberOfTrailingZeros(step);
        long odd = step >>> shift;
        long inverse = odd;
        while (odd * inverse != 1) {
            inverse *= 2 - odd * inverse;
        }
        for (int i = 0; i < count; i++) {
            distances[i] = (distances[i] >> shift) * inverse;
        }
    }
}
