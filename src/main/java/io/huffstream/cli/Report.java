package io.huffstream.cli;

import io.huffstream.error.CorruptStreamException;
import io.huffstream.error.TruncatedStreamException;
import io.huffstream.files.Damage;
import io.huffstream.files.FileOperation;
import io.huffstream.files.FileResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;

/** Tells the user of each result as it comes, and of the totals. */
final class Report implements Consumer<FileResult> {
    private static final String COLUMNS = "%15s %15s %6s %9s  %s";

    private final Console console;
    private final FileOperation operation;
    private final boolean robot;
    private final boolean several;

    /** The verbosity from which the summary is shown. A filter keeps quiet, as tar expects. */
    private final int summaryFrom;

    private final long started = System.nanoTime();
    private long done;
    private long failed;
    private long damaged;
    private long compressed;
    private long decoded;
    private long frames;

    Report(Options options, Console console, boolean piped, boolean several) {
        this.console = console;
        this.operation = options.operation();
        this.robot = options.has("--robot");
        this.several = several;
        this.summaryFrom = piped ? 1 : 0;
    }

    @Override
    public void accept(FileResult result) {
        String name = Text.name(result.source());
        IOException failure = result.failure();
        if (failure != null) {
            failure(name, failure);
            return;
        }
        done++;
        damaged += result.succeeded() ? 0 : 1;
        compressed += result.compressedSize();
        decoded += result.decodedSize();
        frames += result.frames();
        for (Damage damage : result.damage()) {
            console.error(name + ": " + Text.damage(damage));
        }
        if (operation == FileOperation.LIST) {
            list(result);
        } else {
            console.line(
                    !result.succeeded() ? 0 : several ? 1 : summaryFrom,
                    name + ": " + sizes(result.compressedSize(), result.decodedSize(), result.succeeded())
                            + (several ? "" : ", " + speed())
                            + (result.target() == null ? "" : ", " + result.target()));
        }
    }

    void failure(String name, IOException failure) {
        failed++;
        console.error(Text.failure(name, failure) + advice(failure));
    }

    /** Prints the totals, and returns whether all went well. */
    boolean finish() throws IOException {
        if (operation == FileOperation.LIST) {
            if (done > 1 && !robot) {
                row(compressed, decoded, frames, "(" + Text.count(done, "file") + ")");
            }
        } else if (several && (done > 0 || failed == 0)) {
            console.line(
                    summaryFrom,
                    Text.count(done, "file") + ": " + sizes(compressed, decoded, damaged == 0) + ", " + speed()
                            + (damaged == 0 ? "" : "; " + Text.number(damaged) + " damaged")
                            + (failed == 0 ? "" : "; " + Text.number(failed) + " more failed"));
        }
        return failed + damaged == 0;
    }

    private String advice(IOException failure) {
        if (failure instanceof FileSystemException e) {
            String reason = String.valueOf(e.getReason());
            return reason.endsWith("needs a name") ? "; use -o or -c" : reason.endsWith("by force") ? " (-f)" : "";
        }
        boolean salvageable = failure instanceof CorruptStreamException
                || (failure instanceof TruncatedStreamException e && e.offset() > 0);
        return salvageable && operation != FileOperation.SALVAGE ? "; --salvage recovers any intact frames" : "";
    }

    private String sizes(long compressedSize, long decodedSize, boolean whole) {
        if (!whole) {
            return "recovered " + Text.count(decodedSize, "byte");
        }
        String from = Text.number(operation == FileOperation.COMPRESS ? decodedSize : compressedSize);
        String to = Text.number(operation == FileOperation.COMPRESS ? compressedSize : decodedSize);
        return (operation == FileOperation.VERIFY ? "OK, " : "") + from + " -> " + to + " bytes"
                + (decodedSize == 0 ? "" : " (" + Text.tenths(100.0 * compressedSize / decodedSize) + "%)");
    }

    private String speed() {
        return Text.tenths(1e3 * decoded / Math.max(1, System.nanoTime() - started)) + " MB/s";
    }

    private void list(FileResult result) {
        Path source = result.source();
        String name = source == null ? "-" : FileNames.escape(source);
        try {
            if (robot) {
                console.print(result.compressedSize() + "\t" + result.decodedSize() + "\t"
                        + Text.ratio(result.compressedSize(), result.decodedSize()) + "\t" + result.frames() + "\t"
                        + name);
                return;
            }
            if (done == 1) {
                console.print(String.format(Locale.ROOT, COLUMNS, "Compressed", "Decoded", "Ratio", "Frames", "File"));
            }
            row(result.compressedSize(), result.decodedSize(), result.frames(), name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void row(long compressedSize, long decodedSize, long frameCount, String name) throws IOException {
        console.print(String.format(
                Locale.ROOT,
                COLUMNS,
                Text.number(compressedSize),
                Text.number(decodedSize),
                Text.ratio(compressedSize, decodedSize),
                Text.number(frameCount),
                name));
    }
}
