package io.huffstream.internal.fields;

import io.huffstream.internal.fields.Column.Guess;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides for each column of a sheet whether it is strings or numbers, and what guesses it. Each is priced both ways
 * with every key nearby, and then the keys that gain most are granted, as long as none leads in a circle.
 */
final class Planner {
    /** A column that costs fewer bits is not worth a key, and a key must save so many. */
    private static final int LEAST_BITS = 400;

    private static final int BITS_OF_A_KEY = 100;
    private static final int BITS_OF_NUMBERS = 80;

    /**
     * Strings that recur in more pictures are names, such as paths, and may serve as keys. As numbers they must be
     * cheaper by one part in so many.
     */
    private static final int FEW_PICTURES = 16;

    private static final int DOUBT_OF_NUMBERS = 5;

    /** All keys nearby are priced on one part in so many of the sample, and the best few on all of it. */
    private static final int FIRST_ROUND = 8;

    /** A key that a column might take, and what that would save. */
    private record Option(Column column, Guess guess, long bits, long gain) {}

    private final Sheet sheet;
    private final Guesser guesser;
    private final ListEncoder lists;
    private final Care care;

    /** For each column, the same as numbers, if it can be. */
    private final @Nullable Column[] asNumbers;

    Planner(Sheet sheet, Interner interner, Guesser guesser, ListEncoder lists, Care care) {
        this.sheet = sheet;
        this.guesser = guesser;
        this.lists = lists;
        this.care = care;
        asNumbers = new Column[sheet.columns.length];
        for (int column = 1; column < asNumbers.length; column++) {
            asNumbers[column] = sheet.isUsed(column) ? Pictures.of(sheet.columns[column], interner) : null;
        }
    }

    /** The columns by their numbers, each in its chosen kind and with its guesses set. */
    Column[] plan() {
        Column[] chosen = sheet.columns.clone();
        List<Option> options = new ArrayList<>();
        guessAlone(chosen[0]);
        for (int column = 1; column < chosen.length; column++) {
            if (sheet.isUsed(column)) {
                chosen[column] = chooseKind(chosen[column], options);
            }
        }
        options.sort((first, second) -> Long.compare(second.gain, first.gain));
        for (Option option : options) {
            grant(option, chosen);
        }
        for (Column column : chosen) {
            chooseOrder(column, chosen);
        }
        return chosen;
    }

    private Column chooseKind(Column strings, List<Option> options) {
        List<Integer> near = near(strings);
        Column numbers = asNumbers[strings.number];
        long own = guessAlone(strings);
        long text = TextPrice.bits(strings.strings, care.textBits());
        if (numbers == null) {
            options.addAll(keys(strings, own, near));
            return strings;
        }
        long pictures = guessAlone(numbers) + TextPrice.bits(numbers.strings, care.textBits()) + BITS_OF_NUMBERS;
        long residues = guessNumbersAlone(numbers);
        List<Option> ofNumbers = keys(numbers, residues, near);
        long asNumbers = pictures + best(ofNumbers, residues);
        if (repeats(strings) && numbers.strings.count > FEW_PICTURES) {
            asNumbers += asNumbers / DOUBT_OF_NUMBERS;
        }
        List<Option> ofStrings = text < asNumbers ? keys(strings, own, near) : List.of();
        boolean numbersWin = asNumbers < text + best(ofStrings, own);
        options.addAll(numbersWin ? ofNumbers : ofStrings);
        return numbersWin ? numbers : strings;
    }

    private static long best(List<Option> options, long alone) {
        return options.isEmpty() ? alone : options.get(0).bits;
    }

    /** Sets the best guess for a column's strings that needs no other column, and returns their bits. */
    private long guessAlone(Column column) {
        if (column.strings.count == 1) {
            return 0;
        }
        long best = Long.MAX_VALUE;
        for (Guess guess : List.of(Guess.PREVIOUS, Guess.NONE, new Guess(Spelling.BY_KEY, column.number))) {
            long bits = priceCodes(column, guess, column, false, care.sample());
            if (bits < best) {
                best = bits;
                column.guess = guess;
            }
        }
        return best;
    }

    private long guessNumbersAlone(Column column) {
        long best = Long.MAX_VALUE;
        for (Guess guess : List.of(Guess.NONE, Guess.PREVIOUS, new Guess(Spelling.BY_KEY, column.number))) {
            if (guess.kind() != Spelling.BY_KEY || column.strings.count > 1) {
                long bits = priceResidues(column, guess, column, care.sample());
                if (bits < best) {
                    best = bits;
                    column.numberGuess = guess;
                }
            }
        }
        return best;
    }

