package io.huffstream.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** All the rows of one run, as kept in its TSV file. */
record Results(String machine, List<Row> rows) {
    private static final String COMMENT = "# ";
    private static final long LARGE = 100_000;

    /** Files that are reported together. */
    record Group(String name, Predicate<Row> members) {}

    static Results read(Path tsv) throws IOException {
        List<String> lines = Files.readAllLines(tsv);
        if (lines.size() < 3
                || !lines.get(0).startsWith(COMMENT)
                || !lines.get(1).equals(Row.HEADINGS)) {
            throw new IOException(tsv + " does not hold the results of bin/bench");
        }
        return new Results(
                lines.get(0).substring(COMMENT.length()),
                lines.stream().skip(2).map(Row::parse).toList());
    }

    void write(Path tsv) throws IOException {
        List<String> lines = new ArrayList<>(List.of(COMMENT + machine, Row.HEADINGS));
        rows.forEach(row -> lines.add(row.format()));
        Files.write(tsv, lines);
    }

    List<String> contenders() {
        return rows.stream().map(Row::contender).distinct().toList();
    }

    /** A group for each file. */
    List<Group> files() {
        return rows.stream()
                .map(Row::file)
                .distinct()
                .map(file -> new Group(file, row -> row.file().equals(file)))
                .toList();
    }

    /** A group for each top-level subfolder, or one of everything if there is none. */
    List<Group> folders() {
        List<Group> folders = rows.stream()
                .map(row -> row.file().substring(0, row.file().indexOf('/') + 1))
                .filter(folder -> !folder.isEmpty())
                .distinct()
                .map(folder -> new Group(folder, row -> row.file().startsWith(folder)))
                .toList();
        return folders.isEmpty() ? List.of(new Group("all files", row -> true)) : folders;
    }

    /** The folders, then the files that are long enough for fixed costs not to matter. */
    List<Group> summaries() {
        List<Group> groups = new ArrayList<>(folders());
        Group large = new Group("100 KB and more", row -> row.bytes() >= LARGE);
        if (rows.stream().anyMatch(large.members())) {
            groups.add(large);
        }
        return groups;
    }

    /** The geometric mean of one contender's figure over a group. */
    double mean(Group group, String contender, ToDoubleFunction<Row> figure) {
        return Math.exp(rows.stream()
                .filter(group.members().and(row -> row.contender().equals(contender)))
                .mapToDouble(row -> Math.log(figure.applyAsDouble(row)))
                .average()
                .orElse(Double.NaN));
    }
}
