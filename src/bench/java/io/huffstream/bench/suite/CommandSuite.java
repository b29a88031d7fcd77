package io.huffstream.bench.suite;

import io.huffstream.bench.codec.Builds;
import io.huffstream.bench.measure.Commands;
import io.huffstream.bench.measure.Kind;
import io.huffstream.bench.measure.Processes;
import io.huffstream.bench.measure.Results;
import io.huffstream.bench.measure.Row;
import io.huffstream.bench.measure.Sample;
import io.huffstream.bench.report.Labels;
import io.huffstream.bench.report.Page;
import io.huffstream.bench.report.Table;
import io.huffstream.bench.report.Tables;
import io.huffstream.bench.report.Targets;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.file.PathUtils;

/** Whole processes, start-up included, on a file in the page cache and with their output dropped. */
final class CommandSuite {
    private static final Tool ONE_THREAD = new Tool("huffman -T1", "-T1");
    private static final Tool TWO_THREADS = new Tool("huffman -T2", "-T2");
    private static final Tool ZSTD = new Tool("zstd -1 -T2", "-q");
    private static final Tool PIGZ = new Tool("pigz -6 -p2", "-p2");

    /** The targets over zstd, to compress and to decompress, by length. */
    private static final Map<Integer, double[]> TARGETS =
            Map.of(100_000_000, new double[] {0.6, 0.35}, 1_000_000_000, new double[] {1.3, 1.0});

    /** A command that compresses, and an option for its decompression. zstd decompresses on one thread. */
    private record Tool(String name, String toDecompress) {
        String program() {
            return name.split(" ")[0];
        }

        ProcessBuilder compress(Path file) {
            return process(name + " -c", file);
        }

        ProcessBuilder decompress(Path file) {
            return process(program() + " " + toDecompress + " -d -c", file);
        }

        private ProcessBuilder process(String line, Path file) {
            List<String> words = new ArrayList<>(List.of(line.split(" ")));
            words.replaceAll(word -> word.equals("huffman") ? Processes.huffman() : word);
            words.add(file.toString());
            return Processes.quiet(file.getParent(), words);
        }
    }

    private final Page page;
    private final List<Tool> tools = new ArrayList<>();
    private final Table table = new Table(
                    "input", "command", "size", "compress, s", "MB/s", "decompress, s", "MB/s", "resident, MB")
            .leftColumns(2);

    private CommandSuite(Page page, Tool... wanted) throws IOException {
        this.page = page;
        for (Tool tool : wanted) {
            if (tool.program().equals("huffman") || Processes.isInstalled(tool.program())) {
                tools.add(tool);
            } else {
                page.add("`" + tool.name() + "` is left out: it is not installed.");
            }
        }
        // The first use builds the launcher's jar.
        Processes.nanoseconds(Processes.quiet(Builds.root(), List.of(Processes.huffman(), "--version"))
                .redirectError(Redirect.INHERIT));
    }

    static void weights(Setup setup, Page page) throws IOException, InterruptedException {
        CommandSuite suite = new CommandSuite(page, ONE_THREAD, TWO_THREADS, ZSTD);
        Targets targets = new Targets();
        Table threads = new Table("two threads over one", "compress", "decompress");
        for (int length : setup.lengthsOr(100, 1000)) {
            Results results = suite.race(setup, Kind.WEIGHTS, length, length < 500_000_000 ? 9 : 5);
            String what = Labels.megabytes(length) + " of weights";
            if (TARGETS.containsKey(length)) {
                double[] target = TARGETS.get(length);
                targets.speeds(what, results, TWO_THREADS.name(), ZSTD.name(), target[0], target[1]);
            }
            threads.add(
                    what,
                    "%.2fx".formatted(results.ratio(TWO_THREADS.name(), ONE_THREAD.name(), Row::compress)),
                    "%.2fx".formatted(results.ratio(TWO_THREADS.name(), ONE_THREAD.name(), Row::decompress)));
        }
        page.add(targets).add(threads);
        suite.finish();
    }

    static void logs(Setup setup, Page page) throws IOException, InterruptedException {
        CommandSuite suite = new CommandSuite(
                page,
                new Tool("huffman --lz -1 -T2", "-T2"),
                new Tool("huffman --lz -T1", "-T1"),
                new Tool("huffman --lz -T2", "-T2"),
                ZSTD,
                new Tool("zstd -3 -T2", "-q"),
                PIGZ);
        for (int length : setup.lengthsOr(200)) {
            suite.race(setup, Kind.PIPELINE_LOGS, length, 5);
        }
        suite.finish();
    }

