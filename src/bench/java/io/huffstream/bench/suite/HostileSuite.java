package io.huffstream.bench.suite;

import io.huffstream.bench.codec.Contender;
import io.huffstream.bench.codec.Contenders;
import io.huffstream.bench.measure.Kind;
import io.huffstream.bench.measure.Pace;
import io.huffstream.bench.measure.Race;
import io.huffstream.bench.measure.Results;
import io.huffstream.bench.measure.Row;
import io.huffstream.bench.measure.Sample;
import io.huffstream.bench.report.Labels;
import io.huffstream.bench.report.Page;
import io.huffstream.bench.report.Series;
import io.huffstream.bench.report.Table;
import io.huffstream.bench.report.Tables;
import io.huffstream.bench.report.Targets;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The inputs that slow a search for matches or fields: each level against its usual speed, and long against short. */
final class HostileSuite {
    /**
     * What passes for linear: the share of its speed that a level keeps on ten times the input. Quadratic time would
     * keep a tenth, and leaving the processor's cache alone can cost a fast pass a good part.
     */
    private static final double LINEAR = 0.5;

    private static final double LEAST_SHARE = 0.1;

    record Input(String name, IntFunction<byte[]> bytes) {
        Sample of(int length) {
            return new Sample(name, bytes.apply(length));
        }
    }

    private enum Repeats {
        TWO_LETTER_NOISE,
        LONG_RUNS,
        SHORT_PERIODS,
        RANDOM_BYTES;

        byte[] bytes(int length) {
            byte[] data = new byte[length];
            Random random = new Random(1);
            random.nextBytes(data);
            for (int at = 0; at < length; ) {
                int end = Math.min(length, at + 1000 + random.nextInt(100_000));
                int period = this == LONG_RUNS ? 1 : 2 + random.nextInt(15);
                for (int start = at; at < end; at++) {
                    data[at] = switch (this) {
                        case TWO_LETTER_NOISE -> (byte) ('a' + (data[at] & 1));
                        case LONG_RUNS, SHORT_PERIODS -> data[at - start < period ? at : at - period];
                        case RANDOM_BYTES -> data[at];
                    };
                }
            }
            return data;
        }

        Input input() {
            return new Input(name().toLowerCase(Locale.ROOT).replace('_', ' '), this::bytes);
        }
    }

    private final Results usual;
    private final Results shorter;
    private final Results longer;

    /** Long inputs take long at the high levels, so they get one round, and only of some levels. */
    private HostileSuite(
            Setup setup, Page page, Pace pace, Kind ordinary, List<Input> inputs, Series series, int... onLong)
            throws IOException {
        List<Integer> lengths = setup.lengthsOr(10, 100);
        int shortLength = Collections.min(lengths);
        int longLength = Collections.max(lengths);
        page.add(pace + " Inputs of %s have one round.".formatted(Labels.megabytes(longLength)));
        List<Contender> levels = new Contenders().create(series.contenders());
        Race race = new Race(levels, pace);
        List<Sample> files = setup.corpus().samples(ordinary);
        race.warm(with(files, inputs, Math.min(shortLength, 1 << 20)));
        Results results = race.time(with(files, inputs, shortLength));
        usual = results.matching(ordinary.files());
        shorter = results.matching("^[^/]*$");

        Race once = new Race(
                IntStream.of(onLong).mapToObj(level -> levels.get(level - 1)).toList(), pace.once());
        List<Row> rows = new ArrayList<>();
        for (Input input : inputs) {
            rows.addAll(once.time(List.of(input.of(longLength))).rows());
        }
        longer = new Results(rows);

        Targets targets = new Targets();
        for (String direction : List.of("compress", "decompress")) {
            ToDoubleFunction<Row> speed = direction.equals("compress") ? Row::compress : Row::decompress;
            addWorst(
                    targets,
                    shorter,
                    "its speed on " + ordinary.noun(),
                    direction,
                    LEAST_SHARE,
                    row -> share(row, speed));
            addWorst(targets, longer, "itself on " + length(shorter), direction, LINEAR, row -> kept(row, speed));
        }
        page.add(targets);
    }

