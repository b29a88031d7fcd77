package io.huffstream.cli;

import io.huffstream.cli.explain.ExplainOptions;
import io.huffstream.cli.names.FileNames;
import io.huffstream.cli.options.Options;
import io.huffstream.cli.options.Syntax;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.ParameterException;

/** The entry point of the {@code huffman} command. */
public final class Main {
    static final int SUCCESS = 0;
    static final int FAILURE = 1;
    static final int USAGE = 2;

    /** What a shell reports for a process that SIGPIPE has ended, as it would zstd. */
    static final int CLOSED_PIPE = 141;

    private Main() {}

    /**
     * Runs the command and exits.
     *
     * @param args options and files
     */
    public static void main(String[] args) {
        Console console = Console.ofProcess();
        // Standard output carries data. Whatever a library prints goes the other way.
        System.setOut(System.err);
        // No option is of these types, and picocli would load them all.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        int status = run(FileNames.recover(args), console);
        if (status == CLOSED_PIPE) {
            PipeSignal.die();
        }
        System.exit(status);
    }

    static int run(String[] args, Console console) {
        try {
            int status = dispatch(Options.parse(args), console);
            console.checkOutput();
            return status;
        } catch (InvalidPathException e) {
            console.error(e.getInput() + ": this locale cannot spell the name; try LC_ALL=C.UTF-8");
            return FAILURE;
        } catch (ParameterException | IllegalArgumentException e) {
            console.error(e.getMessage() + " (see huffman --help)");
            return USAGE;
        } catch (InterruptedIOException e) {
            // A signal is ending the process, with a status of its own.
            return FAILURE;
        } catch (IOException e) {
            if (console.pipeIsClosed()) {
                return CLOSED_PIPE;
            }
            console.error(Text.failure(null, e));
            return FAILURE;
        } catch (OutOfMemoryError e) {
            console.error("out of memory; use fewer threads (-T) or a larger heap (-Xmx)");
            return FAILURE;
        } catch (RuntimeException e) {
            console.error("internal error: " + e);
            return FAILURE;
        }
    }

    private static int dispatch(Options options, Console console) throws IOException {
        if (options.has("--help")) {
            console.text().print(Syntax.help());
        } else if (options.has("--version")) {
            String version = Main.class.getPackage().getImplementationVersion();
            console.text().println("huffman " + Objects.requireNonNullElse(version, "(not from a jar)"));
        } else if (options.has("--completion")) {
            console.text().print(Syntax.completion());
        } else {
            return work(options, console);
        }
        return SUCCESS;
    }

    private static int work(Options options, Console console) throws IOException {
        options.check();
        console.setVerbosity(options.verbosity());
        List<String> operands = Operands.named(options, console);
        if (operands.isEmpty() && options.has("--filelist")) {
            return SUCCESS;
        }
        ExplainOptions explain = options.explain();
        if (explain != null) {
            explain.run(operands, options.readParameters(1), console.in(), console.text());
            return SUCCESS;
        }
        boolean succeeded = options.has("--bench")
                ? new Bench(options, console).run(operands)
                : new FileCommand(options, operands, console).run();
        return succeeded ? SUCCESS : FAILURE;
    }
}
