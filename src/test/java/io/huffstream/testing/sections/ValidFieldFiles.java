package io.huffstream.testing.sections;

import static io.huffstream.reference.FieldColumn.BY_RECENCY;
import static io.huffstream.reference.FieldColumn.DRIFT;
import static io.huffstream.reference.FieldColumn.FROM_BASE;
import static io.huffstream.reference.FieldColumn.FROM_BEFORE;
import static io.huffstream.reference.FieldColumn.FROM_KEY_COLUMN;
import static io.huffstream.reference.FieldColumn.FROM_SAME_KEY;
import static io.huffstream.reference.FieldColumn.NUMBERS;
import static io.huffstream.reference.FieldColumn.ONE_STRING;
import static io.huffstream.reference.FieldColumn.STRING_BEFORE;
import static io.huffstream.reference.FieldColumn.STRING_BY_KEY;
import static io.huffstream.testing.Samples.concat;
import static io.huffstream.testing.Samples.of;
import static io.huffstream.testing.sections.FieldSection.DECIMAL;
import static io.huffstream.testing.sections.FieldSection.DIGITS;
import static io.huffstream.testing.sections.FieldSection.NO_NUMBER;
import static io.huffstream.testing.sections.FieldSection.bytes;
import static io.huffstream.testing.sections.FieldSection.drift;
import static io.huffstream.testing.sections.FieldSection.list;
import static io.huffstream.testing.sections.FieldSection.run;
import static io.huffstream.testing.sections.FieldSection.scale;

import io.huffstream.reference.Section;
import io.huffstream.testing.CodedBlock;
import io.huffstream.testing.Frame;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** How the valid files of testdata for fields are made. What they stand for is written out, not worked out. */
public final class ValidFieldFiles {
    private ValidFieldFiles() {}

    public static Map<String, Frame> all() {
        Map<String, Frame> frames = new LinkedHashMap<>();
        frames.put("fields-example", boilerLog());
        frames.put("fields-every-guess-of-strings", everyGuessOfStrings());
        frames.put("fields-every-guess-of-numbers", everyGuessOfNumbers());
        frames.put("fields-every-drift", everyDrift());
        frames.put("fields-present-in-other-rows", presentInOtherRows());
        frames.put("fields-every-picture", everyPicture());
        frames.put("fields-every-symbol", everySymbol());
        frames.put("fields-every-run", everyRun());
        frames.put("fields-at-their-bounds", atTheirBounds());
        return frames;
    }

    /** The example of fields in docs/format.md. */
    public static Frame boilerLog() {
        return new FieldSection(6, 11)
                .template("{1} boiler pressure is {2} bar\n")
                .template("{1} valve opened\n")
                .column(concat(of(STRING_BEFORE), list(1, 0, 0, 1, 2, 0)))
                .column(
                        concat(of(NUMBERS | FROM_BEFORE), scale(0, 0, 120_058, 1), list(0, 2, 82, 0, 4, 196)),
                        DIGITS + "00:00:00")
                .column(
                        concat(
                                of(STRING_BEFORE | NUMBERS),
                                list(1, 0, 0, 1, 2),
                                scale(2, 0, 125, 25),
                                list(1, 2, 3, 0)),
                        DECIMAL + "0",
                        NO_NUMBER + "n/a")
                .frame("""
                        12:00:58 boiler pressure is 1.5 bar
                        12:00:59 boiler pressure is 1.75 bar
                        12:01:00 boiler pressure is 2 bar
                        12:01:00 valve opened
                        12:01:02 boiler pressure is n/a bar
                        12:02:00 boiler pressure is 1.25 bar
                        """);
    }

    /** Column 0 is its own key. Columns 4 and 5 have column 2 for theirs, and column 6 has itself. */
    private static Frame everyGuessOfStrings() {
        return new FieldSection(7, 49)
                .template("{1} {2} {3} {4} {5} {6} {7},")
                .template("{1} {2} {3} {4} {5} {6} {7};")
                .column(concat(of(STRING_BY_KEY | BY_RECENCY, 0), list(1, 1, 3, 0, 0, 0, 0)))
                .column(of(ONE_STRING), "-")
                .column(concat(of(STRING_BEFORE), list(1, 0, 1, 2, 1, 3, 2)), "a", "b", "c")
                .column(concat(of(STRING_BEFORE | BY_RECENCY), list(1, 1, 0, 3, 1, 5, 4)), "d", "e", "f")
                .column(concat(of(STRING_BY_KEY, 2), list(1, 1, 1, 0, 0, 0, 2)), "g", "h", "i")
                .column(concat(of(STRING_BY_KEY | BY_RECENCY, 2), list(1, 0, 1, 0, 3, 0, 2)), "j", "k")
                .column(concat(of(STRING_BY_KEY, 6), list(1, 1, 1, 2, 0, 0, 0)), "l", "m", "n")
                .column(concat(of(STRING_BY_KEY, 0), list(1, 1, 0, 0, 0, 0, 0)), "", "\0\377")
                .frame(
                        "- a d g j l ," + "- a e h j m \0\377;" + "- b e i k n ," + "- a d h j l \0\377;"
                                + "- c f h j m ," + "- b d i k n \0\377;" + "- a d g j l ,",
                        512);
    }