    /** The templates, and the columns of the fields around one of this column. */
    private List<Integer> near(Column column) {
        Rows rows = sheet.rows;
        int middle = sheet.middleField[column.number];
        List<Integer> near = new ArrayList<>(List.of(0));
        for (int field = Math.max(0, middle - care.near());
                field < Math.min(rows.fields, middle + care.near() + 1);
                field++) {
            int other = rows.column[field];
            if (other != column.number && sheet.isUsed(other) && !near.contains(other)) {
                near.add(other);
            }
        }
        return near;
    }

    /** The keys that make a column cheaper than it is alone, the cheapest first. */
    private List<Option> keys(Column column, long alone, List<Integer> near) {
        List<Option> options = new ArrayList<>();
        if (alone < LEAST_BITS || (column.numbers == null && !repeats(column))) {
            return options;
        }
        for (int number : near) {
            Column key = sheet.columns[number];
            if (key.strings.count > 1 && repeats(key)) {
                options.add(option(column, new Guess(Spelling.BY_KEY, number), alone, care.sample() / FIRST_ROUND));
            }
            Column other = asNumbers[number];
            if (column.numbers != null
                    && other != null
                    && other.numbers != null
                    && other.numbers.format().exponent()
                            == column.numbers.format().exponent()) {
                options.add(
                        option(column, new Guess(Spelling.OTHER_COLUMN, number), alone, care.sample() / FIRST_ROUND));
            }
        }
        options.sort((first, second) -> Long.compare(first.bits, second.bits));
        List<Option> finalists = new ArrayList<>();
        for (Option option : options.subList(0, Math.min(care.finalists(), options.size()))) {
            Option priced = column.count() > care.sample() / FIRST_ROUND
                    ? option(column, option.guess, alone, care.sample())
                    : option;
            if (priced.gain > 0) {
                finalists.add(priced);
            }
        }
        finalists.sort((first, second) -> Long.compare(first.bits, second.bits));
        return finalists;
    }

    /** Whether a tenth or more of a column's fields are not new. */
    private static boolean repeats(Column column) {
        return column.strings.count < column.count() - column.count() / 10;
    }

    private Option option(Column column, Guess guess, long alone, int sample) {
        Column other = guess.kind() == Spelling.OTHER_COLUMN ? asNumbers[guess.key()] : null;
        Column key = other != null ? other : sheet.columns[guess.key()];
        long bits = BITS_OF_A_KEY
                + (column.numbers != null
                        ? priceResidues(column, guess, key, sample)
                        : priceCodes(column, guess, key, false, sample));
        return new Option(column, guess, bits, alone - bits);
    }

    /** A key must have kept the kind in which it was priced. */
    private static void grant(Option option, Column[] chosen) {
        Column column = option.column;
        if (column.leansOn() >= 0
                || (chosen[option.guess.key()].numbers != null) != (option.guess.kind() == Spelling.OTHER_COLUMN)) {
            return;
        }
        for (int key = option.guess.key(); key >= 0; key = chosen[key].leansOn()) {
            if (key == column.number) {
                return;
            }
        }
        if (column.numbers != null) {
            column.numberGuess = option.guess;
        } else {
            column.guess = option.guess;
        }
    }

    /** Earlier strings are named by recency where that is cheaper. It takes a longer sample to show. */
    private void chooseOrder(Column column, Column[] chosen) {
        if (column.strings.count > 2 && repeats(column)) {
            Column key = column.guess.key() < 0 ? column : chosen[column.guess.key()];
            int sample = (int) Math.min(4L * care.sample(), Integer.MAX_VALUE);
            column.byRecency = priceCodes(column, column.guess, key, true, sample)
                    < priceCodes(column, column.guess, key, false, sample);
        }
    }

    private long priceCodes(Column column, Guess guess, Column key, boolean byRecency, int sample) {
        int count = Math.min(column.count(), sample);
        guesser.makeCodes(column, guess, key, byRecency, count);
        return lists.price(guesser.integers, count, (double) column.count() / count);
    }

    private long priceResidues(Column column, Guess guess, Column key, int sample) {
        int count = Math.min(column.count(), sample);
        int made = guesser.makeResidues(column, guess, key, count);
        return lists.price(guesser.integers, made, (double) column.count() / count);
    }
}
