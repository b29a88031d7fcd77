package io.huffstream.internal.sheet;

import io.huffstream.internal.fields.Spelling;

/** Makes a column's codes and residues under a guess, in full or as a sample to price. */
final class Guesser {
    final Integers integers = new Integers();

    private final Sheet sheet;
    private final ListEncoder lists;
    private final Keys keys;
    private final Codes codes;
    private final Residues residues;

    Guesser(Sheet sheet, ListEncoder lists) {
        this.sheet = sheet;
        this.lists = lists;
        keys = new Keys(sheet.cells);
        codes = new Codes(sheet.cells, keys, integers);
        residues = new Residues(sheet.cells, keys, integers);
    }

    /** Makes room for the sheet as it now is. */
    void makeRoom() {
        int longest = Math.max(sheet.longest, sheet.templates.pieces.count);
        if (integers.values.length < longest) {
            int room = longest + longest / 8;
            integers.makeRoom(room);
            keys.makeRoom(room);
            codes.makeRoom(room);
        }
    }

    Integers codes(Column column) {
        codes.guess(column, column.guess, key(column, column.guess), column.count);
        return codes.make(column, column.byRecency, column.count);
    }

    Integers residues(Column column) {
        return residues.make(column, column.numberGuess, key(column, column.numberGuess), column.count);
    }

    long step(Column column) {
        return Residues.step(column, column.numberGuess, key(column, column.numberGuess));
    }

    /** Turns to a column whose codes are to be priced, on samples of up to so many fields. */
    void turnTo(Column column, int sample) {
        codes.prepare(column, Math.min(column.count, sample));
    }

    /** The bits of all codes of the column that it has turned to. */
    long priceCodes(Column column, int guess, int sample) {
        int count = Math.min(column.count, sample);
        codes.guess(column, guess, key(column, guess), count);
        return price(codes.sketch(count), column, count);
    }

    long priceResidues(Column column, int guess, int sample) {
        int count = Math.min(column.count, sample);
        return price(residues.make(column, guess, key(column, guess), count), column, count);
    }

    /** A rough cost of a guess on a column's first fields, good only to rank guesses for that column. */
    long glance(Column column, int guess, int sample) {
        int count = Math.min(column.count, sample);
        if (column.hasNumbers) {
            return residues.significantBits(column, guess, key(column, guess), count);
        }
        codes.guess(column, guess, key(column, guess), count);
        return codes.misses(count);
    }

    /** Names earlier strings by recency where that is cheaper. */
    void chooseOrder(Column column, int sample) {
        int count = Math.min(column.count, sample);
        codes.guess(column, column.guess, key(column, column.guess), count);
        long byRecency = price(codes.make(column, true, count), column, count);
        column.byRecency = byRecency < price(codes.make(column, false, count), column, count);
    }

    /** Gives a column its usual residue as a drift, if that saves more than so many bits. */
    void chooseDrift(Column column, int sample, int leastGain) {
        long without = priceResidues(column, column.numberGuess, sample);
        // A code is as good for any symbols, so only extra bits can be saved.
        column.drift = integers.extraBits == 0 ? 0 : residues.median();
        if (column.drift != 0 && priceResidues(column, column.numberGuess, sample) >= without - leastGain) {
            column.drift = 0;
        }
    }

    private long price(Integers sample, Column column, int count) {
        return lists.price(sample, (double) column.count / count);
    }

    /** The column that a guess goes by, or this one if it has none. */
    private Column key(Column column, int guess) {
        int key = Guess.key(guess);
        if (key < 0 || key == column.number) {
            return column;
        }
        return Guess.kind(guess) == Spelling.OTHER_COLUMN ? sheet.numbers(key) : sheet.strings(key);
    }
}
