package io.huffstream.testing;

import static io.huffstream.testing.Frame.blockHead;
import static io.huffstream.testing.Frame.link;
import static io.huffstream.testing.Frame.marker;
import static io.huffstream.testing.Frame.single;
import static io.huffstream.testing.Frame.stored;
import static io.huffstream.testing.Samples.concat;
import static io.huffstream.testing.Samples.of;

import io.huffstream.reference.Block;
import io.huffstream.reference.Header;
import io.huffstream.reference.Rule;
import io.huffstream.testing.CodedBlock.Token;
import io.huffstream.testing.sections.ApartFiles;
import io.huffstream.testing.sections.InvalidFieldFiles;
import io.huffstream.testing.sections.InvalidVersion2Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** How each file of testdata/invalid is made: the least that breaks one rule, with both checks right where it can. */
public final class InvalidFiles {
    private static final byte[] NOTHING = {};
    private static final byte[] ZERO = {0};
    private static final int[] TWO_SYMBOLS = CodedBlock.code(0, 1, 1, 1);

    private InvalidFiles() {}

    public static byte[] breaking(Rule rule) {
        if (InvalidFieldFiles.RULES.contains(rule)) {
            return InvalidFieldFiles.breaking(rule);
        }
        return switch (rule) {
            case NO_MARKER -> ZERO.clone();
            case DATA_AFTER_STREAM -> concat(empty(), ZERO);

            case EMPTY_INPUT -> NOTHING;
            case ENDS_IN_MARKER -> Arrays.copyOf(empty(), 1);
            case ENDS_IN_HEADER -> marker();
            case ENDS_BEFORE_FLAGS -> concat(marker(), of(2));
            case ENDS_IN_BODY -> Arrays.copyOf(Frame.storing(ZERO).toBytes(), 20);
            case NO_LAST_FRAME -> notLast();

            case VERSION_4 -> concat(marker(), of(4));
            case RESERVED_FLAG -> empty(frame -> frame.flags |= 8);
            case RESERVED_WIDTH -> empty(frame -> frame.withLayout(0x00));
            case RESERVED_ROTATION -> empty(frame -> frame.withLayout(0x0D));
            case SIGN_PLANE_BEYOND_WIDTH -> empty(frame -> frame.withLayout(0x25));
            case SIGN_PLANE_WITHOUT_ROTATION -> empty(frame -> frame.withLayout(0x11));
            case RESERVED_BLOCK_KIND -> oneByte(blockHead(1, 3));

            case NO_MARKER_WITHIN_STREAM -> concat(notLast(), ZERO);
            case HEADER_CHECK -> {
                byte[] file = empty();
                file[Header.CHECK_AT] ^= 1;
                yield file;
            }
            case HEADER_VARINT_TOO_LONG -> empty(frame -> frame.varints = of(0, 0, 0, 0x80, 0x80, 0x80, 0x80, 1));
            case HEADER_VARINT_PADDED -> empty(frame -> frame.varints = of(0, 0, 0, 0x80, 0));
            case DECODED_LENGTH_TOO_LARGE -> new Frame(new byte[4_194_305], single(4_194_305, 0)).toBytes();
            case EMPTY_FRAME_NOT_LAST -> empty(frame -> frame.flags = 0);
            case BODY_LENGTH_TOO_LARGE -> empty(frame -> frame.bodyLength = 37);
            case WRONG_POSITION -> secondFrame(frame -> frame.position++);
            case WRONG_OFFSET -> secondFrame(frame -> frame.offset++);
            case CHECKSUM -> oneByte(stored(of(1)));

            case NO_ROOM_FOR_LINK -> empty(frame -> frame.flags |= Header.ESCAPED);
            case MALFORMED_LINK -> escaped(link(0), of(0x81, 0x80, 0x80, 0xC0));
            case FIRST_LINK_ZERO -> empty(frame -> frame.withFirstLink(link(0)));
            case LINK_DOES_NOT_ADVANCE -> escaped(link(1), link(1));
            case LINK_PAST_BLOCKS -> empty(frame -> frame.withFirstLink(link(1)));
            case LINK_MISSES_MARKER -> {
                byte[] blocks = stored(concat(of(0xF5, 0x48, 0x48, 0x49), link(0)));
                byte[] decoded = of(0xF5, 0x48, 0x48, 0x49, 0x48, 0x48, 0x48, 0x48);
                yield new Frame(decoded, blocks).withFirstLink(link(1)).toBytes();
            }

            case BLOCK_VARINT_TOO_LONG -> oneByte(of(0x89, 0x80, 0x80, 0x80));
            case BLOCK_VARINT_PADDED -> oneByte(of(0x89, 0), ZERO);
            case EMPTY_BLOCK -> oneByte(stored(NOTHING), stored(ZERO));
            case BLOCK_PAST_PLANE -> oneByte(single(2, 0));
            case BLOCKS_END_EARLY -> oneByte();
            case DATA_AFTER_BLOCKS -> new Frame(NOTHING, ZERO).toBytes();

            case REUSE_WITHOUT_CODE -> coded(block -> block.kind = Block.REUSE);
            case BASE_WITHOUT_CODE -> coded(block -> block.relative = true);
            case TOKEN_CODE_EMPTY -> coded(block -> block.tokenLengths = new int[14]);
            case TOKEN_CODE_INCOMPLETE -> coded(block -> block.tokenLengths[0] = 4);
            case TOKEN_CODE_OVERSUBSCRIBED -> coded(block -> block.tokenLengths[13] = 2);
            case CODE_EMPTY -> tokens(zeros(138), zeros(118));
            case CODE_INCOMPLETE -> tokens(length(1), zeros(138), zeros(117));
            case CODE_OVERSUBSCRIBED -> tokens(length(1), length(2), length(1));
            case RUN_PAST_COMPLETE_CODE -> {
                CodedBlock second = CodedBlock.relative(TWO_SYMBOLS, TWO_SYMBOLS, ZERO);
                second.tokens = List.of(new Token(12, 0));
                yield new Frame(
                                new byte[2],
                                CodedBlock.huffman(TWO_SYMBOLS, ZERO).toBytes(),
                                second.toBytes())
                        .toBytes();
            }
            case RUN_PAST_LAST_SYMBOL -> tokens(length(1), zeros(138), zeros(118));
            case HEADER_PADDING -> coded(block -> block.strayPadding = true);

            case LANE_TOO_SHORT -> coded(block -> block.lanes[3] = NOTHING);
            case LANE_TOO_LONG -> coded(block -> block.lanes[3] = new byte[2]);
            case LANE_PADDING -> coded(block -> block.lanes[3] = of(0x80));

            case BIG_ENDIAN_APART,
                    APART_WITHIN_APART,
                    RESERVED_TREATMENT,
                    PLACES_TOO_WIDE,
                    GAP_MASK_PADDING,
                    EMPTY_PALETTE,
                    PALETTE_TOO_LARGE,
                    PLACE_PAST_PALETTE -> ApartFiles.breaking(rule);

            default -> InvalidVersion2Files.breaking(rule);
        };
    }

