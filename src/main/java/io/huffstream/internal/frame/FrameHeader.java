package io.huffstream.internal.frame;

import io.huffstream.error.CorruptStreamException;
import io.huffstream.error.HuffmanException;
import io.huffstream.error.TruncatedStreamException;
import io.huffstream.error.UnsupportedStreamException;
import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.bits.Varint;
import io.huffstream.internal.body.BodyEncoder;
import io.huffstream.internal.planes.Layout;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The header of a frame.
 *
 * <pre>
 * | marker:8 | version:1 | header check:2 | checksum:4 | flags:1 | layout:0-1 | previous:0-4 | four varints |
 * </pre>
 *
 * @param version the version of the format
 * @param last whether the frame ends its stream
 * @param escaped whether its body has had markers taken out
 * @param sections whether its body is made of sections, which say for themselves how they are coded
 * @param layout its planes, if it has no sections
 * @param previous the {@link #chain} of the frame before it, or 0 if it is not {@link #chained}
 * @param position the decoded bytes before it in its stream
 * @param offset the encoded bytes before it in its stream
 * @param decodedLength its bytes when decoded
 * @param bodyLength its bytes after this header
 * @param checksum the CRC32C of its decoded bytes, then of its sections, then of this header from the flags on
 */
public record FrameHeader(
        int version,
        boolean last,
        boolean escaped,
        boolean sections,
        Layout layout,
        int previous,
        long position,
        long offset,
        int decodedLength,
        int bodyLength,
        int checksum) {

    public static final int LATEST_VERSION = 3;
    public static final int MAX_DECODED_LENGTH = 4 << 20;

    /** The most by which a body exceeds its decoded length. */
    public static final int MAX_BODY_GROWTH = BodyEncoder.MAX_GROWTH + Escape.LINK_BYTES;

    private static final int VERSION_AT = Marker.LENGTH;
    private static final int CHECK_AT = VERSION_AT + 1;
    private static final int CHECKSUM_AT = CHECK_AT + 2;
    private static final int FLAGS_AT = CHECKSUM_AT + 4;
    private static final int VARINTS = 4;
    private static final int PLACE_BYTES = 8;
    private static final int LENGTH_BYTES = 4;

    public static final int MIN_SIZE = FLAGS_AT + 1 + VARINTS;
    public static final int MAX_SIZE = FLAGS_AT + 2 + Integer.BYTES + 2 * PLACE_BYTES + 2 * LENGTH_BYTES;

    private static final int LAST = 1;
    private static final int ESCAPED = 2;
    private static final int PLANES = 4;
    private static final int CHAINED = 8;
    private static final int SECTIONS = 16;

    /** Without this bit the chain's first byte is never 0xF5, which four varints could complete to a marker. */
    private static final int UNCHAINED_BIT = 0x80;

    /** Whether this header names the frame before it, as all but a stream's first do from version 2 on. */
    public boolean chained() {
        return version > 1 && position != 0;
    }

    /** What the next frame of the stream has as {@link #previous}: most of this checksum, or 0 in version 1. */
    public int chain() {
        return version > 1 ? checksum & ~UNCHAINED_BIT : 0;
    }

    /**
     * Refuses this frame, which lies at {@code at}, if it does not belong to the stream of the frame right before it.
     * Nothing is asked of it if that frame is unknown, or ends its stream.
     */
    public void checkTiedTo(@Nullable FrameHeader before, long at) throws CorruptStreamException {
        if (before != null && !before.last && (version != before.version || previous != before.chain())) {
            throw new CorruptStreamException(
                    "this frame is from another stream than the one before it, as when a download is resumed after"
                            + " the file has changed",
                    at);
        }
    }

    /** The bytes of this header. */
    public int size() {
        return FLAGS_AT
                + (layout.width() > 1 ? 2 : 1)
                + (chained() ? Integer.BYTES : 0)
                + Varint.size(position)
                + Varint.size(offset)
                + Varint.size(decodedLength)
                + Varint.size(bodyLength);
    }

    /** The bytes of the whole frame. */
    public int frameLength() {
        return size() + bodyLength;
    }

    /** The size of a new buffer for the body. Bodies vary a little, so headroom saves growing again for the next. */
    public int bodyCapacity() {
        return Math.min(bodyLength + bodyLength / 8, decodedLength + MAX_BODY_GROWTH);
    }

    /**
     * The size of the header that starts with {@code bytes[from..to)} if they hold all of it, and else a lower bound
     * that is more than they hold. It lets a reader take the header without one byte of what follows.
     */
    public static int sizeAtLeast(byte[] bytes, int from, int to) {
        if (to - from <= FLAGS_AT) {
            return MIN_SIZE;
        }
        int flags = bytes[from + FLAGS_AT];
        int chainBytes = bytes[from + VERSION_AT] == 1 ? 0 : Integer.BYTES;
        int size = FLAGS_AT + ((flags & PLANES) != 0 ? 2 : 1) + ((flags & CHAINED) != 0 ? chainBytes : 0);
        int unfinished = VARINTS;
        for (; unfinished > 0 && size < to - from; size++) {
            unfinished -= bytes[from + size] >= 0 ? 1 : 0;
        }
        return Math.min(size + unfinished, MAX_SIZE - Integer.BYTES + chainBytes);
    }

    /**
     * Reads and checks the header at {@code bytes[from]}.
     *
     * @param to the end of the input, or any index from {@code from + MAX_SIZE} on
     * @param at where the header lies in the input, for errors
     */
    public static FrameHeader parse(byte[] bytes, int from, int to, long at) throws HuffmanException {
        if (!Marker.couldStartAt(bytes, from, to)) {
            throw new CorruptStreamException("a frame should start here, and there is no marker", at);
        }
        if (to - from > VERSION_AT && (bytes[from + VERSION_AT] < 1 || bytes[from + VERSION_AT] > LATEST_VERSION)) {
            int version = bytes[from + VERSION_AT] & 0xFF;
            throw new UnsupportedStreamException(
                    "format version " + version + " is damaged or from a later release", at);
        }
        int size = sizeAtLeast(bytes, from, to);
        if (size > to - from) {
            throw new TruncatedStreamException("the input ends inside a frame header", at + to - from);
        }
        if (Bytes.getUnsignedShort(bytes, from + CHECK_AT) != headerCheck(bytes, from, from + size)) {
            throw new CorruptStreamException("the frame header is damaged", at);
        }
        return parseFields(bytes, from, from + size, at);
    }

    private static FrameHeader parseFields(byte[] bytes, int from, int to, long at) throws HuffmanException {
        int next = from + FLAGS_AT;
        int version = bytes[from + VERSION_AT];
        int flags = bytes[next++] & 0xFF;
        int known = LAST | ESCAPED | PLANES | (version > 1 ? CHAINED | SECTIONS : 0);
        if ((flags & ~known) != 0 || (flags & (PLANES | SECTIONS)) == (PLANES | SECTIONS)) {
            throw new UnsupportedStreamException("frame flags " + flags + " are from a later release", at);
        }
        Layout layout = (flags & PLANES) == 0 ? Layout.PLAIN : Layout.fromByte(bytes[next++] & 0xFF);
        if (layout == null) {
            throw new UnsupportedStreamException("layout " + (bytes[next - 1] & 0xFF) + " is from a later release", at);
        }
        boolean chained = (flags & CHAINED) != 0;
        int previous = chained ? Bytes.getInt(bytes, next) : 0;
        next += chained ? Integer.BYTES : 0;
        long[] values = new long[VARINTS];
        for (int i = 0; i < VARINTS; i++) {
            values[i] = Varint.read(bytes, next, to, i < 2 ? PLACE_BYTES : LENGTH_BYTES);
            if (values[i] < 0) {
                throw new CorruptStreamException("a number in the frame header is malformed", at);
            }
            next += Varint.size(values[i]);
        }
        FrameHeader header = new FrameHeader(
                version,
                (flags & LAST) != 0,
                (flags & ESCAPED) != 0,
                (flags & SECTIONS) != 0,
                layout,
                previous,
                values[0],
                values[1],
                (int) values[2],
                (int) values[3],
                Bytes.getInt(bytes, from + CHECKSUM_AT));
        header.validate(at);
        if (chained != header.chained() || (previous & UNCHAINED_BIT) != 0) {
            throw new CorruptStreamException("the frame's tie to the one before it is malformed", at);
        }
        return header;
    }

    private void validate(long at) throws CorruptStreamException {
        if (decodedLength > MAX_DECODED_LENGTH) {
            throw new CorruptStreamException(
                    "the frame claims " + decodedLength + " bytes, over the 4 MiB allowed", at);
        }
        if (bodyLength > decodedLength + MAX_BODY_GROWTH) {
            throw new CorruptStreamException(
                    "the frame claims a body of " + bodyLength + " bytes for " + decodedLength + " decoded", at);
        }
        if (decodedLength == 0 && !last) {
            throw new CorruptStreamException("the frame is empty and not the last", at);
        }
        if ((position == 0) != (offset == 0)) {
            throw new CorruptStreamException("only one of the frame's position and offset is zero", at);
        }
    }

    /** Writes this header with the checksum that its fields and {@code decoded} give, and returns it with that. */
    FrameHeader write(CRC32C decoded, byte[] target, int from) {
        Bytes.putLong(target, from, Marker.WORD);
        target[from + VERSION_AT] = (byte) version;
        int end = writeFields(target, from + FLAGS_AT);
        decoded.update(target, from + FLAGS_AT, end - from - FLAGS_AT);
        int sum = (int) decoded.getValue();
        Bytes.putInt(target, from + CHECKSUM_AT, sum);
        Bytes.putShort(target, from + CHECK_AT, headerCheck(target, from, end));
        return new FrameHeader(
                version, last, escaped, sections, layout, previous, position, offset, decodedLength, bodyLength, sum);
    }

    /** Writes the flags and all after them. A header has only one spelling, so this gives back what was parsed. */
    int writeFields(byte[] target, int at) {
        target[at++] = (byte) ((last ? LAST : 0)
                | (escaped ? ESCAPED : 0)
                | (layout.width() > 1 ? PLANES : 0)
                | (chained() ? CHAINED : 0)
                | (sections ? SECTIONS : 0));
        if (layout.width() > 1) {
            target[at++] = (byte) layout.toByte();
        }
        if (chained()) {
            Bytes.putInt(target, at, previous);
            at += Integer.BYTES;
        }
        at = Varint.write(position, target, at);
        at = Varint.write(offset, target, at);
        at = Varint.write(decodedLength, target, at);
        return Varint.write(bodyLength, target, at);
    }

    /** Lets a seek or a listing trust a header without decoding its frame. */
    private static int headerCheck(byte[] bytes, int from, int to) {
        CRC32C crc = new CRC32C();
        if (bytes[from + VERSION_AT] > 1) {
            // A stream's first frame may be valid in several versions, and must not pass for another.
            crc.update(bytes[from + VERSION_AT]);
        }
        crc.update(bytes, from + CHECKSUM_AT, to - from - CHECKSUM_AT);
        return (int) crc.getValue() & 0xFFFF;
    }
}