    /** Column 3 has a field without a number, which the columns after it see as the number before. */
    private static Frame everyGuessOfNumbers() {
        String number = DECIMAL + "0";
        return new FieldSection(5, 35)
                .template("{1} {2} {3} {4} {5} {6} {7};")
                .column(of(ONE_STRING))
                .column(concat(of(STRING_BEFORE), list(1, 1, 2, 3, 2)), "a", "b")
                .column(concat(of(NUMBERS | FROM_BASE), scale(0, 0, -10, 5), list(0, 1, 2, 3, 200)), number)
                .column(
                        concat(
                                concat(of(STRING_BEFORE | NUMBERS | FROM_BEFORE), list(1, 0, 1, 2, 0)),
                                concat(scale(0, 0, 100, 10), list(2, 3, 4, 0))),
                        number,
                        NO_NUMBER + "-")
                .column(concat(of(NUMBERS | FROM_SAME_KEY), scale(0, 0, 0, 1), of(1), list(2, 100, 2, 1, 2)), number)
                .column(
                        concat(
                                concat(
                                        of(STRING_BY_KEY | BY_RECENCY | NUMBERS | FROM_SAME_KEY, 1),
                                        list(1, 1, 0, 1, 3)),
                                concat(scale(0, 0, 7, 1), of(5), list(0, 20, 2, 2))),
                        number + "s",
                        number + "ms",
                        NO_NUMBER + "never")
                .column(concat(of(NUMBERS | FROM_KEY_COLUMN), scale(0, 0, 0, 2), of(3), list(0, 2, 1, 4, 0)), number)
                .column(concat(of(NUMBERS | FROM_BEFORE), scale(0, 0, 42, 0), list(0, 1, 2, 3, 4)), number)
                .frame(
                        "a -10 110 1 7s 110 42;" + "b -5 90 51 17ms 92 42;" + "a 0 - 2 8s 88 42;"
                                + "b 5 110 50 never 114 42;" + "a 990 110 3 18ms 110 42;",
                        512);
    }

    /**
     * Columns 2 to 4 drift from each guess that may. A field without a number does not drift, and a guess that finds no
     * field does. Column 5 spells out a drift of 0, and in column 6 the drift's product with the step wraps around.
     */
    private static Frame everyDrift() {
        String number = DECIMAL + "0";
        int drifting = NUMBERS | DRIFT;
        return new FieldSection(4, 24)
                .template("{1} {2} {3} {4} {5} {6};")
                .column(of(ONE_STRING))
                .column(concat(of(STRING_BEFORE), list(1, 1, 2, 3)), "a", "b")
                .column(
                        concat(
                                concat(of(STRING_BEFORE | drifting | FROM_BEFORE), list(1, 0, 1, 2)),
                                concat(scale(0, 0, 100, 10), drift(3), list(0, 2, 7))),
                        number,
                        NO_NUMBER + "-")
                .column(
                        concat(of(drifting | FROM_SAME_KEY), scale(0, 0, 0, 2), drift(-5), of(1), list(0, 4, 0, 1)),
                        number)
                .column(
                        concat(of(drifting | FROM_KEY_COLUMN), scale(0, 0, 0, 1), drift(200), of(2), list(0, 1, 2, 0)),
                        DIGITS + "0:00")
                .column(concat(of(drifting | FROM_BEFORE), scale(0, 0, 7, 1), drift(0), list(0, 2, 0, 3)), number)
                .column(
                        concat(of(drifting | FROM_BEFORE), scale(0, 0, 0, 8), drift((1L << 61) + 1), list(0, 0, 2, 0)),
                        number)
                .frame(
                        "a 130 -10 3:30 7 8;" + "b 170 -16 3:69 8 16;" + "a - -20 3:71 8 32;" + "b 160 -28 3:60 6 40;",
                        512);
    }

    /** The key column has no field in some rows, and in one it has two, which stand after the fields that ask. */
    private static Frame presentInOtherRows() {
        return new FieldSection(5, 13)
                .template("{2}{3};")
                .template("{2}{3} {1} {1};")
                .template("{2}{3} {1};")
                .column(concat(of(STRING_BEFORE), list(1, 1, 2, 1, 2)))
                .column(
                        concat(of(STRING_BEFORE | NUMBERS), list(1, 1, 2), scale(0, 0, 0, 10), list(1, 2, 3)),
                        DIGITS + "x00",
                        DIGITS + "y00")
                .column(concat(of(STRING_BY_KEY, 1), list(1, 1, 0, 0, 0)), "alpha", "b")
                .column(
                        concat(of(NUMBERS | FROM_KEY_COLUMN), scale(0, 0, 5, 1), of(1), list(2, 2, 4, 2, 1)),
                        DECIMAL + "0")
                .frame("alpha6;" + "b21 x10 y20;" + "b22;" + "alpha31 x30;" + "alpha29;", 256);
    }

