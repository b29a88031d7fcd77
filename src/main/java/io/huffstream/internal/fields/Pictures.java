package io.huffstream.internal.fields;

import io.huffstream.internal.bits.Divisors;
import io.huffstream.internal.fields.Column.Format;
import io.huffstream.internal.fields.Column.Numbers;
import org.jspecify.annotations.Nullable;

/** Turns a column of strings into one of pictures and numbers. Each distinct string is parsed once. */
final class Pictures {
    /** With fewer strings, a column is as cheap without numbers. */
    private static final int LEAST_STRINGS = 6;

    private static final int PROBES = 16;
    private static final int LONGEST_PROBED = 64;
    private static final int MOST_PROBED_DIGITS = 24;
    private static final Format NO_DECIMALS = new Format(0, 0, (byte) '.');

    private final Strings strings;
    private final Interner interner;
    private final byte[] pool;
    private final Strings pictures;
    private int at;

    // For each string.
    private final int[] pictureOf;
    private final long[] numberOf;

    private Pictures(Strings strings, Interner interner) {
        this.strings = strings;
        this.interner = interner;
        pool = new byte[strings.textLength() + Long.BYTES];
        pictures = interner.start(pool);
        pictureOf = new int[strings.count];
        numberOf = new long[strings.count];
    }

    /** Returns null if the strings have no numbers, or about as many pictures. */
    static @Nullable Column of(Column column, Interner interner) {
        if (column.strings.count < LEAST_STRINGS || !mostHaveDigits(column.strings)) {
            return null;
        }
        Pictures made = new Pictures(column.strings, interner);
        Decimals decimals = new Decimals(column.strings);
        Format format = decimals.read();
        for (int id = 0; id < column.strings.count; id++) {
            int end = format == null ? made.drawDigits(id) : made.drawDecimal(id, decimals, format);
            made.keep(id, end);
            if (2 * made.pictures.count > column.strings.count + LEAST_STRINGS) {
                return null;
            }
        }
        return made.toColumn(column, format == null ? NO_DECIMALS : format);
    }

    private static boolean mostHaveDigits(Strings strings) {
        int hits = 0;
        for (int probe = 0; probe < PROBES; probe++) {
            int id = (int) ((long) probe * strings.count / PROBES);
            int digits = 0;
            for (int i = 0; i < strings.lengths[id] && strings.lengths[id] <= LONGEST_PROBED; i++) {
                digits += Spelling.isDigit(strings.pool[strings.starts[id] + i]) ? 1 : 0;
            }
            hits += digits > 0 && digits <= MOST_PROBED_DIGITS ? 1 : 0;
        }
        return 2 * hits >= PROBES;
    }

    /** Draws a string's picture at the pool's end, and returns the index after it. */
    private int drawDigits(int id) {
        int length = strings.lengths[id];
        System.arraycopy(strings.pool, strings.starts[id], pool, at + 1, length);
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

    private int drawDecimal(int id, Decimals decimals, Format format) {
        int start = strings.starts[id];
        int end = start + strings.lengths[id];
        if (!decimals.fits(id, format)) {
            pool[at] = Spelling.NO_NUMBER;
            return append(start, end, at + 1);
        }
        pool[at] = Spelling.DECIMAL;
        numberOf[id] = decimals.number(id, format);
        int mark = append(start, decimals.from[id], at + 1);
        pool[mark] = '0';
        return append(decimals.to[id], end, mark + 1);
    }

    private int append(int from, int to, int index) {
        if (to > from) {
            System.arraycopy(strings.pool, from, pool, index, to - from);
        }
        return index + to - from;
    }

    private void keep(int id, int end) {
        int known = pictures.count;
        pictureOf[id] = interner.intern(at, end - at);
        at = pictureOf[id] == known ? end : at;
    }

    private @Nullable Column toColumn(Column column, Format format) {
        boolean[] numbered = new boolean[pictures.count];
        for (int picture = 0; picture < numbered.length; picture++) {
            numbered[picture] = pool[pictures.starts[picture]] != Spelling.NO_NUMBER;
        }
        long base = Long.MAX_VALUE;
        long step = 0;
        for (int id = 0; id < strings.count; id++) {
            if (numbered[pictureOf[id]]) {
                step = step == 1 || base == Long.MAX_VALUE
                        ? step
                        : Divisors.greatest(step, Math.abs(numberOf[id] - base));
                base = Math.min(base, numberOf[id]);
            }
        }
        if (base == Long.MAX_VALUE) {
            return null;
        }
        int[] ids = new int[column.count()];
        long[] values = new long[ids.length];
        long number = base;
        for (int i = 0; i < ids.length; i++) {
            int id = column.ids[i];
            ids[i] = pictureOf[id];
            number = numbered[ids[i]] ? numberOf[id] : number;
            values[i] = number;
        }
        Numbers numbers = new Numbers(values, numbered, format, base, Math.max(step, 1));
        return new Column(column.number, column.rows, ids, pictures, numbers);
    }
}
