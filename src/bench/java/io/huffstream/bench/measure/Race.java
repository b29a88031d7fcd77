package io.huffstream.bench.measure;

import com.sun.management.ThreadMXBean;
import io.huffstream.bench.codec.Contender;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.apache.commons.io.function.IOConsumer;

/**
 * Times contenders against each other on one thread. In each round, they take turns on each sample, so a busy spell of
 * the machine falls on all alike. That is why they share a JVM, where JMH would run them one after another. A figure is
 * the median, over the rounds, of each turn's median pass. Every turn's round trip is checked.
 */
public final class Race {
    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final List<Contender> contenders;
    private final Pace pace;
    private final List<ExternalPeer> externals;

    private record Passes(double nanos, double allocated) {}

    public Race(List<Contender> contenders, Pace pace) {
        this(contenders, pace, List.of());
    }

    public Race(List<Contender> contenders, Pace pace, List<ExternalPeer> externals) {
        this.contenders = contenders;
        this.pace = pace;
        this.externals = externals;
    }

    public Results run(List<Sample> samples) throws IOException {
        warm(samples);
        return time(samples);
    }

    /** Takes the samples in turn, so that the JIT compiles for mixed data as it would in an application. */
    public void warm(List<Sample> samples) throws IOException {
        List<Workload> workloads = workloads(samples);
        long[] left = new long[contenders.size()];
        Arrays.setAll(left, i -> contenders.get(i).needsWarmUp() ? Math.max(1, pace.warmUpMillis() * 1_000_000L) : 1);
        while (Arrays.stream(left).anyMatch(nanos -> nanos > 0)) {
            for (int i = 0; i < left.length; i++) {
                if (left[i] > 0) {
                    long start = clock();
                    for (Workload shared : workloads) {
                        Workload workload = shared.passTo(contenders.get(i));
                        workload.compress();
                        workload.decompress();
                        workload.verify();
                    }
                    left[i] -= clock() - start;
                }
            }
        }
    }

    public Results time(List<Sample> samples) throws IOException {
        List<Workload> workloads = workloads(samples);
        Map<List<String>, List<Row>> turns = new LinkedHashMap<>();
        for (int round = 0; round < pace.rounds(); round++) {
            for (int i = 0; i < samples.size(); i++) {
                List<Row> rows = new ArrayList<>();
                for (int turn = 0; turn < contenders.size(); turn++) {
                    // Each round starts with another, since the first finds the data in no cache.
                    Contender contender = contenders.get((round + turn) % contenders.size());
                    rows.add(turn(samples.get(i), contender, workloads.get(i).passTo(contender)));
                }
                for (ExternalPeer external : externals) {
                    rows.add(external.run(samples.get(i)));
                }
                rows.forEach(
                        row -> turns.computeIfAbsent(List.of(row.file(), row.contender()), key -> new ArrayList<>())
                                .add(row));
            }
        }
        return new Results(
                turns.values().stream().map(rows -> median(rows, turns)).toList());
    }

    /** An external peer's turns are so long that its median may fall in a busy spell and ours outside one. */
    private Row median(List<Row> rows, Map<List<String>, List<Row>> turns) {
        Row first = rows.get(0);
        return externals.stream().anyMatch(external -> external.name().equals(first.contender()))
                ? Row.medianBeside(
                        rows,
                        Objects.requireNonNull(turns.get(
                                List.of(first.file(), contenders.get(0).name()))))
                : Row.median(rows);
    }

    private long clock() {
        return pace.cpuTime() ? THREAD.getCurrentThreadCpuTime() : System.nanoTime();
    }

    private List<Workload> workloads(List<Sample> samples) {
        return samples.stream()
                .map(sample -> new Workload(sample, contenders.get(0)))
                .toList();
    }

    private Row turn(Sample sample, Contender contender, Workload workload) throws IOException {
        Passes compress = passes(workload, Workload::compress);
        Passes decompress = passes(workload, Workload::decompress);
        workload.verify();
        return new Row(
                sample.name(),
                sample.bytes(),
                contender.name(),
                workload.size(),
                Commands.megabytesPerSecond(sample.bytes(), compress.nanos),
                Commands.megabytesPerSecond(sample.bytes(), decompress.nanos),
                compress.allocated,
                decompress.allocated);
    }

    private Passes passes(Workload workload, IOConsumer<Workload> pass) throws IOException {
        DoubleStream.Builder nanos = DoubleStream.builder();
        DoubleStream.Builder allocated = DoubleStream.builder();
        long end = clock() + pace.turnMillis() * 1_000_000L;
        long now;
        do {
            long before = THREAD.getCurrentThreadAllocatedBytes();
            long start = clock();
            pass.accept(workload);
            now = clock();
            allocated.add(THREAD.getCurrentThreadAllocatedBytes() - before);
            nanos.add(now - start);
        } while (now < end);
        return new Passes(
                Commands.median(nanos.build().toArray()),
                Commands.median(allocated.build().toArray()));
    }
}
