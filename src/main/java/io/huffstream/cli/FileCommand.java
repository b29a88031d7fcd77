package io.huffstream.cli;

import io.huffstream.files.FileOperation;
import io.huffstream.files.FileResult;
import io.huffstream.files.HuffmanFiles;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compresses, decompresses, tests, lists or salvages the operands, by handing them to {@link HuffmanFiles}. */
final class FileCommand {
    private static final String STANDARD_STREAM = "-";
    private static final Set<String> STANDARD_OUTPUT = Set.of(STANDARD_STREAM, "/dev/stdout", "/dev/fd/1");

    private final Options options;
    private final Console console;
    private final FileOperation operation;
    private final List<String> operands;
    private final boolean writes;

    /** Whether files go to standard output. Standard input goes there too, unless there is an {@link #output}. */
    private final boolean toStandardOutput;

    private final @Nullable Path output;

    FileCommand(Options options, Console console) {
        this.options = options;
        this.console = console;
        this.operation = options.operation();
        this.operands = options.files().isEmpty() ? List.of(STANDARD_STREAM) : options.files();
        this.writes = !options.has("--test") && !options.has("--list");
        String named = options.value("--output");
        this.toStandardOutput = writes && (named == null ? options.has("--stdout") : STANDARD_OUTPUT.contains(named));
        this.output = named == null || toStandardOutput ? null : FileNames.toPath(named);
    }

    /** Returns whether all went well. */
    boolean run() throws IOException {
        boolean readsStandardInput = operands.contains(STANDARD_STREAM);
        boolean piped = toStandardOutput || (writes && output == null && readsStandardInput);
        if (readsStandardInput && options.has("--output-dir")) {
            throw new IllegalArgumentException("standard input has no name to take into --output-dir; use -o");
        }
        // Decoded text on a terminal and a bar would be drawn over each other.
        boolean bar = console.isTerminal(Console.ERROR)
                && console.verbosity() >= 0
                && !options.has("--no-progress")
                && !(piped && console.isTerminal(Console.OUTPUT))
                && !(readsStandardInput && console.isTerminal(Console.INPUT));
        HuffmanFiles.Builder builder = builder();
        checkTerminals(readsStandardInput, piped);
        if (toStandardOutput && options.removeSource()) {
            console.warning("--rm removes nothing when writing to standard output");
        }
        Report report = new Report(options, console, piped, operands.size() > 1 || options.has("--recursive"));
        try (Progress progress = new Progress(console)) {
            if (bar) {
                progress.start(operation, Progress.sizeOf(operands, operation, options.has("--recursive")));
            }
            runAll(builder.listener(progress).build(), report);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return report.finish();
    }

    private HuffmanFiles.Builder builder() {
        HuffmanFiles.Builder builder = HuffmanFiles.builder()
                .parameters(options.parameters(0))
                .readParameters(options.readParameters(0))
                .overwrite(options.has("--force"))
                .removeSource(options.removeSource())
                .recursive(options.has("--recursive"));
        String directory = options.value("--output-dir");
        return directory == null ? builder : builder.outputDirectory(FileNames.toPath(directory));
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
