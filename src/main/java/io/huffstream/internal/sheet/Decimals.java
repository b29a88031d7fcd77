package io.huffstream.internal.sheet;

import io.huffstream.internal.fields.Spelling;
import java.util.Arrays;

/** Reads each string of a column as one plain decimal between other text, if it is one. */
final class Decimals {
    /** Of so many strings, one may be no decimal, and one may have more or fewer places than the format. */
    private static final int OTHERS = 8;

    private static final int STRAYS = 50;
    private static final int PROBES = 32;

    // For each string: where its decimal starts and ends, its digits, and its places or -1 if it has none.
    int[] from = new int[0];
    int[] to = new int[0];
    private long[] digits = new long[0];
    private byte[] places = new byte[0];

    // For each number of places: how many decimals have it, and how many of those end in a zero.
    private final int[] withPlaces = new int[Spelling.MAX_DIGITS + 1];
    private final int[] padded = new int[Spelling.MAX_DIGITS + 1];

    /** Reads a column's strings, and gives its numbers the format that serves them. False if too many are others. */
    boolean read(Column strings, Column numbers) {
        int count = strings.strings;
        if (from.length < count) {
            from = new int[count + count / 2];
            to = new int[from.length];
            digits = new long[from.length];
            places = new byte[from.length];
        }
        Arrays.fill(withPlaces, 0);
        Arrays.fill(padded, 0);
        byte point = likelyPoint(strings);
        int decimals = 0;
        for (int id = 0; id < count; id++) {
            int own = parse(strings, id, point);
            places[id] = (byte) own;
            if (own >= 0) {
                withPlaces[own]++;
                padded[own] += digits[id] % 10 == 0 ? 1 : 0;
                decimals++;
            } else if (id - decimals > count / OTHERS + 1) {
                return false;
            }
        }
        if (2 * decimals <= count) {
            return false;
        }
        int exponent = 0;
        for (int covered = withPlaces[0]; covered < decimals - decimals / STRAYS; covered += withPlaces[exponent]) {
            exponent++;
        }
        numbers.exponent = exponent;
        numbers.leastPlaces = leastPlaces(exponent);
        numbers.point = point;
        return true;
    }

    private static byte likelyPoint(Column strings) {
        byte[] pool = strings.list.pool;
        int commas = 0;
        int probes = Math.min(PROBES, strings.strings);
        for (int probe = 0; probe < probes; probe++) {
            int id = (int) ((long) probe * strings.strings / probes);
            int start = strings.start(id);
            for (int i = start + 1; i < start + Math.min(strings.length(id), 2 * PROBES); i++) {
                if (Spelling.isDigit(pool[i - 1])) {
                    commas += pool[i] == ',' ? 1 : pool[i] == '.' ? -1 : 0;
                }
            }
        }
        return (byte) (commas > 0 ? ',' : '.');
    }

    /** A writer that pads has few strings with fewer places. One that trims has none that end in a zero. */
    private int leastPlaces(int exponent) {
        int least = 0;
        for (int count = 1, shorter = 0, most = padded[0]; count <= exponent; count++) {
            shorter += withPlaces[count - 1];
            if (padded[count] - shorter > most) {
                most = padded[count] - shorter;
                least = count;
            }
        }
        return least;
    }

    /** Whether a column's format prints a string's number as the string has it. */
    boolean fits(int id, Column format) {
        int own = places[id];
        return own >= format.leastPlaces
                && own <= format.exponent
                && (own == format.leastPlaces || digits[id] % 10 != 0)
                && Math.abs(digits[id]) < Spelling.power(Spelling.MAX_DIGITS - format.exponent + own);
    }

    long number(int id, Column format) {
        return digits[id] * Spelling.power(format.exponent - places[id]);
    }

    /** Returns the places, or -1 unless the string's digits are those of one decimal without a leading zero. */
    private int parse(Column strings, int id, byte point) {
        byte[] pool = strings.list.pool;
        int start = strings.start(id);
        int end = start + strings.length(id);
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
