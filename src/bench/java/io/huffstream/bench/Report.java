package io.huffstream.bench;

import io.huffstream.bench.Results.Group;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Turns the TSV of a run into Markdown tables and a chart. */
@Command(name = "bin/bench report", description = "Prints the report, and writes it and the chart beside TSV.")
public final class Report implements Callable<Void> {
    @Parameters(paramLabel = "TSV", description = "The results of an earlier run.")
    private Path tsv;

    public static void main(String[] args) {
        Commands.run(new Report(), args);
    }

    @Override
    public Void call() throws IOException {
        publish(tsv);
        return null;
    }

    static void publish(Path tsv) throws IOException {
        Results results = Results.read(tsv);
        String stem = tsv.toString().replaceFirst("\\.tsv$", "");
        String markdown = markdown(results);
        Files.writeString(Path.of(stem + ".md"), markdown);
        Files.writeString(Path.of(stem + ".svg"), new Chart(results).draw());
        System.out.print(markdown);
        System.err.printf("%nThe results are in %s, with a .md and a .svg beside it.%n", tsv);
    }

    private static String markdown(Results results) {
        StringBuilder text = new StringBuilder(results.machine())
                .append(". One thread, whole streams in memory. Means are geometric.\n")
                .append("Speeds are MB/s of decoded data in the fastest pass; brackets use the median pass.\n")
                .append(section("Size in bytes; means as a fraction of the original", sizes(results)))
                .append(section("Compress, MB/s", speeds(results, Row::compress)))
                .append(section("Decompress, MB/s", speeds(results, Row::decompress)));
        for (String ours : results.contenders()) {
            if (Contenders.isOurs(ours) && !results.contenders().stream().allMatch(Contenders::isOurs)) {
                text.append(section(ours + " divided by each peer", ratios(results, ours)));
            }
        }
        return text.toString();
    }

    private static String section(String title, Table table) {
        return "\n### " + title + "\n\n" + table;
    }

    private static Table sizes(Results results) {
        return byContender(
                results,
                (file, contender) -> "%,.0f".formatted(results.mean(file, contender, Row::size)),
                (group, contender) -> "%.4f".formatted(results.mean(group, contender, Row::fraction)));
    }

    private static Table speeds(Results results, Function<Row, Row.Speed> direction) {
        BiFunction<Group, String, String> cell = (group, contender) -> "%,.0f"
                .formatted(results.mean(
                        group, contender, row -> direction.apply(row).best()));
        return byContender(results, cell, cell);
    }

    private static Table byContender(
            Results results, BiFunction<Group, String, String> ofFile, BiFunction<Group, String, String> ofSummary) {
        List<String> contenders = results.contenders();
        Table table = new Table(cells("file", contenders, contender -> contender));
        for (Group file : results.files()) {
            table.add(cells(file.name(), contenders, contender -> ofFile.apply(file, contender)));
        }
        for (Group group : results.summaries()) {
            table.add(cells("**" + group.name() + "**", contenders, contender -> ofSummary.apply(group, contender)));
        }
        return table;
    }

    private static Table ratios(Results results, String ours) {
        List<String> peers = results.contenders().stream()
                .filter(name -> !Contenders.isOurs(name))
                .toList();
        Table table = new Table(cells("", peers, peer -> peer));
        for (Group group : results.summaries()) {
            double size = results.mean(group, ours, Row::size);
            table.add(cells(
                    group.name() + ", size",
                    peers,
                    peer -> "%.3f".formatted(size / results.mean(group, peer, Row::size))));
            table.add(cells(
                    group.name() + ", compress", peers, peer -> speedRatio(results, group, ours, peer, Row::compress)));
            table.add(cells(
                    group.name() + ", decompress",
                    peers,
                    peer -> speedRatio(results, group, ours, peer, Row::decompress)));
        }
        return table;
    }

    private static String speedRatio(
            Results results, Group group, String ours, String peer, Function<Row, Row.Speed> direction) {
        double best = results.mean(group, ours, row -> direction.apply(row).best())
                / results.mean(group, peer, row -> direction.apply(row).best());
        double median = results.mean(group, ours, row -> direction.apply(row).median())
                / results.mean(group, peer, row -> direction.apply(row).median());
        return Double.isNaN(median) ? "%.2fx".formatted(best) : "%.2fx (%.2fx)".formatted(best, median);
    }

    private static String[] cells(String first, List<String> columns, Function<String, String> cell) {
        List<String> cells = new ArrayList<>(List.of(first));
        columns.forEach(column -> cells.add(cell.apply(column)));
        return cells.toArray(String[]::new);
    }
}
