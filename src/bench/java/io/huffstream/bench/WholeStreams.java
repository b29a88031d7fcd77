package io.huffstream.bench;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;

/**
 * Times one contender in one direction on a list of files, in one JVM.
 *
 * <p>The warm-up takes the files in turn, so the JIT compiles for mixed data as it would in an application. Then
 * measured iteration {@code i} runs file {@code i % files} alone. {@link Compare} sorts the iterations back to files.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class WholeStreams {
    @Param(Contenders.OURS)
    public String contender;

    /** A file that lists the inputs, one URI a line. */
    @Param("")
    public String list;

    private Workload[] all;
    private Workload[] current;
    private int measured;
    private int turn;

    @Setup(Level.Trial)
    public void load() throws IOException {
        Codec codec = Contenders.create(contender);
        List<Workload> workloads = new ArrayList<>();
        for (String uri : Files.readAllLines(Path.of(list))) {
            Path file = Path.of(URI.create(uri));
            workloads.add(new Workload(contender + " on " + file, codec, Files.readAllBytes(file)));
        }
        all = workloads.toArray(Workload[]::new);
    }

    @Setup(Level.Iteration)
    public void choose(IterationParams iteration) {
        current = iteration.getType() == IterationType.WARMUP ? all : new Workload[] {all[measured++ % all.length]};
    }

    @TearDown(Level.Trial)
    public void verify() throws IOException {
        for (Workload workload : all) {
            workload.verify();
        }
    }

    @Benchmark
    public int compress() throws IOException {
        return next().compress();
    }

    @Benchmark
    public byte[] decompress() throws IOException {
        return next().decompress();
    }

    private Workload next() {
        turn = (turn + 1) % current.length;
        return current[turn];
    }
}
