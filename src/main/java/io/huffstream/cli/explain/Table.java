package io.huffstream.cli.explain;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;

/** Rows of text, printed in aligned columns. */
final class Table {
    private final String alignment;
    private final List<List<String>> rows = new ArrayList<>();

    /** Takes an {@code l} or an {@code r} for each column. */
    Table(String alignment) {
        this.alignment = alignment;
    }

    Table row(String... cells) {
        rows.add(List.of(cells));
        return this;
    }

    void print(PrintStream out) {
        int[] widths = new int[alignment.length()];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], Labels.width(row.get(column)));
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - Labels.width(cell));
                line.append(alignment.charAt(column) == 'l' ? cell + padding : padding + cell)
                        .append("  ");
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
