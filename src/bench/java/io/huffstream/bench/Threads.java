package io.huffstream.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.io.function.IOConsumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times several threads against one. Their passes alternate, so a busy moment on the machine slows both alike. */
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
        Table table = new Table("", "1 thread", threads + " threads", "ratio");
        for (String contender : List.of(Contenders.OURS, "ours-oneshot")) {
            Workload one = new Workload(contender, Contenders.create(contender), data);
            Workload many = new Workload(contender + " with threads", Contenders.create(contender, threads), data);
            table.add(row(contender + ", compress", data.length, one, many, Workload::compress));
            table.add(row(contender + ", decompress", data.length, one, many, Workload::decompress));
            one.verify();
            many.verify();
        }
        System.out.printf(
                "%s. %d MB in memory; MB/s in the fastest of %d passes, and in brackets in the median one.%n%n%s",
                Commands.machine(), megabytes, passes, table);
        return null;
    }

    private String[] row(String name, int bytes, Workload one, Workload many, IOConsumer<Workload> pass)
            throws IOException {
        double[] single = new double[passes];
        double[] parallel = new double[passes];
        for (int i = -WARMUP_PASSES; i < passes; i++) {
            // The warm-up's figures land in slot 0, where the first timed pass replaces them.
            single[Math.max(i, 0)] = speed(bytes, one, pass);
            parallel[Math.max(i, 0)] = speed(bytes, many, pass);
        }
        Arrays.sort(single);
        Arrays.sort(parallel);
        int best = passes - 1;
        int median = passes / 2;
        return new String[] {
            name,
            "%,.0f (%,.0f)".formatted(single[best], single[median]),
            "%,.0f (%,.0f)".formatted(parallel[best], parallel[median]),
            "%.2fx (%.2fx)".formatted(parallel[best] / single[best], parallel[median] / single[median])
        };
    }

    private static double speed(int bytes, Workload workload, IOConsumer<Workload> pass) throws IOException {
        long start = System.nanoTime();
        pass.accept(workload);
        return Commands.megabytesPerSecond(bytes, System.nanoTime() - start);
    }
}
