package io.huffstream.cli.explain;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.huffstream.HuffmanReadParameters;
import io.huffstream.cli.names.FileNames;
import io.huffstream.files.internal.WorkingDirectory;
import io.huffstream.internal.frame.Marker;
import io.huffstream.internal.frame.ReadLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PushbackInputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of {@code --explain}, as a picocli mixin. Each of them implies {@code --explain}. */
public final class ExplainOptions {
    private static final String STANDARD_STREAM = "-";

    @Option(
            names = "--explain",
            description = "Show the optimal code for a file's bytes, or a .huf file's frames, planes and blocks.")
    private boolean explain;

    @Option(names = "--weights", paramLabel = "LIST", description = "Explain these weights, such as a=45,b=13,c=12.")
    private @Nullable String weights;

    @Option(names = "--max-length", paramLabel = "N", description = "Explain the best code within N bits a codeword.")
    private @Nullable Integer maxLength;

    @Option(names = "--steps", description = "Also list the merges, or every block of a .huf file.")
    private boolean steps;

    @Option(names = "--svg", paramLabel = "FILE", description = "Also draw the code's tree (- for standard output).")
    private @Nullable String svg;

    @Spec
    private @Nullable CommandSpec spec;

    /** Starts with no option given. */
    public ExplainOptions() {}

    /** {@return whether any of these options was given} */
    public boolean requested() {
        return explain || weights != null || maxLength != null || steps || svg != null;
    }

    /**
     * Explains the weights, or each file in turn.
     *
     * @param files the command's operands; none, or {@code -}, stands for standard input
     * @param reading has the limits for each compressed file
     * @param stdin standard input, which is left open
     * @param out standard output
     * @throws IllegalArgumentException on wrong usage
     * @throws IOException naming each file that failed, once the others are done
     */
    public void run(List<String> files, HuffmanReadParameters reading, InputStream stdin, PrintStream out)
            throws IOException {
        if (maxLength != null && maxLength < 1) {
            throw new IllegalArgumentException("--max-length must be at least 1, not " + maxLength);
        }
        if (svg != null && svg.isEmpty()) {
            throw new IllegalArgumentException("--svg needs a file name");
        }
        try {
            if (weights != null) {
                explainWeights(weights, files, out);
            } else {
                ReadLimits limits = new ReadLimits(reading.memoryLimitKiB(), reading.maxDecodedSize());
                explainFiles(files.isEmpty() ? List.of(STANDARD_STREAM) : files, limits, stdin, out);
            }
        } finally {
            out.flush();
        }
    }

    private void explainWeights(String first, List<String> operands, PrintStream out) throws IOException {
        // A shell splits an unquoted list at the spaces after its commas.
        String list = first;
        for (String operand : operands) {
            if (!list.endsWith(",")) {
                throw new IllegalArgumentException(Labels.escape("--weights takes the place of a file, but '" + operand
                        + "' follows; put commas between the weights"));
            }
            list += operand;
        }
        CodeReport<String> report;
        try {
            report = new CodeReport<>(WeightList.parse(list), limit(), Labels::ofText);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(Labels.escape("--weights: " + e.getMessage()), e);
        }
        checkPicture(List.of());
        show(report, out);
    }

