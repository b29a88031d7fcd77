package io.huffstream.internal.frame;

import io.huffstream.error.CorruptStreamException;
import io.huffstream.error.HuffmanException;
import io.huffstream.internal.bits.BodyCursor;
import io.huffstream.internal.body.BodyDecoder;
import io.huffstream.internal.body.BodyListener;
import io.huffstream.internal.planes.Layout;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Decodes and checks one frame at a time. Every reader of the format goes through it. */
public final class FrameDecoder {
    /** More than a decoder's tables take. */
    private static final int TABLE_BYTES = 64 << 10;

    /** A frame's body, its planes and its decoded bytes. */
    private static final long BYTES_PER_BYTE = 3;

    /** Fields also have their codes, numbers and strings. A header does not say whether its frame has any. */
    private static final long BYTES_PER_BYTE_IN_VERSION_3 = 12;

    private final @Nullable BodyListener listener;
    private final CRC32C crc = new CRC32C();
    private final byte[] fields = new byte[FrameHeader.MAX_SIZE];

    public FrameDecoder() {
        this(null);
    }

    public FrameDecoder(@Nullable BodyListener listener) {
        this.listener = listener;
    }

    /** The bytes that reading a frame takes at most. */
    public static long memoryFor(int version, int decodedLength) {
        return (version < 3 ? BYTES_PER_BYTE : BYTES_PER_BYTE_IN_VERSION_3) * decodedLength + TABLE_BYTES;
    }

    /**
     * Decodes a frame to {@code target[to]}. After a failure that range holds bytes that nobody must see.
     *
     * @param at where the frame starts in the input, for errors
     * @param body holds the body from index {@code from} on; an escaped one is restored in place
     */
    public void decode(FrameHeader header, long at, byte[] body, int from, byte[] target, int to)
            throws HuffmanException {
        long bodyAt = at + header.size();
        int end = from + header.bodyLength();
        if (header.escaped()) {
            end = Escape.undo(body, from, end, bodyAt);
        }
        BodyCursor in = new BodyCursor(body, from, end, bodyAt);
        Layout layout = header.sections() ? null : header.layout();
        BodyDecoder.decode(in, header.version(), layout, listener, target, to, header.decodedLength());
        crc.reset();
        crc.update(target, to, header.decodedLength());
        if (header.sections()) {
            crc.update(body, from, end - from);
        }
        crc.update(fields, 0, header.writeFields(fields, 0));
        if ((int) crc.getValue() != header.checksum()) {
            throw new CorruptStreamException("the frame's checksum does not match its data", at);
        }
    }
}
