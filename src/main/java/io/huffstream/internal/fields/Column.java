package io.huffstream.internal.fields;

import org.jspecify.annotations.Nullable;

/** A column as the writer holds it: its fields, and how they are to be guessed. */
final class Column {
    /**
     * The numbers of a column whose strings are pictures.
     *
     * @param values one for each field. A field without one has that of the field before, or the base
     * @param numbered for each picture, whether it has a number
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Numbers(long[] values, boolean[] numbered, Format format, long base, long step) {}

    /** How decimals are printed. */
    record Format(int exponent, int leastPlaces, byte point) {}

    /**
     * How strings or numbers are guessed.
     *
     * @param kind as the format spells it. For strings, {@link Spelling#BASE} stands for a guess that is never used
     * @param key the number of the column that it is guessed by, as the rows have it, if the kind has one
     */
    record Guess(int kind, int key) {
        static final Guess NONE = new Guess(Spelling.BASE, -1);
        static final Guess PREVIOUS = new Guess(Spelling.PREVIOUS, -1);
    }

    final int number;

    /** For each field, its row and its string. */
    final int[] rows;

    final int[] ids;
    final Strings strings;
    final @Nullable Numbers numbers;

    Guess guess = Guess.PREVIOUS;
    boolean byRecency;
    Guess numberGuess = Guess.NONE;

    Column(int number, int[] rows, int[] ids, Strings strings, @Nullable Numbers numbers) {
        this.number = number;
        this.rows = rows;
        this.ids = ids;
        this.strings = strings;
        this.numbers = numbers;
    }

    int count() {
        return ids.length;
    }

    /** The other column that must be read before this one, or -1. */
    int leansOn() {
        int key = numbers != null ? numberGuess.key : guess.key;
        return key == number ? -1 : key;
    }
}
