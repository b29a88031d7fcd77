package io.huffstream.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.huffstream.HuffmanParameters;
import io.huffstream.error.HuffmanException;
import io.huffstream.internal.frame.FrameHeader;
import io.huffstream.reference.Header;
import io.huffstream.reference.Refusal;
import io.huffstream.reference.Rule;
import io.huffstream.reference.Rule.Broken;
import io.huffstream.testing.Codec;
import io.huffstream.testing.Frame;
import io.huffstream.testing.Records;
import io.huffstream.testing.Samples;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The argument under "Escaping" in docs/format.md, that no marker can arise but at the start of a frame. */
class StrayMarkerTest {
    private static final byte[] MARKER = Frame.marker();

    @ParameterizedTest
    @ValueSource(ints = {0x48, 0xF5})
    void noVersionFlagsOrLayoutIsAByteOfTheMarkerAndNoBodyStartsLikeOne(int value) {
        List<Frame> frames = new ArrayList<>();
        frames.add(new Frame(new byte[0]).inVersion(value));
        for (int version = 1; version <= Header.LATEST_VERSION; version++) {
            Frame flagged = new Frame(new byte[0]).inVersion(version);
            flagged.flags = value;
            frames.add(flagged);
            frames.add(new Frame(new byte[0]).inVersion(version).withLayout(value));
            // From version 2 on, 0xF5 starts a preset block. The rest of a marker would give it a reserved number.
            byte[] body = version >= 2 && value == 0xF5 ? MARKER : Samples.of(value, 1);
            frames.add(new Frame(new byte[2000], body).inVersion(version));
        }
        frames.add(Frame.ofSections(new byte[9], Samples.of(value, 1)));
        frames.add(Frame.ofSections(new byte[9], Samples.of(value, 1)).inVersion(3));
        for (Frame frame : frames) {
            assertEquals(Refusal.UNSUPPORTED, Codec.agree(frame.toBytes()).refusal());
        }
    }

    @Test
    void aMarkerThatStartsInAValidHeaderWouldNeedTheFirstByteOfTheBody() {
        int valid = 0;
        for (int flags : new int[] {0, Header.PLANES, Header.CHAINED, Header.CHAINED | Header.PLANES}) {
            // Each of the four varints has one to three bytes.
            for (int shape = 0; shape < 81; shape++) {
                Frame frame = new Frame(new byte[0], new byte[16]).inVersion((flags & Header.CHAINED) == 0 ? 1 : 2);
                frame.flags = flags;
                frame.layout = 1;
                frame.position = 1L << 7 * (shape % 3);
                frame.offset = 1L << 7 * (shape / 3 % 3);
                frame.decodedLength = 0x48L << 7 * (shape / 9 % 3);
                frame.bodyLength = 1L << 7 * (shape / 27);
                byte[] sound = frame.toBytes();
                for (int at = Header.FLAGS_AT; at < sound.length - 16; at++) {
                    byte[] file = sound.clone();
                    System.arraycopy(MARKER, 0, file, at, 8);
                    int end = endIfValid(file);
                    assertThat(end)
                            .as("the end of a header with a marker at %d", at)
                            .isLessThan(at + 8);
                    valid += end > 0 ? 1 : 0;
                }
            }
        }
        assertThat(valid).isPositive();
    }

    /** Mends the header check. Gives where the header ends, or -1 if both decoders refuse it. */
    private static int endIfValid(byte[] file) {
        int end;
        try {
            int check = Header.check(file, 0, Header.findEnd(file, 0));
            System.arraycopy(Samples.littleEndian(2, check), 0, file, Header.CHECK_AT, 2);
            end = Header.read(file, 0, Rule.NO_MARKER).end();
        } catch (Broken e) {
            assertThrows(HuffmanException.class, () -> FrameHeader.parse(file, 0, file.length, 0));
            return -1;
        }
        assertEquals(
                end,
                assertDoesNotThrow(() -> FrameHeader.parse(file, 0, file.length, 0))
                        .size());
        return end;
    }

    @Test
    void onlyBit7OfPreviousKeepsItAndFourVarintsFromBeingAMarker() {
        Frame frame = new Frame(new byte[0]).inVersion(2);
        frame.flags = Header.CHAINED;
        frame.varints = Samples.of(0x48, 0x48, 0x48, 0x48);
        frame.previous = 0x48484875;
        assertEquals(24, endIfValid(frame.toBytes()));
        frame.previous |= 0x80;
        assertThat(Frame.markers(frame.toBytes())).containsExactly(0, 16);
        assertEquals(-1, endIfValid(frame.toBytes()));
    }

    @Test
    void theWriterClearsThatBit() {
        HuffmanParameters parameters =
                HuffmanParameters.builder().frameSize(0x48).build();
        List<Header> headers = Codec.roundTripSafely(Samples.NOISE.bytes(0x48 * 2000), parameters)
                .headers();
        assertThat(headers.subList(0, 1999)).anyMatch(header -> (byte) header.checksum() == MARKER[0]);
    }

    @ParameterizedTest
    @ValueSource(ints = {0x48, 0xF5})
    void widthsThatAreBytesOfTheMarkerBringNoneAbout(int width) {
        byte[] markers = Samples.repeat(MARKER, 4000);
        byte[] noise = Samples.MARKERS.bytes(30_000);
        // In each column, the records spell markers among noise.
        byte[] spelt = Records.of(Records.Kind.WALK, 1, width).bytes(width * 300);
        for (int i = 0; i < 300; i++) {
            spelt[i * width + 5] = i % 100 < 8 ? MARKER[i % 100] : noise[i];
        }
        for (int frameSize : new int[] {width, 0x48 * width, 1 << 20}) {
            HuffmanParameters parameters = HuffmanParameters.builder()
                    .planeWidth(width)
                    .frameSize(frameSize)
                    .build();
            for (byte[] data : List.of(markers, noise, spelt)) {
                Codec.roundTripSafely(data, parameters);
            }
        }
    }

    @Test
    void aMarkerInTheFieldsOrPlanesOfASectionIsEscaped() {
        long marker = ByteBuffer.wrap(MARKER).order(ByteOrder.LITTLE_ENDIAN).getLong();
        Random random = new Random(1);
        byte[] walk = Samples.littleEndian(
                8,
                LongStream.iterate(marker, n -> n + random.nextInt(9))
                        .limit(5000)
                        .toArray());
        byte[] exception = Records.of(Records.Kind.DECIMALS, 8, 1).bytes(40_000);
        System.arraycopy(MARKER, 0, exception, 8000, 8);
        byte[] literals = Samples.repeat(Samples.concat(Samples.NOISE.bytes(300), MARKER), 50);
        List<Header> headers = new ArrayList<>();
        for (byte[] data : List.of(walk, exception, literals)) {
            headers.addAll(
                    Codec.roundTripSafely(data, HuffmanParameters.DEFAULT).headers());
            headers.addAll(Codec.roundTripSafely(data, Codec.MATCHES).headers());
        }
        assertThat(headers)
                .filteredOn(header -> header.inSections() && header.escaped())
                .hasSizeGreaterThan(1);
    }
}
