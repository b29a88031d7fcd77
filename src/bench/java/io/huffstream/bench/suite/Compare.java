package io.huffstream.bench.suite;

import io.huffstream.bench.codec.Contenders;
import io.huffstream.bench.measure.Commands;
import io.huffstream.bench.measure.ExternalPeer;
import io.huffstream.bench.measure.Inputs;
import io.huffstream.bench.measure.Pace;
import io.huffstream.bench.measure.Race;
import io.huffstream.bench.measure.Results;
import io.huffstream.bench.report.Labels;
import io.huffstream.bench.report.Page;
import io.huffstream.bench.report.Tables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Races any contenders on any files, or two builds of the library against each other. */
@Command(name = "bin/bench", sortOptions = false, description = "Size and speed beside the peers, on one thread.")
public final class Compare implements Callable<Void> {
    @Mixin
    private Inputs inputs;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "NAME",
            description = "The contenders; the first is set against each other one. From: " + Contenders.NAMES + ".")
    private @Nullable List<String> only;

    @Option(
            names = "--builds",
            arity = "2",
            paramLabel = "BUILD",
            description = "Run each contender from an old and a new build. A build is a commit, a jar, a folder of"
                    + " classes, or . for this checkout.")
    private @Nullable List<String> builds;

    @Option(names = "--huff0", paramLabel = "PROGRAM", description = "Add huff0, through the driver that times it.")
    private @Nullable Path huff0;

    @Mixin
    private Pace.Overrides overrides;

    public static void main(String[] args) {
        Commands.run(new Compare(), args);
    }

    @Override
    public Void call() throws IOException {
        List<String> names;
        if (builds == null) {
            names = Objects.requireNonNullElse(
                    only, List.of("huffman", "huffman-lz", "zstd-1", "zstd-3", "factory:gz"));
        } else {
            names = Objects.requireNonNullElse(only, List.of("huffman")).stream()
                    .flatMap(name -> Stream.of(name + "@" + builds.get(1), name + "@" + builds.get(0)))
                    .toList();
        }
        if (names.stream().distinct().count() < names.size()) {
            throw new IllegalArgumentException("a contender is named twice in " + names);
        }
        Pace pace = overrides.or(4000, 9, 10);
        List<ExternalPeer> externals = huff0 == null ? List.of() : List.of(new ExternalPeer("huff0", huff0));
        Results results = new Race(new Contenders().create(names), pace, externals).run(inputs.samples());

        Page page = new Page().add(Commands.machine() + ". " + pace).add(Tables.means(results));
        if (builds == null) {
            results.contenders().stream().skip(1).forEach(peer -> against(page, results, names.get(0), peer));
        } else {
            for (int i = 0; i < names.size(); i += 2) {
                against(page, results, names.get(i), names.get(i + 1));
            }
        }
        return null;
    }

    private static void against(Page page, Results results, String ours, String peer) {
        page.add(Labels.of(ours) + " over " + Labels.of(peer), Tables.against(results, ours, peer));
    }
}
