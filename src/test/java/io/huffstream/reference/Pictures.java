package io.huffstream.reference;

import io.huffstream.reference.Rule.Broken;
import java.math.BigDecimal;

/** How a column writes its numbers: the pictures of "Numbers in fields" in docs/format.md. */
record Pictures(int exponent, int leastPlaces, char point) {
    private static final int NO_NUMBER = 0;
    private static final int DIGITS = 1;
    private static final int DECIMAL = 2;

    private static final int MOST_DIGITS = 18;

    static Pictures read(Bits in) throws Broken {
        int exponent = in.field(8);
        Rule.EXPONENT_PAST_18.brokenIf(exponent > MOST_DIGITS);
        int leastPlaces = in.field(8);
        Rule.PLACES_PAST_EXPONENT.brokenIf(leastPlaces > exponent);
        return new Pictures(exponent, leastPlaces, (char) in.field(8));
    }

    static boolean hasNumber(String string) throws Broken {
        Rule.PICTURE_WITHOUT_KIND.brokenIf(string.isEmpty());
        Rule.UNKNOWN_KIND_OF_PICTURE.brokenIf(string.charAt(0) > DECIMAL);
        return string.charAt(0) != NO_NUMBER;
    }

    /** The text of a field with this string and number. */
    String fill(String string, long number) throws Broken {
        String picture = string.substring(1);
        return switch (string.charAt(0)) {
            case NO_NUMBER -> picture;
            case DIGITS -> withDigits(picture, number);
            default -> withDecimal(picture, number);
        };
    }

    private static String withDigits(String picture, long number) throws Broken {
        char[] text = picture.toCharArray();
        int replaced = 0;
        long left = number;
        for (int i = text.length - 1; i >= 0 && replaced < MOST_DIGITS; i--) {
            if (text[i] >= '0' && text[i] <= '9') {
                text[i] = (char) ('0' + left % 10);
                left /= 10;
                replaced++;
            }
        }
        Rule.PICTURE_WITHOUT_DIGITS.brokenIf(replaced == 0);
        Rule.NEGATIVE_DIGITS.brokenIf(number < 0);
        Rule.NUMBER_PAST_DIGITS.brokenIf(left != 0);
        return new String(text);
    }

    private String withDecimal(String picture, long number) throws Broken {
        int zero = picture.indexOf('0');
        Rule.PICTURE_WITHOUT_ZERO.brokenIf(zero < 0);
        Rule.DECIMAL_TOO_LARGE.brokenIf(BigDecimal.valueOf(number).precision() > MOST_DIGITS);
        BigDecimal value = BigDecimal.valueOf(number, exponent).stripTrailingZeros();
        String decimal = value.setScale(Math.max(value.scale(), leastPlaces)).toPlainString();
        return picture.substring(0, zero) + decimal.replace('.', point) + picture.substring(zero + 1);
    }
}