    static void max(Setup setup, Page page) throws IOException, InterruptedException {
        Tool ours = new Tool("huffman --max -T2", "-T2");
        Tool xz = new Tool("xz -6 -T2", "-T2");
        CommandSuite suite = new CommandSuite(page, ours, xz, PIGZ);
        Targets targets = new Targets();
        Table ratios =
                new Table("input", "`" + ours.name() + "` over", "size", "compress", "decompress").leftColumns(2);
        for (int length : setup.lengthsOr(200)) {
            Results results = suite.race(setup, Kind.FIELDS, length, 3);
            String what = Labels.megabytes(length);
            for (Tool peer : List.of(xz, PIGZ)) {
                double compress = results.ratio(ours.name(), peer.name(), Row::compress);
                targets.atLeast(what, peer.name(), "compress", peer == xz ? 12 : 1, compress);
                ratios.add(
                        what,
                        "`" + peer.name() + "`",
                        Tables.cell("%.3f", results.ratio(ours.name(), peer.name(), Row::size)),
                        Tables.cell("%.2fx", compress),
                        Tables.cell("%.2fx", results.ratio(ours.name(), peer.name(), Row::decompress)));
            }
        }
        page.add(targets).add(ratios);
        suite.finish();
    }

    private void finish() {
        page.add(table).add("The resident set is the peak while compressing.");
    }

    private Results race(Setup setup, Kind kind, int length, int usualRounds) throws IOException, InterruptedException {
        int rounds = setup.pace.or(0, usualRounds, 0).rounds();
        String input = Labels.megabytes(length) + " of " + kind.noun();
        page.add("%s: whole processes, the median of %d interleaved runs.".formatted(input, rounds));
        Path folder = Files.createTempDirectory("bench-command");
        try {
            Path plain = fill(folder.resolve("input"), setup.corpus().samples(kind), length);
            Map<Tool, Long> resident = new HashMap<>();
            for (Tool tool : tools) {
                resident.put(tool, prepare(tool, plain));
            }
            Map<Tool, List<Row>> runs = new LinkedHashMap<>();
            long bytes = Files.size(plain);
            for (int round = 0; round < rounds; round++) {
                for (Tool tool : tools) {
                    Path packed = packed(tool, plain);
                    double compress = Commands.megabytesPerSecond(bytes, Processes.nanoseconds(tool.compress(plain)));
                    double decompress =
                            Commands.megabytesPerSecond(bytes, Processes.nanoseconds(tool.decompress(packed)));
                    runs.computeIfAbsent(tool, key -> new ArrayList<>())
                            .add(new Row(input, bytes, tool.name(), Files.size(packed), compress, decompress));
                }
            }
            runs.forEach((tool, rows) -> addRow(Row.median(rows), resident.get(tool)));
            return new Results(runs.values().stream().map(Row::median).toList());
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    private void addRow(Row row, long resident) {
        table.add(
                row.file(),
                "`" + row.contender() + "`",
                "%.4f".formatted(row.fraction()),
                "%.2f".formatted(row.bytes() / 1e6 / row.compress()),
                "%,.0f".formatted(row.compress()),
                "%.2f".formatted(row.bytes() / 1e6 / row.decompress()),
                "%,.0f".formatted(row.decompress()),
                resident == 0 ? "" : "%.0f".formatted(resident / 1e6));
    }

    /** Writes the tool's compressed file, proves the round trip, and returns the writer's peak resident set. */
    private long prepare(Tool tool, Path plain) throws IOException, InterruptedException {
        Path packed = packed(tool, plain);
        long resident = Processes.peakResidentSet(
                tool.compress(plain).redirectOutput(packed.toFile()).redirectError(Redirect.INHERIT));
        settle(packed);
        ProcessBuilder reader =
                tool.decompress(packed).redirectOutput(Redirect.PIPE).redirectError(Redirect.INHERIT);
        Process process = reader.start();
        try (InputStream restored = process.getInputStream();
                InputStream original = Files.newInputStream(plain)) {
            if (!IOUtils.contentEquals(original, restored)) {
                throw new IOException(tool.name() + ": the round trip differs");
            }
        }
        Processes.await(reader, process);
        return resident;
    }

    private Path packed(Tool tool, Path plain) {
        String suffix = Map.of("huffman", ".huf", "zstd", ".zst", "pigz", ".gz", "xz", ".xz")
                .get(tool.program());
        return plain.resolveSibling("packed" + tools.indexOf(tool) + suffix);
    }

    /** Repeats the samples to the length. */
    private static Path fill(Path file, List<Sample> samples, long length) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            for (long left = length, i = 0; left > 0; i++) {
                byte[] data = samples.get((int) (i % samples.size())).data();
                out.write(data, 0, (int) Math.min(left, data.length));
                left -= data.length;
            }
        }
        settle(file);
        return file;
    }

    /** Has the system write a file out now, and not during a timed run. */
    private static void settle(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(false);
        }
    }
}