    private static byte[] empty() {
        return empty(frame -> {});
    }

    private static byte[] empty(Consumer<Frame> spoil) {
        Frame frame = new Frame(NOTHING);
        spoil.accept(frame);
        return frame.toBytes();
    }

    private static byte[] notLast() {
        Frame frame = Frame.storing(ZERO);
        frame.flags = 0;
        return frame.toBytes();
    }

    private static byte[] secondFrame(Consumer<Frame> spoil) {
        return concat(notLast(), empty(frame -> {
            frame.position = 1;
            frame.offset = notLast().length;
            spoil.accept(frame);
        }));
    }

    private static byte[] oneByte(byte[]... blocks) {
        return new Frame(ZERO, blocks).toBytes();
    }

    private static byte[] escaped(byte[] next, byte[] first) {
        return new Frame(marker(), stored(concat(Arrays.copyOf(marker(), 4), next)))
                .withFirstLink(first)
                .toBytes();
    }

    private static byte[] coded(Consumer<CodedBlock> spoil) {
        CodedBlock block = CodedBlock.huffman(TWO_SYMBOLS, ZERO);
        spoil.accept(block);
        return oneByte(block.toBytes());
    }

    private static byte[] tokens(Token... tokens) {
        return coded(block -> block.tokens = List.of(tokens));
    }

    private static Token length(int length) {
        return new Token(length, 0);
    }

    private static Token zeros(int count) {
        return new Token(13, count - 11);
    }
}
