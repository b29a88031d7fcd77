package io.huffstream.reference;

import io.huffstream.reference.Rule.Broken;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Decodes one frame's body: "Escaping", "Planes" and "Blocks" in docs/format.md. */
public final class Body {
    private final Bits in;
    private final List<Block> blocks = new ArrayList<>();
    private final byte[] decoded;
    private Code previous;

    /** Decodes blocks whose escaping, if any, has been undone. */
    public Body(byte[] bytes, Layout layout, int decodedLength) throws Broken {
        in = new Bits(bytes, 0, bytes.length, Rule.BLOCKS_END_EARLY);
        decoded = new byte[decodedLength];
        int width = layout.width();
        for (int plane = 0; plane < width; plane++) {
            int index = plane;
            while (index < decodedLength) {
                Block block = readBlock(plane, (decodedLength - index + width - 1) / width);
                blocks.add(block);
                for (byte value : block.bytes()) {
                    decoded[index] = value;
                    index += width;
                }
            }
        }
        Rule.DATA_AFTER_BLOCKS.brokenIf(in.hasMore());
        layout.undoRotation(decoded);
    }

    /** Decodes the body that follows a header. */
    public static Body of(Header header, byte[] file) throws Broken {
        Rule.ENDS_IN_BODY.brokenIf(header.bodyLength() > file.length - header.end());
        byte[] body = Arrays.copyOfRange(file, header.end(), header.frameEnd());
        return new Body(header.escaped() ? unescape(body) : body, header.layout(), header.decodedLength());
    }

    public byte[] decoded() {
        return decoded;
    }

    public List<Block> blocks() {
        return blocks;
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

    private Block readBlock(int plane, int leftInPlane) throws Broken {
        int head = (int) in.varint(4, Rule.BLOCK_VARINT_TOO_LONG, Rule.BLOCK_VARINT_PADDED);
        int kind = head % 8;
        int n = head / 8;
        Rule.RESERVED_BLOCK_KIND.brokenIf(kind == 0 || kind == 3 || kind == 5 || kind == 6);
        Rule.EMPTY_BLOCK.brokenIf(n == 0);
        Rule.BLOCK_PAST_PLANE.brokenIf(n > leftInPlane);
        byte[] bytes = new byte[n];
        if (kind == Block.STORED) {
            for (int i = 0; i < n; i++) {
                bytes[i] = (byte) in.field(8);
            }
            return new Block(plane, kind, false, null, bytes);
        }
        if (kind == Block.SINGLE) {
            Arrays.fill(bytes, (byte) in.field(8));
            return new Block(plane, kind, false, null, bytes);
        }
        return readCodedBlock(plane, kind, bytes);
    }

    private Block readCodedBlock(int plane, int kind, byte[] bytes) throws Broken {
        int q = bytes.length / 4;
        int[] symbols = {q, q, q, bytes.length - 3 * q};
        int width = Integer.toBinaryString((11 * symbols[3] + 7) / 8).length();
        int[] sizes = {in.field(width), in.field(width), in.field(width), in.field(width)};

        boolean relative = false;
        if (kind == Block.HUFFMAN) {
            relative = in.bit() == 1;
            Rule.BASE_WITHOUT_CODE.brokenIf(relative && previous == null);
            previous = Code.read(in, relative ? previous : null);
        }
        Rule.REUSE_WITHOUT_CODE.brokenIf(previous == null);
        in.padding(Rule.HEADER_PADDING);

        for (int number = 0; number < 4; number++) {
            Bits lane = in.take(sizes[number], Rule.LANE_TOO_SHORT);
            for (int i = 0; i < symbols[number]; i++) {
                bytes[number * q + i] = (byte) previous.readSymbol(lane);
            }
            lane.padding(Rule.LANE_PADDING);
            Rule.LANE_TOO_LONG.brokenIf(lane.hasMore());
        }
        return new Block(plane, kind, relative, previous.lengths(), bytes);
    }
}
