package io.huffstream.internal.stream;

import io.huffstream.internal.frame.ReadLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the bytes of an {@link Intake}'s frames. A frame that fits in the caller's array is decoded straight into
 * it. The first failure stays.
 */
public final class StreamDecoder {
    static final byte[] EMPTY = new byte[0];

    private final Pipeline<IncomingFrame> pipeline;
    private Intake intake;

    /** The frame that was taken last. */
    private @Nullable IncomingFrame current;

    /** What is checked and not yet handed out: {@code ready[readyFrom..readyTo)}, in the current frame's buffer. */
    private byte[] ready = EMPTY;

    private int readyFrom;
    private int readyTo;

    private @Nullable IOException failure;

    /** Whether {@link #available} met the failure, and no read has thrown it yet. */
    private boolean failureAhead;

    public StreamDecoder(Threads threads) {
        this.pipeline = new Pipeline<>(threads);
        this.intake = noIntake();
    }

    /** Turns to a source, and reads and checks its first header. */
    public void open(FrameReader source, ReadLimits limits) throws IOException {
        release();
        intake = new Intake(source, limits, pipeline);
        failure = null;
        failureAhead = false;
        intake.header(true);
    }

    /** Drops all frames and the source, and lets the threads go. */
    public void close() {
        release();
        intake = noIntake();
    }

    /** Ends all work for good, from any thread. A read that is under way fails, or gives bytes that it had checked. */
    public void cancel() {
        pipeline.cancel();
    }

    /** The bytes taken from the source so far. */
    public long consumed() {
        return intake.reader.consumed();
    }

    /** The zeros after the last frame, once the end is reached. */
    public long padding() {
        return intake.reader.padding();
    }

    /** The bytes left of a frame, which is decoded now if the source has all of it ready; or 1 before a failure. */
    public int available() {
        if (readyFrom == readyTo && failure == null) {
            try {
                advance(Loan.none(), false);
            } catch (IOException e) {
                // Thrown here, it would cost a BufferedInputStream the bytes that it has just read.
                failureAhead = true;
            }
        }
        return failureAhead ? 1 : readyTo - readyFrom;
    }

    public int read() throws IOException {
        return makeReady() ? ready[readyFrom++] & 0xFF : -1;
    }

    /** Reads at least one byte, or returns -1 at the end. The array beyond the count stays as it was. */
    public int read(byte[] target, int from, int length) throws IOException {
        if (readyFrom == readyTo) {
            IncomingFrame frame = advance(Loan.forNextFrame(target, from, length), true);
            if (frame == null || frame.isLent()) {
                return frame == null ? -1 : frame.length();
            }
        }
        int count = Math.min(length, readyTo - readyFrom);
        System.arraycopy(ready, readyFrom, target, from, count);
        readyFrom += count;
        return count;
    }

    /**
     * Reads a source that was just opened to its end, with no copy, however many threads work. Its limits must keep
     * the bytes within the room. A failure may zero bytes after the checked ones.
     */
    public int readAll(byte[] target, int from, int room) throws IOException {
        Loan loan = Loan.forAllFrames(target, from, room);
        int length = 0;
        for (IncomingFrame frame = advance(loan, true); frame != null; frame = advance(loan, true)) {
            length += frame.length();
        }
        return length;
    }

    /** Drops at least one byte, or returns 0 at the end. */
    public int skip(long most) throws IOException {
        int count = makeReady() ? (int) Math.min(most, readyTo - readyFrom) : 0;
        readyFrom += count;
        return count;
    }

    /** Writes the rest of a frame to {@code sink}, and returns its length, or -1 at the end. */
    public int transferFrame(OutputStream sink) throws IOException {
        if (!makeReady()) {
            return -1;
        }
        int count = readyTo - readyFrom;
        sink.write(ready, readyFrom, count);
        readyFrom = readyTo;
        return count;
    }

    /** Returns whether a checked byte is ready, which is so until the end. */
    public boolean makeReady() throws IOException {
        return readyFrom < readyTo || advance(Loan.none(), true) != null;
    }

    /** As {@link #takeFrame}, and sees that a failure stays and leaves no unchecked byte in the loan. */
    private @Nullable IncomingFrame advance(Loan loan, boolean wait) throws IOException {
        if (failure != null) {
            failureAhead = false;
            throw failure;
        }
        try {
            return takeFrame(loan, wait);
        } catch (IOException e) {
            fail(e, loan);
            throw e;
        } catch (RuntimeException | Error e) {
            fail(new IOException("an earlier read failed: " + e, e), loan);
            if (e instanceof RuntimeException) {
                // A source that is closed under a read may throw anything, as an InflaterInputStream does.
                pipeline.checkNotCancelled();
            }
            throw e;
        }
    }

    /** The next frame that has bytes, which are then in the loan or ready; or null, as from {@link Intake#next}. */
    private @Nullable IncomingFrame takeFrame(Loan loan, boolean wait) throws IOException {
        IncomingFrame frame;
        do {
            recycleCurrent();
            frame = intake.next(loan, wait);
            current = frame;
        } while (frame != null && frame.length() == 0);

        if (frame == null) {
            if (wait) {
                release();
            }
        } else if (frame.isLent()) {
            loan.checked(frame.length());
        } else {
            ready = frame.buffer;
            readyTo = frame.length();
        }
        return frame;
    }

    private void fail(IOException cause, Loan loan) {
        failure = cause;
        release();
        loan.wipeUnchecked();
    }

    private void recycleCurrent() {
        if (current != null) {
            pipeline.recycle(current);
            current = null;
        }
        ready = EMPTY;
        readyFrom = 0;
        readyTo = 0;
    }

    private void release() {
        pipeline.clear();
        recycleCurrent();
    }

    private Intake noIntake() {
        return new Intake(new FrameReader(InputStream.nullInputStream(), false), new ReadLimits(-1, 0), pipeline);
    }
}
