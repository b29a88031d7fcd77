package io.huffstream.files;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Follows the work of {@link HuffmanFiles}. In a batch with threads, several of them call it at once. */
@FunctionalInterface
@SuppressWarnings("exports") // Users need no JSpecify for its annotations here.
public interface FileListener {
    /**
     * Tells of progress. An exception from here ends the work, and leaves the file as it was.
     *
     * @param source the file being read, or null for a stream
     * @param bytes how many more of its bytes have been taken since the last call
     */
    void progress(@Nullable Path source, long bytes);

    /**
     * Tells of a link, pipe or device that was met inside a directory and left alone.
     *
     * @param file its path
     * @param reason why, in words
     */
    default void skipped(Path file, String reason) {}
}
