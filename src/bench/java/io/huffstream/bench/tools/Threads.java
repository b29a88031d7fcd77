package io.huffstream.bench.tools;

import io.huffstream.bench.measure.Commands;
import io.huffstream.bench.measure.Inputs;
import io.huffstream.bench.measure.Sample;
import io.huffstream.bench.measure.ThreadRace;
import io.huffstream.bench.report.Tables;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a {@link ThreadRace} on any files. */
@Command(name = "bin/bench threads", description = "Several threads against one, on the files repeated in memory.")
public final class Threads implements Callable<Void> {
    private static final int WARMUP_PASSES = 3;

    @Mixin
    private Inputs inputs;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to compare with one (${DEFAULT-VALUE}).")
    private int threads = 2;

    @Option(names = "--megabytes", paramLabel = "N", description = "Length of the data (${DEFAULT-VALUE}).")
    private int megabytes = 256;

    @Option(names = "--passes", paramLabel = "N", description = "Timed passes of each case (${DEFAULT-VALUE}).")
    private int passes = 11;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "NAME",
            defaultValue = "huffman,oneshot",
            description = "Our contenders (${DEFAULT-VALUE}).")
    private List<String> names;

    public static void main(String[] args) {
        Commands.run(new Threads(), args);
    }

    @Override
    public Void call() throws IOException {
        Commands.positive("--threads", threads);
        Commands.positive("--passes", passes);
        if (Commands.positive("--megabytes", megabytes) > 1000) {
            throw new IllegalArgumentException("--megabytes must be at most 1000, not " + megabytes);
        }
        byte[] data = inputs.repeatedTo(megabytes * 1_000_000);
        List<ThreadRace.Speeds> speeds =
                new ThreadRace(threads, WARMUP_PASSES, passes).run(new Sample("the repeated files", data), names);
        System.out.printf(
                "%s. %d MB in memory; MB/s in the median of %d passes.%n%n%s",
                Commands.machine(), megabytes, passes, Tables.threads(speeds, threads));
        return null;
    }
}
