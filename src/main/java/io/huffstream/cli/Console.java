package io.huffstream.cli;

import io.huffstream.cli.names.FileNames;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The three standard streams. Messages and the progress bar share the last, so both go through here. */
final class Console {
    static final char INPUT = '0';
    static final char OUTPUT = '1';
    static final char ERROR = '2';

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream text;
    private final PrintStream err;
    private final String terminals;
    private int verbosity;
    private int barLength;

    /** {@code terminals} has the digit of each stream that is one. */
    Console(InputStream in, OutputStream out, PrintStream err, String terminals) {
        this.in = in;
        this.out = out;
        this.text = new PrintStream(new BufferedOutputStream(out), false, StandardCharsets.UTF_8);
        this.err = err;
        this.terminals = terminals;
    }

    static Console ofProcess() {
        String terminals = System.getProperty("huffstream.terminals");
        return new Console(
                new StandardInput(),
                new StandardOutput(),
                standardError(),
                terminals != null ? terminals : findTerminals());
    }

    /** Like {@code System.err}, and in its charset, but it drops no message when a pipe is full. */
    private static PrintStream standardError() {
        String name = System.getProperty("stderr.encoding", System.getProperty("sun.stderr.encoding"));
        Charset charset = name != null && Charset.isSupported(name) ? Charset.forName(name) : Charset.defaultCharset();
        OutputStream waiting = new WaitingOutput(new FileOutputStream(FileDescriptor.err));
        return new PrintStream(new BufferedOutputStream(waiting), true, charset);
    }

    /** Without the launcher's word, Linux tells where each stream leads. Java tells only if 0 and 1 are both one. */
    @SuppressWarnings("SystemConsoleNull") // Right up to Java 21, and again from 25.
    private static String findTerminals() {
        StringBuilder terminals = new StringBuilder();
        try {
            for (String descriptor : new String[] {"0", "1", "2"}) {
                String device = Files.readSymbolicLink(Path.of("/proc/self/fd", descriptor))
                        .toString();
                if (device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console")) {
                    terminals.append(descriptor);
                }
            }
            return terminals.toString();
        } catch (IOException | UnsupportedOperationException e) {
            int java = Runtime.version().feature();
            return (java < 22 || java > 24) && System.console() != null ? "01" : "";
        }
    }

    InputStream in() {
        return in;
    }

    /** Standard output, for data. */
    OutputStream out() {
        return out;
    }

    /** Standard output, for text. Its failures wait for {@link #checkOutput}. */
    PrintStream text() {
        return text;
    }

    boolean isTerminal(char stream) {
        return terminals.indexOf(stream) >= 0;
    }

    int verbosity() {
        return verbosity;
    }

    void setVerbosity(int verbosity) {
        this.verbosity = verbosity;
    }

    /** Flushes the text, and throws if standard output has failed. */
    void checkOutput() throws IOException {
        if (text.checkError()) {
            throw out instanceof StandardOutput standard && standard.failure() != null
                    ? standard.failure()
                    : new IOException("cannot write to standard output");
        }
    }

    void keepHoles() {
        if (out instanceof StandardOutput standard) {
            standard.keepHoles();
        }
    }

    boolean pipeIsClosed() {
        return out instanceof StandardOutput standard && standard.pipeIsClosed();
    }

    void error(String message) {
        line(-1, "huffman: " + message);
    }

    void warning(String message) {
        line(0, "huffman: " + message);
    }

    /** Prints to standard error if the verbosity is at least {@code least}. A message is always one line. */
    synchronized void line(int least, String message) {
        if (verbosity >= least) {
            drawBar("");
            err.println(FileNames.escapeControls(message));
        }
    }

    /** Prints a line of text to standard output. */
    synchronized void print(String line) throws IOException {
        drawBar("");
        text.println(line);
        checkOutput();
    }

    /** Draws over the last bar. An empty one erases it. */
    synchronized void drawBar(String bar) {
        if (barLength > 0 || !bar.isEmpty()) {
            err.print("\r" + bar + " ".repeat(Math.max(0, barLength - bar.length())) + (bar.isEmpty() ? "\r" : ""));
            err.flush();
            barLength = bar.length();
        }
    }
}
