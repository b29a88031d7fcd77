package io.huffstream.internal.frame;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.huffstream.error.CorruptStreamException;
import io.huffstream.error.HuffmanException;
import io.huffstream.error.TruncatedStreamException;
import io.huffstream.reference.Header;
import io.huffstream.reference.Refusal;
import io.huffstream.reference.Rule;
import io.huffstream.testing.Codec;
import io.huffstream.testing.Frame;
import io.huffstream.testing.Samples;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Headers from the middle of streams too long to make, as a seek meets them. */
class FrameHeaderTest {
    private static FrameHeader parse(byte[] header) throws HuffmanException {
        byte[] shifted = Samples.concat(new byte[3], header);
        return FrameHeader.parse(shifted, 3, shifted.length, 1000);
    }

    private static Frame at(long position, long offset) {
        Frame frame = new Frame(new byte[0]);
        frame.position = position;
        frame.offset = offset;
        return frame;
    }

    @Test
    void positionsAndOffsetsOfUpTo56BitsAreRead() throws IOException {
        for (int bits = 1; bits <= 56; bits++) {
            byte[] bytes = at((1L << bits) - 1, 1L << bits - 1).toBytes();
            FrameHeader header = parse(bytes);
            assertEquals((1L << bits) - 1, header.position());
            assertEquals(1L << bits - 1, header.offset());
            assertEquals(bytes.length, header.size());
        }
        assertThrows(CorruptStreamException.class, () -> parse(at(1L << 56, 1).toBytes()));
        assertThrows(CorruptStreamException.class, () -> parse(at(1, 1L << 56).toBytes()));
    }

    @ParameterizedTest
    @CsvSource({"1, 41", "2, 45"})
    void theLongestHeaderHasTheStatedSizeAndEachShorterPartIsTruncated(int version, int size) throws IOException {
        Frame frame = at(1L << 55, 1L << 55).withLayout(1).inVersion(version);
        frame.flags |= version == 2 ? Header.CHAINED : 0;
        frame.decodedLength = 4 << 20;
        frame.bodyLength = (4 << 20) + 36;
        byte[] bytes = frame.toBytes();
        assertEquals(size, parse(bytes).size());
        for (int length = 0; length < bytes.length; length++) {
            byte[] part = Arrays.copyOf(bytes, length);
            assertEquals(
                    1000 + length,
                    assertThrows(TruncatedStreamException.class, () -> parse(part))
                            .offset());
        }
    }

    @Test
    void aHeaderWhoseNumbersNeverEndStopsAfter41Bytes() {
        for (int flags : new int[] {Header.LAST, Header.LAST | Header.PLANES}) {
            Frame frame = new Frame(new byte[0]);
            frame.flags = flags;
            frame.layout = 1;
            frame.varints = Samples.repeat(Samples.of(0x81), flags == Header.LAST ? 25 : 24);
            assertEquals(Refusal.CORRUPT, Codec.agree(frame.toBytes()).refusal());
            assertEquals(
                    Refusal.TRUNCATED,
                    Codec.agree(Arrays.copyOf(frame.toBytes(), 40)).refusal());
        }
    }

    @Test
    void inVersion2ItStopsAfter45Bytes() {
        for (int flags : new int[] {0, Header.PLANES, Header.CHAINED, Header.PLANES | Header.CHAINED}) {
            Frame frame = new Frame(new byte[0]).inVersion(2);
            frame.flags = flags;
            frame.layout = 1;
            frame.varints = new byte[0];
            frame.varints = Samples.repeat(Samples.of(0x81), 45 - frame.toBytes().length);
            assertEquals(
                    Rule.HEADER_VARINT_TOO_LONG, Codec.agree(frame.toBytes()).broken());
            assertEquals(
                    Refusal.TRUNCATED,
                    Codec.agree(Arrays.copyOf(frame.toBytes(), 44)).refusal());
        }
    }

    @Test
    void positionAndOffsetAreZeroTogetherOrNotAtAll() {
        assertThrows(CorruptStreamException.class, () -> parse(at(0, 20).toBytes()));
        assertThrows(CorruptStreamException.class, () -> parse(at(20, 0).toBytes()));
    }

    @Test
    void bothDecodersKnowTheSameVersionsFlagsAndLayouts() {
        int[] accepted = new int[4];
        for (int value = 0; value < 256; value++) {
            Frame[] frames = {
                new Frame(new byte[0]),
                new Frame(new byte[0]),
                new Frame(new byte[0]).withLayout(value),
                new Frame(new byte[0]).inVersion(2)
            };
            frames[0].version = value;
            frames[1].flags = value;
            frames[1].layout = 1;
            frames[3].flags = value;
            frames[3].layout = 1;
            for (int field = 0; field < 4; field++) {
                accepted[field] += Codec.agree(frames[field].toBytes()).refusal() == Refusal.UNSUPPORTED ? 0 : 1;
            }
        }
        assertEquals("[3, 8, 31, 24]", Arrays.toString(accepted));
    }
}
