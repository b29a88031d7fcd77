package io.huffstream.internal.fields;

import io.huffstream.internal.fields.Grid.Head;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Tells in words what a decoded grid holds, and what its parts cost. */
record Account(Grid grid) {
    private static final int LISTED_COLUMNS = 12;
    private static final int LONGEST_EXAMPLE = 32;
    private static final int LONGEST_TEMPLATE = 120;

    String describe(int templates) {
        return String.format(
                "fields in %s, %s and %s, most often %s",
                count(grid.head(0).count, "row"),
                count(grid.columns - 1, "column"),
                count(templates, "template"),
                commonestTemplate());
    }

    private static String count(int count, String thing) {
        return String.format(Locale.ROOT, "%,d %s%s", count, thing, count == 1 ? "" : "s");
    }

    /** The strings of all columns are coded together, so each gets a share of that by the length of its own. */
    Map<String, Integer> parts(int textBytes) {
        int[] bytes = new int[grid.columns];
        for (int column = 0; column < bytes.length; column++) {
            long from = column == 0 ? 0 : grid.starts[grid.head(column).firstString];
            long to = grid.starts[column + 1 < bytes.length ? grid.head(column + 1).firstString : grid.strings];
            long all = grid.starts[grid.strings];
            bytes[column] = grid.head(column).codedBytes + (int) (textBytes * to / all - textBytes * from / all);
        }
        Map<String, Integer> parts = new LinkedHashMap<>();
        parts.put("templates", bytes[0]);
        IntStream.range(1, bytes.length)
                .boxed()
                .sorted(Comparator.comparingInt(column -> -bytes[column]))
                .forEach(column -> parts.merge(
                        parts.size() <= LISTED_COLUMNS ? name(column) : "other columns", bytes[column], Integer::sum));
        return parts;
    }

    private String name(int column) {
        Head head = grid.head(column);
        String example = quote(text(grid.ids[head.from + head.count / 2]), LONGEST_EXAMPLE);
        int guess = head.hasNumbers() ? Spelling.numberGuess(head.flags) : head.flags & Spelling.GUESS;
        int key = head.hasNumbers() ? head.numberKey : head.key;
        String how = switch (guess) {
            case Spelling.PREVIOUS -> ", by the one before";
            case Spelling.BY_KEY ->
                key == 0 ? ", by the template" : key == column ? ", by its own" : ", by column " + key;
            case Spelling.OTHER_COLUMN -> ", near column " + key;
            default -> "";
        };
        return "column " + column + ", " + example + (head.hasNumbers() ? ": numbers" : ": strings") + how;
    }

    private String commonestTemplate() {
        int[] sorted = Arrays.copyOf(grid.ids, grid.head(0).count);
        Arrays.sort(sorted);
        int piece = sorted[0];
        for (int start = 0, i = 0, most = 0; i < sorted.length; i++) {
            start = sorted[i] == sorted[start] ? start : i;
            if (i - start > most) {
                most = i - start;
                piece = sorted[i];
            }
        }
        StringBuilder template = new StringBuilder(text(piece));
        while (grid.columnAfter[piece] != 0 && template.length() <= LONGEST_TEMPLATE) {
            template.append('<').append((int) grid.columnAfter[piece++]).append('>');
            template.append(text(piece));
        }
        return quote(template.toString().strip(), LONGEST_TEMPLATE);
    }

    private String text(int string) {
        int length = Math.min(grid.length(string), 4 * LONGEST_TEMPLATE);
        return new String(grid.pool, grid.starts[string], length, StandardCharsets.UTF_8);
    }

    /** The data may hold anything, and must not steer a terminal. */
    private static String quote(String text, int longest) {
        String shown = text.replaceAll("\\s+", " ").replaceAll("[^ -~]", "?");
        return "'" + (shown.length() > longest ? shown.substring(0, longest - 3) + "..." : shown) + "'";
    }
}
