package io.huffstream.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs {@link WholeStreams} on one short message, where the cost of setting up is most of the cost. */
@Command(name = "bin/bench small", description = "Time and allocation for one short message.")
public final class SmallMessage implements Callable<Void> {
    @Parameters(paramLabel = "FILE", description = "The message is the start of this file.")
    private Path file;

    @Option(names = "--bytes", paramLabel = "N", description = "Length of the message (${DEFAULT-VALUE}).")
    private int bytes = 1024;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "NAME",
            defaultValue = "ours,ours-oneshot,gzip-6",
            description = "The contenders (${DEFAULT-VALUE}).")
    private List<String> contenders;

    @Option(names = "--time", paramLabel = "MS", description = "Each of 3 + 3 iterations (${DEFAULT-VALUE}).")
    private int time = 700;

    public static void main(String[] args) {
        Commands.run(new SmallMessage(), args);
    }

    @Override
    public Void call() throws IOException, RunnerException {
        Commands.positive("--time", time);
        contenders.forEach(Contenders::create);
        byte[] message;
        try (InputStream in = Files.newInputStream(file)) {
            message = in.readNBytes(Commands.positive("--bytes", bytes));
        }
        if (message.length < bytes) {
            throw new IOException(file + " is shorter than " + bytes + " bytes");
        }
        Path list = temporary((temporary(message).toUri() + "\n").getBytes(StandardCharsets.UTF_8));

        Table table = new Table("", "size", "compress, us", "allocated", "decompress, us", "allocated");
        for (String contender : contenders) {
            int size = new Workload(contender, Contenders.create(contender), message).packedLength();
            RunResult compress = measure(contender, "compress", list);
            RunResult decompress = measure(contender, "decompress", list);
            table.add(
                    contender,
                    "%,d".formatted(size),
                    microseconds(compress),
                    allocated(compress),
                    microseconds(decompress),
                    allocated(decompress));
        }
        System.out.printf(
                "%s. The first %,d bytes of %s; mean microseconds and heap bytes a message.%n"
                        + "Native memory, where gzip keeps its state, is not counted.%n%n%s",
                Commands.machine(), bytes, file.getFileName(), table);
        return null;
    }

    private RunResult measure(String contender, String direction, Path list) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(WholeStreams.class.getName() + "\\." + direction + "$")
                        .param("contender", contender)
                        .param("list", list.toString())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MICROSECONDS)
                        .addProfiler(GCProfiler.class)
                        .forks(1)
                        .jvmArgsPrepend("-Xms512m", "-XX:+AlwaysPreTouch")
                        .warmupIterations(3)
                        .warmupTime(TimeValue.milliseconds(time))
                        .measurementIterations(3)
                        .measurementTime(TimeValue.milliseconds(time))
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
    }

    private static String microseconds(RunResult result) {
        return "%.2f".formatted(result.getPrimaryResult().getScore());
    }

    private static String allocated(RunResult result) {
        return "%,.0f"
                .formatted(
                        result.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
    }

    private static Path temporary(byte[] content) throws IOException {
        Path path = Files.createTempFile("bench", null);
        path.toFile().deleteOnExit();
        return Files.write(path, content);
    }
}
