package io.huffstream.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;

/** Watches for threads that the library starts from now on. */
public final class NewThreads {
    private final Set<Thread> before = Thread.getAllStackTraces().keySet();

    public List<Thread> alive() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !before.contains(thread) && thread.getName().startsWith("huffstream"))
                .toList();
    }

    public void assertAllEnd() throws InterruptedException {
        for (Thread thread : alive()) {
            thread.join(20_000);
        }
        assertThat(alive()).isEmpty();
    }
}
