package io.huffstream.internal.sheet;

import io.huffstream.internal.bits.Divisors;
import io.huffstream.internal.fields.Spelling;

/** Turns a column of strings into one of pictures and numbers. Each distinct string is parsed once. */
final class Pictures {
    /** With fewer strings, a column is as cheap without numbers. */
    private static final int LEAST_STRINGS = 6;

    private static final int PROBES = 16;
    private static final int LONGEST_PROBED = 64;
    private static final int MOST_PROBED_DIGITS = 24;

    /** The pictures of all columns. */
    final Strings list = new Strings();

    private final Cells cells;
    private final Interner interner;
    private final Decimals decimals = new Decimals();

    /** The end of the pictures in the list's pool. */
    private int at;

    // For each string.
    private int[] pictureOf = new int[0];
    private long[] numberOf = new long[0];
    private boolean[] hasNumber = new boolean[0];

    Pictures(Cells cells, Interner interner) {
        this.cells = cells;
        this.interner = interner;
    }

    void reset() {
        list.reset(list.pool);
        at = 0;
    }

    /** Fills a column of numbers. It gets no fields if the strings have no numbers, or about as many pictures. */
    void draw(Column strings, Column numbers) {
        numbers.reset(strings.from, 0);
        int start = at;
        if (strings.strings >= LEAST_STRINGS && mostHaveDigits(strings) && drawAll(strings, numbers)) {
            findSteps(strings.strings, numbers);
            spread(strings, numbers);
        } else {
            list.count = numbers.firstString;
            at = start;
        }
    }

    private static boolean mostHaveDigits(Column strings) {
        int probes = Math.min(PROBES, strings.strings);
        int hits = 0;
        for (int probe = 0; probe < probes; probe++) {
            int id = (int) ((long) probe * strings.strings / probes);
            int start = strings.start(id);
            int length = strings.length(id) <= LONGEST_PROBED ? strings.length(id) : 0;
            int digits = 0;
            for (int i = start; i < start + length; i++) {
                digits += Spelling.isDigit(strings.list.pool[i]) ? 1 : 0;
            }
            hits += digits > 0 && digits <= MOST_PROBED_DIGITS ? 1 : 0;
        }
        return 2 * hits >= probes;
    }

    private boolean drawAll(Column strings, Column numbers) {
        int count = strings.strings;
        if (pictureOf.length < count) {
            pictureOf = new int[count + count / 2];
            numberOf = new long[pictureOf.length];
            hasNumber = new boolean[pictureOf.length];
        }
        numbers.exponent = 0;
        numbers.leastPlaces = 0;
        numbers.point = '.';
        boolean asDecimals = decimals.read(strings, numbers);
        int most = (count + LEAST_STRINGS) / 2;
        int numbered = 0;
        interner.start(list, most + 1);
        for (int id = 0; id < count && interner.count() <= most; id++) {
            byte[] pool = list.poolOf(at + 1 + strings.length(id) + TextBuilder.OVERRUN);
            int end = asDecimals ? drawDecimal(strings, id, numbers, pool) : drawDigits(strings, id, pool);
            hasNumber[id] = pool[at] != Spelling.NO_NUMBER;
            numbered += hasNumber[id] ? 1 : 0;
            int known = interner.count();
            pictureOf[id] = interner.intern(at, end);
            at = pictureOf[id] == known ? end : at;
        }
        numbers.strings = interner.count();
        numbers.allNumbered = numbered == count;
        return numbers.strings <= most && numbered > 0;
    }

    /** Draws a string's picture at the pool's end, and returns the index after it. */
    private int drawDigits(Column strings, int id, byte[] pool) {
        int length = strings.length(id);
        TextBuilder.copy(strings.list.pool, strings.start(id), pool, at + 1, length);
        long number = 0;
        int places = 0;
        for (int i = at + length; i > at && places < Spelling.MAX_DIGITS; i--) {
            if (Spelling.isDigit(pool[i])) {
                number += (pool[i] - '0') * Spelling.power(places++);
                pool[i] = '0';
            }
        }
        pool[at] = places > 0 ? Spelling.DIGITS : Spelling.NO_NUMBER;
        numberOf[id] = number;
        return at + 1 + length;
    }

    private int drawDecimal(Column strings, int id, Column format, byte[] pool) {
        byte[] text = strings.list.pool;
        int start = strings.start(id);
        int end = start + strings.length(id);
        if (!decimals.fits(id, format)) {
            pool[at] = Spelling.NO_NUMBER;
            return append(text, start, end, pool, at + 1);
        }
        pool[at] = Spelling.DECIMAL;
        numberOf[id] = decimals.number(id, format);
        int mark = append(text, start, decimals.from[id], pool, at + 1);
        pool[mark] = '0';
        return append(text, decimals.to[id], end, pool, mark + 1);
    }

    private static int append(byte[] text, int from, int to, byte[] pool, int index) {
        if (to > from) {
            TextBuilder.copy(text, from, pool, index, to - from);
        }
        return index + to - from;
    }

    /** Sets the least number as the base, and the step that all keep to. */
    private void findSteps(int strings, Column numbers) {
        long base = Long.MAX_VALUE;
        long step = 0;
        for (int id = 0; id < strings; id++) {
            if (hasNumber[id]) {
                step = step == 1 || base == Long.MAX_VALUE
                        ? step
                        : Divisors.greatest(Math.abs(numberOf[id] - base), step);
                base = Math.min(base, numberOf[id]);
            }
        }
        numbers.base = base;
        numbers.step = Math.max(step, 1);
    }

    /** Gives each field the picture and number of its string. */
    private void spread(Column strings, Column numbers) {
        numbers.count = strings.count;
        numbers.single = strings.single;
        long number = numbers.base;
        cells.values[strings.from - 1] = number;
        for (int cell = strings.from; cell < strings.from + strings.count; cell++) {
            int id = cells.strings[cell];
            number = hasNumber[id] ? numberOf[id] : number;
            cells.pictures[cell] = pictureOf[id];
            cells.numbered[cell] = hasNumber[id];
            cells.values[cell] = number;
        }
    }
}
