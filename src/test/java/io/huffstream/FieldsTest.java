package io.huffstream;

import static io.huffstream.testing.TextRows.latin;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.testing.Codec;
import io.huffstream.testing.Samples;
import io.huffstream.testing.TextRows;
import io.huffstream.testing.TextRows.Style;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@code "huffman-max"} makes of tables, logs and JSON, and of text that only looks like them. */
class FieldsTest {
    private static final TextRows TABLE = new TextRows(10, 3000, 0, 0);
    private static final int HOSTILE_LENGTH = 200_000;

    private static int size(byte[] text, HuffmanParameters parameters) {
        byte[] file = Codec.compress(text, parameters);
        Codec.assertDecodes(file, text);
        return file.length;
    }

    private static int size(byte[] text) {
        return size(text, HuffmanParameters.MAX);
    }

    @ParameterizedTest
    @EnumSource
    void rowsAreFarSmallerThanWithMatches(Style style) {
        byte[] text = TABLE.bytes(style);
        assertThat(size(text)).isLessThan(size(text, Codec.MATCHES) * 6 / 10);
    }

    @Test
    void fieldsNeedNoMatchesBesideThem() {
        byte[] text = TABLE.bytes(Style.CSV);
        assertThat(size(text, HuffmanParameters.MAX.toBuilder().matches(false).build()))
                .isEqualTo(size(text));
    }

    @Test
    void cellsOfFixedWidthMayBeEmptyOrHoldSpaces() {
        Random random = new Random(1);
        List<String> names = List.of("", "SALT LAKE CITY", "NEW YORK", "OSLO");
        StringBuilder padded = new StringBuilder();
        StringBuilder csv = new StringBuilder();
        for (int row = 0, walk = 50_000; row < 3000; row++, walk += random.nextInt(9) - 4) {
            Object[] cells = {row, names.get(random.nextInt(names.size())), walk, 19_500_000 + 3 * row};
            padded.append("%06d %-16s %5d %8d\n".formatted(cells));
            csv.append("%d,%s,%d,%d\n".formatted(cells));
        }
        assertThat(size(latin(padded.toString()))).isLessThan(size(latin(csv.toString())) * 112 / 100);
    }

    @Test
    void timesThatKeepAPaceCostOnlyTheirJitter() {
        Random random = new Random(1);
        int rows = 20_000;
        StringBuilder csv = new StringBuilder();
        for (long row = 0, time = 1_750_000_000_000L; row < rows; row++, time += 60_000 + random.nextInt(4)) {
            csv.append(time).append(",up\n");
        }
        // The first time is a fifth symbol beside the four steps, so one of those has a codeword of three bits.
        double bitsOfARow = (2 + 2 + 2 + 3) / 4.0;
        assertThat(size(latin(csv.toString()))).isLessThan((int) (rows * bitsOfARow / Byte.SIZE) + 200);
    }

