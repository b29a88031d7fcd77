package io.huffstream.files;

import io.huffstream.HuffmanParameters;
import io.huffstream.HuffmanReadParameters;
import io.huffstream.files.internal.Directories;
import io.huffstream.internal.stream.Threads;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Works on files as the {@code huffman} command does. Immutable, and safe to share between threads.
 *
 * <p>A result is written under a temporary name, gets its source's time, owner and mode, and takes its real name only
 * when it is complete. A failure, an interrupt or the JVM's shutdown leaves the source and any old target as they were,
 * and no partial file. Once the JVM is shutting down, no new file is begun. Streams that are passed in stay open.
 *
 * <p>If the locale cannot spell the name of the working directory, Java takes a relative path to be in another one.
 * Such a path is refused with a {@link java.nio.file.FileSystemException}.
 */
public final class HuffmanFiles {
    /** Keeps sources and old targets, enters no directory, and starts no thread. */
    public static final HuffmanFiles DEFAULT = builder().build();

    private final Settings settings;

    private HuffmanFiles(Settings settings) {
        this.settings = settings;
    }

    /** {@return a builder that starts from the defaults} */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Compresses {@code name} to {@code name.huf}.
     *
     * @param source a regular file
     * @return the target and the sizes
     * @throws IOException if the target exists, or a file cannot be read or written
     */
    public FileResult compress(Path source) throws IOException {
        return run(FileOperation.COMPRESS, source);
    }

    /**
     * Decompresses {@code name.huf} to {@code name}. Each of the codec's other names serves as a suffix too, as in
     * {@code name.huffman-lz}.
     *
     * @param source a regular file
     * @return the target and the sizes
     * @throws IOException if the source is invalid, the target exists, or a file cannot be read or written
     */
    public FileResult decompress(Path source) throws IOException {
        return run(FileOperation.DECOMPRESS, source);
    }

    /**
     * Decodes and checks a file, and writes nothing.
     *
     * @param source the compressed file
     * @return the sizes
     * @throws IOException if it is invalid or cannot be read
     */
    public FileResult verify(Path source) throws IOException {
        return run(FileOperation.VERIFY, source);
    }

    /**
     * Works on a file. The target, if the operation has one, is named after it.
     *
     * @param operation what to do
     * @param source the file
     * @return the result
     * @throws IOException if the operation fails
     */
    public FileResult run(FileOperation operation, Path source) throws IOException {
        Job job = job(operation);
        return job.toOwnName(
                Source.of(source, settings.listener()),
                operation.writes() ? OutputDirectories.of(source, settings) : null);
    }

    /**
     * Works from one file to another.
     *
     * @param operation one that writes
     * @param source a file, pipe or device
     * @param target a file; or a pipe or device, which is written in place. A symbolic link is followed.
     * @return the result
     * @throws IOException if the operation fails
     */
    public FileResult run(FileOperation operation, Path source, Path target) throws IOException {
        return writingJob(operation).toFile(Source.of(source, settings.listener()), target);
    }

    /**
     * Works from a stream to a file.
     *
     * @param operation one that writes
     * @param source the bytes
     * @param target a file; or a pipe or device, which is written in place. A symbolic link is followed.
     * @return the result
     * @throws IOException if the operation fails
     */
    public FileResult run(FileOperation operation, InputStream source, Path target) throws IOException {
        return writingJob(operation).toFile(Source.of(source, settings.listener()), target);
    }

    /**
     * Works from a file to a stream. The file is never removed.
     *
     * @param operation what to do
     * @param source a file, pipe or device
     * @param sink receives the output, if the operation has any
     * @return the result
     * @throws IOException if the operation fails
     */
    public FileResult run(FileOperation operation, Path source, OutputStream sink) throws IOException {
        return job(operation).toSink(Source.of(source, settings.listener()), new Sink(sink, null));
    }

    /**
     * Works from one stream to another.
     *
     * @param operation what to do
     * @param source the bytes
     * @param sink receives the output, if the operation has any
     * @return the result
     * @throws IOException if the operation fails
     */
    public FileResult run(FileOperation operation, InputStream source, OutputStream sink) throws IOException {
        return job(operation).toSink(Source.of(source, settings.listener()), new Sink(sink, null));
    }

    /**
     * Works on many files, side by side if there are threads. One that fails does not stop the rest.
     *
     * @param operation what to do
     * @param sources files, and directories if {@linkplain Builder#recursive recursive}
     * @param results is given each file's result, in the order of the sources, on the caller's thread
     * @return how many did not {@linkplain FileResult#succeeded succeed}
     * @throws IOException if the thread is interrupted
     */
    public long runAll(FileOperation operation, Iterable<Path> sources, Consumer<? super FileResult> results)
            throws IOException {
        return new Batch(Objects.requireNonNull(operation, "operation"), settings, results).toOwnNames(sources);
    }

    /**
     * Works on many files in turn, with their outputs end to end in one stream. No file is removed.
     *
     * @param operation what to do
     * @param sources files, and directories if {@linkplain Builder#recursive recursive}
     * @param sink receives the output, if the operation has any
     * @param results is given each file's result
     * @return how many did not {@linkplain FileResult#succeeded succeed}
     * @throws IOException if the sink fails or the thread is interrupted
     */
    public long runAll(
            FileOperation operation, Iterable<Path> sources, OutputStream sink, Consumer<? super FileResult> results)
            throws IOException {
        return new Batch(Objects.requireNonNull(operation, "operation"), settings, results)
                .toSink(sources, new Sink(sink, null));
    }

