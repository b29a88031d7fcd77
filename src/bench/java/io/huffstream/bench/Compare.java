package io.huffstream.bench;

import io.huffstream.bench.Row.Speed;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.MultisetStatistics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs {@link WholeStreams} for each contender and direction, and reports the results. */
@Command(name = "bin/bench", sortOptions = false, description = "Size and speed beside the peers, on one thread.")
public final class Compare implements Callable<Void> {
    private static final int WARMUP_ITERATIONS = 4;

    @Mixin
    private Inputs inputs;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "NAME",
            defaultValue = Contenders.ALL,
            description = "The contenders (${DEFAULT-VALUE}); ours-N is level N.")
    private List<String> contenders;

    @Option(
            names = "--external",
            paramLabel = "NAME=PROGRAM",
            description = "One more peer: a program that takes files and prints a tab-separated row for each:"
                    + " name, bytes, size, compress MB/s, decompress MB/s.")
    private Map<String, String> externals = new LinkedHashMap<>();

    @Option(names = "--quick", description = "A rough run: a third of the warm-up, and one round.")
    private boolean quick;

    @Option(names = "--warmup", paramLabel = "MS", description = "Warm-up of each JVM (${DEFAULT-VALUE}).")
    private int warmup = 4000;

    @Option(names = "--time", paramLabel = "MS", description = "Time on each file in a round (${DEFAULT-VALUE}).")
    private int time = 100;

    @Option(names = "--rounds", paramLabel = "N", description = "Rounds over the files (${DEFAULT-VALUE}).")
    private int rounds = 3;

    @Option(names = "--forks", paramLabel = "N", description = "JVMs a contender and direction (${DEFAULT-VALUE}).")
    private int forks = 1;

    @Option(names = "--out", paramLabel = "TSV", description = "The results; the .md and .svg go beside them.")
    private Path out = Path.of(
            System.getProperty("bench.results", "."), "jdk" + Runtime.version().feature() + ".tsv");

    @Option(names = "--verbose", description = "Show JMH's own output.")
    private boolean verbose;

    public static void main(String[] args) {
        Commands.run(new Compare(), args);
    }

    @Override
    public Void call() throws IOException, InterruptedException, RunnerException {
        Commands.positive("--warmup", warmup);
        Commands.positive("--time", time);
        Commands.positive("--rounds", rounds);
        Commands.positive("--forks", forks);
        if (quick) {
            warmup /= 3;
            rounds = 1;
        }
        // Whatever can be wrong in the arguments fails before the long part.
        contenders.forEach(Contenders::create);
        List<Path> files = inputs.files();
        Files.createDirectories(out.toAbsolutePath().getParent());
        Path list = Files.createTempFile("bench", ".list");
        list.toFile().deleteOnExit();
        Files.write(list, files.stream().map(file -> file.toUri().toString()).toList());

        // The contenders take turns, so that a busy spell on the machine does not fall on one of them alone.
        List<List<Row>> sweeps = new ArrayList<>();
        while (sweeps.size() < forks) {
            sweeps.add(sweep(files, list));
        }
        List<Row> rows = IntStream.range(0, sweeps.get(0).size())
                .mapToObj(
                        i -> Row.pool(sweeps.stream().map(sweep -> sweep.get(i)).toList()))
                .toList();
        new Results(Commands.machine(), rows).write(out);
        Report.publish(out);
        return null;
    }

    private List<Row> sweep(List<Path> files, Path list) throws IOException, InterruptedException, RunnerException {
        List<Row> externalRows = new ArrayList<>();
        for (Map.Entry<String, String> external : externals.entrySet()) {
            externalRows.addAll(runExternal(external.getKey(), external.getValue(), files));
        }
        List<Row> rows = new ArrayList<>();
        for (String contender : contenders) {
            rows.addAll(measure(contender, files, list));
        }
        rows.addAll(externalRows);
        return rows;
    }

    private List<Row> measure(String contender, List<Path> files, Path list) throws IOException, RunnerException {
        System.err.printf("%s on %d files%n", contender, files.size());
        Codec codec = Contenders.create(contender);
        List<Speed> compress = speeds(contender, "compress", files, list);
        List<Speed> decompress = speeds(contender, "decompress", files, list);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            String name = inputs.nameOf(files.get(i));
            byte[] data = Files.readAllBytes(files.get(i));
            int size = new Workload(contender + " on " + name, codec, data).packedLength();
            rows.add(new Row(name, data.length, contender, size, compress.get(i), decompress.get(i)));
        }
        return rows;
    }

    private List<Speed> speeds(String contender, String direction, List<Path> files, Path list)
            throws IOException, RunnerException {
        Options options = new OptionsBuilder()
                .include(WholeStreams.class.getName() + "\\." + direction + "$")
                .param("contender", contender)
                .param("list", list.toString())
                .forks(1)
                .jvmArgsPrepend("-Xms512m", "-XX:+AlwaysPreTouch")
                .warmupIterations(WARMUP_ITERATIONS)
                .warmupTime(TimeValue.milliseconds(warmup / WARMUP_ITERATIONS))
                .measurementIterations(rounds * files.size())
                .measurementTime(TimeValue.milliseconds(time))
                .shouldFailOnError(true)
                .verbosity(verbose ? VerboseMode.NORMAL : VerboseMode.SILENT)
                .build();
        List<MultisetStatistics> passes =
                files.stream().map(file -> new MultisetStatistics()).toList();
        for (BenchmarkResult fork : new Runner(options).runSingle().getBenchmarkResults()) {
            int iteration = 0;
            for (IterationResult result : fork.getIterationResults()) {
                MultisetStatistics ofFile = passes.get(iteration++ % files.size());
                result.getPrimaryResult()
                        .getStatistics()
                        .getRawData()
                        .forEachRemaining(sample -> ofFile.addValue(sample.getKey(), sample.getValue()));
            }
        }
        List<Speed> speeds = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            long bytes = Files.size(files.get(i));
            speeds.add(new Speed(
                    Commands.megabytesPerSecond(bytes, passes.get(i).getMin()),
                    Commands.megabytesPerSecond(bytes, passes.get(i).getPercentile(50))));
        }
        return speeds;
    }

    private List<Row> runExternal(String name, String program, List<Path> files)
            throws IOException, InterruptedException {
        if (contenders.contains(name)) {
            throw new IllegalArgumentException("--external: " + name + " already names a contender");
        }
        System.err.printf("%s on %d files%n", name, files.size());
        List<String> command = new ArrayList<>(List.of(program));
        files.forEach(file -> command.add(file.toString()));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> lines = process.inputReader(StandardCharsets.UTF_8).lines().toList();
        if (process.waitFor() != 0 || lines.size() != files.size()) {
            throw new IOException("%s exited with %d after %d rows for %d files"
                    .formatted(program, process.exitValue(), lines.size(), files.size()));
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            String[] cells = lines.get(i).split("\t");
            long bytes = Files.size(files.get(i));
            if (cells.length != 5 || !cells[1].equals(Long.toString(bytes))) {
                throw new IOException(
                        program + " printed a row that does not fit " + files.get(i) + ": " + lines.get(i));
            }
            rows.add(new Row(
                    inputs.nameOf(files.get(i)),
                    bytes,
                    name,
                    Long.parseLong(cells[2]),
                    new Speed(Double.parseDouble(cells[3]), Double.NaN),
                    new Speed(Double.parseDouble(cells[4]), Double.NaN)));
        }
        return rows;
    }
}
