package io.huffstream.testing;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.function.Executable;

/** Counts the bytes that the current thread allocates. */
public final class Allocation {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private Allocation() {}

    /** Runs the work twice and counts the second run, since the first also loads classes. */
    public static long of(Executable work) {
        try {
            work.execute();
            long before = THREADS.getCurrentThreadAllocatedBytes();
            work.execute();
            long allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
            if (before <= 0) {
                throw new IllegalStateException("this JVM does not count allocations");
            }
            return allocated;
        } catch (Throwable e) {
            throw new AssertionError(e);
        }
    }
}
