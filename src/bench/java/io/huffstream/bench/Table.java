package io.huffstream.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A Markdown table that also lines up in a terminal. The first column is set left and the others right. */
final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    Table(String... headings) {
        add(headings);
    }

    void add(String... cells) {
        rows.add(Arrays.stream(cells).map(cell -> cell.replace("|", "\\|")).toList());
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.get(0).size()];
        Arrays.setAll(
                widths, i -> rows.stream().mapToInt(row -> row.get(i).length()).reduce(1, Math::max));
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder("|");
            for (int i = 0; i < widths.length; i++) {
                line.append(((i == 0 ? " %-" : " %") + widths[i] + "s |").formatted(row.get(i)));
            }
            lines.add(line.toString());
        }
        StringBuilder rule = new StringBuilder("|");
        for (int i = 0; i < widths.length; i++) {
            rule.append("-".repeat(widths[i] + 1)).append(i == 0 ? "-|" : ":|");
        }
        lines.add(1, rule.toString());
        return String.join("\n", lines) + "\n";
    }
}
