package io.huffstream.internal.fields;

/**
 * How the format spells a section of fields.
 *
 * <pre>
 * A column's flags:  | reserved:1 | drift:1 | number's guess:2 | numbers:1 | by recency:1 | string's guess:2 |
 * </pre>
 */
public final class Spelling {
    // A string's guess.
    public static final int ONE_STRING = 0;
    public static final int PREVIOUS = 1;
    public static final int BY_KEY = 2;

    // A number's guess is PREVIOUS, BY_KEY or one of these.
    public static final int BASE = 0;
    public static final int OTHER_COLUMN = 3;

    public static final int GUESS = 3;
    public static final int BY_RECENCY = 1 << 2;
    public static final int NUMBERS = 1 << 3;
    public static final int NUMBER_GUESS_SHIFT = 4;
    public static final int DRIFT = 1 << 6;
    static final int RESERVED = 1 << 7;

    // A field's code.
    public static final int AS_GUESSED = 0;
    public static final int NEW = 1;
    public static final int EARLIER = 2;

    // A picture's first byte.
    public static final byte NO_NUMBER = 0;
    public static final byte DIGITS = 1;
    public static final byte DECIMAL = 2;

    public static final int MAX_DIGITS = 18;

    // How a run of bytes is coded.
    public static final int AS_PLANE = 0;
    public static final int AS_MATCHES = 1;

    private static final long[] POWERS = new long[MAX_DIGITS + 1];

    static {
        POWERS[0] = 1;
        for (int i = 1; i < POWERS.length; i++) {
            POWERS[i] = 10 * POWERS[i - 1];
        }
    }

    private Spelling() {}

    static int numberGuess(int flags) {
        return flags >>> NUMBER_GUESS_SHIFT & GUESS;
    }

    public static long power(int exponent) {
        return POWERS[exponent];
    }

    public static boolean isDigit(byte value) {
        return (value - '0' & 0xFF) < 10;
    }
}
