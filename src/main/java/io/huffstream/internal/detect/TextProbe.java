package io.huffstream.internal.detect;

import io.huffstream.internal.bits.Bytes;

/**
 * Recognises a short frame of running text from a few words of it. That spares {@link LayoutDetector} its histograms,
 * which would be a third of the work on a small message.
 */
final class TextProbe {
    /** From here on the histograms cost little, and they also find columns too wide for the probe. */
    private static final int LONG_FRAME = 16 << 10;

    private static final int PROBES = 64;

    /** A probe reads a word, and those that start eight and nine bytes on. */
    private static final int REACH = 2 * Long.BYTES + 1;

    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_FIVE = 0xF8F8F8F8F8F8F8F8L;

    private TextProbe() {}

    /**
     * Binary numbers give themselves away by bytes under 8. Text in columns, which planes do serve, by agreeing with
     * itself far more often eight bytes on than nine. The frame has at least {@link LayoutDetector#LEAST_LENGTH} bytes.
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

    /** Whether a sample has spaces or line ends, and no byte under 32 but for those of text. */
    static boolean isText(byte[] source, int from, int length) {
        int stride = (length - REACH) / PROBES - 1 | 1;
        int breaks = 0;
        for (int probe = 0; probe < PROBES; probe++) {
            long word = Bytes.getLong(source, from + probe * stride);
            int ends = Bytes.zeroBytes(word ^ '\n' * ONES)
                    + Bytes.zeroBytes(word ^ '\r' * ONES)
                    + Bytes.zeroBytes(word ^ '\t' * ONES);
            if (Bytes.zeroBytes(word & 0xE0 * ONES) > ends) {
                return false;
            }
            breaks += ends + Bytes.zeroBytes(word ^ ' ' * ONES);
        }
        return breaks >= PROBES / 16;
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
