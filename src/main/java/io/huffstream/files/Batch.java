package io.huffstream.files;

import io.huffstream.HuffmanParameters;
import io.huffstream.files.internal.Directories;
import io.huffstream.files.internal.TemporaryFile;
import io.huffstream.internal.stream.StreamCounts;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs a job for each file of a walk, within one budget of threads, and reports in order. */
final class Batch {
    /** Whole files share out better than frames, so a file gets a further thread only for each so many bytes. */
    private static final long BYTES_PER_THREAD = 32 << 20;

    private static final long BYTES_PER_SPARE_THREAD = 1 << 20;

    /** How many results, for each file in work, may wait behind a slow file. */
    private static final int BACKLOG = 64;

    /** An interrupted job needs a moment to remove its file. One that is opening a FIFO never ends. */
    private static final int CLEANUP_SECONDS = 10;

    private final FileOperation operation;
    private final Settings settings;
    private final Consumer<? super FileResult> results;
    private final Directories directories = new Directories();

    /** How many files are worked on at once: one a thread, if the heap has room. */
    private final int width;

    private long failures;

    Batch(FileOperation operation, Settings settings, Consumer<? super FileResult> results) {
        this.operation = operation;
        this.settings = settings;
        this.results = Objects.requireNonNull(results, "results");
        this.width = Math.min(settings.threads(), filesThatFit(operation, settings));
    }

    long toSink(Iterable<Path> sources, Sink sink) throws IOException {
        Walk walk = new Walk(operation, settings, sources, false);
        for (Walk.Item item = walk.next(); item != null; item = walk.next()) {
            FileResult result = run(item, settings.threads(), sink);
            if (sink.failed()) {
                throw Objects.requireNonNull(result.failure());
            }
            report(result);
        }
        return failures;
    }

    long toOwnNames(Iterable<Path> sources) throws IOException {
        Walk walk = new Walk(operation, settings, sources, operation.writes());
        Walk.Item item = walk.next();
        Walk.Item second = item == null || width == 1 ? null : walk.next();
        if (item != null && second != null) {
            sideBySide(item, second, walk);
            return failures;
        }
        for (; item != null; item = walk.next()) {
            report(run(item, settings.threads(), null));
        }
        return failures;
    }

    private static int filesThatFit(FileOperation operation, Settings settings) {
        HuffmanParameters writing = settings.parameters();
        return switch (operation) {
            case COMPRESS ->
                StreamCounts.writers(
                        writing.matches(), writing.fields(), writing.level(), writing.frameSize(), Transfer.MOST_READ);
            case DECOMPRESS, VERIFY, LIST ->
                StreamCounts.readers(settings.readParameters().memoryLimitKiB());
            // Salvage also holds the frames that came too early, which can take twice a reader's memory.
            case SALVAGE -> Math.max(1, StreamCounts.readers(-1) / 3);
        };
    }

    private void sideBySide(Walk.Item first, Walk.Item second, Walk walk) throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(width, work -> {
            Thread thread = new Thread(work, "huffman-files");
            thread.setDaemon(true);
            return thread;
        });
        Semaphore budget = new Semaphore(settings.threads(), true);
        Queue<Future<FileResult>> pending = new ArrayDeque<>();
        try {
            pending.add(pool.submit(() -> runWithin(budget, first)));
            for (Walk.Item next = second; next != null; next = walk.next()) {
                Walk.Item item = next;
                pending.add(pool.submit(() -> runWithin(budget, item)));
                while (pending.size() > BACKLOG * width
                        || (!pending.isEmpty() && pending.element().isDone())) {
                    report(pending.remove().get());
                }
            }
            while (!pending.isEmpty()) {
                report(pending.remove().get());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            stop(pool);
        }
    }

    private FileResult runWithin(Semaphore budget, Walk.Item item) throws InterruptedException {
        // Threads that the heap leaves without a file of their own help with those that are large enough to share.
        long spare = Math.min(settings.threads() / width, item.size() / BYTES_PER_SPARE_THREAD);
        int threads = (int) Math.max(1, Math.min(Math.max(item.size() / BYTES_PER_THREAD, spare), settings.threads()));
        budget.acquire(threads);
        try {
            return run(item, threads, null);
        } finally {
            budget.release(threads);
        }
    }

    private FileResult run(Walk.Item item, int threads, @Nullable Sink sink) {
        if (item.failure() != null) {
            return FileResult.failed(item.file(), item.failure());
        }
        try {
            Job job = new Job(operation, settings, threads, directories);
            Source source = Source.of(item.file(), settings.listener());
            return sink == null ? job.toOwnName(source, item.directory()) : job.toSink(source, sink);
        } catch (IOException e) {
            return FileResult.failed(item.file(), e);
        }
    }

    private void report(FileResult result) throws InterruptedIOException {
        if (result.failure() != null) {
            if (Thread.currentThread().isInterrupted()) {
                throw new InterruptedIOException("interrupted");
            }
            if (result.failure() instanceof InterruptedIOException) {
                TemporaryFile.checkRunning();
            }
        }
        failures += result.succeeded() ? 0 : 1;
        results.accept(result);
    }

    private static void stop(ExecutorService pool) {
        pool.shutdownNow();
        boolean interrupted = Thread.interrupted();
        try {
            pool.awaitTermination(CLEANUP_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
