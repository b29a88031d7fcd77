package io.huffstream.cli;

import io.huffstream.HuffmanUtils;
import io.huffstream.cli.names.FileNames;
import io.huffstream.files.FileListener;
import io.huffstream.files.FileOperation;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Predicate;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Counts the bytes read and, once started, shows them as a bar. Short work ends before the bar's classes load. */
final class Progress implements FileListener, AutoCloseable {
    private static final long UNKNOWN = -1;
    private static final int DELAY_MILLIS = 500;
    private static final int STEP_MILLIS = 100;

    /** Room for the terminal to echo ^C without starting a new line. */
    private static final int MARGIN = 3;

    private final Console console;
    private final LongAdder read = new LongAdder();
    private volatile boolean closed;

    Progress(Console console) {
        this.console = console;
    }

    /** The bytes that the operands hold, or -1 if one is a pipe. */
    static long sizeOf(List<String> operands, FileOperation operation, boolean recursive, Predicate<Path> filter) {
        LongAdder total = new LongAdder();
        SimpleFileVisitor<Path> adder = new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                boolean compressed = HuffmanUtils.isCompressedFileName(String.valueOf(file.getFileName()));
                if (attributes.isRegularFile()
                        && compressed != (operation == FileOperation.COMPRESS)
                        && filter.test(file)) {
                    total.add(attributes.size());
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                return FileVisitResult.CONTINUE;
            }
        };
        for (String operand : operands) {
            if (operand.equals("-") || operand.isEmpty()) {
                return UNKNOWN;
            }
            try {
                Path path = FileNames.toPath(operand);
                BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
                if (attributes.isOther()) {
                    return UNKNOWN;
                } else if (attributes.isRegularFile()) {
                    total.add(filter.test(path) ? attributes.size() : 0);
                } else if (recursive) {
                    Files.walkFileTree(path.resolve("."), adder);
                }
            } catch (IOException ignored) {
                // The work itself will report this file.
            }
        }
        return total.sum();
    }

    /** A bar that is wanted {@code atOnce} is drawn before this returns, and any other only if the work lasts. */
    void start(FileOperation operation, long total, boolean atOnce) {
        ProgressBar drawn = atOnce ? newBar(operation, total, 0) : null;
        Thread thread = new Thread(() -> show(operation, total, drawn), "huffman-progress");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void progress(@Nullable Path source, long bytes) {
        read.add(bytes);
    }

    @Override
    public void skipped(Path file, String reason) {
        console.warning(file + ": " + reason + ", so it is skipped");
    }

    @Override
    public void close() {
        synchronized (console) {
            closed = true;
            console.drawBar("");
        }
    }

    private void show(FileOperation operation, long total, @Nullable ProgressBar drawn) {
        try {
            Thread.sleep(drawn == null ? DELAY_MILLIS : 0);
            Runtime.getRuntime().addShutdownHook(new Thread(this::close));
            try (ProgressBar bar = drawn == null ? newBar(operation, total, DELAY_MILLIS) : drawn) {
                while (!closed) {
                    bar.stepTo(read.sum());
                    Thread.sleep(STEP_MILLIS);
                }
            }
        } catch (InterruptedException | IllegalStateException ignored) {
            // The process is ending.
        }
    }

    private ProgressBar newBar(FileOperation operation, long total, int elapsedMillis) {
        ProgressBar bar = ProgressBar.builder()
                .setTaskName(operation.name().toLowerCase(Locale.ROOT))
                .setInitialMax(total > 0 ? total : UNKNOWN)
                .setUnit(" MB", 1_000_000)
                .showSpeed(new DecimalFormat("0", DecimalFormatSymbols.getInstance(Locale.ROOT)))
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(2 * STEP_MILLIS)
                .continuousUpdate()
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, columns() - MARGIN))
                .startsFrom(read.sum(), Duration.ofMillis(elapsedMillis))
                .build();
        bar.refresh();
        return bar;
    }

    private void draw(String bar) {
        synchronized (console) {
            if (!closed) {
                console.drawBar(bar);
            }
        }
    }

    /** The library would ask standard output for the width, and that is often a pipe here. */
    private static int columns() {
        try {
            Process stty = new ProcessBuilder("stty", "size")
                    .redirectInput(new File("/dev/tty"))
                    .start();
            String size = new String(stty.getInputStream().readAllBytes(), StandardCharsets.US_ASCII).strip();
            int columns = stty.waitFor() == 0 ? Integer.parseInt(size.substring(size.indexOf(' ') + 1)) : 0;
            return columns > MARGIN ? Math.min(columns, 120) : 80;
        } catch (IOException | NumberFormatException e) {
            return 80;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return 80;
        }
    }
}
