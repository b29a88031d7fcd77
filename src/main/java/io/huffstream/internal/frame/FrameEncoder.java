package io.huffstream.internal.frame;

import io.huffstream.internal.body.BodyEncoder;
import io.huffstream.internal.choice.Coding;
import io.huffstream.internal.choice.Draft;
import io.huffstream.internal.planes.Layout;
import io.huffstream.internal.scratch.Scratch;
import io.huffstream.internal.scratch.Spares;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Encodes a frame in two steps. The body can be made on any thread; the header must wait for the frames before it,
 * since it holds their total length.
 */
public final class FrameEncoder {
    /** The header is written just before the body, so that the sink gets the frame in one call. */
    private static final int BODY_AT = FrameHeader.MAX_SIZE;

    private static final Spares<Scratch> SPARES = new Spares<>();

    private final Coding coding;
    private final CRC32C crc = new CRC32C();
    private byte[] buffer = new byte[0];
    private Draft body = new Draft(0, false, Layout.PLAIN);
    private int decodedLength;
    private int bodyLength;
    private boolean escaped;
    private boolean last;

    public FrameEncoder(Coding coding) {
        this.coding = coding;
    }

    public void encodeBody(byte[] source, int from, int length, boolean endsStream) {
        last = endsStream;
        crc.reset();
        crc.update(source, from, length);
        boolean once = last && buffer.length == 0;
        body = once || coding.matches() || coding.fields()
                ? encodeAside(source, from, length, once)
                : encodeInPlace(source, from, length);
        int blocksEnd = BODY_AT + body.size();
        if (body.sections()) {
            crc.update(buffer, BODY_AT, blocksEnd - BODY_AT);
        }
        int end = Escape.apply(buffer, BODY_AT, blocksEnd);
        decodedLength = length;
        bodyLength = end - BODY_AT;
        escaped = end != blocksEnd;
    }

    private Draft encodeInPlace(byte[] source, int from, int length) {
        makeRoom(BodyEncoder.capacity(coding, length));
        return BodyEncoder.encode(coding, source, from, length, buffer, BODY_AT);
    }

    /**
     * A copy beats room for the worst where the room would serve only once, and with matches or fields, whose body is
     * mostly a small part of a large frame.
     */
    private Draft encodeAside(byte[] source, int from, int length, boolean once) {
        Scratch spare = SPARES.take();
        Scratch scratch = spare != null ? spare : new Scratch();
        int capacity = BodyEncoder.capacity(coding, length);
        byte[] aside = scratch.take(capacity);
        Draft draft = BodyEncoder.encode(coding, source, from, length, aside, 0);
        if (buffer.length < BODY_AT + draft.size() + Escape.LINK_BYTES) {
            makeRoom(once ? draft.size() : Math.min(draft.size() + draft.size() / 4, capacity));
        }
        System.arraycopy(aside, 0, buffer, BODY_AT, draft.size());
        SPARES.giveBack(scratch);
        return draft;
    }

    private void makeRoom(int bodyBytes) {
        if (buffer.length < BODY_AT + bodyBytes + Escape.LINK_BYTES) {
            buffer = new byte[BODY_AT + bodyBytes + Escape.LINK_BYTES];
        }
    }

    /**
     * Writes the frame whose body was just made, and returns its header.
     *
     * @param before the header of the frame before it in its stream, or null if it is the first
     */
    public FrameHeader writeFrame(@Nullable FrameHeader before, OutputStream sink) throws IOException {
        FrameHeader header = new FrameHeader(
                coding.version(),
                last,
                escaped,
                body.sections(),
                body.layout(),
                before == null ? 0 : before.chain(),
                before == null ? 0 : before.position() + before.decodedLength(),
                before == null ? 0 : before.offset() + before.frameLength(),
                decodedLength,
                bodyLength,
                0);
        int start = BODY_AT - header.size();
        header = header.write(crc, buffer, start);
        sink.write(buffer, start, header.frameLength());
        return header;
    }
}
