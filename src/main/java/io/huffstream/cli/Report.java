package io.huffstream.cli;

import io.huffstream.HuffmanParameters;
import io.huffstream.cli.options.Options;
import io.huffstream.error.CorruptStreamException;
import io.huffstream.error.TruncatedStreamException;
import io.huffstream.files.Damage;
import io.huffstream.files.FileOperation;
import io.huffstream.files.FileResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells the user of each result as it comes, and of the totals. */
final class Report implements Consumer<FileResult> {
    private final Console console;
    private final FileOperation operation;
    private final ListTable table;
    private final boolean removing;
    private final boolean several;

    /** The verbosity from which the summary is shown. A filter keeps quiet, as tar expects. */
    private final int summaryFrom;

    /** Null where the hint would not be shown, or could not be followed. */
    private final @Nullable Hint hint;

    private final long started = System.nanoTime();
    private long done;
    private long failed;
    private long damaged;
    private long compressed;
    private long decoded;

    Report(Options options, Console console, boolean piped, boolean several) {
        this.console = console;
        this.operation = options.operation();
        this.table = new ListTable(console, options.has("--robot"));
        this.removing = options.removeSource();
        this.several = several;
        this.summaryFrom = piped ? 1 : 0;
        HuffmanParameters parameters = options.parameters(1);
        boolean hints = operation == FileOperation.COMPRESS
                && console.verbosity() >= summaryFrom
                && !parameters.fields()
                && parameters.formatVersion() > 1;
        this.hint = hints ? new Hint(parameters, options.allowsMax()) : null;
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
        for (Damage damage : result.damage()) {
            console.error(name + ": " + Text.damage(damage));
        }
        if (result.padding() > 0) {
            boolean kept = removing && result.source() != null && result.target() != null;
            console.warning(name + ": ignored " + Text.count(result.padding(), "zero byte") + " of padding at the end"
                    + (kept ? "; a crash can leave the same, so the source is kept" : ""));
        }
        if (hint != null) {
            hint.add(result);
        }
        if (operation == FileOperation.LIST) {
            list(result);
        } else {
            console.line(
                    !result.succeeded() ? 0 : several ? 1 : summaryFrom,
                    name + ": " + sizes(result.compressedSize(), result.decodedSize(), result.succeeded())
                            + (several ? "" : speed())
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
            table.finish();
        } else if (several && (done > 0 || failed == 0)) {
            console.line(
                    summaryFrom,
                    Text.count(done, "file") + ": " + sizes(compressed, decoded, damaged == 0) + speed()
                            + (damaged == 0 ? "" : "; " + Text.number(damaged) + " damaged")
                            + (failed == 0 ? "" : "; " + Text.number(failed) + " more failed"));
        }
        String advice = hint == null ? null : hint.advice();
        if (advice != null) {
            console.line(summaryFrom, advice);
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
        long nanos = Math.max(1, System.nanoTime() - started);
        return showsSpeed(decoded, nanos) ? ", " + Text.tenths(1e3 * decoded / nanos) + " MB/s" : "";
    }

    /** The time of less work is mostly that of loading and compiling the code. */
    static boolean showsSpeed(long bytes, long nanos) {
        return bytes >= 100_000_000 || (bytes >= 10_000_000 && nanos >= 1_000_000_000);
    }

    private void list(FileResult result) {
        try {
            table.add(result);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
