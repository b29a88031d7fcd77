package io.huffstream.files;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * The unfinished files of this JVM, which a shutdown hook removes. The hook is there only while a file is, so that it
 * pins no class loader. {@code File.deleteOnExit} would remember every name for good.
 */
final class TemporaryFiles {
    private static final String PREFIX = ".huffman-";
    private static final String SUFFIX = ".part";
    private static final Set<Path> LIVE = ConcurrentHashMap.newKeySet();
    private static final Thread HOOK = new Thread(null, TemporaryFiles::removeAll, "huffman-cleanup", 0, false);

    /** Files are created side by side, but never while the hook runs: other threads go on during a shutdown. */
    private static final ReadWriteLock CREATING = new ReentrantReadWriteLock();

    private static volatile boolean shuttingDown;

    private TemporaryFiles() {}

    /** The name does not hold the target's, which may already be as long as a name can be. */
    static Path nameBeside(Path target) {
        return target.resolveSibling(
                PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + SUFFIX);
    }

    static boolean isTemporary(String name) {
        return name.startsWith(PREFIX) && name.endsWith(SUFFIX);
    }

    static FileChannel create(Path file, FileAttribute<?>... attributes) throws IOException {
        CREATING.readLock().lock();
        try {
            remember(file);
            return FileChannel.open(file, Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE), attributes);
        } catch (IOException | RuntimeException e) {
            forget(file);
            throw e;
        } finally {
            CREATING.readLock().unlock();
        }
    }

    static void remove(Path file) throws IOException {
        try {
            Files.deleteIfExists(file);
        } finally {
            forget(file);
        }
    }

    static void checkRunning() throws InterruptedIOException {
        if (shuttingDown) {
            throw new InterruptedIOException("the JVM is shutting down");
        }
    }

    private static synchronized void remember(Path file) throws InterruptedIOException {
        try {
            if (LIVE.isEmpty()) {
                Runtime.getRuntime().addShutdownHook(HOOK);
            }
        } catch (IllegalStateException e) {
            shuttingDown = true;
        }
        checkRunning();
        LIVE.add(file);
    }

    private static synchronized void forget(Path file) {
        try {
            if (LIVE.remove(file) && LIVE.isEmpty()) {
                Runtime.getRuntime().removeShutdownHook(HOOK);
            }
        } catch (IllegalStateException e) {
            shuttingDown = true;
        }
    }

    private static void removeAll() {
        CREATING.writeLock().lock();
        try {
            shuttingDown = true;
        } finally {
            CREATING.writeLock().unlock();
        }
        for (Path file : LIVE) {
            try {
                Files.deleteIfExists(file);
            } catch (IOException | RuntimeException ignored) {
                // Nobody is left to tell, and the other files must still go.
            }
        }
    }
}
