package io.huffstream.internal.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Names the splitters that may suit a text, from a sample of its middle. */
public final class Splitters {
    private static final int SAMPLE = 16 << 10;
    private static final byte[] SEPARATORS = {',', '\t', ';', '|'};

    /** There is a key of JSON in so many bytes, a digit in so many of a log, and a control byte in more of any text. */
    private static final int BYTES_FOR_A_KEY = 400;

    private static final int BYTES_FOR_A_DIGIT = 50;
    private static final int BYTES_FOR_A_CONTROL_BYTE = 50;

    /** A plain table has at least so many separators in a line, and so many regular lines for each that is not. */
    private static final int CELLS_OF_A_TABLE = 4;

    private static final int LINES_FOR_A_STRAY = 6;

    /** Of lines from all over the text. Logs have a digit in over 80 of 100, and prose with figures in 20 to 40. */
    private static final int PERCENT_WITH_DIGITS = 40;

    private static final int PROBED_LINES = 128;
    private static final int PROBED_BYTES = 512;

    private final Names names = new Names();
    private final Splitter json = new JsonSplitter(names);
    private final int[] counts = new int[256];
    private final int[] spaces = new int[WidthSplitter.WIDEST];

    /**
     * None for prose, and for what is no text.
     *
     * @param all whether to name the unlikely too: others for a plain table, and any for prose with figures
     */
    public List<Splitter> likely(byte[] text, int from, int length, boolean all) {
        int size = Math.min(SAMPLE, length);
        int start = from + (length - size) / 2;
        Arrays.fill(counts, 0);
        int keys = 0;
        for (int at = start; at < start + size - 2; at++) {
            counts[text[at] & 0xFF]++;
            keys += text[at] == '"' && (text[at + 1] == ':' || (text[at + 1] == ' ' && text[at + 2] == ':')) ? 1 : 0;
        }
        int controls = sum(counts, 0, ' ') - counts['\n'] - counts['\r'] - counts['\t'];
        List<Splitter> splitters = new ArrayList<>();
        if (controls > size / BYTES_FOR_A_CONTROL_BYTE) {
            return splitters;
        }
        if (keys > size / BYTES_FOR_A_KEY || counts['['] > size / BYTES_FOR_A_DIGIT) {
            splitters.add(json);
        }
        // A log with some JSON in each line starts its lines with other text.
        if (keys > size / BYTES_FOR_A_DIGIT) {
            return splitters;
        }
        byte lineEnd = (byte) (counts['\r'] > 2 * counts['\n'] ? '\r' : '\n');
        int lines = counts[lineEnd];
        boolean plain = false;
        for (byte separator : SEPARATORS) {
            if (lines > 0 && counts[separator] >= lines - lines / 16) {
                splitters.add(new TableSplitter(separator, lineEnd));
                plain |= counts[separator] >= CELLS_OF_A_TABLE * lines
                        && counts['='] < lines
                        && isRegular(text, start, start + size, separator, lineEnd);
            }
        }
        boolean digits = lines > 0 && sum(counts, '0', '9' + 1) > size / BYTES_FOR_A_DIGIT;
        if (digits && (all || (!plain && linesHaveDigits(text, from, length, lineEnd)))) {
            splitters.add(new TableSplitter((byte) ' ', lineEnd));
            splitters.add(new WordSplitter(lineEnd, WordSplitter.A_WORD, names));
            if (all) {
                splitters.add(new WordSplitter(lineEnd, WordSplitter.A_PHRASE, names));
            }
            Splitter byWidth = WidthSplitter.of(text, start, start + size, lineEnd, spaces);
            if (byWidth != null) {
                splitters.add(byWidth);
            }
        }
        return splitters;
    }

    /** Whether most lines have as many separators outside quotes as the line before. */
    private static boolean isRegular(byte[] text, int from, int to, byte separator, byte lineEnd) {
        int balance = 0;
        boolean quoted = false;
        for (int at = from, cells = 0, before = 0; at < to; at++) {
            quoted ^= text[at] == '"';
            cells += text[at] == separator && !quoted ? 1 : 0;
            if (text[at] == lineEnd) {
                balance += cells == before && cells >= CELLS_OF_A_TABLE ? 1 : -LINES_FOR_A_STRAY;
                before = cells;
                cells = 0;
                quoted = false;
            }
        }
        return balance > 0;
    }

    private static boolean linesHaveDigits(byte[] text, int from, int length, byte lineEnd) {
        int hits = 0;
        for (int probe = 0; probe < PROBED_LINES; probe++) {
            int at = from + (int) ((long) length * probe / PROBED_LINES);
            int limit = at + Math.min(PROBED_BYTES, from + length - at);
            int next = Scan.either(text, at, limit, lineEnd, lineEnd) + 1;
            int digit = Scan.digitOr(text, next < limit ? next : at, limit, lineEnd, lineEnd);
            hits += digit < limit && text[digit] != lineEnd ? 1 : 0;
        }
        return 100 * hits >= PERCENT_WITH_DIGITS * PROBED_LINES;
    }

    private static int sum(int[] counts, int from, int to) {
        int sum = 0;
        for (int value = from; value < to; value++) {
            sum += counts[value];
        }
        return sum;
    }
}
