package io.huffstream.internal.fields;

import io.huffstream.internal.bits.Zigzag;
import io.huffstream.internal.fields.Grid.Head;

/**
 * Turns a column's residues into numbers, in place, with a loop for each guess. The residues lie at the column's end,
 * and so are read before a number overwrites them. A field without a number keeps that of the field before.
 *
 * @param numbered how many fields have a number
 */
record Series(Grid grid, Head head, long base, long step, long drift, int numbered) {
    void fromBase() {
        long[] values = grid.values;
        long number = base;
        for (int i = head.from, to = head.to(), next = to - numbered; i < to; i++) {
            if (takesResidue(i, next)) {
                number = base + step * values[next++];
            }
            values[i] = number;
        }
    }

    void fromPrevious() {
        long[] values = grid.values;
        long number = base;
        for (int i = head.from, to = head.to(), next = to - numbered; i < to; i++) {
            if (takesResidue(i, next)) {
                number += difference(values[next++]);
            }
            values[i] = number;
        }
    }

    /** It overwrites the keys. */
    void fromSameKey(int[] keys) {
        int[] byKey = grid.byKey;
        boolean all = numbered == head.count;
        for (int i = 0, from = head.from, count = head.count; i < count; i++) {
            if (all || grid.hasNumber(from + i)) {
                int key = keys[i];
                int latest = ~byKey[key];
                byKey[key] = ~(from + i);
                keys[i] = latest | latest - from >> 31;
            }
        }
        fromFields(keys);
    }

    /** Each field has the index of the one whose number is its guess, or -1 for the number before. */
    void fromFields(int[] likes) {
        long[] values = grid.values;
        long number = base;
        for (int i = head.from, from = i, to = head.to(), next = to - numbered; i < to; i++) {
            if (takesResidue(i, next)) {
                int like = likes[i - from];
                number = (like < 0 ? number : values[like]) + difference(values[next++]);
            }
            values[i] = number;
        }
    }

    /** Once the next residue lies in the field's own place, all the rest have one. */
    private boolean takesResidue(int field, int next) {
        return next == field || grid.hasNumber(field);
    }

    private long difference(long residue) {
        return step * (Zigzag.decode(residue) + drift);
    }
}
