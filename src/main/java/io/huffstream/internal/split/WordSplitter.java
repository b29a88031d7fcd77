package io.huffstream.internal.split;

import io.huffstream.internal.sheet.Fingerprint;
import io.huffstream.internal.sheet.Rows;

/**
 * Reads lines of a program's log. A word with a digit is a field, and so is whatever follows an equals sign. Its column
 * is named by the last word before it, the fields since, and its own look. Long identifiers are named by their look
 * alone, so that messages share them.
 *
 * @param lineEnd a line feed or a carriage return
 */
record WordSplitter(byte lineEnd, Names names) implements Splitter {
    // What a byte is to a word. Any other divides words.
    private static final int JOINS = 1;
    private static final int LETTER = 2;
    private static final int DIGIT = 4;
    private static final byte[] KINDS = new byte[256];

    /** So many runs of letters and digits, or other bytes, make a word's look. */
    private static final int PARTS_OF_A_LOOK = 4;

    private static final int LONG_IDENTIFIER = 9;
    private static final int COUNTED_FIELDS = 8;

    /** Near a line's start, a word of fewer letters is most likely a day or a month. */
    private static final int LEAST_FIRST_WORD = 4;

    static {
        for (int value = 0; value < KINDS.length; value++) {
            boolean letter = value >= 0x80 || (value | 0x20) - 'a' >= 0 && (value | 0x20) <= 'z';
            int other = "._-/:+$%@\\".indexOf(value) >= 0 ? JOINS : 0;
            KINDS[value] = (byte) (letter ? LETTER : value >= '0' && value <= '9' ? DIGIT : other);
        }
    }

    @Override
    public void split(byte[] text, int from, int to, Rows rows) {
        names.start(rows.lastColumn());
        long word = 0;
        int since = 0;
        int at = from;
        while (at < to && rows.hasRoom()) {
            int start = at;
            int kinds = 0;
            for (int kind; at < to && (kind = KINDS[text[at] & 0xFF]) != 0; at++) {
                kinds |= kind;
            }
            boolean value = start > from && text[start - 1] == '=';
            if (value && at == start && text[at] == '"') {
                at = Scan.either(text, at + 1, to, '"', lineEnd);
                at += at < to && text[at] == '"' ? 1 : 0;
            }
            if (at == start) {
                if (text[at++] == lineEnd) {
                    rows.endRow(at);
                    word = 0;
                    since = 0;
                }
            } else if (at < to && text[at] == '=' && !value && (kinds & LETTER) != 0) {
                word = Fingerprint.of(text, start, at);
                since = 0;
            } else if (value) {
                rows.addField(names.numberOf(word), start, at);
                since++;
            } else if (kinds >= DIGIT) {
                long look = look(text, start, at, kinds);
                boolean identifier = (kinds & LETTER) != 0 && at - start >= LONG_IDENTIFIER;
                rows.addField(
                        names.numberOf(identifier ? look : Fingerprint.mix(word + Math.min(since, COUNTED_FIELDS), look)),
                        start,
                        at);
                since++;
            } else if (kinds >= LETTER && (word != 0 || rows.openFields() > 1 || at - start >= LEAST_FIRST_WORD)) {
                word = Fingerprint.of(text, start, at);
                since = 0;
            }
        }
        rows.endRow(at);
    }

    private static long look(byte[] text, int from, int to, int kinds) {
        long look = 0;
        int last = 0;
        for (int at = from, parts = 0; at < to && parts < PARTS_OF_A_LOOK; at++) {
            int part = KINDS[text[at] & 0xFF] == JOINS ? text[at] : (kinds & LETTER) != 0 ? LETTER : DIGIT;
            if (part != last) {
                look = look << Byte.SIZE | part;
                parts++;
            }
            last = part;
        }
        return look;
    }
}
