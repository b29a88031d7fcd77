package io.huffstream.reference;

import io.huffstream.reference.Rule.Broken;
import java.util.zip.CRC32C;

/**
 * A frame header: "Frame" in docs/format.md.
 *
 * @param start where its marker is in the file
 * @param end where its body starts in the file
 */
public record Header(
        int start,
        int end,
        int version,
        int checksum,
        int flags,
        Layout layout,
        int previous,
        long position,
        long offset,
        int decodedLength,
        int bodyLength) {
    public static final int LATEST_VERSION = 3;

    public static final int LAST = 1;
    public static final int ESCAPED = 2;
    public static final int PLANES = 4;
    public static final int CHAINED = 8;
    public static final int SECTIONS = 16;

    public static final int VERSION_AT = 8;
    public static final int CHECK_AT = 9;
    public static final int CHECKSUM_AT = 11;
    public static final int FLAGS_AT = 15;

    static final byte[] MARKER = {(byte) 0xF5, 0x48, 0x48, 0x48, 0x48, 0x48, 0x48, 0x48};

    /** Reads the header at {@code start}. Other bytes than the marker there break {@code noMarker}. */
    public static Header read(byte[] file, int start, Rule noMarker) throws Broken {
        return read(file, start, noMarker, LATEST_VERSION);
    }

    static Header read(byte[] file, int start, Rule noMarker, int latestVersion) throws Broken {
        Bits marker = new Bits(file, start, file.length, Rule.ENDS_IN_MARKER);
        for (byte expected : MARKER) {
            noMarker.brokenIf((byte) marker.field(8) != expected);
        }
        Bits in = new Bits(file, start + MARKER.length, file.length, Rule.ENDS_IN_HEADER);
        int version = in.field(8);
        Rule.VERSION_4.brokenIf(version < 1 || version > latestVersion);
        int end = findEnd(file, start);
        Rule.HEADER_CHECK.brokenIf(in.field(16) != check(file, start, end));
        int checksum = in.field(32);
        int flags = in.field(8);
        Rule.RESERVED_FLAG.brokenIf(flags >= (version == 1 ? CHAINED : 2 * SECTIONS));
        Rule.PLANES_WITH_SECTIONS.brokenIf((flags & PLANES) != 0 && (flags & SECTIONS) != 0);
        Layout layout = (flags & PLANES) == 0 ? Layout.ONE_PLANE : Layout.parse(in.field(8));
        boolean chained = (flags & CHAINED) != 0;
        int previous = chained ? in.field(32) : 0;
        long position = varint(in, 8);
        long offset = varint(in, 8);
        int decodedLength = (int) varint(in, 4);
        int bodyLength = (int) varint(in, 4);
        Rule.DECODED_LENGTH_TOO_LARGE.brokenIf(decodedLength > 4_194_304);
        Rule.EMPTY_FRAME_NOT_LAST.brokenIf(decodedLength == 0 && (flags & LAST) == 0);
        Rule.BODY_LENGTH_TOO_LARGE.brokenIf(bodyLength > decodedLength + 36);
        Rule.PREVIOUS_WITH_BIT_7.brokenIf((previous & 0x80) != 0);
        Rule.FIRST_FRAME_CHAINED.brokenIf(chained && position == 0);
        Rule.LATER_FRAME_NOT_CHAINED.brokenIf(version >= 2 && !chained && position != 0);
        return new Header(
                start, end, version, checksum, flags, layout, previous, position, offset, decodedLength, bodyLength);
    }

    /** Where the header at {@code start} ends, whatever its fields hold. */
    public static int findEnd(byte[] file, int start) throws Broken {
        Rule.ENDS_BEFORE_FLAGS.brokenIf(start + FLAGS_AT >= file.length);
        int end = start + FLAGS_AT + ((file[start + FLAGS_AT] & PLANES) == 0 ? 1 : 2);
        boolean chains = file[start + VERSION_AT] >= 2;
        end += chains && (file[start + FLAGS_AT] & CHAINED) != 0 ? 4 : 0;
        for (int varints = 0; varints < 4 && end - start < (chains ? 45 : 41); end++) {
            Rule.ENDS_IN_HEADER.brokenIf(end >= file.length);
            if ((file[end] & 0xFF) < 0x80) {
                varints++;
            }
        }
        return end;
    }

    /** The header check that the header from {@code start} to {@code end} ought to have. */
    public static int check(byte[] file, int start, int end) {
        CRC32C crc = new CRC32C();
        if (file[start + VERSION_AT] >= 2) {
            crc.update(file[start + VERSION_AT]);
        }
        crc.update(file, start + CHECKSUM_AT, end - start - CHECKSUM_AT);
        return (int) crc.getValue() & 0xFFFF;
    }

    /** The checksum that the header from {@code start} to {@code end} ought to have. */
    public static int checksum(byte[] decoded, byte[] unescapedBody, byte[] file, int start, int end) {
        CRC32C crc = new CRC32C();
        crc.update(decoded);
        if ((file[start + FLAGS_AT] & SECTIONS) != 0) {
            crc.update(unescapedBody);
        }
        crc.update(file, start + FLAGS_AT, end - start - FLAGS_AT);
        return (int) crc.getValue();
    }

    private static long varint(Bits in, int maxBytes) throws Broken {
        return in.varint(maxBytes, Rule.HEADER_VARINT_TOO_LONG, Rule.HEADER_VARINT_PADDED);
    }

    public boolean last() {
        return (flags & LAST) != 0;
    }

    public boolean escaped() {
        return (flags & ESCAPED) != 0;
    }

    public boolean inSections() {
        return (flags & SECTIONS) != 0;
    }

    public int frameEnd() {
        return end + bodyLength;
    }
}
