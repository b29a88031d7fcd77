package io.huffstream.bench.suite;

import io.huffstream.bench.codec.Contenders;
import io.huffstream.bench.measure.Kind;
import io.huffstream.bench.measure.Pace;
import io.huffstream.bench.measure.Race;
import io.huffstream.bench.measure.Results;
import io.huffstream.bench.measure.Row;
import io.huffstream.bench.measure.Sample;
import io.huffstream.bench.measure.ThreadRace;
import io.huffstream.bench.report.Band;
import io.huffstream.bench.report.Labels;
import io.huffstream.bench.report.Page;
import io.huffstream.bench.report.Series;
import io.huffstream.bench.report.Table;
import io.huffstream.bench.report.Tables;
import io.huffstream.bench.report.Targets;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** "huffman-max" in memory: on the text that it is for, on data that has no fields, and on two threads. */
final class FieldSuites {
    private static final String MAX = "factory:huffman-max";
    private static final String LZ = "factory:huffman-lz";
    private static final String GZ = "factory:gz";

    /** A pass of these takes as long as one of all the others, so they race apart, for fewer rounds. */
    private static final List<String> SLOW = List.of("zstd-19", "factory:xz");

    private static final Kind EXECUTABLE = new Kind("An executable", "^jdk/");
    private static final int EXECUTABLE_BYTES = 4 << 20;

    private FieldSuites() {}

    static void fields(Setup setup, Page page) throws IOException {
        List<Sample> samples = setup.corpus().samples(Kind.FIELDS);
        List<String> levels = Series.HUFFMAN_MAX.contenders();
        String[] quick = Stream.of(List.of(MAX), levels, List.of(LZ, GZ, "zstd-3"))
                .flatMap(List::stream)
                .toArray(String[]::new);
        // The nine levels share their classes, and so their warm-up. The factory's are others, and need as much alone.
        new Race(new Contenders().create(List.of(MAX)), setup.pace.or(16_000, 1, 0)).warm(samples);
        Results timed = SpeedSuites.race(page, setup.pace.or(2000, 5, 8), samples, quick);
        Pace slowPace = setup.pace.or(2000, 3, 8);
        Race slow = new Race(new Contenders().create(SLOW), slowPace);
        slow.warm(samples.subList(0, 1));
        Results results = timed.with(slow.time(samples).rows())
                .with(setup.corpus().peerSizes(samples, Corpus.XZ, Corpus.BZIP3, Corpus.KANZI));
        page.add("zstd -19 and \"xz\", which is XZ for Java, have %d rounds. ".formatted(slowPace.rounds())
                + "A row without speeds has the sizes that the corpus's table lists, and was not run here;"
                + " xz -6 is run if there is no table.");
        // The chart has one point for the size of xz.
        LevelSuite.chart(
                setup, Band.FIELDS, results.where(row -> !row.contender().equals(Corpus.XZ)));

        String all = "%d files".formatted(samples.size());
        Results slowest = slowest(results, MAX);
        Targets targets = new Targets()
                .atMost(all, "xz -6", 0.67, results.ratio(MAX, Corpus.XZ, Row::size))
                .atMost(all + ", level 9", "xz -6", 0.62, results.ratio(levels.get(8), Corpus.XZ, Row::size))
                .speeds(all, results, MAX, GZ, 2, 0.8)
                .atLeast(
                        "the slowest: " + slowest.files().get(0),
                        Labels.of(GZ),
                        "compress",
                        1,
                        slowest.ratio(MAX, GZ, Row::compress));
        LevelSuite.addWorstStep(targets, results, Kind.FIELDS, Series.HUFFMAN_MAX);
        page.add(targets)
                .add("Size over xz -6, then speed to compress and to decompress over \"gz\"", byKind(results))
                .add("Means", Tables.means(results))
                .add("Each file, \"huffman-max\" over \"gz\"", Tables.against(results, MAX, GZ));
    }

    private static Table byKind(Results results) {
        List<Kind> kinds = Band.FIELDS.kinds();
        List<String> headings = new ArrayList<>(List.of(Tables.cells(kinds, Kind::title, "")));
        headings.add("the slowest file to compress");
        Table table = new Table(headings.toArray(String[]::new));
        for (String name : results.contenders()) {
            List<String> cells = new ArrayList<>(List.of(
                    Tables.cells(kinds, kind -> ratios(results.matching(kind.files()), name), Labels.of(name))));
            Results slowest = slowest(results, name);
            double ratio = slowest.ratio(name, GZ, Row::compress);
            cells.add(
                    name.equals(GZ) || Double.isNaN(ratio)
                            ? ""
                            : "%s, %.2fx"
                                    .formatted(Path.of(slowest.files().get(0)).getFileName(), ratio));
            table.add(cells.toArray(String[]::new));
        }
        return table;
    }

    private static String ratios(Results results, String name) {
        return Tables.cell("%.3f", results.ratio(name, Corpus.XZ, Row::size))
                + Tables.cell(" / %.2fx", results.ratio(name, GZ, Row::compress))
                + Tables.cell(" / %.2fx", results.ratio(name, GZ, Row::decompress));
    }

    private static Results slowest(Results results, String name) {
        return results.highest(file -> file.ratio(GZ, name, Row::compress));
    }

    static void noFields(Setup setup, Page page) throws IOException {
        List<Sample> samples = setup.corpus().samples(Kind.TEXT, Kind.TARS, Kind.MIXED);
        samples.add(executable());
        Results results = SpeedSuites.race(page, setup.pace.or(3000, 9, 10), samples, MAX, LZ);
        Targets targets = new Targets().speeds("All", results, MAX, LZ, 0.85, 0.95);
        for (Kind kind : List.of(Kind.TEXT, Kind.TARS, Kind.MIXED, EXECUTABLE)) {
            targets.speeds(kind.title(), results.matching(kind.files()), MAX, LZ, 0.85, 0.95);
        }
        ToDoubleFunction<Results> size = file -> file.ratio(MAX, LZ, Row::size);
        Results largest = results.highest(size);
        targets.atMost("The worst: " + largest.files().get(0), Labels.of(LZ), 1.02, size.applyAsDouble(largest));
        page.add(targets).add("Each file, over \"huffman-lz\"", Tables.against(results, MAX, LZ));
    }

    /** A frame from the middle of this JVM's own library, where its machine code is. */
    private static Sample executable() throws IOException {
        String name = System.mapLibraryName("jvm");
        Path library = Path.of(System.getProperty("java.home"), "lib", "server", name);
        try (InputStream in = Files.newInputStream(library)) {
            in.skipNBytes(Math.max(0, Files.size(library) - EXECUTABLE_BYTES) / 2);
            return new Sample("jdk/" + name, in.readNBytes(EXECUTABLE_BYTES));
        }
    }

    static void threads(Setup setup, Page page) throws IOException {
        int passes = setup.pace.or(0, 5, 0).rounds();
        for (int length : setup.lengthsOr(100)) {
            String what = Labels.megabytes(length);
            page.add("%s of the files repeated in memory; MB/s in the median of %d passes.".formatted(what, passes));
            Sample sample = new Sample(what, setup.corpus().inputs(Kind.FIELDS).repeatedTo(length));
            List<ThreadRace.Speeds> speeds = new ThreadRace(2, 1, passes).run(sample, List.of("huffman-max"));
            Targets targets = new Targets();
            for (ThreadRace.Speeds one : speeds) {
                targets.atLeast("two threads", "one", one.direction(), 1.7, one.together() / one.alone());
            }
            page.add(targets).add(Tables.threads(speeds, 2));
        }
    }
}
