package io.huffstream.internal.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffstream.testing.NewThreads;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The orders of events that real frames are too quick to force. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PipelineTest {
    private interface Work {
        void run() throws IOException;
    }

    private static final class Task extends Pipeline.Job {
        final Semaphore started = new Semaphore(0);
        final Work work;
        volatile Thread thread;
        volatile boolean finished;

        Task(Work work) {
            this.work = work;
        }

        @Override
        void run() throws IOException {
            thread = Thread.currentThread();
            started.release();
            work.run();
            finished = true;
        }
    }

    private final NewThreads threads = new NewThreads();
    private final Pipeline<Task> pipeline = new Pipeline<>(new Threads(2, null));

    @AfterEach
    void noThreadIsLeft() throws InterruptedException {
        pipeline.clear();
        threads.assertAllEnd();
    }

    private Task startInWorker(Work work) throws IOException {
        Task task = new Task(work);
        pipeline.submit(task, true);
        task.started.acquireUninterruptibly();
        assertNotSame(Thread.currentThread(), task.thread);
        assertTrue(task.thread.isDaemon());
        return task;
    }

    private static void untilWaiting(Thread thread) {
        while (thread.getState() != Thread.State.WAITING) {
            Thread.yield();
        }
    }

    @Test
    void theCallerWorksWhileItWaitsAndGetsJobsBackInOrder() throws IOException {
        Task second = new Task(() -> {});
        Task first = startInWorker(second.started::acquireUninterruptibly);
        pipeline.submit(second, true);
        assertSame(first, pipeline.take());
        assertSame(Thread.currentThread(), second.thread);
        assertSame(second, pipeline.take());
    }

    @Test
    void whateverAWorkerThrowsReachesTheCaller() throws IOException {
        IOException checked = new IOException();
        startInWorker(() -> {
            throw checked;
        });
        assertSame(checked, assertThrows(IOException.class, pipeline::take));

        RuntimeException unchecked = new IllegalStateException();
        startInWorker(() -> {
            throw unchecked;
        });
        assertSame(unchecked, assertThrows(IOException.class, pipeline::take).getCause());

        Error error = new InternalError();
        startInWorker(() -> {
            throw error;
        });
        assertSame(error, assertThrows(Error.class, pipeline::take));
    }

    @Test
    void anInterruptEndsAWaitForAWorker() throws IOException {
        Thread caller = Thread.currentThread();
        Semaphore mayWatch = new Semaphore(0);
        Semaphore mayFinish = new Semaphore(0);
        startInWorker(() -> {
            mayWatch.acquireUninterruptibly();
            untilWaiting(caller);
            caller.interrupt();
            mayFinish.acquireUninterruptibly();
        });
        mayWatch.release();
        assertThrows(InterruptedIOException.class, pipeline::take);
        assertTrue(Thread.interrupted());
        mayFinish.release();
    }

    @Test
    void theCallerWaitsOnNoMonitor() throws IOException {
        Thread caller = Thread.currentThread();
        Semaphore mayWatch = new Semaphore(0);
        List<String> calls = new ArrayList<>();
        startInWorker(() -> {
            mayWatch.acquireUninterruptibly();
            untilWaiting(caller);
            for (StackTraceElement call : caller.getStackTrace()) {
                calls.add(call.getMethodName());
            }
        });
        mayWatch.release();
        pipeline.take();
        assertThat(calls).contains("take").doesNotContain("wait");
    }

    @Test
    void cancellingEndsAWaitForAWorkerAndStartsNoOther() throws IOException {
        Thread caller = Thread.currentThread();
        Semaphore mayWatch = new Semaphore(0);
        Semaphore mayFinish = new Semaphore(0);
        startInWorker(() -> {
            mayWatch.acquireUninterruptibly();
            untilWaiting(caller);
            pipeline.cancel();
            mayFinish.acquireUninterruptibly();
        });
        mayWatch.release();
        assertThat(assertThrows(IOException.class, pipeline::take)).hasMessage("the stream is closed");
        mayFinish.release();
        pipeline.clear();

        Task late = new Task(() -> {});
        assertThrows(IOException.class, () -> pipeline.submit(late, true));
        assertThrows(IOException.class, pipeline::take);
        assertFalse(late.finished);
    }

    @Test
    void clearingWaitsForARunningJobEvenWhenInterruptedAndDropsTheOthers() throws IOException {
        Thread caller = Thread.currentThread();
        Semaphore mayWatch = new Semaphore(0);
        Task running = startInWorker(() -> {
            mayWatch.acquireUninterruptibly();
            untilWaiting(caller);
        });
        Task dropped = new Task(() -> {});
        pipeline.submit(dropped, true);
        caller.interrupt();
        mayWatch.release();
        pipeline.clear();
        assertTrue(running.finished);
        assertTrue(Thread.interrupted());
        assertFalse(dropped.finished);
        assertEquals(0, pipeline.size());
    }

    @Test
    void aDroppedJobIsNotRunByALateWorkerOrTheNextStream() throws IOException {
        List<Runnable> workers = new ArrayList<>();
        Pipeline<Task> delayed = new Pipeline<>(new Threads(2, workers::add));
        Task dropped = new Task(() -> {});
        delayed.submit(dropped, true);
        delayed.clear();
        workers.get(0).run();
        delayed.submit(new Task(() -> {}), false);
        assertTrue(delayed.take().finished);
        assertFalse(dropped.finished);
    }

    @Test
    void anExecutorThatRefusedOnceIsAskedAgain() throws IOException {
        List<Runnable> offered = new ArrayList<>();
        Pipeline<Task> refused = new Pipeline<>(new Threads(2, task -> {
            offered.add(task);
            throw new RejectedExecutionException();
        }));
        for (int i = 0; i < 3; i++) {
            refused.submit(new Task(() -> {}), true);
            assertTrue(refused.take().finished);
        }
        assertThat(offered).hasSize(3);
    }
}
