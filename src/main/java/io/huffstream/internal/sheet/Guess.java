package io.huffstream.internal.sheet;

import io.huffstream.internal.fields.Spelling;

/**
 * How a column's strings or numbers are guessed, as an int: {@code | key:12 | kind:2 |}. The kind is as the format
 * spells it, and the key is a column's number in the rows.
 */
final class Guess {
    /** For numbers the base, and for strings a guess that is never used. */
    static final int NONE = Spelling.BASE;

    static final int PREVIOUS = Spelling.PREVIOUS;
    static final int BITS = 14;

    private static final int KIND_BITS = 2;

    private Guess() {}

    static int byKey(int column) {
        return column << KIND_BITS | Spelling.BY_KEY;
    }

    static int near(int column) {
        return column << KIND_BITS | Spelling.OTHER_COLUMN;
    }

    static int kind(int guess) {
        return guess & Spelling.GUESS;
    }

    /** The column that it goes by, or -1. */
    static int key(int guess) {
        return kind(guess) < Spelling.BY_KEY ? -1 : guess >>> KIND_BITS;
    }
}
