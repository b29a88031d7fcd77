package io.huffstream.reference;

import io.huffstream.reference.Rule.Broken;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Decodes one frame's body: "Escaping", "Planes" and "Sections" in docs/format.md. */
public final class Body {
    private final byte[] bytes;
    private final Bits in;
    private final Blocks blocks;
    private final List<Section> sections = new ArrayList<>();
    private final ByteArrayOutputStream decoded = new ByteArrayOutputStream();

    /** Decodes a body whose escaping, if any, has been undone. The layout counts only if it has no sections. */
    public Body(byte[] bytes, int version, boolean inSections, Layout layout, int decodedLength) throws Broken {
        this.bytes = bytes;
        in = new Bits(bytes, 0, bytes.length, Rule.BLOCKS_END_EARLY);
        blocks = new Blocks(in, version);
        if (inSections) {
            readSections(decodedLength, version, false).forEach(this::add);
        } else {
            add(readPlanes(layout, decodedLength));
        }
        Rule.DATA_AFTER_BLOCKS.brokenIf(in.hasMore());
    }

    /** Decodes the body that follows a header. */
    public static Body of(Header header, byte[] file) throws Broken {
        Rule.ENDS_IN_BODY.brokenIf(header.bodyLength() > file.length - header.end());
        byte[] body = Arrays.copyOfRange(file, header.end(), header.frameEnd());
        return new Body(
                header.escaped() ? unescape(body) : body,
                header.version(),
                header.inSections(),
                header.layout(),
                header.decodedLength());
    }

    public byte[] decoded() {
        return decoded.toByteArray();
    }

    public List<Block> blocks() {
        return blocks.all();
    }

    /** Its sections. A body without the sections flag counts as one. */
    public List<Section> sections() {
        return sections;
    }

    /** The checksum that this body's header ought to have. */
    public int checksum(Header header, byte[] file) {
        return Header.checksum(decoded(), bytes, file, header.start(), header.end());
    }

    /** Those of a frame, or those of an inner array. */
    private List<Section> readSections(int decodedLength, int version, boolean inner) throws Broken {
        List<Section> found = new ArrayList<>();
        int lacking = decodedLength;
        boolean more;
        do {
            Rule.SECTION_MISSING.brokenIf(!in.hasMore());
            int form = in.field(2);
            more = in.bit() == 1;
            form |= in.field(5) << 3;
            Rule.FIELDS_WITHIN_APART.brokenIf(form == Section.FIELDS && inner);
            Rule.RESERVED_SECTION_BIT.brokenIf(form >= Section.FIELDS && version < 3);
            Rule.FORM_PAST_FIELDS.brokenIf(form > Section.FIELDS);
            int length = more ? in.count() : lacking;
            Rule.EMPTY_SECTION.brokenIf(more && length == 0);
            Rule.SECTION_LEAVES_NOTHING.brokenIf(more && length >= lacking);
            lacking -= length;
            found.add(
                    switch (form) {
                        case Section.PLAIN -> readPlanes(Layout.ONE_PLANE, length);
                        case Section.PLANES -> readPlanes(Layout.parse(in.field(8)), length);
                        case Section.COLUMNS -> readColumns(length, version, inner);
                        case Section.FIELDS -> Fields.read(in, blocks, length, decodedLength);
                        default -> Matches.read(in, blocks, length);
                    });
        } while (more);
        return found;
    }

    private Section readColumns(int length, int version, boolean inner) throws Broken {
        boolean apart = (in.rest(Rule.BLOCKS_END_EARLY).field(8) & ColumnsApart.APART) != 0;
        Rule.APART_WITHIN_APART.brokenIf(apart && inner);
        return apart && version >= 3
                ? ColumnsApart.read(in, this::readInnerArray, length)
                : Columns.read(in, blocks, length);
    }

    private byte[] readInnerArray(int length) throws Broken {
        ByteArrayOutputStream array = new ByteArrayOutputStream();
        if (length > 0) {
            readSections(length, 2, true).forEach(section -> array.writeBytes(section.bytes()));
        }
        return array.toByteArray();
    }

    private void add(Section section) {
        sections.add(section);
        decoded.writeBytes(section.bytes());
    }

    private Section readPlanes(Layout layout, int length) throws Broken {
        byte[] joined = new byte[length];
        int width = layout.width();
        for (int p = 0; p < width; p++) {
            byte[] plane = blocks.plane((length - p + width - 1) / width);
            for (int i = 0; i < plane.length; i++) {
                joined[p + i * width] = plane[i];
            }
        }
        layout.undoRotation(joined);
        return new Section(width == 1 ? Section.PLAIN : Section.PLANES, layout, null, joined);
    }

    private static byte[] unescape(byte[] body) throws Broken {
        Rule.NO_ROOM_FOR_LINK.brokenIf(body.length < 4);
        byte[] blocks = Arrays.copyOf(body, body.length - 4);
        int index = link(body, blocks.length);
        Rule.FIRST_LINK_ZERO.brokenIf(index == 0);
        while (index != 0) {
            Rule.LINK_PAST_BLOCKS.brokenIf(index + 8 > blocks.length);
            Rule.LINK_MISSES_MARKER.brokenIf(!Arrays.equals(blocks, index, index + 4, Header.MARKER, 0, 4));
            int next = link(blocks, index + 4);
            Rule.LINK_DOES_NOT_ADVANCE.brokenIf(next != 0 && next < index + 8);
            Arrays.fill(blocks, index + 4, index + 8, (byte) 0x48);
            index = next;
        }
        return blocks;
    }

    private static int link(byte[] bytes, int at) throws Broken {
        int index = 0;
        for (int i = 0; i < 4; i++) {
            Rule.MALFORMED_LINK.brokenIf((bytes[at + i] & 0xC0) != 0x80);
            index |= (bytes[at + i] & 0x3F) << 6 * i;
        }
        return index;
    }
}