    private void explainFiles(List<String> files, ReadLimits limits, InputStream stdin, PrintStream out)
            throws IOException {
        if (svg != null && files.size() > 1) {
            throw new IllegalArgumentException("--svg draws one tree, but " + files.size() + " files are given");
        }
        checkPicture(files);
        List<IOException> failures = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            String file = files.get(i);
            if (files.size() > 1) {
                out.print(i > 0 ? System.lineSeparator() : "");
                out.println("==> " + nameOf(file) + " <==");
            }
            try {
                CodeReport<Integer> report = read(file, limits, stdin, out);
                if (report != null) {
                    show(report, out);
                }
            } catch (IOException e) {
                failures.add(e);
            }
        }
        if (!failures.isEmpty()) {
            throw new IOException(
                    String.join(
                            "; ", failures.stream().map(Throwable::getMessage).toList()),
                    failures.get(0));
        }
    }

    /** Returns the code for a file's bytes, or null if the file has no one code and has been explained otherwise. */
    private @Nullable CodeReport<Integer> read(String file, ReadLimits limits, InputStream stdin, PrintStream out)
            throws IOException {
        try (InputStream opened = file.equals(STANDARD_STREAM) ? null : Files.newInputStream(pathOf(file))) {
            PushbackInputStream in = new PushbackInputStream(opened == null ? stdin : opened, Marker.LENGTH);
            byte[] start = in.readNBytes(Marker.LENGTH);
            in.unread(start);
            if (Marker.find(start, 0, start.length) == 0 || file.endsWith(".huf")) {
                if (svg != null || maxLength != null) {
                    throw new IllegalArgumentException("--svg and --max-length need one code, and a compressed"
                            + " file has one for each block; pipe it through huffman -d first");
                }
                new StreamReport(steps, out).print(in, limits);
                return null;
            }
            if (start.length > 0) {
                return new CodeReport<>(countBytes(in), limit(), Labels::ofByte);
            }
            if (svg != null) {
                throw new IOException("is empty, so there is no tree to draw");
            }
            out.println("The input is empty: no symbols, and 0 bits.");
            return null;
        } catch (IOException e) {
            throw failure(nameOf(file), e);
        } catch (InvalidPathException e) {
            throw new IOException(nameOf(file) + ": " + e.getReason(), e);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(nameOf(file) + ": " + e.getMessage(), e);
        }
    }

    private static Map<Integer, Long> countBytes(InputStream in) throws IOException {
        long[] counts = new long[256];
        byte[] buffer = new byte[1 << 16];
        for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
            for (int i = 0; i < length; i++) {
                counts[buffer[i] & 0xFF]++;
            }
        }
        Map<Integer, Long> present = new TreeMap<>();
        for (int value = 0; value < counts.length; value++) {
            if (counts[value] > 0) {
                present.put(value, counts[value]);
            }
        }
        return present;
    }

    private void checkPicture(List<String> files) throws IOException {
        if (svg == null || svg.equals(STANDARD_STREAM)) {
            return;
        }
        boolean force = spec != null && spec.commandLine().getParseResult().hasMatchedOption('f');
        List<Path> inputs = files.stream()
                .filter(file -> !file.equals(STANDARD_STREAM))
                .map(FileNames::toPath)
                .toList();
        try {
            new SvgFile(pathOf(svg)).check(inputs, force);
        } catch (IOException e) {
            throw failure(nameOf(svg), e);
        }
    }

    private void show(CodeReport<?> report, PrintStream out) throws IOException {
        if (STANDARD_STREAM.equals(svg)) {
            out.writeBytes(report.svg().getBytes(UTF_8));
            return;
        }
        if (svg != null) {
            try {
                new SvgFile(pathOf(svg)).write(report.svg());
            } catch (IOException e) {
                throw failure(nameOf(svg), e);
            }
        }
        report.print(steps, out);
    }

    private int limit() {
        return Objects.requireNonNullElse(maxLength, Integer.MAX_VALUE);
    }

    private static Path pathOf(String file) throws IOException {
        return WorkingDirectory.checked(FileNames.toPath(file));
    }

    private static String nameOf(String file) {
        return file.equals(STANDARD_STREAM) ? "standard input" : Labels.escape(FileNames.escapeRaw(file));
    }

    private static IOException failure(String name, IOException e) {
        String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
        if (e instanceof NoSuchFileException) {
            reason = "no such file or directory";
        } else if (e instanceof AccessDeniedException) {
            reason = "permission denied";
        }
        return new IOException(name + ": " + Objects.requireNonNullElse(reason, e.toString()), e);
    }
}
