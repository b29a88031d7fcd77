package io.huffstream.internal.split;

import io.huffstream.internal.sheet.Fingerprint;
import io.huffstream.internal.sheet.Rows;

/**
 * Reads lines of a program's log. A word with a digit is a field, and so is whatever follows an equals sign. Its column
 * is named by the last word before it, the fields since, and its own look. Long identifiers are named by their look
 * alone, so that messages share them.
 *
 * @param lineEnd a line feed or a carriage return
 * @param namingBytes so many bytes of text, up to the end of that word, name the field
 */
record WordSplitter(byte lineEnd, int namingBytes, Names names) implements Splitter {
    /** As many naming bytes as a fingerprint holds whole. */
    static final int A_WORD = 7;

    /** So many tell more messages apart, which makes more and shorter columns. */
    static final int A_PHRASE = 23;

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

    /** Most of a line is the message's own words, so it goes from digit to digit and looks back for the name. */
    @Override
    public void split(byte[] text, int from, int to, Rows rows) {
        names.start(rows.lastColumn());
        long word = 0;
        int since = 0;
        int at = from;
        // The end of the last field or line.
        int gap = from;
        while (rows.hasRoom() && (at = Scan.digitOr(text, at, to, '=', lineEnd)) < to) {
            if (text[at] == lineEnd) {
                gap = ++at;
                rows.endRow(at);
                word = 0;
                since = 0;
                continue;
            }
            boolean value = text[at] == '=';
            at += value ? 1 : 0;
            int start = at;
            int kinds = 0;
            for (int kind; start > gap && (kind = KINDS[text[start - 1] & 0xFF]) != 0; start--) {
                kinds |= kind;
            }
            for (int kind; at < to && (kind = KINDS[text[at] & 0xFF]) != 0; at++) {
                kinds |= kind;
            }
            if (value && at == start && at < to && text[at] == '"') {
                at = Scan.either(text, at + 1, to, '"', lineEnd);
                at += at < to && text[at] == '"' ? 1 : 0;
            }
            boolean key = !value && at < to && text[at] == '=' && (kinds & LETTER) != 0;
            if (key || at == start) {
                continue;
            }
            long before = lastWord(text, gap, start, value || word != 0 || rows.openFields() > 1);
            if (before != 0) {
                word = before;
                since = 0;
            }
            rows.addField(names.numberOf(value ? word : name(text, start, at, kinds, word, since)), start, at);
            since++;
            gap = at;
        }
        rows.endRow(at);
    }

    /** The fingerprint of the bytes that end with a range's last word, or 0 if it has none. */
    private long lastWord(byte[] text, int from, int to, boolean evenShort) {
        for (int end = to; end > from; end--) {
            if (KINDS[text[end - 1] & 0xFF] >= LETTER && (evenShort || endsALongWord(text, from, end))) {
                return Fingerprint.of(text, Math.max(from, end - namingBytes), end);
            }
        }
        return 0;
    }

    private static boolean endsALongWord(byte[] text, int from, int end) {
        int at = end;
        while (at > from && end - at < LEAST_FIRST_WORD && KINDS[text[at - 1] & 0xFF] != 0) {
            at--;
        }
        return end - at == LEAST_FIRST_WORD;
    }

    private static long name(byte[] text, int from, int to, int kinds, long word, int since) {
        long look = look(text, from, to, kinds);
        boolean identifier = (kinds & LETTER) != 0 && to - from >= LONG_IDENTIFIER;
        return identifier ? look : Fingerprint.mix(word + Math.min(since, COUNTED_FIELDS), look);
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
