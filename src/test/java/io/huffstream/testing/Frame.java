package io.huffstream.testing;

import io.huffstream.reference.Block;
import io.huffstream.reference.Header;
import io.huffstream.reference.Layout;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A frame, taken apart. It starts out as a valid stream of one frame in version 1, and a test may spoil any field. Both
 * checks are computed last, so that they do not hide the fault.
 */
public final class Frame {
    public int version = 1;
    public int flags = Header.LAST;
    public int layout;
    public int previous;
    public long position;
    public long offset;
    public long decodedLength;
    public long bodyLength;

    /** If set, these bytes stand in place of the four varints. */
    public byte[] varints;

    public final byte[] decoded;
    public byte[] body;

    private final byte[] unescaped;

    /** A frame whose blocks stand for {@code decoded}. */
    public Frame(byte[] decoded, byte[]... blocks) {
        this.decoded = decoded;
        body = Samples.concat(blocks);
        unescaped = body.clone();
        decodedLength = decoded.length;
        bodyLength = body.length;
    }

    public static Frame storing(byte[] decoded) {
        return new Frame(decoded, stored(decoded));
    }

    /** A frame of version 2 whose sections stand for {@code decoded}. */
    public static Frame ofSections(byte[] decoded, byte[]... sections) {
        Frame frame = new Frame(decoded, sections).inVersion(2);
        frame.flags |= Header.SECTIONS;
        return frame;
    }

    /** A section that others follow. */
    public static byte[] section(int form, int length, byte[] content) {
        return Samples.concat(Samples.of(form | 4), varint(length), content);
    }

    public static byte[] lastSection(int form, byte[] content) {
        return Samples.concat(Samples.of(form), content);
    }

    public static byte[] marker() {
        return Samples.of(0xF5, 0x48, 0x48, 0x48, 0x48, 0x48, 0x48, 0x48);
    }

    /** Where the marker occurs. */
    public static List<Integer> markers(byte[] file) {
        byte[] marker = marker();
        List<Integer> markers = new ArrayList<>();
        for (int at = 0; at + 8 <= file.length; at++) {
            if (file[at] == marker[0] && Arrays.equals(file, at, at + 8, marker, 0, 8)) {
                markers.add(at);
            }
        }
        return markers;
    }

    public static byte[] varint(long value) {
        return value < 0x80
                ? Samples.of((int) value)
                : Samples.concat(Samples.of((int) value | 0x80), varint(value >>> 7));
    }

    public static byte[] blockHead(int length, int kind) {
        return varint(8L * length + kind);
    }

    public static byte[] stored(byte[] bytes) {
        return Samples.concat(blockHead(bytes.length, Block.STORED), bytes);
    }

    public static byte[] single(int length, int value) {
        return Samples.concat(blockHead(length, Block.SINGLE), Samples.of(value));
    }

    /** A sparse block, from the blocks of its mask and of its other bytes. */
    public static byte[] sparse(int length, int common, byte[] mask, byte[] others) {
        return Samples.concat(blockHead(length, Block.SPARSE), Samples.of(common), mask, others);
    }

