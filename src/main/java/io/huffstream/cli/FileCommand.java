package io.huffstream.cli;

import static io.huffstream.cli.Operands.STANDARD_STREAM;

import io.huffstream.cli.names.FileNames;
import io.huffstream.cli.options.Options;
import io.huffstream.files.FileOperation;
import io.huffstream.files.FileResult;
import io.huffstream.files.HuffmanFiles;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Compresses, decompresses, tests, lists or salvages the operands, by handing them to {@link HuffmanFiles}. */
final class FileCommand {
    private static final Set<String> STANDARD_OUTPUT = Set.of(STANDARD_STREAM, "/dev/stdout", "/dev/fd/1");

    private final Options options;
    private final Console console;
    private final FileOperation operation;
    private final List<String> operands;
    private final Predicate<Path> filter;
    private final boolean writes;

    /** Whether files go to standard output. Standard input goes there too, unless there is an {@link #output}. */
    private final boolean toStandardOutput;

    private final @Nullable Path output;

    FileCommand(Options options, List<String> operands, Console console) {
        if (options.has("--output") && operands.size() > 1) {
            throw new IllegalArgumentException("-o takes the result of one file; use --output-dir or -c for several");
        }
        this.options = options;
        this.console = console;
        this.operation = options.operation();
        this.operands = operands.isEmpty() ? List.of(STANDARD_STREAM) : operands;
        this.filter = Operands.filter(options);
        this.writes = !options.has("--test") && !options.has("--list");
        String named = options.value("--output");
        this.toStandardOutput = writes && (named == null ? options.has("--stdout") : STANDARD_OUTPUT.contains(named));
        this.output = named == null || toStandardOutput ? null : FileNames.toPath(named);
    }

    /** Returns whether all went well. */
    boolean run() throws IOException {
        boolean readsStandardInput = operands.contains(STANDARD_STREAM);
        boolean piped = toStandardOutput || (writes && output == null && readsStandardInput);
        if (readsStandardInput && options.outputDirectory() != null) {
            throw new IllegalArgumentException("standard input has no name to take into --output-dir; use -o");
        }
        // Decoded text on a terminal and a bar would be drawn over each other.
        boolean bar = console.isTerminal(Console.ERROR)
                && console.verbosity() >= 0
                && !(piped && console.isTerminal(Console.OUTPUT))
                && !(readsStandardInput && console.isTerminal(Console.INPUT));
        HuffmanFiles.Builder builder = builder(piped);
        checkTerminals(readsStandardInput, piped);
        if (toStandardOutput && options.removeSource()) {
            console.warning("--rm removes nothing when writing to standard output");
        }
        if (operation == FileOperation.COMPRESS && options.has("--rsyncable")) {
            console.warning(
                    "--rsyncable has no effect: bytes added to or taken from a source change the rest of its result");
        }
        if (piped && operation != FileOperation.COMPRESS && options.isOn("sparse", true)) {
            console.keepHoles();
        }
        Report report = new Report(options, console, piped, operands.size() > 1 || options.has("--recursive"));
        try (Progress progress = new Progress(console)) {
            if (options.isOn("progress", bar)) {
                long total = Progress.sizeOf(operands, operation, options.has("--recursive"), filter);
                progress.start(operation, total, options.has("--progress"));
            }
            runAll(builder.listener(progress).build(), report);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return report.finish();
    }

    private HuffmanFiles.Builder builder(boolean piped) {
        HuffmanFiles.Builder builder = HuffmanFiles.builder()
                .parameters(options.parameters(0))
                .readParameters(options.readParameters(0))
                .overwrite(options.has("--force"))
                .removeSource(options.removeSource())
                .sparse(options.isOn("sparse", true))
                .passThrough(options.isOn("pass-through", piped && options.has("--force")))
                .filter(this::takes)
                .recursive(options.has("--recursive"));
        String directory = options.outputDirectory();
        return directory == null
                ? builder
                : builder.outputDirectory(FileNames.toPath(directory), options.outputLayout());
    }

    private boolean takes(Path file) {
        boolean taken = filter.test(file);
        if (!taken) {
            console.line(1, file + ": is compressed already, so it is skipped");
        }
        return taken;
    }

    private void checkTerminals(boolean readsStandardInput, boolean piped) throws IOException {
        if (operation == FileOperation.COMPRESS) {
            if ((piped && console.isTerminal(Console.OUTPUT)) || "/dev/tty".equals(options.value("--output"))) {
                throw new IOException("will not write compressed data to a terminal (see huffman --help)");
            }
        } else if (readsStandardInput && console.isTerminal(Console.INPUT)) {
            throw new IOException("will not read compressed data from a terminal (see huffman --help)");
        }
    }

    private void runAll(HuffmanFiles files, Report report) throws IOException {
        List<Path> batch = new ArrayList<>();
        for (String operand : operands) {
            if (operand.isEmpty()) {
                // To Java this is the current directory; to a script, it is a variable that was never set.
                report.failure("''", new NoSuchFileException(null));
            } else if (output == null && !operand.equals(STANDARD_STREAM)) {
                batch.add(FileNames.toPath(operand));
            } else {
                // Results that go to files of their own stay in one batch, which sees that no two share a name.
                if (toStandardOutput || !writes) {
                    runBatch(files, batch, report);
                }
                runOne(files, operand, report);
            }
        }
        runBatch(files, batch, report);
    }

    private void runBatch(HuffmanFiles files, List<Path> batch, Report report) throws IOException {
        if (toStandardOutput || (!writes && operation == FileOperation.SALVAGE)) {
            files.runAll(operation, batch, sink(), report);
        } else {
            files.runAll(operation, batch, report);
        }
        batch.clear();
    }

    private void runOne(HuffmanFiles files, String operand, Report report) throws IOException {
        Path source = operand.equals(STANDARD_STREAM) ? null : FileNames.toPath(operand);
        if (source != null && Files.exists(source) && !takes(source)) {
            return;
        }
        FileResult result;
        try {
            if (output == null) {
                result = files.run(operation, console.in(), sink());
            } else if (source == null) {
                result = files.run(operation, console.in(), output);
            } else {
                result = files.run(operation, source, output);
            }
        } catch (IOException e) {
            if (e instanceof InterruptedIOException || console.pipeIsClosed()) {
                throw e;
            }
            report.failure(Text.name(source), e);
            return;
        }
        report.accept(result);
    }

    private OutputStream sink() {
        return writes ? console.out() : OutputStream.nullOutputStream();
    }
}
