package io.huffstream.internal.stream;

import io.huffstream.internal.choice.Coding;
import io.huffstream.internal.frame.FrameEncoder;
import io.huffstream.internal.frame.FrameHeader;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Cuts bytes into frames, has them encoded, and writes them in order. After {@link #finish} or {@link #reset} it starts
 * a new stream with the same buffers.
 *
 * <p>A full frame is held back until one more byte comes, since it may be the last. So frames depend on the bytes and
 * the flushes alone, and not on the sizes of writes.
 */
public final class StreamEncoder {
    /** The longest header and most growth of version 1. Later ones have longer headers, but bodies grow less. */
    private static final int MAX_FRAME_OVERHEAD = 77;

    private static final int LEAST_BUFFER = 256;
    private static final byte[] EMPTY = new byte[0];

    private static final class Frame extends Pipeline.Job {
        final FrameEncoder encoder;
        byte[] buffer = EMPTY;

        /** The frame's bytes are in its buffer, or in an array of the caller's. */
        byte[] source = EMPTY;

        int from;
        int length;
        boolean last;

        Frame(FrameEncoder encoder) {
            this.encoder = encoder;
        }

        @Override
        void run() {
            encoder.encodeBody(source, from, length, last);
        }
    }

    private final Coding coding;
    private final int frameSize;
    private final int depth;
    private final long bytesPerFrame;
    private final Pipeline<Frame> pipeline;
    private @Nullable Frame filling;

    /** The header of the latest frame of this stream. */
    private @Nullable FrameHeader written;

    private long framesSinceFlush;

    public StreamEncoder(Coding coding, int frameSize, Threads threads) {
        this.coding = coding;
        this.frameSize = frameSize;
        this.depth = threads.depth();
        this.bytesPerFrame = memoryFor(coding, frameSize);
        this.pipeline = new Pipeline<>(threads);
    }

    /** About the bytes that a frame in flight takes: its input, its output, and the scratch space of its encoder. */
    public static long memoryFor(Coding coding, int frameSize) {
        long scratch;
        if (coding.fields()) {
            scratch = 22L * frameSize + (2 << 20);
        } else if (!coding.matches()) {
            scratch = 2L * frameSize + (coding.level() <= 6 ? 1 << 20 : 5 << 20);
        } else if (coding.level() <= 5) {
            scratch = 4L * frameSize + (1 << 20);
        } else {
            scratch = 10L * frameSize + (2 << 20);
        }
        return 2L * frameSize + scratch;
    }

    /** The most that a stream of {@code length} bytes takes if it is never flushed. */
    public static long bound(long length, int frameSize) {
        return length + ((length - 1) / frameSize + 1) * MAX_FRAME_OVERHEAD;
    }

    public void write(byte[] source, int from, int length, OutputStream sink) throws IOException {
        while (length > 0) {
            submitIfFull(sink);
            int count = Math.min(length, frameSize - (filling == null ? 0 : filling.length));
            // A frame can stay in the caller's array if enough follow it in this call to push it out of the pipeline.
            if (filling == null && length > (long) depth * frameSize) {
                submit(borrowing(source, from, count), sink);
            } else {
                append(source, from, count);
            }
            from += count;
            length -= count;
        }
    }

    /** Writes a whole stream, with no copy of its bytes. */
    public void writeStream(byte[] source, int from, int length, OutputStream sink) throws IOException {
        for (; length > frameSize; from += frameSize, length -= frameSize) {
            submit(borrowing(source, from, frameSize), sink);
        }
        filling = borrowing(source, from, length);
        finish(sink);
    }

    /** Writes all that is pending, and no frame if nothing is. */
    public void flush(OutputStream sink) throws IOException {
        if (filling != null) {
            pipeline.submit(filling, pipeline.size() > 0);
            filling = null;
        }
        writeAll(sink);
    }

    /**
     * Writes the full frames, and ends no other. A caller who flushes more often than frames fill gets only those that
     * are encoded, since waiting for each would leave the threads nothing to do side by side.
     */
    public void flushFullFrames(OutputStream sink) throws IOException {
        if (framesSinceFlush > 1) {
            writeAll(sink);
        }
        while (pipeline.isOldestDone()) {
            writeOldest(sink);
        }
        framesSinceFlush = 0;
    }

    /** Writes the last frame. */
    public void finish(OutputStream sink) throws IOException {
        if (filling == null) {
            filling = borrowing(EMPTY, 0, 0);
        }
        filling.last = true;
        flush(sink);
        reset();
    }

    /** Drops what is pending, and lets the threads go. */
    public void reset() {
        pipeline.clear();
        filling = null;
        written = null;
    }

    /** Ends all work for good, from any thread. A call that is under way writes no further frame. */
    public void cancel() {
        pipeline.cancel();
    }

    /** Adds bytes to the frame being filled. Its buffer grows with what it holds. */
    private void append(byte[] source, int from, int count) {
        if (filling == null) {
            filling = borrowing(EMPTY, 0, 0);
        }
        Frame frame = filling;
        int doubled = Math.min(Math.max(2 * frame.buffer.length, LEAST_BUFFER), frameSize);
        if (frame.length == 0 && count > doubled) {
            // An array that is made as a copy need not be cleared first.
            frame.buffer = Arrays.copyOfRange(source, from, from + count);
        } else {
            if (frame.buffer.length - frame.length < count) {
                frame.buffer = Arrays.copyOf(frame.buffer, Math.max(doubled, frame.length + count));
            }
            System.arraycopy(source, from, frame.buffer, frame.length, count);
        }
        frame.length += count;
        if (frame.source != frame.buffer) {
            frame.source = frame.buffer;
        }
    }

    private Frame borrowing(byte[] source, int from, int length) {
        Frame idle = pipeline.idleJob();
        Frame frame = idle != null ? idle : new Frame(new FrameEncoder(coding));
        frame.source = source;
        frame.from = from;
        frame.length = length;
        frame.last = false;
        return frame;
    }

    private void submitIfFull(OutputStream sink) throws IOException {
        Frame frame = filling;
        if (frame != null && frame.length == frameSize) {
            filling = null;
            submit(frame, sink);
        }
    }

    private void submit(Frame frame, OutputStream sink) throws IOException {
        pipeline.submit(frame, true);
        framesSinceFlush++;
        if (pipeline.isFull() || !pipeline.makeRoom(bytesPerFrame)) {
            writeOldest(sink);
        }
    }

    private void writeAll(OutputStream sink) throws IOException {
        boolean more = true;
        while (more) {
            more = writeOldest(sink);
        }
    }

    /** Returns whether a frame was in flight. */
    private boolean writeOldest(OutputStream sink) throws IOException {
        Frame frame = pipeline.take();
        if (frame != null) {
            written = frame.encoder.writeFrame(written, sink);
            frame.source = EMPTY;
            pipeline.recycle(frame);
        }
        return frame != null;
    }
}