    /** A sparse block of these bytes. The two functions turn its planes into blocks. */
    public static byte[] sparse(
            byte[] bytes, int common, UnaryOperator<byte[]> ofMask, UnaryOperator<byte[]> ofOthers) {
        byte[] mask = new byte[(bytes.length + 7) / 8];
        ByteArrayOutputStream others = new ByteArrayOutputStream();
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] != (byte) common) {
                mask[i / 8] |= (byte) (1 << i % 8);
                others.write(bytes[i]);
            }
        }
        return sparse(bytes.length, common, ofMask.apply(mask), ofOthers.apply(others.toByteArray()));
    }

    /** A plane as one stored block, or as none if it is empty. */
    public static byte[] storedPlane(byte[] plane) {
        return plane.length == 0 ? plane : stored(plane);
    }

    /** A plane as a single block if it is all one byte, and else stored. */
    public static byte[] simplePlane(byte[] plane) {
        boolean alike = plane.length > 1 && Arrays.equals(plane, 1, plane.length, plane, 0, plane.length - 1);
        return alike ? single(plane.length, plane[0]) : storedPlane(plane);
    }

    public static byte[] link(int index) {
        return Samples.of(0x80 | index & 63, 0x80 | index >> 6 & 63, 0x80 | index >> 12 & 63, 0x80 | index >> 18 & 63);
    }

    /** What the blocks of a frame with this layout must hold. */
    public static byte[][] planes(Layout layout, byte[] decoded) {
        byte[] rotated = decoded.clone();
        for (int i = layout.signPlane(); i < decoded.length; i += layout.width()) {
            int j = layout.rotation() == Layout.LITTLE_ENDIAN ? i - 1 : i + 1;
            if (layout.rotation() != Layout.NO_ROTATION && j >= 0 && j < decoded.length) {
                rotated[i] = (byte) (decoded[i] << 1 | decoded[j] >> 7 & 1);
                rotated[j] = (byte) (decoded[i] & 0x80 | decoded[j] & 0x7F);
            }
        }
        byte[][] planes = new byte[layout.width()][];
        for (int p = 0; p < planes.length; p++) {
            planes[p] = new byte[(decoded.length - p + planes.length - 1) / planes.length];
            for (int i = 0; i < planes[p].length; i++) {
                planes[p][i] = rotated[p + i * planes.length];
            }
        }
        return planes;
    }

    /** Numbers and chains the frames, flags the final one as last, and writes them. */
    public static byte[] stream(Frame... frames) {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        long position = 0;
        for (int i = 0; i < frames.length; i++) {
            Frame frame = frames[i];
            frame.flags = frame.flags & ~Header.LAST | (i == frames.length - 1 ? Header.LAST : 0);
            frame.position = position;
            frame.offset = stream.size();
            if (i > 0 && frame.version >= 2) {
                frame.chainTo(frames[i - 1]);
            }
            stream.writeBytes(frame.toBytes());
            position += frame.decodedLength;
        }
        return stream.toByteArray();
    }

    public Frame inVersion(int number) {
        version = number;
        return this;
    }

    public void chainTo(Frame before) {
        flags |= Header.CHAINED;
        previous =
                ByteBuffer.wrap(before.toBytes()).order(ByteOrder.LITTLE_ENDIAN).getInt(Header.CHECKSUM_AT) & ~0x80;
    }

    public Frame withLayout(int layoutByte) {
        flags |= Header.PLANES;
        layout = layoutByte;
        return this;
    }

    /** Takes the markers out of the body, if it has any. */
    public Frame escape() {
        byte[] marker = marker();
        int next = 0;
        for (int i = body.length - 8; i > 0; i--) {
            if (Arrays.equals(body, i, i + 8, marker, 0, 8)) {
                System.arraycopy(link(next), 0, body, i + 4, 4);
                next = i;
            }
        }
        return next == 0 ? this : withFirstLink(link(next));
    }

    public Frame withFirstLink(byte[] link) {
        flags |= Header.ESCAPED;
        body = Samples.concat(body, link);
        bodyLength = body.length;
        return this;
    }

    public byte[] toBytes() {
        byte[] header = Samples.concat(
                marker(),
                Samples.of(version, 0, 0, 0, 0, 0, 0, flags),
                (flags & Header.PLANES) == 0 ? new byte[0] : Samples.of(layout),
                version >= 2 && (flags & Header.CHAINED) != 0 ? Samples.littleEndian(4, previous) : new byte[0],
                varints != null
                        ? varints
                        : Samples.concat(varint(position), varint(offset), varint(decodedLength), varint(bodyLength)));
        ByteBuffer checks = ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN);
        checks.putInt(Header.CHECKSUM_AT, Header.checksum(decoded, unescaped, header, 0, header.length));
        checks.putShort(Header.CHECK_AT, (short) Header.check(header, 0, header.length));
        return Samples.concat(header, body);
    }
}
