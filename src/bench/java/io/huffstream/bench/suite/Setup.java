package io.huffstream.bench.suite;

import io.huffstream.bench.codec.Builds;
import io.huffstream.bench.measure.Commands;
import io.huffstream.bench.measure.Pace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the command line tells the suites. */
final class Setup {
    @Parameters(
            index = "0",
            paramLabel = "SUITES",
            description = "all, or some of these with commas between: sizes, sweep, arrays, release, matches, small,"
                    + " huff0, levels, hostile, command, logs, fields, no-fields, hostile-text,"
                    + " max-threads, max-command.")
    String suites;

    @Parameters(
            index = "1",
            paramLabel = "CORPUS",
            description = "Has arrays/, pipeline/, text/, mixed/, numeric/, tables/, logs/ and json/.")
    private Path corpus;

    @Mixin
    Pace.Overrides pace;

    @Option(names = "--huff0", paramLabel = "PROGRAM", description = "huff0: the driver that times that coder.")
    @Nullable
    Path huff0;

    @Option(names = "--wider", paramLabel = "FOLDER", description = "huff0: more binary files, to go with mixed/.")
    @Nullable
    Path wider;

    @Option(
            names = "--megabytes",
            split = ",",
            paramLabel = "N",
            description = "The inputs' lengths in hostile and hostile-text (10,100), command (100,1000), logs and"
                    + " max-command (200), and max-threads (100).")
    private @Nullable List<Double> megabytes;

    @Option(names = "--seed", paramLabel = "N", description = "sweep: what the cases are drawn from (1).")
    long seed = 1;

    @Option(names = "--sweep-bytes", paramLabel = "N", description = "sweep: the length of a case (1000000).")
    int sweepBytes = 1_000_000;

    @Option(names = "--out", paramLabel = "FOLDER", description = "Where the reports and the chart go.")
    private Path out =
            Builds.root().resolve("target/bench-results/jdk" + Runtime.version().feature());

    /** Whatever can be wrong in the arguments fails before the long part. */
    void check() throws IOException {
        for (Path path :
                Stream.of(corpus, huff0, wider).filter(Objects::nonNull).toList()) {
            path.toRealPath();
        }
        pace.or(0, 1, 0);
        Commands.positive("--sweep-bytes", sweepBytes);
        for (double length : Objects.requireNonNullElse(megabytes, List.<Double>of())) {
            if (!(length >= 0.001 && length <= 1000)) {
                throw new IllegalArgumentException("--megabytes must be from 0.001 to 1000, not " + length);
            }
        }
        Files.createDirectories(out);
    }

    Corpus corpus() {
        return new Corpus(corpus);
    }

    /** In bytes. */
    List<Integer> lengthsOr(int... usualMegabytes) {
        return megabytes == null
                ? IntStream.of(usualMegabytes)
                        .mapToObj(usual -> usual * 1_000_000)
                        .toList()
                : megabytes.stream().map(given -> (int) Math.round(given * 1e6)).toList();
    }

    Path output(String name) {
        return out.resolve(name);
    }
}
