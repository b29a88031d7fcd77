package io.huffstream.testing;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;

/**
 * A seeded table of any mix of columns, saved as CSV, a log or JSON.
 *
 * @param oddPerMille how many of a thousand cells hold something awkward
 */
public record TextRows(int columns, int rows, int oddPerMille, int seed) {
    /** What a parser of numbers, quotes or lines might get wrong. Each character stands for one byte. */
    public static final List<String> ODD_CELLS = List.of(
            "",
            " ",
            "0",
            "-0",
            "-0.0",
            "-0.00",
            "+1",
            "007",
            "00",
            "1.",
            ".5",
            "-.5",
            "1.50",
            "1.5",
            "1e5",
            "1E-5",
            "NaN",
            "-",
            "--1",
            "1-",
            "1,5",
            "1.2.3",
            "0.000000000000000001",
            "999999999999999999",
            "-999999999999999999",
            "1000000000000000000",
            "9223372036854775807",
            "-9223372036854775808",
            "18446744073709551616",
            "123456789012345678901234567890",
            "99999999999999999.9",
            "\"",
            "\"\"",
            "\\",
            "\\\"",
            "[",
            "]",
            "{",
            "}",
            ":",
            "=",
            "\r",
            "\n",
            "\r\n",
            "\0",
            "\1",
            "\2",
            "\0001",
            "\3770",
            "\303",
            "null");

    private static final List<String> WORDS = List.of("open", "paid", "shipped", "returned", "lost", "held", "new");
    private static final int KINDS = 10;

    public enum Style {
        CSV,
        LOG,
        PAIRS,
        JSON_LINES,
        JSON_ON_ONE_LINE,
        JSON_INDENTED
    }

    public byte[] bytes(Style style) {
        return latin(text(style));
    }

    public static byte[] latin(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    public String text(Style style) {
        StringBuilder text = new StringBuilder();
        for (List<String> row : cells()) {
            List<String> parts = new ArrayList<>();
            for (int column = 0; column < columns; column++) {
                parts.add(part(style, column, row.get(column)));
            }
            text.append(
                    switch (style) {
                        case CSV -> String.join(",", parts) + "\n";
                        case LOG ->
                            "INFO " + String.join(" ", parts.subList(0, 1 + Math.floorMod(row.hashCode(), columns)))
                                    + "\n";
                        case PAIRS -> String.join(" ", parts) + "\n";
                        case JSON_LINES -> "{" + String.join(",", parts) + "}\n";
                        case JSON_ON_ONE_LINE -> "{" + String.join(",", parts) + "},";
                        case JSON_INDENTED -> "  {\n    " + String.join(",\n    ", parts) + "\n  },\n";
                    });
        }
        return text.toString();
    }

    private static String part(Style style, int column, String cell) {
        String name = WORDS.get(column % WORDS.size()) + "x".repeat(column / WORDS.size());
        String value = cell.matches("-?[0-9.]+") ? cell : '"' + cell + '"';
        return switch (style) {
            case CSV -> cell;
            case LOG -> name + " " + cell;
            case PAIRS -> name + "=" + cell;
            case JSON_LINES, JSON_ON_ONE_LINE -> '"' + name + "\":" + value;
            case JSON_INDENTED -> '"' + name + "\": " + value;
        };
    }

    private List<List<String>> cells() {
        Random random = new Random(seed);
        long[] shared = new long[2];
        List<IntFunction<String>> makers = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            makers.add(maker(seed == 0 ? column % KINDS : random.nextInt(KINDS), random, shared));
        }
        List<List<String>> cells = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            shared[0] = random.nextInt(300);
            shared[1] = random.nextInt(1_000_000);
            List<String> made = new ArrayList<>();
            for (IntFunction<String> maker : makers) {
                boolean odd = random.nextInt(1000) < oddPerMille;
                made.add(odd ? ODD_CELLS.get(random.nextInt(ODD_CELLS.size())) : maker.apply(row));
            }
            cells.add(made);
        }
        return cells;
    }

    /** Some columns follow the row's user or its amount, which are shared. */
    private static IntFunction<String> maker(int kind, Random random, long[] shared) {
        long[] walk = {random.nextInt(2000) - 1000};
        int places = 1 + random.nextInt(5);
        int step = 1 + random.nextInt(50);
        long[] byUser = new long[300];
        return switch (kind) {
            case 0 -> row -> Integer.toString(1000 + step * row);
            case 1 ->
                row -> Instant.ofEpochSecond(1_750_000_000 + (walk[0] += random.nextInt(4)))
                        .toString();
            case 2 -> row -> WORDS.get(random.nextInt(WORDS.size()));
            case 3 ->
                row -> BigDecimal.valueOf(walk[0] += random.nextInt(41) - 20, places)
                        .toPlainString();
            case 4 -> row -> "u" + Long.toString(shared[0] * 7919, 26).replaceAll("[0-9]", "z");
            case 5 -> row -> "host-" + shared[0] * shared[0] % 41;
            case 6 -> row -> Long.toString(shared[1] + random.nextInt(3));
            case 7 ->
                row -> BigDecimal.valueOf(random.nextInt(20_000) - 10_000, places)
                        .stripTrailingZeros()
                        .toPlainString();
            case 8 -> row -> Long.toString(1_000_000 * shared[0] + (byUser[(int) shared[0]] += step));
            default -> row -> random.nextInt(3) == 0 ? "" : shared[1] + (random.nextBoolean() ? "ms" : "us");
        };
    }
}
