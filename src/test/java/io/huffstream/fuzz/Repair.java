package io.huffstream.fuzz;

import io.huffstream.reference.Body;
import io.huffstream.reference.Header;
import io.huffstream.reference.Rule;
import io.huffstream.reference.Rule.Broken;
import io.huffstream.testing.Frame;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How much of a mutated file is mended. Without this, nearly every input would stop at a header check. */
enum Repair {
    NONE,
    /** The header check of each frame, its previous, and its checksum if its body decodes. */
    CHECKS,
    /** Also positions, offsets, body lengths and the chained flag, so that bytes and frames can come and go. */
    FRAMING;

    /** A few bytes can stand for 4 MiB, and a fuzzer that spent its time on those would try little else. */
    private static final int MOST_DECODED = 256 << 10;

    static Repair of(byte choice) {
        return values()[(choice & 0xFF) % values().length];
    }

    /** The mended file, or null if it decodes to too much. */
    byte[] apply(byte[] input) {
        byte[] file = input.clone();
        if (this != NONE) {
            Frame.markers(file).forEach(at -> mendHeaderCheck(file, at));
        }
        if (headers(file).stream().mapToLong(Header::decodedLength).sum() > MOST_DECODED) {
            return null;
        }
        if (this == CHECKS) {
            mendChain(file);
        }
        return this == FRAMING ? reframe(file) : file;
    }

    /** Every valid header, wherever it lies. */
    static List<Header> headers(byte[] file) {
        List<Header> headers = new ArrayList<>();
        for (int at : Frame.markers(file)) {
            try {
                headers.add(Header.read(file, at, Rule.NO_MARKER));
            } catch (Broken ignored) {
                // The target meets this fault too.
            }
        }
        return headers;
    }

    private static byte[] reframe(byte[] file) {
        List<Header> headers = headers(file);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        long position = 0;
        long offset = 0;
        int checksum = 0;
        for (int i = 0; i < headers.size(); i++) {
            Header header = headers.get(i);
            int end = i + 1 < headers.size() ? headers.get(i + 1).start() : file.length;
            Frame frame = new Frame(new byte[0], Arrays.copyOfRange(file, Math.min(header.end(), end), end));
            frame.version = header.version();
            frame.flags =
                    header.flags() & ~Header.CHAINED | (header.version() >= 2 && position > 0 ? Header.CHAINED : 0);
            frame.previous = checksum & ~0x80;
            frame.layout = header.layout().toByte();
            frame.position = position;
            frame.offset = offset;
            frame.decodedLength = header.decodedLength();
            byte[] bytes = frame.toBytes();
            headers(bytes).stream().limit(1).forEach(own -> mendChecksum(bytes, own));
            checksum = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(Header.CHECKSUM_AT);
            out.writeBytes(bytes);
            position = header.last() ? 0 : position + header.decodedLength();
            offset = header.last() ? 0 : offset + bytes.length;
        }
        return out.toByteArray();
    }

    private static void mendChain(byte[] file) {
        ByteBuffer fields = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        int checksum = 0;
        for (Header header : headers(file)) {
            if ((header.flags() & Header.CHAINED) != 0 && checksum != 0) {
                fields.putInt(
                        header.start() + Header.FLAGS_AT + (header.layout().width() == 1 ? 1 : 2), checksum & ~0x80);
                mendHeaderCheck(file, header.start());
            }
            mendChecksum(file, header);
            checksum = fields.getInt(header.start() + Header.CHECKSUM_AT);
        }
    }

    private static void mendChecksum(byte[] file, Header header) {
        try {
            int checksum = Body.of(header, file).checksum(header, file);
            ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(header.start() + Header.CHECKSUM_AT, checksum);
            mendHeaderCheck(file, header.start());
        } catch (Broken ignored) {
            // The target meets this fault too.
        }
    }

    private static void mendHeaderCheck(byte[] file, int at) {
        try {
            int check = Header.check(file, at, Header.findEnd(file, at));
            ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putShort(at + Header.CHECK_AT, (short) check);
        } catch (Broken ignored) {
            // The target meets this fault too.
        }
    }
}
