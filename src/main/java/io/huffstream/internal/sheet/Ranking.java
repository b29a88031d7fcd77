package io.huffstream.internal.sheet;

import java.util.Arrays;

/** Guesses for columns, each with a count of bits by which they can be sorted. */
final class Ranking {
    private static final int COLUMN_BITS = 12;

    /** Entry: {@code | bits:38 | column:12 | guess:14 |}. The bits are signed. */
    private long[] entries = new long[0];

    int size;

    void add(long bits, int column, int guess) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size + 8);
        }
        entries[size++] = (bits << COLUMN_BITS | column) << Guess.BITS | guess;
    }

    /** Puts the fewest bits first. */
    void sort() {
        Arrays.sort(entries, 0, size);
    }

    long bits(int rank) {
        return entries[rank] >> COLUMN_BITS + Guess.BITS;
    }

    int column(int rank) {
        return (int) entries[rank] >>> Guess.BITS & (1 << COLUMN_BITS) - 1;
    }

    int guess(int rank) {
        return (int) entries[rank] & (1 << Guess.BITS) - 1;
    }
}