    /** From this length on, matches are written only if slices show that they may beat the fields. */
    @ParameterizedTest
    @CsvSource({"1, 70", "4, 35", "4, 50", "30, 50", "300, 60", "2000, 35", "2000, 85"})
    void aLongTableWhoseRowsComeAgainIsNoLargerThanWithMatches(int run, int percent) {
        Random random = new Random(run + percent);
        List<String> rows = new ArrayList<>();
        while (rows.size() < 26_000) {
            int earlier = rows.size() > run && random.nextInt(100) < percent ? random.nextInt(rows.size() - run) : -1;
            for (int row = 0; row < run; row++) {
                rows.add(
                        earlier >= 0
                                ? rows.get(earlier + row)
                                : random.ints(5, 100, 9999)
                                        .mapToObj(Integer::toString)
                                        .collect(joining(",")));
            }
        }
        byte[] text = latin(String.join("\n", rows));
        assertThat(text.length).isGreaterThan(512 << 10);
        assertThat(size(text)).isLessThanOrEqualTo(size(text, Codec.MATCHES) * 102 / 100);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 5", "2, 5", "3, 5", "1, 7"})
    void unlikeFilesInOneFrameCostAboutWhatTheyDoApart(int first, int level) {
        List<byte[]> files = new ArrayList<>(List.of(
                TABLE.bytes(Style.CSV),
                Samples.NOISE.bytes(200_000),
                TABLE.bytes(Style.JSON_INDENTED),
                Samples.PHRASES.bytes(200_000)));
        Collections.rotate(files, -first);
        HuffmanParameters parameters =
                HuffmanParameters.MAX.toBuilder().level(level).build();
        int apart = files.stream().mapToInt(file -> size(file, parameters)).sum();
        byte[] joined = Samples.concat(files.toArray(byte[][]::new));
        assertThat(Codec.roundTripSafely(joined, parameters).end()).isLessThan(apart * 102 / 100);
    }

    static Stream<Named<UnaryOperator<String>>> waysToSave() {
        return Stream.of(
                Named.of("CRLF", csv -> csv.replace("\n", "\r\n")),
                Named.of("CR", csv -> csv.replace('\n', '\r')),
                Named.of("no last line end", String::strip),
                Named.of("a byte order mark", csv -> "\357\273\277" + csv),
                Named.of("a title and blank rows", csv -> "Orders, 2025\n\n,,,\nid,time,state\n" + csv + "\n\n"),
                Named.of("tabs", csv -> csv.replace(',', '\t')),
                Named.of(
                        "semicolons and decimal commas",
                        csv -> csv.replace(',', ';').replace('.', ',')),
                Named.of("quotes", csv -> csv.replaceAll("([^,\n]*)([,\n])", "\"$1\"$2")),
                Named.of("quoted decimal commas", csv -> csv.replaceAll("(-?\\d+)\\.(\\d+)", "\"$1,$2\"")),
                Named.of("pairs", csv -> TABLE.text(Style.PAIRS)),
                Named.of("JSON lines", csv -> TABLE.text(Style.JSON_LINES)),
                Named.of("JSON on one line", csv -> TABLE.text(Style.JSON_ON_ONE_LINE)),
                Named.of("indented JSON", csv -> TABLE.text(Style.JSON_INDENTED)));
    }

    @ParameterizedTest
    @MethodSource("waysToSave")
    void aTableSavedAnotherWayHasAboutTheSameSize(UnaryOperator<String> save) {
        String csv = TABLE.text(Style.CSV);
        assertThat(size(latin(save.apply(csv)))).isLessThan(size(latin(csv)) * 112 / 100);
    }

    static Stream<Named<IntFunction<String>>> hostileTexts() {
        Random random = new Random(1);
        return Stream.of(
                Named.of("commas", i -> i % 4000 == 0 ? "\n" : ","),
                Named.of("line ends", i -> i % 7 == 0 ? "1\r" : "\n"),
                Named.of("one digit a cell", i -> random.nextInt(10) + (i % 9 == 0 ? "\n" : ",")),
                Named.of("thousands of columns", i -> i / 5000 + i % 5000 + (i % 5000 == 0 ? "\n" : ",")),
                Named.of(
                        "two values in turn",
                        i -> "           %d         1.%d\n".formatted(1 + i / 2001, 3 + i / 2001 % 2 + i % 2 * 2)),
                Named.of("ragged rows", i -> i + (random.nextInt(20) == 0 ? "\n" : ",")),
                Named.of("unclosed quotes", i -> i + ",\"x" + (i % 2 == 0 ? "\"\"\n" : "\n")),
                Named.of("unclosed brackets", i -> "[" + i + " [a [b\n"),
                Named.of("deep nesting", i -> "{\"a\":[" + i + ","),
                Named.of("too many closed", i -> "\"a\":" + i + "}]}"),
                Named.of("distinct keys", i -> "\"k" + Integer.toString(i * 7919, 36) + "\":" + i + ","),
                Named.of(
                        "distinct templates",
                        i -> Long.toString(random.nextLong(), 36).replaceAll("\\d", " ") + i + " 5\n"),
                Named.of("one endless string", i -> i == 0 ? "{\"a\":\"" : "\\\":" + i),
                Named.of("one endless array", i -> "[" + random.nextInt(100) + "],"),
                Named.of(
                        "every byte",
                        i -> i + ",some more text, " + (char) (i % 256) + ",and the end of this rather long row\n"),
                Named.of("extreme numbers", i -> (random.nextLong() >> random.nextInt(6)) + "," + i + "\n"),
                Named.of(
                        "a table many times",
                        i -> i % 700 + "," + new Random(i % 700 * 77_777L).nextLong() / 99 + "\n"));
    }

    @ParameterizedTest
    @MethodSource("hostileTexts")
    void textThatDefeatsASplitterIsNoLargerThanWithMatches(IntFunction<String> piece) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; text.length() < HOSTILE_LENGTH; i++) {
            text.append(piece.apply(i));
        }
        byte[] bytes = latin(text.toString());
        assertThat(size(bytes)).isLessThanOrEqualTo(size(bytes, Codec.MATCHES) * 102 / 100);
    }

    @Property(seed = "20", tries = 150)
    void anyRowsComeBackAtAnyLevelAndFrameSize(
            @ForAll Style style,
            @ForAll @IntRange(min = 1, max = 24) int columns,
            @ForAll @IntRange(max = 300) int oddPerMille,
            @ForAll @IntRange(min = 1, max = 9) int level,
            @ForAll @IntRange(min = 4096, max = 100_000) int frameSize,
            @ForAll int seed) {
        byte[] text = new TextRows(columns, 4000 / columns, oddPerMille, seed).bytes(style);
        HuffmanParameters parameters = HuffmanParameters.MAX.toBuilder()
                .level(level)
                .frameSize(frameSize)
                .build();
        assertThat(size(text, parameters)).isLessThan(text.length);
    }
}
