package io.huffstream.internal.stream;

import io.huffstream.internal.frame.FrameDecoder;
import io.huffstream.internal.frame.FrameHeader;
import io.huffstream.internal.frame.ReadLimits;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Takes one source's frames through a pipeline, as many at once as the limits and the heap allow. It blocks on the
 * source only when no frame is in flight, so a flushed frame never waits for the next.
 */
final class Intake {
    final FrameReader reader;
    private final ReadLimits limits;
    private final Pipeline<IncomingFrame> pipeline;

    /** The frame whose body is partly read. */
    private @Nullable IncomingFrame loading;

    // Decoded lengths: of all frames that went into the pipeline, and of those still in it.
    private long admitted;
    private long inFlight;

    /** The most memory that any frame has needed. Buffers are reused, so each frame in flight may hold as much. */
    private long greatestNeed;

    /** What stopped the reading ahead. It waits its turn behind the frames in flight. */
    private @Nullable IOException fault;

    Intake(FrameReader reader, ReadLimits limits, Pipeline<IncomingFrame> pipeline) {
        this.reader = reader;
        this.limits = limits;
        this.pipeline = pipeline;
    }

    /** The header of the frame that is next in the source, checked against the limits; or null if there is none. */
    @Nullable
    FrameHeader header(boolean wait) throws IOException {
        FrameHeader header = reader.header(wait);
        if (header != null) {
            limits.checkMemory(header, reader.frameAt());
            limits.checkSize(admitted + header.decodedLength(), reader.frameAt());
            greatestNeed = Math.max(greatestNeed, FrameDecoder.memoryFor(header.version(), header.decodedLength()));
        }
        return header;
    }

    /** The next frame, decoded and checked. Null at the end, or if it must not wait and the source has none ready. */
    @Nullable
    IncomingFrame next(Loan loan, boolean wait) throws IOException {
        if (fault == null) {
            try {
                fill(loan, wait);
            } catch (IOException e) {
                fault = e;
            }
        }
        // This fails after a cancel, and so before the fault or the end that a source shows when closed under a read.
        IncomingFrame frame = pipeline.take();
        if (frame != null) {
            inFlight -= frame.length();
        } else if (fault != null) {
            throw fault;
        }
        return frame;
    }

    private void fill(Loan loan, boolean wait) throws IOException {
        for (IncomingFrame frame = load(wait); frame != null; frame = load(wait)) {
            frame.aim(loan, inFlight);
            admitted += frame.length();
            inFlight += frame.length();
            pipeline.submit(frame, pipeline.size() > 0 && frame.length() > 0);
        }
    }

    /** The next frame with its whole body, if there is room for it in the pipeline. */
    private @Nullable IncomingFrame load(boolean mayWait) throws IOException {
        boolean wait = mayWait && pipeline.size() == 0;
        FrameHeader header = pipeline.isFull() ? null : header(wait);
        if (header == null
                || pipeline.size() >= limits.framesThatFit(greatestNeed)
                || !pipeline.makeRoom(greatestNeed)) {
            return null;
        }
        IncomingFrame frame = loading;
        if (frame == null) {
            IncomingFrame idle = pipeline.idleJob();
            frame = idle != null ? idle : new IncomingFrame(header);
            frame.expect(header, reader.frameAt());
        }
        boolean whole = reader.readBody(frame.body, wait);
        loading = whole ? null : frame;
        return whole ? frame : null;
    }
}
