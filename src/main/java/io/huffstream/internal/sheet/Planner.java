package io.huffstream.internal.sheet;

import io.huffstream.internal.fields.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Decides for each column of a sheet whether it is strings or numbers, and what guesses it. Each is priced both ways
 * with every key nearby, and then the keys that gain most are granted, as long as none leads in a circle.
 */
final class Planner {
    // What each must save.
    private static final int BITS_OF_A_KEY = 100;
    private static final int BITS_OF_NUMBERS = 80;
    private static final int BITS_OF_A_DRIFT = 64;

    /**
     * Strings that recur in more pictures are names, such as paths, and may serve as keys. As numbers they must be
     * cheaper by one part in so many.
     */
    private static final int FEW_PICTURES = 16;

    private static final int DOUBT_OF_NUMBERS = 5;

    /** The keys nearby share one sample's length for a glance, but each gets so many fields at least. */
    private static final int LEAST_GLANCE = 64;

    /** What recency gains shows only in a sample so many times as long. */
    private static final int LONGER_FOR_RECENCY = 2;

    private final Sheet sheet;
    private final Guesser guesser;
    private final List<Column> chosen = new ArrayList<>();
    private final Ranking firstRound = new Ranking();

    // Keys, by the bits that they would add. Only those that save some are kept.
    private final Ranking ofNumbers = new Ranking();
    private final Ranking ofStrings = new Ranking();
    private final Ranking ofAll = new Ranking();

    // The columns near the present one, as a list and as a mark on each.
    private int[] near = new int[0];
    private int nearCount;
    private int[] nearTo = new int[0];

    Planner(Sheet sheet, Guesser guesser) {
        this.sheet = sheet;
        this.guesser = guesser;
    }

    /** The columns by their numbers, each in its chosen kind and with its guesses set. */
    List<Column> plan(Rows rows, Care care) {
        if (near.length < sheet.columns) {
            near = new int[2 * sheet.columns];
            nearTo = new int[near.length];
        }
        Arrays.fill(nearTo, 0, sheet.columns, 0);
        ofAll.size = 0;
        chosen.clear();
        chosen.add(sheet.strings(0));
        guessStringsAlone(sheet.strings(0), care);
        for (int column = 1; column < sheet.columns; column++) {
            chosen.add(sheet.isUsed(column) ? chooseKind(column, rows, care) : sheet.strings(column));
        }
        ofAll.sort();
        for (int rank = 0; rank < ofAll.size; rank++) {
            grant(chosen.get(ofAll.column(rank)), ofAll.guess(rank));
        }
        for (int number = 0; number < sheet.columns; number++) {
            Column column = chosen.get(number);
            if (column.strings > 2 && column.repeats()) {
                guesser.chooseOrder(column, LONGER_FOR_RECENCY * care.sample());
            }
            if (column.numberGuess != Guess.NONE) {
                guesser.chooseDrift(column, care.sample(), BITS_OF_A_DRIFT);
            }
        }
        return chosen;
    }

    private Column chooseKind(int number, Rows rows, Care care) {
        Column strings = sheet.strings(number);
        Column numbers = sheet.numbers(number);
        findNear(strings, rows, care.near());
        long text = TextPrice.bits(strings, care.textBits());
        long asNumbers = numbers.count == 0 ? Long.MAX_VALUE : priceAsNumbers(numbers, care);
        if (numbers.count > 0 && strings.repeats() && numbers.strings > FEW_PICTURES) {
            asNumbers += asNumbers / DOUBT_OF_NUMBERS;
        }
        boolean numbersWin = asNumbers <= text
                || asNumbers < text + rankKeys(strings, guessStringsAlone(strings, care), care, ofStrings);
        Ranking keys = numbersWin ? ofNumbers : ofStrings;
        for (int rank = 0; rank < keys.size; rank++) {
            ofAll.add(keys.bits(rank), number, keys.guess(rank));
        }
        return numbersWin ? numbers : strings;
    }

    private long priceAsNumbers(Column numbers, Care care) {
        long pictures = guessStringsAlone(numbers, care) + TextPrice.bits(numbers, care.textBits()) + BITS_OF_NUMBERS;
        return pictures + rankKeys(numbers, guessNumbersAlone(numbers, care), care, ofNumbers);
    }

