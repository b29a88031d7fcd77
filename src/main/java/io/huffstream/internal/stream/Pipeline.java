package io.huffstream.internal.stream;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs side by side and gives them back in order. It holds a {@link HeapShare} only for those in flight.
 *
 * <p>The caller works while it waits. So one thread needs no pool, and an executor that is busy, shut down or running
 * the caller itself can only slow a stream. One whose {@code execute} blocks holds the caller up for as long. Workers
 * do no I/O, and leave when no job waits.
 */
final class Pipeline<J extends Pipeline.Job> {
    /** How long an abandoned stream keeps its threads. */
    private static final long IDLE_SECONDS = 1;

    /** Work on one frame. Its state passes between threads under the pipeline's lock. */
    abstract static class Job {
        boolean done;

        @Nullable
        Throwable failure;

        abstract void run() throws IOException;
    }

    private final Threads threads;

    /** Not a monitor: a virtual thread that waits on one pins its carrier, up to JDK 23. */
    private final Lock lock = new ReentrantLock();

    private final Condition changed = lock.newCondition();
    private volatile boolean cancelled;

    // Guarded by the lock.
    private final ArrayDeque<J> inFlight = new ArrayDeque<>();
    private final ArrayDeque<J> waiting = new ArrayDeque<>();
    private final IdleFrames<J> idle = new IdleFrames<>();
    private final HeapShare share = new HeapShare();
    private long bytesEach;
    private @Nullable ExecutorService ownPool;
    private int workers;
    private int running;

    Pipeline(Threads threads) {
        this.threads = threads;
    }

    int size() {
        lock.lock();
        try {
            return inFlight.size();
        } finally {
            lock.unlock();
        }
    }

    /** Whether there are enough jobs to keep every thread busy. */
    boolean isFull() {
        return size() >= threads.depth();
    }

    /** Returns whether the heap has room for a further job beside those in flight, if each takes this much. */
    boolean makeRoom(long bytes) {
        lock.lock();
        try {
            bytesEach = bytes;
            return share.growTo(inFlight.size() * bytes);
        } finally {
            lock.unlock();
        }
    }

    /** A job that was {@linkplain #recycle recycled}, if there is one. */
    @Nullable
    J idleJob() {
        lock.lock();
        try {
            return idle.take();
        } finally {
            lock.unlock();
        }
    }

    void recycle(J job) {
        lock.lock();
        try {
            idle.add(job);
        } finally {
            lock.unlock();
        }
    }

    /** Adds a job. One that the caller is about to wait for needs no worker, so a short stream starts no thread. */
    void submit(J job, boolean wakeWorker) throws IOException {
        Executor executor;
        lock.lock();
        try {
            checkNotCancelled();
            job.done = false;
            job.failure = null;
            inFlight.add(job);
            waiting.add(job);
            if (!wakeWorker || workers >= threads.count() - 1) {
                return;
            }
            executor = executor();
            workers++;
        } finally {
            lock.unlock();
        }
        try {
            executor.execute(this::work);
        } catch (RuntimeException e) {
            // Not every executor refuses with a RejectedExecutionException. The job waits for the caller either way.
            lock.lock();
            try {
                workers--;
            } finally {
                lock.unlock();
            }
        }
    }

    /** Whether {@link #take} has a job to give without waiting or working. */
    boolean isOldestDone() {
        lock.lock();
        try {
            return !inFlight.isEmpty() && inFlight.element().done;
        } finally {
            lock.unlock();
        }
    }

    /** Returns the oldest job once it is done, or throws what it threw. Null if none is in flight. */
    @Nullable
    J take() throws IOException {
        J oldest = removeOldest();
        if (oldest == null) {
            return null;
        }
        for (J job = nextUntilDone(oldest); job != null; job = nextUntilDone(oldest)) {
            run(job);
        }
        Throwable failure = oldest.failure;
        if (failure instanceof IOException e) {
            throw e;
        } else if (failure instanceof Error e) {
            throw e;
        } else if (failure != null) {
            throw new IOException("a worker failed: " + failure, failure);
        }
        return oldest;
    }

    /** Drops all jobs. When it returns, no thread touches their arrays. The pipeline can be used again. */
    void clear() {
        lock.lock();
        try {
            dropJobs();
            while (running > 0) {
                changed.awaitUninterruptibly();
            }
        } finally {
            lock.unlock();
        }
    }

    /** Drops all jobs, and makes {@link #submit} and {@link #take} fail for good. Any thread may call it. */
    void cancel() {
        lock.lock();
        try {
            cancelled = true;
            dropJobs();
            idle.loosen();
            changed.signalAll();
        } finally {
            lock.unlock();
        }
    }

    void checkNotCancelled() throws IOException {
        if (cancelled) {
            throw new IOException("the stream is closed");
        }
    }

    /** It becomes the stream's own job, which the share does not count. */
    private @Nullable J removeOldest() throws IOException {
        lock.lock();
        try {
            checkNotCancelled();
            J oldest = inFlight.poll();
            if (oldest != null) {
                idle.loosen();
            }
            share.shrinkTo(inFlight.size() * bytesEach);
            return oldest;
        } finally {
            lock.unlock();
        }
    }

    private void dropJobs() {
        inFlight.clear();
        waiting.clear();
        share.shrinkTo(0);
        if (ownPool != null) {
            ownPool.shutdown();
            ownPool = null;
        }
    }

    private @Nullable J nextUntilDone(J oldest) throws IOException {
        lock.lock();
        try {
            if (threads.count() > 1 && Thread.interrupted()) {
                throw new InterruptedException();
            }
            while (!oldest.done && waiting.isEmpty() && !cancelled) {
                changed.await();
            }
            checkNotCancelled();
            return oldest.done ? null : claim();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for a frame");
        } finally {
            lock.unlock();
        }
    }

    private void work() {
        for (J job = claimOrLeave(); job != null; job = claimOrLeave()) {
            run(job);
        }
    }

    private @Nullable J claimOrLeave() {
        lock.lock();
        try {
            if (waiting.isEmpty()) {
                workers--;
                return null;
            }
            return claim();
        } finally {
            lock.unlock();
        }
    }

    private J claim() {
        running++;
        return waiting.remove();
    }

    private void run(J job) {
        Throwable failure = null;
        try {
            job.run();
        } catch (IOException | RuntimeException | Error e) {
            failure = e;
        }
        lock.lock();
        try {
            job.failure = failure;
            job.done = true;
            running--;
            changed.signalAll();
        } finally {
            lock.unlock();
        }
    }

    private Executor executor() {
        Executor given = threads.executor();
        if (given != null) {
            return given;
        }
        if (ownPool == null) {
            int size = threads.count() - 1;
            ThreadPoolExecutor pool = new ThreadPoolExecutor(
                    size, size, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Pipeline::newDaemon);
            pool.allowCoreThreadTimeOut(true);
            ownPool = pool;
        }
        return ownPool;
    }

    private static Thread newDaemon(Runnable work) {
        Thread thread = new Thread(null, work, "huffstream-worker", 0, /* inheritThreadLocals= */ false);
        thread.setDaemon(true);
        return thread;
    }
}
