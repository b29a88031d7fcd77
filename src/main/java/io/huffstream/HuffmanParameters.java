package io.huffstream;

import io.huffstream.internal.choice.Coding;
import io.huffstream.internal.frame.FrameHeader;
import io.huffstream.internal.stream.StreamEncoder;
import io.huffstream.internal.stream.Threads;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** How to compress. Immutable. A reader needs none of it: a stream describes itself. */
public final class HuffmanParameters {
    /** Level 5, frames of 256 KiB, records detected, no matches, format version 2, sync flushes, one thread. */
    public static final HuffmanParameters DEFAULT = builder().build();

    /**
     * The smallest result for any data, as the name {@code "huffman-max"} gives: level 5, {@linkplain Builder#fields
     * fields}, matches, format version 3, frames of 4 MiB, no sync flushes, one thread.
     */
    public static final HuffmanParameters MAX = builder().fields(true).build();

    private static final int MIN_FRAME_SIZE = 64;
    private static final int DEFAULT_FRAME_SIZE = 256 << 10;
    private static final int DEFAULT_FRAME_SIZE_WITH_MATCHES = 1 << 20;
    private static final int DEFAULT_VERSION = 2;
    private static final int VERSION_OF_FIELDS = 3;
    private static final int MAX_PLANE_WIDTH = 255;
    private static final int MAX_VERSION_1_WIDTH = 8;

    // What is null was never set, and follows the other choices.
    private final int level;
    private final @Nullable Integer frameSize;
    private final int planeWidth;
    private final boolean fields;
    private final @Nullable Boolean matches;
    private final @Nullable Integer formatVersion;
    private final @Nullable Boolean syncFlush;
    private final @Nullable Integer threads;
    private final @Nullable Executor executor;

    private HuffmanParameters(Builder builder) {
        level = builder.level;
        frameSize = builder.frameSize;
        planeWidth = builder.planeWidth;
        fields = builder.fields;
        matches = builder.matches;
        formatVersion = builder.formatVersion;
        syncFlush = builder.syncFlush;
        threads = builder.threads;
        executor = builder.executor;
    }

    /** {@return a builder that starts from the defaults} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return a builder that starts from these parameters, in which whatever was never set stays unset} */
    public Builder toBuilder() {
        Builder builder = builder().level(level).planeWidth(planeWidth).fields(fields);
        builder.matches = matches;
        builder.formatVersion = formatVersion;
        builder.syncFlush = syncFlush;
        builder.frameSize = frameSize;
        builder.threads = threads;
        builder.executor = executor;
        return builder;
    }

    /** {@return the level, from 1 (fastest) to 9 (smallest)} */
    public int level() {
        return level;
    }

    /** {@return the most decoded bytes in a frame} */
    public int frameSize() {
        if (frameSize != null) {
            return frameSize;
        } else if (fields) {
            return FrameHeader.MAX_DECODED_LENGTH;
        }
        return matches() ? DEFAULT_FRAME_SIZE_WITH_MATCHES : DEFAULT_FRAME_SIZE;
    }

    /** {@return the width of a record in bytes, 1 for no planes, or 0 to detect it} */
    public int planeWidth() {
        return planeWidth;
    }

    /** {@return whether repeats are looked for} */
    public boolean matches() {
        return matches != null ? matches : fields;
    }

    /** {@return whether the fields of text are looked for} */
    public boolean fields() {
        return fields;
    }

    /** {@return the version of the format that is written} */
    public int formatVersion() {
        return formatVersion != null ? formatVersion : fields ? VERSION_OF_FIELDS : DEFAULT_VERSION;
    }

    /** {@return whether a flush ends a frame} */
    public boolean syncFlush() {
        return syncFlush != null ? syncFlush : !fields;
    }

    /** {@return how many threads work at once, the caller's among them} */
    public int threads() {
        return Threads.of(threads, executor).count();
    }

    StreamEncoder newEncoder() {
        Coding coding = new Coding(formatVersion(), level, planeWidth, matches(), fields);
        return new StreamEncoder(coding, frameSize(), Threads.of(threads, executor));
    }

    @Override
    public String toString() {
        return "HuffmanParameters[level=" + level + ", frameSize=" + frameSize() + ", planeWidth=" + planeWidth
                + ", matches=" + matches() + (fields ? ", fields=true" : "") + ", formatVersion=" + formatVersion()
                + ", threads=" + threads() + (syncFlush() ? "]" : ", syncFlush=false]");
    }

    /** Collects parameters. A value out of range is refused at once, with an {@link IllegalArgumentException}. */
    public static final class Builder {
        private int level = 5;
        private @Nullable Integer frameSize;
        private int planeWidth;
        private boolean fields;
        private @Nullable Boolean matches;
        private @Nullable Integer formatVersion;
        private @Nullable Boolean syncFlush;
        private @Nullable Integer threads;
        private @Nullable Executor executor;

        private Builder() {}

        /**
         * Sets how hard to look for block borders, records and matches. Levels 7 to 9 also look for the rows of images
         * and grids.
         *
         * @param level from 1 (fastest) to 9 (smallest); 5 by default
         * @return this builder
         */
        public Builder level(int level) {
            if (level < 1 || level > 9) {
                throw new IllegalArgumentException("the level must be from 1 to 9, not " + level);
            }
            this.level = level;
            return this;
        }

