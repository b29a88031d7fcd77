package io.huffstream.internal.sheet;

/** A column as the writer holds it, as strings or as pictures with numbers. It serves one section after another. */
final class Column {
    final int number;
    final boolean hasNumbers;

    /** The list that holds its strings or pictures, in the order of first use. */
    final Strings list;

    int firstString;
    int strings;

    /** Its fields are so many cells from this one on. None, if it is not used. */
    int from;

    int count;

    /** Whether it has at most one field in a row. */
    boolean single;

    int guess;
    boolean byRecency;

    // With numbers: how decimals are printed, and how numbers are guessed.
    int exponent;
    int leastPlaces;
    byte point;
    long base;
    long step;
    long drift;
    int numberGuess;

    /** Whether all its fields have a number. */
    boolean allNumbered;

    Column(int number, boolean hasNumbers, Strings list) {
        this.number = number;
        this.hasNumbers = hasNumbers;
        this.list = list;
    }

    /** Starts anew on some cells, whose strings will be the list's next. */
    void reset(int firstCell, int fields) {
        from = firstCell;
        count = fields;
        firstString = list.count;
        strings = 0;
        guess = Guess.PREVIOUS;
        byRecency = false;
        numberGuess = Guess.NONE;
        drift = 0;
    }

    /** The array that has each cell's string or picture. */
    int[] ids(Cells cells) {
        return hasNumbers ? cells.pictures : cells.strings;
    }

    int start(int id) {
        return list.start(firstString + id);
    }

    int length(int id) {
        return list.length(firstString + id);
    }

    int textLength() {
        return list.textLength(firstString, strings);
    }

    /** Whether a tenth or more of its fields are not new. */
    boolean repeats() {
        return strings < count - count / 10;
    }

    /** The other column that must be read before this one, or -1. */
    int leansOn() {
        int key = Guess.key(hasNumbers ? numberGuess : guess);
        return key == number ? -1 : key;
    }
}
