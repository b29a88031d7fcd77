package io.huffstream.bench.suite;

import io.huffstream.bench.measure.Kind;
import io.huffstream.bench.measure.Results;
import io.huffstream.bench.measure.Row;
import io.huffstream.bench.measure.Sample;
import io.huffstream.bench.report.Band;
import io.huffstream.bench.report.Chart;
import io.huffstream.bench.report.Labels;
import io.huffstream.bench.report.Page;
import io.huffstream.bench.report.Series;
import io.huffstream.bench.report.Table;
import io.huffstream.bench.report.Tables;
import io.huffstream.bench.report.Targets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every level, with matches and without, beside zstd and gzip. It draws its band of the chart. */
final class LevelSuite {
    private LevelSuite() {}

    static void run(Setup setup, Page page) throws IOException {
        List<Kind> kinds = Band.LEVELS.kinds();
        List<Sample> samples = setup.corpus().samples(kinds.toArray(Kind[]::new));
        List<Row> peers = setup.corpus().peerSizes(samples, Corpus.XZ, "pcodec");
        String[] names = Band.LEVELS.contenders().toArray(String[]::new);
        // The levels share their code, and so their warm-up.
        Results results =
                SpeedSuites.race(page, setup.pace.or(700, 3, 8), samples, names).with(peers);
        chart(setup, Band.LEVELS, results);

        Targets targets = new Targets();
        addWorstStep(targets, results, Kind.PIPELINE, Series.HUFFMAN_LZ);
        addWorstStep(targets, results, Kind.TEXT, Series.HUFFMAN_LZ);
        addWorstStep(targets, results, Kind.ARRAYS, Series.HUFFMAN);
        Table table = new Table(Tables.cells(kinds, Kind::title, ""));
        for (String contender : results.contenders()) {
            table.add(
                    Tables.cells(kinds, kind -> cell(results.matching(kind.files()), contender), Labels.of(contender)));
        }
        page.add(targets).add("Size of the original, compress MB/s and decompress MB/s", table);
    }

    /** Keeps one band's results, and draws the chart from those of every band that the folder has. */
    static void chart(Setup setup, Band band, Results results) throws IOException {
        results.write(setup.output(band.fileName()));
        List<Path> tables = Stream.of(Band.values())
                .map(any -> setup.output(any.fileName()))
                .filter(Files::exists)
                .toList();
        Files.writeString(setup.output("performance.svg"), Chart.draw(tables));
    }

    private static String cell(Results results, String contender) {
        return Tables.cell("%.4f", results.mean(contender, Row::fraction))
                + Tables.cell(" / %,.0f", results.mean(contender, Row::compress))
                + Tables.cell(" / %,.0f", results.mean(contender, Row::decompress));
    }

    /** No level may be larger than the one below it. */
    static void addWorstStep(Targets targets, Results all, Kind kind, Series series) {
        Results results = all.matching(kind.files());
        List<String> levels = series.contenders();
        ToDoubleFunction<Integer> step = i -> results.ratio(levels.get(i), levels.get(i - 1), Row::size);
        int worst = IntStream.range(1, levels.size())
                .boxed()
                .max(Comparator.comparingDouble(step))
                .orElseThrow();
        String what = kind.title() + ", the worst step: " + Labels.of(levels.get(worst));
        targets.atMost(what, "the level below", 1, step.applyAsDouble(worst));
    }
}
