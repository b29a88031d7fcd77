package io.huffstream.bench.suite;

import io.huffstream.bench.measure.Commands;
import io.huffstream.bench.report.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs the suites whose figures are published, and keeps each one's report. */
@Command(name = "bin/bench suite", sortOptions = false, description = "Measured figures beside their targets.")
public final class Suites implements Callable<Void> {
    private interface Body {
        void run(Setup setup, Page page) throws IOException, InterruptedException;
    }

    private record Suite(String name, String title, Body body) {}

    private static final List<Suite> ALL = List.of(
            new Suite("sizes", "Sizes", SizeSuite::run),
            new Suite("sweep", "The choice of form", SweepSuite::run),
            new Suite("arrays", "Speed on arrays", SpeedSuites::arrays),
            new Suite("release", "Speed against release 1.0.0", SpeedSuites::release),
            new Suite("matches", "Matches on pipeline files", SpeedSuites::matches),
            new Suite("small", "Small streams", SmallStreamSuite::run),
            new Suite("huff0", "Speed on every kind of file", Huff0Suite::run),
            new Suite("levels", "Levels", LevelSuite::run),
            new Suite("hostile", "Hard inputs", HostileSuite::matches),
            new Suite("command", "The command on weights", CommandSuite::weights),
            new Suite("logs", "The command on logs", CommandSuite::logs),
            new Suite("fields", "Tables, logs and JSON", FieldSuites::fields),
            new Suite("no-fields", "huffman-max on data with no fields", FieldSuites::noFields),
            new Suite("hostile-text", "Hard text", HostileSuite::fields),
            new Suite("max-threads", "huffman-max on two threads", FieldSuites::threads),
            new Suite("max-command", "The command with --max", CommandSuite::max));

    @Mixin
    private Setup setup;

    public static void main(String[] args) {
        Commands.run(new Suites(), args);
    }

    @Override
    public Void call() throws IOException, InterruptedException {
        List<Suite> chosen = setup.suites.equals("all")
                ? ALL
                : Stream.of(setup.suites.split(",")).map(Suites::named).toList();
        setup.check();
        for (Suite suite : chosen) {
            long start = System.nanoTime();
            Page page = new Page()
                    .add("## " + suite.title)
                    .add("`bin/bench suite %s CORPUS`, on %s.".formatted(suite.name, Commands.machine()));
            suite.body.run(setup, page);
            Path file = setup.output(suite.name + ".md");
            page.write(file);
            System.err.printf("%s took %.0f s, and is in %s%n%n", suite.name, (System.nanoTime() - start) / 1e9, file);
        }
        return null;
    }

    private static Suite named(String name) {
        return ALL.stream()
                .filter(suite -> suite.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no suite is named " + name + "; choose from "
                        + ALL.stream().map(Suite::name).toList()));
    }
}
