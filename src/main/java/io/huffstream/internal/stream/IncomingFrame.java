package io.huffstream.internal.stream;

import io.huffstream.internal.frame.FrameDecoder;
import io.huffstream.internal.frame.FrameHeader;
import java.io.IOException;

/** A frame on its way from the source to the caller. It keeps its buffers for the next. */
final class IncomingFrame extends Pipeline.Job {
    private final FrameDecoder decoder = new FrameDecoder();
    private FrameHeader header;
    private long at;
    byte[] body = StreamDecoder.EMPTY;

    /** Holds the decoded bytes, unless they went to a {@link Loan}. */
    byte[] buffer = StreamDecoder.EMPTY;

    private byte[] target = StreamDecoder.EMPTY;
    private int to;
    private boolean lent;

    IncomingFrame(FrameHeader header) {
        this.header = header;
    }

    /** Makes room for the body of the frame that starts at {@code nextAt} in the source. */
    void expect(FrameHeader next, long nextAt) {
        header = next;
        at = nextAt;
        if (body.length < next.bodyLength()) {
            body = new byte[next.bodyCapacity()];
        }
    }

    /** Aims the decoded bytes at the loan if that has room for them, and else at the frame's own buffer. */
    void aim(Loan loan, long ahead) {
        int place = loan.lend(ahead, length());
        lent = place >= 0;
        if (!lent && buffer.length < length()) {
            buffer = new byte[length()];
        }
        target = lent ? loan.bytes : buffer;
        to = lent ? place : 0;
    }

    int length() {
        return header.decodedLength();
    }

    boolean isLent() {
        return lent;
    }

    @Override
    void run() throws IOException {
        decoder.decode(header, at, body, 0, target, to);
        target = StreamDecoder.EMPTY;
    }
}
