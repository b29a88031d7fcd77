package io.huffstream.internal.detect;

import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.columns.Shape;

/**
 * Recognises a short frame of running text from a few words of it. That spares {@link Surveyor} its histograms,
 * which would be a third of the work on a small message.
 */
final class TextProbe {
    /** From here on the histograms cost little, and they also find columns too wide for the probe. */
    private static final int LONG_FRAME = 16 << 10;

    private static final int PROBES = 64;

    private static final int FEW_CHANGES = 4;

    /** How far a line end is looked for, where the probes meet too few. */
    private static final int LONG_LINE = 2048;

    /** A probe reads a word, and those that start eight and nine bytes on. */
    private static final int REACH = 2 * Long.BYTES + 1;

    private static final long ONES = 0x0101010101010101L;
    private static final long CONTROL = 0xE0E0E0E0E0E0E0E0L;
    private static final long HIGH_FIVE = 0xF8F8F8F8F8F8F8F8L;

    private TextProbe() {}

    /**
     * Binary numbers give themselves away by bytes under 8. Text in columns, which planes do serve, by agreeing with
     * itself far more often eight bytes on than nine. The frame has at least {@link Surveyor#LEAST_LENGTH} bytes.
     */
    static boolean isShortText(byte[] source, int from, int length) {
        if (length >= LONG_FRAME) {
            return false;
        }
        // An odd stride visits every alignment.
        int stride = (length - REACH) / PROBES - 1 | 1;
        int inStep = 0;
        int outOfStep = 0;
        for (int probe = 0; probe < PROBES; probe++) {
            int at = from + probe * stride;
            long word = Bytes.getLong(source, at);
            if (Bytes.zeroBytes(word & HIGH_FIVE) > 0) {
                return false;
            }
            inStep += Bytes.zeroBytes(word ^ Bytes.getLong(source, at + 8));
            outOfStep += Bytes.zeroBytes(word ^ Bytes.getLong(source, at + 9));
        }
        return 2 * inStep < 3 * outOfStep;
    }

    /**
     * Whether a sample has spaces or line ends, and no byte under 32 but for those of text.
     *
     * @param longLines whether one line end near the middle will do. Such dense lines now and then gain from columns
     */
    static boolean isText(byte[] source, int from, int length, boolean longLines) {
        int stride = (length - REACH) / PROBES;
        int breaks = 0;
        for (int probe = 0; probe < PROBES; probe++) {
            // The probes wander, so that they do not fall in step with an image's rows.
            int wander = stride * (27 * (probe + 1) % PROBES) / PROBES;
            long word = Bytes.getLong(source, from + probe * stride + wander);
            if (hasControlBytes(word)) {
                return false;
            }
            breaks += Bytes.zeroBytes(word & CONTROL) + Bytes.zeroBytes(word ^ ' ' * ONES);
        }
        return breaks >= PROBES / 16
                || (longLines && hasLongLines(source, from + length / 2, Math.min(LONG_LINE, length / 2)));
    }

    private static boolean hasLongLines(byte[] source, int from, int length) {
        for (int at = from; at <= from + length - Long.BYTES; at += Long.BYTES) {
            if (hasControlBytes(Bytes.getLong(source, at))) {
                return false;
            }
        }
        return lineEnd(source, from, length) >= 0;
    }

    /** Whether a word has a byte under 32 other than a tab or a line end. */
    private static boolean hasControlBytes(long word) {
        int controls = Bytes.zeroBytes(word & CONTROL);
        return controls > 0
                && controls
                        > Bytes.zeroBytes(word ^ '\n' * ONES)
                                + Bytes.zeroBytes(word ^ '\r' * ONES)
                                + Bytes.zeroBytes(word ^ '\t' * ONES);
    }

    /** Whether lines are records: they have one length, and few bytes or a quarter differ from the line before. */
    static boolean hasLinesAlike(byte[] source, int from, int length) {
        if (length < LONG_LINE) {
            return false;
        }
        int end = lineEnd(source, from + length / 2, Shape.MAX_WIDTH);
        int width = end < 0 ? -1 : lineEnd(source, end + 1, Shape.MAX_WIDTH) - end;
        int stride = (length - Shape.MAX_WIDTH - 2 * Long.BYTES) / PROBES - 1 | 1;
        int equal = 0;
        for (int probe = 0; probe < PROBES && width > 1; probe++) {
            int at = from + probe * stride;
            equal += Bytes.zeroBytes(Bytes.getLong(source, at) ^ Bytes.getLong(source, at + width));
        }
        int probed = PROBES * Long.BYTES;
        return width > 1 && (probed - equal) * width <= probed * Math.max(width / 4, Math.min(FEW_CHANGES, width / 2));
    }

    /** The index of the first line end in the whole words of a range, or -1. */
    private static int lineEnd(byte[] source, int from, int length) {
        for (int at = from; at <= from + length - Long.BYTES; at += Long.BYTES) {
            long ends = ~Bytes.nonZero(Bytes.getLong(source, at) ^ '\n' * ONES) & ONES << 7;
            if (ends != 0) {
                return at + Long.numberOfTrailingZeros(ends) / 8;
            }
        }
        return -1;
    }

    /** How many bytes from the first on are printable ASCII, tabs or line ends. */
    static int printableLength(byte[] source, int from, int most) {
        int length = 0;
        while (length < most) {
            if (length + Long.BYTES <= most && isVisible(Bytes.getLong(source, from + length))) {
                length += Long.BYTES;
            } else if (isPrintable(source[from + length])) {
                length++;
            } else {
                break;
            }
        }
        return length;
    }

    /** Whether each byte is 32 to 126. */
    private static boolean isVisible(long word) {
        return ((word | word + ONES | word - ' ' * ONES) & ONES << 7) == 0;
    }

    private static boolean isPrintable(byte value) {
        return (value >= ' ' && value < 127) || value == '\n' || value == '\r' || value == '\t';
    }
}
