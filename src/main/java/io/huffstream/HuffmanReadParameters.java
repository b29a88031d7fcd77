package io.huffstream;

import io.huffstream.internal.frame.ReadLimits;
import io.huffstream.internal.stream.FrameReader;
import io.huffstream.internal.stream.StreamDecoder;
import io.huffstream.internal.stream.Threads;
import java.io.InputStream;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** How to decompress: limits, threads, and what to do after the first stream. Immutable. */
public final class HuffmanReadParameters {
    /** Reads to the end of the input, with no limits, and no thread but the caller's. */
    public static final HuffmanReadParameters DEFAULT = builder().build();

    private final boolean concatenated;
    private final boolean zeroPadding;
    private final int memoryLimitKiB;
    private final long maxDecodedSize;
    private final @Nullable Integer threads;
    private final @Nullable Executor executor;

    private HuffmanReadParameters(Builder builder) {
        concatenated = builder.concatenated;
        zeroPadding = builder.zeroPadding;
        memoryLimitKiB = builder.memoryLimitKiB;
        maxDecodedSize = builder.maxDecodedSize;
        threads = builder.threads;
        executor = builder.executor;
    }

    /** {@return a builder that starts from the defaults} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return a builder that starts from these parameters} */
    public Builder toBuilder() {
        Builder builder = builder()
                .concatenated(concatenated)
                .zeroPadding(zeroPadding)
                .memoryLimitKiB(memoryLimitKiB)
                .maxDecodedSize(maxDecodedSize);
        builder.threads = threads;
        builder.executor = executor;
        return builder;
    }

    /** {@return whether streams that follow the first are read too} */
    public boolean concatenated() {
        return concatenated;
    }

    /** {@return whether the input may end in zeros after a stream} */
    public boolean zeroPadding() {
        return zeroPadding;
    }

    /** {@return the most memory for buffers and tables, in KiB, or -1 for no limit} */
    public int memoryLimitKiB() {
        return memoryLimitKiB;
    }

    /** {@return the most bytes to decode} */
    public long maxDecodedSize() {
        return maxDecodedSize;
    }

    /** {@return how many threads work at once, the caller's among them} */
    public int threads() {
        return Threads.of(threads, executor).count();
    }

    ReadLimits limits() {
        return new ReadLimits(memoryLimitKiB, maxDecodedSize);
    }

    FrameReader newReader(InputStream source) {
        return new FrameReader(source, concatenated, zeroPadding);
    }

    StreamDecoder newDecoder() {
        return new StreamDecoder(Threads.of(threads, executor));
    }

    @Override
    public String toString() {
        return "HuffmanReadParameters[concatenated=" + concatenated + ", memoryLimitKiB=" + memoryLimitKiB
                + ", maxDecodedSize=" + maxDecodedSize + ", threads=" + threads()
                + (zeroPadding ? ", zeroPadding=true]" : "]");
    }

    /** Collects parameters. A value out of range is refused at once, with an {@link IllegalArgumentException}. */
    public static final class Builder {
        private boolean concatenated = true;
        private boolean zeroPadding;
        private int memoryLimitKiB = -1;
        private long maxDecodedSize = Long.MAX_VALUE;
        private @Nullable Integer threads;
        private @Nullable Executor executor;

        private Builder() {}

        /**
         * Says what to do at the end of a stream.
         *
         * @param concatenated true, the default, to read on to the end of the input and refuse anything but further
         *     streams; false to stop, and leave the source exactly behind the stream
         * @return this builder
         */
        public Builder concatenated(boolean concatenated) {
            this.concatenated = concatenated;
            return this;
        }

        /**
         * Says whether the input may end in zeros, as tapes and {@code dd conv=sync} leave it. Padding is zeros only,
         * from a stream's last frame to the end of the input. A crash can leave the same where a further stream was
         * being added. With concatenation off, nothing after the stream is read in any case.
         *
         * @param allowed true to pass over padding; false, the default, to refuse it like any other data
         * @return this builder
         */
        public Builder zeroPadding(boolean allowed) {
            this.zeroPadding = allowed;
            return this;
        }

        /**
         * Limits the memory for buffers and tables. A frame needs three times its decoded length plus 64 KiB, which is
         * 832 KiB at the default frame size. In format version 3 it needs twelve times plus 64 KiB, which is 49,216 KiB
         * for the frames of {@link HuffmanParameters#MAX}. One that needs more is refused, and threads keep no more
         * frames in flight than fit.
         *
         * @param kibibytes the limit, or -1, the default, for none
         * @return this builder
         */
        public Builder memoryLimitKiB(int kibibytes) {
            if (kibibytes < -1) {
                throw new IllegalArgumentException("the memory limit must be -1 (none) or more, not " + kibibytes);
            }
            this.memoryLimitKiB = kibibytes;
            return this;
        }

        /**
         * Limits the decoded size, over all streams of the input. The frame that would pass it is refused whole.
         *
         * @param bytes the limit; there is none by default
         * @return this builder
         */
        public Builder maxDecodedSize(long bytes) {
            if (bytes < 0) {
                throw new IllegalArgumentException("the greatest decoded size must be 0 or more, not " + bytes);
            }
            this.maxDecodedSize = bytes;
            return this;
        }

        /**
         * Sets how many threads work at once, the caller's among them. Frames are read ahead for them only as far as
         * the source says that bytes are {@linkplain java.io.InputStream#available available}.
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

        /** {@return the parameters} */
        public HuffmanReadParameters build() {
            return new HuffmanReadParameters(this);
        }
    }
}
