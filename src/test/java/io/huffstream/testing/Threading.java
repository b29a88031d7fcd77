package io.huffstream.testing;

import io.huffstream.HuffmanParameters;
import io.huffstream.HuffmanReadParameters;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Who does a stream's work. None of them may change what it gives. */
public enum Threading {
    NONE,
    OWN_POOL,
    CALLERS_POOL,
    /** An executor that runs each task at once, in the thread that hands it over. */
    DIRECT,
    /** An executor that takes tasks and never gets to them. */
    SATURATED,
    SHUT_DOWN,
    /** An executor that refuses tasks with an exception of its own. */
    THROWING;

    private static final int THREADS = 3;

    private static final ExecutorService POOL = Executors.newFixedThreadPool(THREADS, task -> {
        Thread thread = new Thread(task, "callers-pool");
        thread.setDaemon(true);
        return thread;
    });

    public HuffmanParameters.Builder writing() {
        HuffmanParameters.Builder builder = HuffmanParameters.builder().threads(this == NONE ? 1 : THREADS);
        return this == NONE || this == OWN_POOL ? builder : builder.executor(executor());
    }

    public HuffmanReadParameters.Builder reading() {
        HuffmanReadParameters.Builder builder = HuffmanReadParameters.builder().threads(this == NONE ? 1 : THREADS);
        return this == NONE || this == OWN_POOL ? builder : builder.executor(executor());
    }

    private Executor executor() {
        return switch (this) {
            case DIRECT -> Runnable::run;
            case SATURATED -> task -> {};
            case SHUT_DOWN -> {
                ExecutorService pool = Executors.newSingleThreadExecutor();
                pool.shutdown();
                yield pool;
            }
            case THROWING ->
                task -> {
                    throw new IllegalStateException("the container has stopped");
                };
            default -> POOL;
        };
    }
}
