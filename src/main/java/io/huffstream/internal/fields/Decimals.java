package io.huffstream.internal.fields;

import io.huffstream.internal.fields.Column.Format;
import org.jspecify.annotations.Nullable;

/** A column's strings, each read as one plain decimal between other text, if it is one. */
final class Decimals {
    /** Of so many strings, one may be no decimal, and one may have more or fewer places than the format. */
    private static final int OTHERS = 8;

    private static final int STRAYS = 50;
    private static final int PROBES = 32;

    private final Strings strings;
    private final byte point;

    // For each string: where its decimal starts and ends, its digits, and its places or -1 if it has none.
    final int[] from;
    final int[] to;
    private final long[] digits;
    private final byte[] places;

    Decimals(Strings strings) {
        this.strings = strings;
        point = likelyPoint(strings);
        from = new int[strings.count];
        to = new int[strings.count];
        digits = new long[strings.count];
        places = new byte[strings.count];
    }

    private static byte likelyPoint(Strings strings) {
        int commas = 0;
        for (int probe = 0; probe < PROBES; probe++) {
            int id = (int) ((long) probe * strings.count / PROBES);
            int start = strings.starts[id];
            for (int i = start + 1; i < start + Math.min(strings.lengths[id], 2 * PROBES); i++) {
                if (Spelling.isDigit(strings.pool[i - 1])) {
                    commas += strings.pool[i] == ',' ? 1 : strings.pool[i] == '.' ? -1 : 0;
                }
            }
        }
        return (byte) (commas > 0 ? ',' : '.');
    }

    /** Reads the strings, and returns the format that serves them, or null if too many are no decimals. */
    @Nullable
    Format read() {
        int[] withPlaces = new int[Spelling.MAX_DIGITS + 1];
        int decimals = 0;
        for (int id = 0; id < strings.count; id++) {
            places[id] = (byte) parse(id);
            if (places[id] >= 0) {
                withPlaces[places[id]]++;
                decimals++;
            } else if (id - decimals > strings.count / OTHERS + 1) {
                return null;
            }
        }
        int exponent = 0;
        for (int covered = withPlaces[0]; covered < decimals - decimals / STRAYS; covered += withPlaces[exponent]) {
            exponent++;
        }
        // A writer that pads has few strings with fewer places. One that trims has none that end in a zero.
        int[] padded = new int[Spelling.MAX_DIGITS + 1];
        for (int id = 0; id < strings.count; id++) {
            if (places[id] >= 0 && digits[id] % 10 == 0) {
                padded[places[id]]++;
            }
        }
        int least = 0;
        for (int count = 1, shorter = 0, most = padded[0]; count <= exponent; count++) {
            shorter += withPlaces[count - 1];
            if (padded[count] - shorter > most) {
                most = padded[count] - shorter;
                least = count;
            }
        }
        return 2 * decimals > strings.count ? new Format(exponent, least, point) : null;
    }

    /** Whether the format prints a string's number as the string has it. */
    boolean fits(int id, Format format) {
        int own = places[id];
        return own >= format.leastPlaces()
                && own <= format.exponent()
                && (own == format.leastPlaces() || digits[id] % 10 != 0)
                && Math.abs(digits[id]) < Spelling.power(Spelling.MAX_DIGITS - format.exponent() + own);
    }

    long number(int id, Format format) {
        return digits[id] * Spelling.power(format.exponent() - places[id]);
    }

    /** Returns the places, or -1 unless the string's digits are those of one decimal without a leading zero. */
    private int parse(int id) {
        byte[] pool = strings.pool;
        int start = strings.starts[id];
        int end = start + strings.lengths[id];
        int first = nextDigit(pool, start, end);
        int at = first;
        long value = 0;
        for (; at < end && Spelling.isDigit(pool[at]); at++) {
            value = 10 * value + pool[at] - '0';
        }
        int whole = at - first;
        int fraction = 0;
        if (end - at > 1 && pool[at] == point && Spelling.isDigit(pool[at + 1])) {
            for (at++; at < end && Spelling.isDigit(pool[at]); at++, fraction++) {
                value = 10 * value + pool[at] - '0';
            }
        }
        if (whole == 0
                || whole + fraction > Spelling.MAX_DIGITS
                || (whole > 1 && pool[first] == '0')
                || nextDigit(pool, at, end) < end) {
            return -1;
        }
        // After a letter it is a hyphen. The sign of -0 stays in the picture.
        boolean negative =
                value != 0 && first > start && pool[first - 1] == '-' && (first - 1 == start || pool[first - 2] < 'A');
        from[id] = negative ? first - 1 : first;
        to[id] = at;
        digits[id] = negative ? -value : value;
        return fraction;
    }

    private static int nextDigit(byte[] pool, int at, int end) {
        while (at < end && !Spelling.isDigit(pool[at])) {
            at++;
        }
        return at;
    }
}
