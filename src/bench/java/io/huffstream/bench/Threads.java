package io.huffstream.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.apache.commons.io.function.IOConsumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Times several threads against one. Their passes alternate, so a busy moment on the machine slows both alike. As many
 * separate streams at once, which share nothing but their input, show the most that the machine has to give.
 */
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
        Table table = new Table("", "1 thread", threads + " threads", "ratio", threads + " separate streams");
        for (String contender : List.of(Contenders.OURS, "ours-oneshot")) {
            List<Workload> separate = new ArrayList<>();
            while (separate.size() < threads) {
                separate.add(new Workload(contender, Contenders.create(contender), data));
            }
            Workload many = new Workload(contender + " with threads", Contenders.create(contender, threads), data);
            table.add(row(contender + ", compress", data.length, separate, many, Workload::compress));
            table.add(row(contender + ", decompress", data.length, separate, many, Workload::decompress));
            IOConsumer.forEach(separate, Workload::verify);
            many.verify();
        }
        System.out.printf(
                "%s. %d MB in memory; MB/s in the fastest of %d passes, and in brackets in the median one.%n%n%s",
                Commands.machine(), megabytes, passes, table);
        return null;
    }

    private String[] row(String name, int bytes, List<Workload> separate, Workload many, IOConsumer<Workload> pass)
            throws IOException {
        double[] single = new double[passes];
        double[] parallel = new double[passes];
        double[] apart = new double[passes];
        for (int i = -WARMUP_PASSES; i < passes; i++) {
            // The warm-up's figures land in slot 0, where the first timed pass replaces them.
            single[Math.max(i, 0)] = speed(bytes, separate.subList(0, 1), pass);
            parallel[Math.max(i, 0)] = speed(bytes, List.of(many), pass);
            apart[Math.max(i, 0)] = speed(bytes, separate, pass);
        }
        Arrays.sort(single);
        Arrays.sort(parallel);
        Arrays.sort(apart);
        return new String[] {name, speeds(single), speeds(parallel), ratios(parallel, single), ratios(apart, single)};
    }

    private String speeds(double[] sorted) {
        return "%,.0f (%,.0f)".formatted(sorted[passes - 1], sorted[passes / 2]);
    }

    private String ratios(double[] sorted, double[] base) {
        return "%.2fx (%.2fx)".formatted(sorted[passes - 1] / base[passes - 1], sorted[passes / 2] / base[passes / 2]);
    }

    /** The joint speed of workloads that run at once: the first on this thread, and each other on a new one. */
    private static double speed(int bytes, List<Workload> workloads, IOConsumer<Workload> pass) throws IOException {
        long start = System.nanoTime();
        List<CompletableFuture<Void>> others = new ArrayList<>();
        for (Workload other : workloads.subList(1, workloads.size())) {
            others.add(
                    CompletableFuture.runAsync(() -> pass.asConsumer().accept(other), job -> new Thread(job).start()));
        }
        pass.accept(workloads.get(0));
        others.forEach(CompletableFuture::join);
        return workloads.size() * Commands.megabytesPerSecond(bytes, System.nanoTime() - start);
    }
}
