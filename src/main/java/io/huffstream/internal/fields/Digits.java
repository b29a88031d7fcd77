package io.huffstream.internal.fields;

import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.fields.Grid.Head;

/** Writes decimal digits eight at a time, and so up to seven bytes more than it is asked for. */
final class Digits {
    /** For {@link #scatter}, a number that no other shares its leading digits with. */
    static final long NONE_SHOWN = Long.MAX_VALUE;

    // The least numbers with more digits than a word holds, and half a word.
    private static final int WORD = 100_000_000;
    private static final int HALF_WORD = 10_000;

    private static final long ZEROS = 0x3030303030303030L;

    private Digits() {}

    /** Writes so many digits of a number that has no more, with leading zeros. */
    static void put(byte[] target, int at, long number, int count) {
        if (count > Long.BYTES) {
            putMany(target, at, number, count);
        } else {
            Bytes.putLong(target, at, eight(number) >>> -Byte.SIZE * count);
        }
    }

    private static void putMany(byte[] target, int at, long number, int count) {
        long high = number / WORD;
        if (count > 2 * Long.BYTES) {
            Bytes.putLong(target, at, eight(high / WORD) >>> -Byte.SIZE * count);
            Bytes.putLong(target, at + count - 2 * Long.BYTES, eight(high % WORD));
        } else {
            Bytes.putLong(target, at, eight(high) >>> -Byte.SIZE * count);
        }
        Bytes.putLong(target, at + count - Long.BYTES, eight(number - high * WORD));
    }

    /**
     * The digits of a number under {@link #WORD}, with the first one lowest. Each step halves every part of the word at
     * once, by a multiplication that is an exact division for parts so small.
     */
    private static long eight(long number) {
        long high = number * 109_951_163 >>> 40;
        long fours = high | number - high * 10_000 << 32;
        high = fours * 10_486 >>> 20 & 0x0000007F0000007FL;
        long twos = high | fours - high * 100 << 16;
        high = twos * 103 >>> 10 & 0x000F000F000F000FL;
        return high | twos - high * 10 << 8 | ZEROS;
    }

    /**
     * Writes a number's digits at the marked places of a text that shows another number. It goes backwards four at a
     * time, and stops where the two agree, which for the times of a log is soon. It may spoil the byte before the text.
     */
    static void scatter(byte[] target, int at, long places, long number, long shown) {
        do {
            long rest = number / HALF_WORD;
            int digits = four((int) (number - rest * HALF_WORD));
            places = putLast(target, at, places, digits >>> 24);
            places = putLast(target, at, places, digits >>> 16);
            places = putLast(target, at, places, digits >>> 8);
            places = putLast(target, at, places, digits);
            number = rest;
            shown /= HALF_WORD;
        } while (number != shown && places != 0);
    }

    /** Returns the places without the last, which is -1 if there are none. */
    private static long putLast(byte[] target, int at, long places, int digit) {
        int place = Long.SIZE - 1 - Long.numberOfLeadingZeros(places);
        target[at + place] = (byte) digit;
        return places & ~(1L << place);
    }

    /** As {@link #eight}, for a number under {@link #HALF_WORD}. */
    private static int four(int number) {
        int high = number * 10_486 >>> 20;
        int twos = high | number - high * 100 << 16;
        high = twos * 103 >>> 10 & 0x000F000F;
        return high | twos - high * 10 << 8 | (int) ZEROS;
    }

    /** Writes a number of at most 18 digits in a column's format, and returns the index after it. */
    static int putDecimal(byte[] target, int at, long number, Head format) {
        target[at] = '-';
        at += (int) (number >>> 63);
        long magnitude = Math.abs(number);
        int exponent = format.exponent;
        if (magnitude >= WORD || exponent >= Long.BYTES) {
            return putLongDecimal(target, at, magnitude, format);
        }
        long digits = eight(magnitude);
        // The whole part keeps its last digit, even if that is a zero.
        int skippedBits = Long.numberOfTrailingZeros(digits ^ ZEROS | 1L << 56 - Byte.SIZE * exponent) & -Byte.SIZE;
        Bytes.putLong(target, at, digits >>> skippedBits);
        at += Long.BYTES - exponent - (skippedBits >>> 3);
        if (exponent == 0) {
            return at;
        }
        Bytes.putLong(target, at, digits >>> -Byte.SIZE * exponent << Byte.SIZE | format.point & 0xFF);
        int zeros = Long.numberOfLeadingZeros(digits ^ ZEROS) >>> 3;
        return at + withPoint(Math.max(exponent - zeros, format.leastPlaces));
    }

    private static int putLongDecimal(byte[] target, int at, long magnitude, Head format) {
        int places = format.exponent;
        long whole = places == 0 ? magnitude : magnitude / Spelling.power(places);
        int count = count(whole);
        put(target, at, whole, count);
        at += count;
        if (places > 0) {
            target[at] = format.point;
            put(target, at + 1, magnitude - whole * Spelling.power(places), places);
        }
        while (places - format.leastPlaces > 0 && target[at + places] == '0') {
            places--;
        }
        return at + withPoint(places);
    }

    /** The length of so many places and their point, which goes with the last of them. */
    private static int withPoint(int places) {
        return places + (-places >>> 31);
    }

    /** How many digits a number has, of which 0 has one. 1233 / 4096 is just under the logarithm of 2. */
    private static int count(long number) {
        int digits = (Long.SIZE - Long.numberOfLeadingZeros(number | 1)) * 1233 >>> 12;
        return digits + (int) (Spelling.power(digits) - 1 - (number | 1) >>> 63);
    }
}
