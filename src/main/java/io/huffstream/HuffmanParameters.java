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

    private static final int MIN_FRAME_SIZE = 64;
    private static final int DEFAULT_FRAME_SIZE = 256 << 10;
    private static final int DEFAULT_FRAME_SIZE_WITH_MATCHES = 1 << 20;
    private static final int MAX_PLANE_WIDTH = 255;
    private static final int MAX_VERSION_1_WIDTH = 8;

    private final int level;
    private final @Nullable Integer frameSize;
    private final int planeWidth;
    private final boolean matches;
    private final int formatVersion;
    private final boolean syncFlush;
    private final @Nullable Integer threads;
    private final @Nullable Executor executor;

    private HuffmanParameters(Builder builder) {
        level = builder.level;
        frameSize = builder.frameSize;
        planeWidth = builder.planeWidth;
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

    /** {@return a builder that starts from these parameters, in which a frame size that was never set stays unset} */
    public Builder toBuilder() {
        Builder builder = builder()
                .level(level)
                .planeWidth(planeWidth)
                .matches(matches)
                .formatVersion(formatVersion)
                .syncFlush(syncFlush);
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
        return frameSize != null ? frameSize : matches ? DEFAULT_FRAME_SIZE_WITH_MATCHES : DEFAULT_FRAME_SIZE;
    }

    /** {@return the width of a record in bytes, 1 for no planes, or 0 to detect it} */
    public int planeWidth() {
        return planeWidth;
    }

    /** {@return whether repeats are looked for} */
    public boolean matches() {
        return matches;
    }

    /** {@return the version of the format that is written} */
    public int formatVersion() {
        return formatVersion;
    }

    /** {@return whether a flush ends a frame} */
    public boolean syncFlush() {
        return syncFlush;
    }

    /** {@return how many threads work at once, the caller's among them} */
    public int threads() {
        return Threads.of(threads, executor).count();
    }

    StreamEncoder newEncoder() {
        return new StreamEncoder(
                new Coding(formatVersion, level, planeWidth, matches, false),
                frameSize(),
                Threads.of(threads, executor));
    }

    @Override
    public String toString() {
        return "HuffmanParameters[level=" + level + ", frameSize=" + frameSize() + ", planeWidth=" + planeWidth
                + ", matches=" + matches + ", formatVersion=" + formatVersion + ", threads=" + threads()
                + (syncFlush ? "]" : ", syncFlush=false]");
    }

    /** Collects parameters. A value out of range is refused at once, with an {@link IllegalArgumentException}. */
    public static final class Builder {
        private int level = 5;
        private @Nullable Integer frameSize;
        private int planeWidth;
        private boolean matches;
        private int formatVersion = 2;
        private boolean syncFlush = true;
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
         * frame in flight, and a writer more.
         *
         * @param bytes from 64 bytes to 4 MiB; by default 256 KiB, or 1 MiB with {@link #matches}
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
         * @param look false by default
         * @return this builder
         */
        public Builder matches(boolean look) {
            this.matches = look;
            return this;
        }

        /**
         * Sets the version of the format. Release 1.0.0 reads only version 1, which has no matches, and no plane widths
         * but 1, 2, 4 and 8.
         *
         * @param version 1 or 2; 2 by default
         * @return this builder
         */
        public Builder formatVersion(int version) {
            if (version < 1 || version > FrameHeader.LATEST_VERSION) {
                throw new IllegalArgumentException("the format version must be 1 or 2, not " + version);
            }
            this.formatVersion = version;
            return this;
        }

        /**
         * Sets whether {@link HuffmanCompressorOutputStream#flush} ends a frame, as in the JDK's
         * {@code DeflaterOutputStream}. Without that it only flushes the sink, and the bytes are those of a stream that
         * was never flushed; a crash then loses the frames that are not yet written.
         *
         * @param sync true by default, which makes all that was written readable; false for a caller that flushes after
         *     each line or record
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
            if (formatVersion == 1 && matches) {
                throw new IllegalArgumentException("format version 1 cannot hold matches; they need version 2");
            }
            if (formatVersion == 1 && (planeWidth > MAX_VERSION_1_WIDTH || Integer.bitCount(planeWidth) > 1)) {
                throw new IllegalArgumentException(
                        "format version 1 has the plane widths 1, 2, 4 and 8; " + planeWidth + " needs version 2");
            }
            return new HuffmanParameters(this);
        }
    }
}
