package io.huffstream.bench.report;

import io.huffstream.bench.measure.Results;
import io.huffstream.bench.measure.Row;
import io.huffstream.bench.measure.ThreadRace;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The tables that several suites print. */
public final class Tables {
    private Tables() {}

    /** A row for each contender, with its means. */
    public static Table means(Results results) {
        Table table = new Table("", "size, of the original", "compress, MB/s", "decompress, MB/s");
        for (String contender : results.contenders()) {
            table.add(
                    Labels.of(contender),
                    cell("%.4f", results.mean(contender, Row::fraction)),
                    cell("%,.0f", results.mean(contender, Row::compress)),
                    cell("%,.0f", results.mean(contender, Row::decompress)));
        }
        return table;
    }

    /** Bytes for each file and contender, the smallest in bold; then the means, as fractions of the original. */
    public static Table sizes(Results results, List<String> contenders) {
        Table table = new Table(cells(contenders, Labels::of, "file", "bytes"));
        for (String name : results.files()) {
            Results file = results.ofFile(name).where(row -> contenders.contains(row.contender()));
            long least = file.rows().stream().mapToLong(Row::size).min().orElseThrow();
            table.add(cells(
                    contenders,
                    contender -> {
                        double size = file.sum(contender, Row::size);
                        return cell(size == least ? "**%,.0f**" : "%,.0f", size);
                    },
                    name,
                    "%,d".formatted(file.rows().get(0).bytes())));
        }
        table.add(cells(contenders, contender -> cell("%.4f", results.mean(contender, Row::fraction)), "mean", "1"));
        return table;
    }

    /** For each file and as a mean: our speeds, and our figures over a peer's. */
    public static Table against(Results results, String ours, String peer) {
        Table table = new Table(
                "file", "compress, MB/s", "decompress, MB/s", "size ratio", "compress ratio", "decompress ratio");
        for (String file : results.files()) {
            table.add(against(file, results.ofFile(file), ours, peer));
        }
        List<String> folders = results.files().stream()
                .map(file -> file.substring(0, file.indexOf('/') + 1))
                .distinct()
                .toList();
        for (String folder : folders) {
            if (folders.size() > 1 && !folder.isEmpty()) {
                table.add(against(
                        "**" + folder + ", mean**",
                        results.where(row -> row.file().startsWith(folder)),
                        ours,
                        peer));
            }
        }
        table.add(against("**mean**", results, ours, peer));
        return table;
    }

    private static String[] against(String name, Results results, String ours, String peer) {
        return new String[] {
            name,
            cell("%,.0f", results.mean(ours, Row::compress)),
            cell("%,.0f", results.mean(ours, Row::decompress)),
            cell("%.3f", results.ratio(ours, peer, Row::size)),
            cell("%.2fx", results.ratio(ours, peer, Row::compress)),
            cell("%.2fx", results.ratio(ours, peer, Row::decompress))
        };
    }

    public static Table threads(List<ThreadRace.Speeds> results, int threads) {
        Table table = new Table("", "1 thread", threads + " threads", "ratio", threads + " separate streams");
        for (ThreadRace.Speeds speeds : results) {
            table.add(
                    speeds.contender() + ", " + speeds.direction(),
                    cell("%,.0f", speeds.alone()),
                    cell("%,.0f", speeds.together()),
                    cell("%.2fx", speeds.together() / speeds.alone()),
                    cell("%.2fx", speeds.apart() / speeds.alone()));
        }
        return table;
    }

    /** Empty for a figure that was not measured. */
    public static String cell(String format, double figure) {
        return Double.isNaN(figure) ? "" : format.formatted(figure);
    }

    /** The leading cells, then one for each column. */
    public static <T> String[] cells(List<T> columns, Function<T, String> cell, String... leading) {
        return Stream.concat(Stream.of(leading), columns.stream().map(cell)).toArray(String[]::new);
    }
}