        /**
         * Sets the unit of checksums, threads, seeking and splitting. A reader holds up to three times as much for a
         * frame in flight, or twelve times in format version 3, and a writer more.
         *
         * @param bytes from 64 bytes to 4 MiB; by default 256 KiB, 1 MiB with {@link #matches}, or 4 MiB with
         *     {@link #fields}
         * @return this builder
         */
        public Builder frameSize(int bytes) {
            if (bytes < MIN_FRAME_SIZE || bytes > FrameHeader.MAX_DECODED_LENGTH) {
                throw new IllegalArgumentException("the frame size must be from " + MIN_FRAME_SIZE + " to "
                        + FrameHeader.MAX_DECODED_LENGTH + " bytes, not " + bytes);
            }
            this.frameSize = bytes;
            return this;
        }

        /**
         * Says after how many bytes the data's pattern repeats: the width of a number, a pixel or a struct. A frame
         * that would grow in planes of that width is stored as it is.
         *
         * @param bytes from 2 to 255; 1 to turn planes off; or 0, the default, to detect the width for each frame
         * @return this builder
         */
        public Builder planeWidth(int bytes) {
            if (bytes < 0 || bytes > MAX_PLANE_WIDTH) {
                throw new IllegalArgumentException(
                        "the plane width must be from 1 to 255, or 0 to detect it, not " + bytes);
            }
            this.planeWidth = bytes;
            return this;
        }

        /**
         * Sets whether to look for repeats, as the name {@code "huffman-lz"} does. That makes logs, JSON and other text
         * several times smaller. Each frame still takes columns where they suit it better.
         *
         * @param look false by default, or true with {@link #fields}
         * @return this builder
         */
        public Builder matches(boolean look) {
            this.matches = look;
            return this;
        }

        /**
         * Sets whether to cut tables, logs and JSON into their fields and code each column by itself, as the name
         * {@code "huffman-max"} does. It brings {@link #matches}, {@linkplain #formatVersion format version} 3, a
         * {@link #frameSize} of 4 MiB and no {@link #syncFlush}. Any of those that is set, before or after, stays as
         * set.
         *
         * @param look false by default
         * @return this builder
         */
        public Builder fields(boolean look) {
            this.fields = look;
            return this;
        }

        /**
         * Sets the version of the format. Release 1.0.0 reads only version 1, which has no matches, and no plane widths
         * but 1, 2, 4 and 8. Release 1.1.0 also reads version 2. Version 3 adds fields, and palettes and gaps for
         * arrays, and takes {@linkplain HuffmanReadParameters.Builder#memoryLimitKiB more memory} to read.
         *
         * @param version 1, 2 or 3; 2 by default, or 3 with {@link #fields}
         * @return this builder
         */
        public Builder formatVersion(int version) {
            if (version < 1 || version > FrameHeader.LATEST_VERSION) {
                throw new IllegalArgumentException("the format version must be 1, 2 or 3, not " + version);
            }
            this.formatVersion = version;
            return this;
        }

        /**
         * Sets whether {@link HuffmanCompressorOutputStream#flush} ends a frame, as in the JDK's
         * {@code DeflaterOutputStream}. Without that it only flushes the sink, and the bytes are those of a stream that
         * was never flushed; a crash then loses the frames that are not yet written.
         *
         * @param sync true to make all that was written readable, which is the default without {@link #fields}; false
         *     for a caller that flushes after each line or record
         * @return this builder
         */
        public Builder syncFlush(boolean sync) {
            this.syncFlush = sync;
            return this;
        }

        /**
         * Sets how many threads work at once, the caller's among them. The output does not depend on it.
         *
         * @param count from 1, the default, to 256; or 0 for one a processor. Fewer work if their frames would
         *     not fit the heap
         * @return this builder
         */
        public Builder threads(int count) {
            this.threads = Threads.checkCount(count);
            return this;
        }

        /**
         * Takes the other threads from an executor, which is never shut down, instead of a pool of the stream's own.
         * Unless {@link #threads} says otherwise, there is then one a processor.
         *
         * @param executor runs the work; what it does not get to, the caller's thread does. Its {@code execute}
         *     must queue or refuse a task: while it blocks, so does the stream
         * @return this builder
         */
        public Builder executor(Executor executor) {
            this.executor = Objects.requireNonNull(executor, "executor");
            return this;
        }

        /**
         * {@return the parameters}
         *
         * @throws IllegalArgumentException if the format version cannot hold one of the other choices
         */
        public HuffmanParameters build() {
            HuffmanParameters parameters = new HuffmanParameters(this);
            int version = parameters.formatVersion();
            if (version < VERSION_OF_FIELDS && fields) {
                throw new IllegalArgumentException(
                        "format version " + version + " cannot hold fields; they need version 3");
            }
            if (version == 1 && parameters.matches()) {
                throw new IllegalArgumentException("format version 1 cannot hold matches; they need version 2");
            }
            if (version == 1 && (planeWidth > MAX_VERSION_1_WIDTH || Integer.bitCount(planeWidth) > 1)) {
                throw new IllegalArgumentException(
                        "format version 1 has the plane widths 1, 2, 4 and 8; " + planeWidth + " needs version 2");
            }
            return parameters;
        }
    }
}
