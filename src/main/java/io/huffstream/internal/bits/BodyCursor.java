package io.huffstream.internal.bits;

import io.huffstream.error.CorruptStreamException;
import io.huffstream.error.UnsupportedStreamException;

/** A place in a frame's body, to the bit. It knows its offset in the input, so it words the errors. */
public final class BodyCursor {
    public final byte[] bytes;
    public final int start;
    public final int end;
    private final long origin;
    public long bitPosition;

    /** The body is {@code bytes[start..end)}, and lies at {@code offset} in the input. */
    public BodyCursor(byte[] bytes, int start, int end, long offset) {
        this.bytes = bytes;
        this.start = start;
        this.end = end;
        this.origin = offset - start;
        this.bitPosition = 8L * start;
    }

    public int index() {
        return (int) Math.min(bitPosition >>> 3, end);
    }

    public long offset() {
        return origin + index();
    }

    /** The next 57 bits. Those past the body read as zero, and {@link #align} then fails. */
    public long peek() {
        return Bytes.peekBits(bytes, bitPosition, end);
    }

    public int readBits(int count) {
        int value = (int) peek() & (1 << count) - 1;
        bitPosition += count;
        return value;
    }

    /** Ends a run of bit fields. */
    public void align() throws CorruptStreamException {
        if (bitPosition > 8L * end) {
            throw corrupt("a block header runs past the end of its frame");
        }
        int padding = (int) -bitPosition & 7;
        if ((peek() & (1 << padding) - 1) != 0) {
            throw corrupt("a block header has stray padding bits");
        }
        bitPosition += padding;
    }

    /** Steps over whole bytes, and returns the index of the first. */
    public int take(int count) throws CorruptStreamException {
        int start = index();
        if (count > end - start) {
            throw corrupt("a block runs past the end of its frame");
        }
        bitPosition += 8L * count;
        return start;
    }

    /** Steps over whole bytes, and returns a cursor for them alone. */
    public BodyCursor slice(int count) throws CorruptStreamException {
        if (count > end - index()) {
            throw corrupt("a section runs past the end of its frame");
        }
        int start = take(count);
        return new BodyCursor(bytes, start, start + count, origin + start);
    }

    public int readByte() throws CorruptStreamException {
        if (index() == end) {
            throw corrupt("a section runs past the end of its frame");
        }
        return bytes[take(1)] & 0xFF;
    }

    /** Reads a varint of up to four bytes, which an error calls {@code what}. */
    public int readVarint(String what) throws CorruptStreamException {
        long value = Varint.read(bytes, index(), end, Integer.BYTES);
        if (value < 0) {
            throw corrupt(what + (value == Varint.INCOMPLETE ? " is cut short" : " is malformed"));
        }
        take(Varint.size(value));
        return (int) value;
    }

    /** Refuses a value, just read, that the format reserves. */
    public UnsupportedStreamException reserved(String what) {
        return new UnsupportedStreamException(what + " is damaged or from a later release", offset() - 1);
    }

    public CorruptStreamException corrupt(String detail) {
        return corrupt(detail, index());
    }

    public CorruptStreamException corrupt(String detail, int index) {
        return new CorruptStreamException(detail, origin + index);
    }
}
