package io.huffstream.format;

import static io.huffstream.reference.FieldColumn.NUMBERS;
import static io.huffstream.reference.FieldColumn.ONE_STRING;
import static io.huffstream.testing.Samples.concat;
import static io.huffstream.testing.Samples.of;
import static io.huffstream.testing.sections.FieldSection.DECIMAL;
import static io.huffstream.testing.sections.FieldSection.DIGITS;
import static io.huffstream.testing.sections.FieldSection.list;
import static io.huffstream.testing.sections.FieldSection.scale;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffstream.reference.Rule;
import io.huffstream.testing.Codec;
import io.huffstream.testing.Frame;
import io.huffstream.testing.sections.FieldSection;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reader prints and copies whole words, so these cross every length at which it changes its way. */
class PrintingFieldsTest {
    private static final int FRAME = 1 << 15;
    private static final int MOST_DIGITS = 18;

    @Test
    void decimalsOfEveryLengthKeepTheirLeastPlacesAndNoOtherZeros() {
        long[] numbers = Arrays.stream(aroundPowers(MOST_DIGITS))
                .flatMap(number -> LongStream.of(number, -number))
                .toArray();
        for (int exponent = 0; exponent <= MOST_DIGITS; exponent++) {
            for (int least = 0; least <= exponent; least++) {
                int places = exponent;
                int leastPlaces = least;
                assertDecodes(rows(DECIMAL + "0", exponent, least, numbers, number -> {
                    BigDecimal shortest = BigDecimal.valueOf(number, places).stripTrailingZeros();
                    return shortest.setScale(Math.max(shortest.scale(), leastPlaces))
                            .toPlainString();
                }));
            }
        }
    }

    /** The gaps have the neighbours of the digits, also with their top bit set. */
    @ParameterizedTest
    @ValueSource(strings = {"", ":", "/\260\271", "-------"})
    void digitsCarryIntoEveryPlaceOfAPicture(String gap) {
        for (int count = 1; count <= MOST_DIGITS + 2; count++) {
            int replaced = Math.min(count, MOST_DIGITS);
            String kept = "7".repeat(count - replaced);
            assertDecodes(rows(DIGITS + ("7" + gap).repeat(count), 0, 0, aroundPowers(replaced), number -> {
                String digits = "0".repeat(replaced - Long.toString(number).length()) + number;
                return (kept + digits).replaceAll(".", "$0" + gap);
            }));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 62, 63, 200})
    void aLaterNumberThatDoesNotFitIsRefusedInAPictureOfAnyLength(int length) {
        String rest = "x".repeat(length);
        assertEquals(Rule.NUMBER_PAST_DIGITS, broken(DIGITS + "00" + rest, 99, 100));
        assertEquals(Rule.NEGATIVE_DIGITS, broken(DIGITS + "00" + rest, 0, -1));
        assertEquals(Rule.PICTURE_WITHOUT_DIGITS, broken(DIGITS + rest, 0, 0));
    }

    @Test
    void piecesAndFieldsOfEveryLengthFillTheirSectionExactly() {
        for (int length = 0; length <= 100; length++) {
            for (String other : new String[] {"ab", "abcdefghijklmnopqrstuvwxyz0123456789"}) {
                String varied = "ABCDEFGHIJK".repeat(10).substring(0, length);
                assertFillsExactly(varied, other);
                assertFillsExactly(other, varied);
            }
        }
    }

    private static void assertFillsExactly(String piece, String field) {
        int rows = 70;
        int items = 2 * rows;
        FieldSection section = new FieldSection(rows, rows)
                .template(piece + "{1}")
                .column(of(ONE_STRING))
                .column(of(ONE_STRING), field);
        String text = (piece + field).repeat(rows);
        // The section ends its frame wherever that alone is long enough for its items.
        assertDecodes(text.length() < 6 * items ? section.frame(text, FRAME) : section.frame(text));
        for (int cut : new int[] {1, text.length() / 2}) {
            Frame tooShort = section.frame(text.substring(cut), FRAME);
            Rule rule = text.length() - cut < items ? Rule.FIELDS_PAST_SECTION : Rule.ROWS_PAST_SECTION;
            assertEquals(rule, Codec.agree(tooShort.toBytes()).broken());
        }
    }

    /** Numbers of at most so many digits: up through each power of ten, with a repeat, and down again. */
    private static long[] aroundPowers(int digits) {
        return LongStream.rangeClosed(0, digits)
                .map(exponent -> BigInteger.TEN.pow((int) exponent).longValueExact())
                .flatMap(power -> LongStream.of(power - 1, power, power, power + 1, power / 81 * 10, power / 7))
                .filter(number -> Long.toString(number).length() <= digits)
                .toArray();
    }

    private static Rule broken(String picture, long... numbers) {
        return Codec.agree(rows(picture, 0, 0, numbers, number -> picture + "-".repeat(8))
                        .toBytes())
                .broken();
    }

    private static Frame rows(String picture, int exponent, int least, long[] numbers, LongFunction<String> text) {
        return new FieldSection(numbers.length, numbers.length)
                .template("{1};")
                .column(of(ONE_STRING))
                .column(concat(of(NUMBERS), scale(exponent, least, 0, 1), list(numbers)), picture)
                .frame(Arrays.stream(numbers).mapToObj(text).collect(Collectors.joining(";", "", ";")), FRAME);
    }

    private static void assertDecodes(Frame frame) {
        Codec.assertDecodes(frame.toBytes(), frame.decoded);
    }
}