    private Job job(FileOperation operation) {
        return new Job(Objects.requireNonNull(operation, "operation"), settings, settings.threads(), new Directories());
    }

    private Job writingJob(FileOperation operation) {
        if (!operation.writes()) {
            throw new IllegalArgumentException(operation + " writes nothing, so it takes no target");
        }
        return job(operation);
    }

    /** Collects the settings. */
    public static final class Builder {
        private HuffmanParameters parameters = HuffmanParameters.DEFAULT;
        private HuffmanReadParameters readParameters = HuffmanReadParameters.DEFAULT;
        private @Nullable Integer threads;
        private boolean overwrite;
        private boolean removeSource;
        private boolean recursive;
        private boolean sparse = true;
        private boolean passThrough;
        private Predicate<? super Path> filter = file -> true;
        private @Nullable Path outputDirectory;
        private OutputLayout outputLayout = OutputLayout.TREES;
        private FileListener listener = (source, bytes) -> {};

        private Builder() {}

        /**
         * Says how to compress.
         *
         * @param parameters the level, frame size and planes
         * @return this builder
         */
        public Builder parameters(HuffmanParameters parameters) {
            this.parameters = Objects.requireNonNull(parameters, "parameters");
            return this;
        }

        /**
         * Says how to decompress. A source is always read to its end, whatever these say of concatenation.
         *
         * @param parameters the limits, which hold for each file
         * @return this builder
         */
        public Builder readParameters(HuffmanReadParameters parameters) {
            this.readParameters = Objects.requireNonNull(parameters, "parameters");
            return this;
        }

        /**
         * Sets how many threads work at once: on the frames of a large file, or on several small files.
         *
         * @param count from 1 to 256, or 0 for one a processor; by default, as many as the parameters have
         * @return this builder
         */
        public Builder threads(int count) {
            this.threads = Threads.checkCount(count);
            return this;
        }

        /**
         * Says whether a complete result may replace a file.
         *
         * @param overwrite false, the default, to fail with a {@link java.nio.file.FileAlreadyExistsException}
         * @return this builder
         */
        public Builder overwrite(boolean overwrite) {
            this.overwrite = overwrite;
            return this;
        }

        /**
         * Says whether a regular file is removed once its complete result is a file on disk. One that has changed in
         * the meantime or that ends in {@linkplain FileResult#padding padding} is kept, and a symbolic link is refused
         * unless {@link #overwrite} is set too. Of several hard links, only the name that was given goes.
         *
         * @param removeSource false by default
         * @return this builder
         */
        public Builder removeSource(boolean removeSource) {
            this.removeSource = removeSource;
            return this;
        }

        /**
         * Says whether a batch enters directories. In them it takes the regular files that end in {@code .huf}, or
         * when compressing those that do not, in the order of their names. It follows no link there.
         *
         * @param recursive false by default
         * @return this builder
         */
        public Builder recursive(boolean recursive) {
            this.recursive = recursive;
            return this;
        }

        /**
         * Says which files a batch takes, of those that it is given and those that it finds. The others get no result.
         *
         * @param filter is asked on the caller's thread, and not about directories; by default it takes all
         * @return this builder
         */
        public Builder filter(Predicate<? super Path> filter) {
            this.filter = Objects.requireNonNull(filter, "filter");
            return this;
        }

        /**
         * Says whether decoded files get holes for their blocks of zeros.
         *
         * @param sparse true by default; false to write every byte
         * @return this builder
         */
        public Builder sparse(boolean sparse) {
            this.sparse = sparse;
            return this;
        }

        /**
         * Says whether {@link FileOperation#DECOMPRESS} copies a source that is not compressed. One whose name ends in
         * {@code .huf} is refused all the same, and so is other data after a stream.
         *
         * @param passThrough false by default
         * @return this builder
         */
        public Builder passThrough(boolean passThrough) {
            this.passThrough = passThrough;
            return this;
        }

        /**
         * Puts results in a directory instead of beside their sources. The tree of a source directory is repeated in
         * it, as by {@code cp -r}.
         *
         * @param directory made if it is missing
         * @return this builder
         */
        public Builder outputDirectory(Path directory) {
            return outputDirectory(directory, OutputLayout.TREES);
        }

        /**
         * Puts results in a directory instead of beside their sources.
         *
         * @param directory made if it is missing
         * @param layout where in it they go
         * @return this builder
         */
        public Builder outputDirectory(Path directory, OutputLayout layout) {
            this.outputDirectory = Objects.requireNonNull(directory, "directory");
            this.outputLayout = Objects.requireNonNull(layout, "layout");
            return this;
        }

        /**
         * Sets the progress callback.
         *
         * @param listener is told of the bytes read
         * @return this builder
         */
        public Builder listener(FileListener listener) {
            this.listener = Objects.requireNonNull(listener, "listener");
            return this;
        }

        /** {@return the object that does the work} */
        public HuffmanFiles build() {
            int count = threads == null
                    ? Math.max(parameters.threads(), readParameters.threads())
                    : Threads.of(threads, null).count();
            return new HuffmanFiles(new Settings(
                    parameters,
                    readParameters,
                    count,
                    overwrite,
                    removeSource,
                    recursive,
                    sparse,
                    passThrough,
                    filter,
                    outputDirectory,
                    outputLayout,
                    listener));
        }
    }
}
