package io.huffstream.cli.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Symbols and numbers as visible text on one line, the same in any locale. */
final class Labels {
    private static final int MAX_EXACT_DIGITS = 12;
    private static final int ROUNDED_DIGITS = 6;

    private Labels() {}

    /** A byte: itself if it is printable ASCII, else its escape or its hex value. */
    static String ofByte(int value) {
        boolean hasText = value >= ' ' && value <= '~' || value == '\n' || value == '\r' || value == '\t';
        return hasText ? ofText(Character.toString(value)) : format("0x%02X", value);
    }

    /** A typed symbol, quoted if it has spaces. */
    static String ofText(String symbol) {
        return symbol.contains(" ") ? "'" + escape(symbol) + "'" : escape(symbol);
    }

    /** Spells out whatever a terminal would obey or hide, which covers all that XML forbids. */
    static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(point -> {
            switch (point) {
                case '\n' -> escaped.append("\\n");
                case '\r' -> escaped.append("\\r");
                case '\t' -> escaped.append("\\t");
                default -> escaped.append(isVisible(point) ? Character.toString(point) : format("U+%04X", point));
            }
        });
        return escaped.toString();
    }

    private static boolean isVisible(int point) {
        return switch (Character.getType(point)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.UNASSIGNED,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            case Character.SPACE_SEPARATOR -> point == ' ';
            default -> true;
        };
    }

    /** A count in full, with thousands marked, or a decimal, rounded if it is long. */
    static String ofWeight(BigDecimal weight) {
        if (weight.scale() <= 0 && weight.precision() - weight.scale() <= 24) {
            return format("%,d", weight.toBigInteger());
        }
        int wholeDigits = weight.precision() - weight.scale();
        int digits = weight.precision() <= MAX_EXACT_DIGITS || wholeDigits >= ROUNDED_DIGITS
                ? MAX_EXACT_DIGITS
                : ROUNDED_DIGITS;
        BigDecimal shown = weight.round(new MathContext(digits, RoundingMode.HALF_EVEN));
        BigDecimal stripped = shown.stripTrailingZeros();
        return Math.abs(stripped.scale()) <= MAX_EXACT_DIGITS ? stripped.toPlainString() : stripped.toString();
    }

    /** A number and its noun, as in "1 frame" and "1,024 frames". */
    static String count(long number, String noun) {
        return format("%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    static String percent(double share) {
        return format("%.1f%%", 100 * share);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    static String format(String format, Object... arguments) {
        return String.format(Locale.ROOT, format, arguments);
    }

    /** The columns that a text takes in a fixed-width font, where East Asian scripts and emoji take two. */
    static int width(String text) {
        return text.codePoints().map(Labels::width).sum();
    }

    private static int width(int point) {
        if (Character.getType(point) == Character.NON_SPACING_MARK) {
            return 0;
        }
        boolean wide = point >= 0x2E80 && point <= 0xA4CF
                || point >= 0xAC00 && point <= 0xD7A3
                || point >= 0xFF01 && point <= 0xFF60
                || point >= 0x1F300 && point <= 0x3FFFF;
        return wide ? 2 : 1;
    }
}
