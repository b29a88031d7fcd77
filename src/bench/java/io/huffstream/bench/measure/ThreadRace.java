package io.huffstream.bench.measure;

import io.huffstream.bench.codec.Contenders;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;

/**
 * Times several threads against one. Their passes alternate, so a busy moment on the machine slows both alike. As many
 * separate streams at once, which share nothing but their input, show the most that the machine has to give.
 */
public record ThreadRace(int threads, int warmUpPasses, int passes) {
    /** MB/s in the median pass: of one thread, of all on one stream, and of all on separate streams. */
    public record Speeds(String contender, String direction, double alone, double together, double apart) {}

    /** One result for each of our contenders and each direction. */
    public List<Speeds> run(Sample sample, List<String> names) throws IOException {
        Contenders contenders = new Contenders();
        List<Speeds> results = new ArrayList<>();
        for (String name : names) {
            List<Workload> separate = new ArrayList<>();
            while (separate.size() < threads) {
                separate.add(new Workload(sample, contenders.create(name, 1)));
            }
            Workload many = new Workload(sample, contenders.create(name, threads));
            List<List<Workload>> cases = List.of(separate.subList(0, 1), List.of(many), separate);
            for (String direction : List.of("compress", "decompress")) {
                IOConsumer<Workload> pass = direction.equals("compress") ? Workload::compress : Workload::decompress;
                double[] medians = medians(sample.bytes(), cases, pass);
                results.add(new Speeds(name, direction, medians[0], medians[1], medians[2]));
            }
            IOConsumer.forEach(separate, Workload::verify);
            many.verify();
        }
        return results;
    }

    private double[] medians(long bytes, List<List<Workload>> cases, IOConsumer<Workload> pass) throws IOException {
        double[][] speeds = new double[cases.size()][passes];
        for (int i = -warmUpPasses; i < passes; i++) {
            for (int which = 0; which < cases.size(); which++) {
                // The warm-up's figures land in slot 0, where the first timed pass replaces them.
                speeds[which][Math.max(i, 0)] = speed(bytes, cases.get(which), pass);
            }
        }
        return Stream.of(speeds).mapToDouble(Commands::median).toArray();
    }

    /** The joint speed of workloads that run at once: the first on this thread, and each other on a new one. */
    private static double speed(long bytes, List<Workload> workloads, IOConsumer<Workload> pass) throws IOException {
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