    /** Sets the best guess for a column's strings that needs no other column, and returns their bits. */
    private long guessStringsAlone(Column column, Care care) {
        if (column.strings == 1) {
            return 0;
        }
        guesser.turnTo(column, care.sample());
        long previous = guesser.priceCodes(column, Guess.PREVIOUS, care.sample());
        long none = guesser.priceCodes(column, Guess.NONE, care.sample());
        int own = Guess.byKey(column.number);
        long best = Math.min(Math.min(previous, none), guesser.priceCodes(column, own, care.sample()));
        column.guess = best == previous ? Guess.PREVIOUS : best == none ? Guess.NONE : own;
        return best;
    }

    private long guessNumbersAlone(Column column, Care care) {
        long none = guesser.priceResidues(column, Guess.NONE, care.sample());
        long previous = guesser.priceResidues(column, Guess.PREVIOUS, care.sample());
        int own = Guess.byKey(column.number);
        long byPicture = column.strings > 1 ? guesser.priceResidues(column, own, care.sample()) : Long.MAX_VALUE;
        long best = Math.min(Math.min(none, previous), byPicture);
        column.numberGuess = best == none ? Guess.NONE : best == previous ? Guess.PREVIOUS : own;
        return best;
    }

    /** The templates, and the columns of the fields around one from the middle of this column. */
    private void findNear(Column column, Rows rows, int reach) {
        int start = Strings.startOf(sheet.cells.spans[column.from + column.count / 2]);
        int middle = Arrays.binarySearch(rows.start, 0, rows.fields, start);
        near[0] = 0;
        nearCount = 1;
        nearTo[column.number] = column.number;
        for (int field = Math.max(0, middle - reach); field < Math.min(rows.fields, middle + reach + 1); field++) {
            int other = rows.column[field];
            if (nearTo[other] != column.number && sheet.isUsed(other)) {
                nearTo[other] = column.number;
                near[nearCount++] = other;
            }
        }
    }

    /** Ranks the keys that make a column cheaper than it is alone, and returns its bits with the best. */
    private long rankKeys(Column column, long alone, Care care, Ranking keys) {
        keys.size = 0;
        if (alone < care.leastBits() || !(column.hasNumbers || column.repeats())) {
            return alone;
        }
        int first = Math.max(LEAST_GLANCE, Math.min(column.count, care.sample()) / nearCount);
        firstRound.size = 0;
        for (int i = 0; i < nearCount; i++) {
            Column key = sheet.strings(near[i]);
            if (key.strings > 1 && key.repeats()) {
                firstRound.add(guesser.glance(column, Guess.byKey(near[i]), first), 0, Guess.byKey(near[i]));
            }
            Column other = sheet.numbers(near[i]);
            if (column.hasNumbers && other.count > 0 && other.exponent == column.exponent) {
                firstRound.add(guesser.glance(column, Guess.near(near[i]), first), 0, Guess.near(near[i]));
            }
        }
        firstRound.sort();
        long best = alone;
        for (int rank = 0; rank < Math.min(care.finalists(), firstRound.size); rank++) {
            int guess = firstRound.guess(rank);
            long bits = price(column, guess, care.sample());
            if (bits < alone) {
                keys.add(bits - alone, 0, guess);
                best = Math.min(best, bits);
            }
        }
        return best;
    }

    private long price(Column column, int guess, int sample) {
        return BITS_OF_A_KEY
                + (column.hasNumbers
                        ? guesser.priceResidues(column, guess, sample)
                        : guesser.priceCodes(column, guess, sample));
    }

    /** A key must have kept the kind in which it was priced. */
    private void grant(Column column, int guess) {
        if (column.leansOn() >= 0
                || chosen.get(Guess.key(guess)).hasNumbers != (Guess.kind(guess) == Spelling.OTHER_COLUMN)) {
            return;
        }
        for (int key = Guess.key(guess); key >= 0; key = chosen.get(key).leansOn()) {
            if (key == column.number) {
                return;
            }
        }
        if (column.hasNumbers) {
            column.numberGuess = guess;
        } else {
            column.guess = guess;
        }
    }
}