    private static Frame everyPicture() {
        long most = 999_999_999_999_999_999L;
        return new FieldSection(4, 24)
                .template("{1} {2} {3} {4} {5} {6}\n")
                .column(of(ONE_STRING))
                .column(
                        concat(of(STRING_BEFORE | NUMBERS), list(1, 1, 1, 1), scale(0, 0, 0, 1), list(7, 9, most)),
                        DIGITS + "1-2.3x",
                        DIGITS + "0",
                        NO_NUMBER + "007",
                        DIGITS + "42" + "0".repeat(18))
                .column(concat(of(NUMBERS), scale(3, 0, -5, 1), list(0, 5, 1505, 10_005)), DECIMAL + "0")
                .column(concat(of(NUMBERS, 3, 2, ',', 0, 1), list(0, 1, 1500, 20_000)), DECIMAL + "$0e10")
                .column(concat(of(NUMBERS), scale(18, 0, -most, 1), list(0, most, most + 1, 2 * most)), DECIMAL + "0")
                .column(concat(of(NUMBERS), scale(0, 0, -most, most), list(0, 1, 2, 1)), DECIMAL + "0")
                .column(concat(of(NUMBERS), scale(0, 0, 0, 1)), NO_NUMBER)
                .frame("""
                        0-0.7x -0.005 $0,00e10 -0.999999999999999999 -999999999999999999\s
                        9 0 $0,001e10 0 0\s
                        007 1.5 $1,50e10 0.000000000000000001 999999999999999999\s
                        42999999999999999999 10 $20,00e10 0.999999999999999999 0\s
                        """, 512);
    }

    /**
     * Column 1 has the least and the greatest integer of each symbol whose integers fit a field. Each other column has
     * one of a larger symbol, and a base that takes most of it away. The last one's step wraps around.
     */
    private static Frame everySymbol() {
        long[] integers = LongStream.concat(
                        LongStream.range(0, 128),
                        LongStream.rangeClosed(128, 230)
                                .flatMap(symbol -> LongStream.of(leastOf(symbol), leastOf(symbol + 1) - 1)))
                .toArray();
        long[] templates = new long[integers.length + 1];
        templates[0] = templates[integers.length] = 1;
        FieldSection section = new FieldSection(templates.length, integers.length + 6)
                .template("{1} ")
                .template("{2} {3} {4} {5} {6} {7}")
                .column(concat(of(STRING_BEFORE), list(templates)))
                .column(concat(of(NUMBERS), scale(0, 0, 0, 1), list(integers)), DECIMAL + "0");
        for (int bits = 59; bits <= 63; bits++) {
            byte[] residue = list((1L << bits) + 2 * bits);
            section.column(concat(of(NUMBERS | FROM_BEFORE), scale(0, 0, -1L << bits - 1, 1), residue), DIGITS + "00");
        }
        section.column(concat(of(NUMBERS), scale(0, 0, 0, Long.MAX_VALUE), list(-2)), DIGITS + "0");
        String text = Arrays.stream(integers).mapToObj(integer -> integer + " ").collect(Collectors.joining());
        return section.frame(text + "59 60 61 62 63 2", 8192);
    }

    private static long leastOf(long symbol) {
        return symbol < 196 ? 4 + symbol % 4 << 5 + (symbol - 128) / 4 : 1L << symbol - 172;
    }

    /** The text and one list are matches. The code of the section before serves another, and the section after. */
    private static Frame everyRun() {
        int[] code = CodedBlock.code(0, 1, 1, 1);
        byte[] bits = of(1, 0, 0, 1, 0, 0);
        byte[] reused = CodedBlock.reuse(code, bits).toBytes();
        FieldSection section = new FieldSection(6, 12)
                .template("la la la {1}{2}|")
                .column(of(ONE_STRING))
                .column(concat(of(STRING_BEFORE, 0), reused), "a", "b")
                .column(
                        concat(
                                of(STRING_BEFORE),
                                run(new MatchSection(0).literals(of(1, 1, 2)).match(1, 3))),
                        "c",
                        "d");
        section.end = 0xFF;
        section.textRun = text -> run(new MatchSection(0)
                .literals(bytes("la "))
                .match(3, 6)
                .literals(Arrays.copyOfRange(text, 9, text.length)));
        byte[] rows = bytes("la la la ac|la la la ad|la la la ac|" + "la la la bc|".repeat(3));
        return Frame.ofSections(
                        concat(bits, rows, bits, new byte[108]),
                        Frame.section(
                                Section.PLAIN, 6, CodedBlock.huffman(code, bits).toBytes()),
                        Frame.section(Section.FIELDS, rows.length, section.content()),
                        Frame.lastSection(Section.PLAIN, concat(reused, Frame.single(108, 0))))
                .inVersion(3);
    }

    /** The shortest frame that may have fields, with as many rows, and as much text, as it may have. */
    private static Frame atTheirBounds() {
        String first = "z".repeat(60);
        return new FieldSection(10, 0)
                .template(first)
                .template("a")
                .template("")
                .column(concat(of(STRING_BEFORE), list(1, 1, 0, 0, 0, 1, 0, 0, 0, 0)))
                .frame(first + "aaaa");
    }
}