    static void matches(Setup setup, Page page) throws IOException {
        List<Input> inputs = Stream.of(Repeats.values()).map(Repeats::input).toList();
        Pace pace = setup.pace.or(700, 3, 15);
        HostileSuite suite = new HostileSuite(setup, page, pace, Kind.PIPELINE, inputs, Series.HUFFMAN_LZ, 1, 5, 9);
        page.add("Compress and decompress, MB/s", suite.speeds());
    }

    static void fields(Setup setup, Page page) throws IOException {
        Pace pace = setup.pace.or(700, 1, 15);
        HostileSuite suite = new HostileSuite(
                setup, page, pace, Kind.FIELDS, HostileText.ALL, Series.HUFFMAN_MAX, Contenders.DEFAULT_LEVEL);
        page.add(
                        "Compress: the share of each level's usual speed, on " + length(suite.shorter),
                        suite.shares(Row::compress))
                .add("Decompress: the same", suite.shares(Row::decompress))
                .add("Seconds to compress and to decompress", suite.times());
    }

    private static List<Sample> with(List<Sample> files, List<Input> inputs, int length) {
        return Stream.concat(files.stream(), inputs.stream().map(input -> input.of(length)))
                .toList();
    }

    /** Of the level's usual speed. */
    private double share(Row row, ToDoubleFunction<Row> speed) {
        return speed.applyAsDouble(row) / usual.mean(row.contender(), speed);
    }

    /** Of the level's speed on the shorter form of the input. */
    private double kept(Row row, ToDoubleFunction<Row> speed) {
        return speed.applyAsDouble(row) / shorter.ofFile(row.file()).mean(row.contender(), speed);
    }

    private static void addWorst(
            Targets targets,
            Results results,
            String against,
            String direction,
            double target,
            ToDoubleFunction<Row> ratio) {
        Row worst = Collections.min(results.rows(), Comparator.comparingDouble(ratio));
        String what = "the worst: %s, %s, %s".formatted(Labels.of(worst.contender()), worst.file(), length(results));
        targets.atLeast(what, against, direction, target, ratio.applyAsDouble(worst));
    }

    private Table speeds() {
        List<String> inputs = shorter.files();
        Table table = new Table(Tables.cells(inputs, input -> input, "", "pipeline/"));
        for (Results results : List.of(shorter, longer)) {
            for (String level : results.contenders()) {
                table.add(Tables.cells(
                        inputs,
                        input -> speeds(results.ofFile(input), level),
                        Labels.of(level) + ", " + length(results),
                        results == shorter ? speeds(usual, level) : ""));
            }
        }
        return table;
    }

    private static String speeds(Results results, String level) {
        return "%,.0f / %,.0f".formatted(results.mean(level, Row::compress), results.mean(level, Row::decompress));
    }

    private Table shares(ToDoubleFunction<Row> speed) {
        List<String> levels = shorter.contenders();
        Table table = new Table(Tables.cells(levels, level -> level.substring(level.lastIndexOf('-')), ""));
        table.add(Tables.cells(levels, level -> "%,.0f".formatted(usual.mean(level, speed)), "usual, MB/s"));
        for (String input : shorter.files()) {
            table.add(Tables.cells(
                    levels,
                    level -> {
                        double share = shorter.ofFile(input).mean(level, row -> share(row, speed));
                        return Tables.cell(share < LEAST_SHARE ? "**%.3f**" : "%.2f", share);
                    },
                    input));
        }
        return table;
    }

    private Table times() {
        Table table = new Table("", "", length(shorter), length(longer), "share of the speed kept").leftColumns(2);
        for (Row row : longer.rows()) {
            table.add(
                    row.file(),
                    Labels.of(row.contender()),
                    seconds(shorter.ofFile(row.file()), row.contender()),
                    seconds(longer.ofFile(row.file()), row.contender()),
                    "%.2f / %.2f".formatted(kept(row, Row::compress), kept(row, Row::decompress)));
        }
        return table;
    }

    private static String seconds(Results input, String level) {
        double megabytes = input.mean(level, Row::bytes) / 1e6;
        return "%.2f / %.2f"
                .formatted(
                        megabytes / input.mean(level, Row::compress), megabytes / input.mean(level, Row::decompress));
    }

    private static String length(Results results) {
        return Labels.megabytes(results.rows().get(0).bytes());
    }
}
