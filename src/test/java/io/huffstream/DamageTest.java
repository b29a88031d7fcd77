package io.huffstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.huffstream.error.CorruptStreamException;
import io.huffstream.error.HuffmanException;
import io.huffstream.reference.Header;
import io.huffstream.reference.ReferenceDecoder;
import io.huffstream.reference.ReferenceDecoder.Outcome;
import io.huffstream.reference.Refusal;
import io.huffstream.testing.Allocation;
import io.huffstream.testing.Codec;
import io.huffstream.testing.Frame;
import io.huffstream.testing.Numbers;
import io.huffstream.testing.Reading;
import io.huffstream.testing.Samples;
import io.huffstream.testing.Threading;
import io.huffstream.testing.Variant;
import io.huffstream.testing.sections.ValidVersion2Files;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Reading a file that has been cut, changed or rearranged. */
class DamageTest {
    /** Coded, escaped and a single symbol; then planes in version 1, sparse blocks, columns and matches. */
    private static final byte[] FILE = Samples.concat(
            threeFrames(HuffmanParameters.DEFAULT),
            Codec.compress(
                    Numbers.INT16.bytes(30),
                    Codec.VERSION_1.toBuilder().planeWidth(2).build()),
            ValidVersion2Files.all().get("sparse").file(),
            Frame.stream(ValidVersion2Files.timesAndPrices(), ValidVersion2Files.toBeOrNotToBe()),
            Codec.compress(Samples.PHRASES.bytes(200), Codec.MATCHES));

    private static final List<Header> FRAMES = ReferenceDecoder.decode(FILE).headers();

    private static byte[] threeFrames(HuffmanParameters parameters) {
        return Codec.compress(
                Samples.concat(
                        Samples.STEEP.bytes(120), Samples.NOISE.bytes(20), Frame.marker(), noise(92), new byte[9]),
                parameters.toBuilder().frameSize(120).build());
    }

    private static byte[] noise(int length) {
        return Samples.NOISE.bytes(length, 2);
    }

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void aCutAtAnyByteIsTruncationAndNeverACleanEnd(Threading threading) {
        List<Integer> ends =
                FRAMES.stream().filter(Header::last).map(Header::frameEnd).toList();
        for (int length = 0; length < FILE.length; length++) {
            byte[] cut = Arrays.copyOf(FILE, length);
            Outcome outcome = ReferenceDecoder.decode(cut);
            assertEquals(ends.contains(length) ? null : Refusal.TRUNCATED, outcome.refusal());
            Codec.agreeOnEveryRead(outcome, cut, threading);
        }
    }

    @Test
    void truncationSaysWhereTheInputEndsAndIsNoEofException() {
        for (int length = 0; length < FRAMES.get(2).frameEnd(); length++) {
            byte[] cut = Arrays.copyOf(FILE, length);
            for (HuffmanException e : List.of(failure(cut), oneShotFailure(cut))) {
                assertThat(e).isNotInstanceOf(EOFException.class).hasMessageStartingWith("truncated");
                assertEquals(length, e.offset());
            }
        }
    }

    @Test
    void truncationInABodySaysHowMuchIsMissing() {
        Header second = FRAMES.get(1);
        assertThat(failure(Arrays.copyOf(FILE, second.frameEnd() - 7)))
                .hasMessageEndingWith("the frame at byte %d needs 7 more bytes", second.start());
    }

    @Test
    void anyFlippedBitIsAnErrorWithinItsFrameAfterATruePrefix() {
        assertEachFlipIsAnError(FILE);
        assertEachFlipIsAnError(threeFrames(Codec.VERSION_1));
    }

    private static void assertEachFlipIsAnError(byte[] file) {
        byte[] data = ReferenceDecoder.decode(file).bytes();
        int before = 0;
        for (Header frame : ReferenceDecoder.decode(file).headers()) {
            for (int bit = 8 * frame.start(); bit < 8 * frame.frameEnd(); bit++) {
                byte[] damaged = flip(file, bit);
                Outcome outcome = Codec.agree(damaged);
                assertNotNull(outcome.broken());
                assertThat(outcome.bytes()).isEqualTo(Arrays.copyOf(data, before));
                assertThat(failure(damaged).offset()).isBetween((long) frame.start(), (long) frame.frameEnd());
            }
            before += frame.decodedLength();
        }
    }

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void aFlippedBitInAnyByteIsTheSameErrorHoweverItIsRead(Threading threading) {
        for (int at = 0; at < FILE.length; at++) {
            byte[] damaged = flip(FILE, 8 * at + at % 8);
            Codec.agreeOnEveryRead(ReferenceDecoder.decode(damaged), damaged, threading);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFailedReadLeavesNoUncheckedByteInTheCallersArray(Threading threading) {
        byte[] file = Samples.concat(
                Variant.HUFFMAN.compress(Samples.TEXT.bytes(12 * 600), 600),
                Variant.HUFFMAN_LZ.compress(Samples.PHRASES.bytes(12 * 600), 600),
                Variant.HUFFMAN_MAX.compress(Variant.HUFFMAN_MAX.text(4 * 2000), 2000));
        int before = 0;
        for (Header frame : ReferenceDecoder.decode(file).headers()) {
            byte[] damaged = flip(file, 8 * (frame.frameEnd() - 30));
            Outcome outcome = ReferenceDecoder.decode(damaged);
            assertEquals(before, outcome.bytes().length);
            before += frame.decodedLength();
            Codec.agreeOnEveryRead(outcome, damaged, threading);
        }
    }

    @Test
    void droppedFramesAreAnError() {
        assertRearranged(Refusal.CORRUPT, 0, 1, 2, 3);
        assertRearranged(Refusal.CORRUPT, 1, 0, 2, 3);
        assertRearranged(Refusal.CORRUPT, 1, 0, 3);
        assertRearranged(Refusal.TRUNCATED, 3, 0, 1, 2);
    }

    @Test
    void repeatedFramesAreAnError() {
        assertRearranged(Refusal.CORRUPT, 1, 0, 0, 1, 2, 3);
        assertRearranged(Refusal.CORRUPT, 2, 0, 1, 1, 2, 3);
        assertRearranged(Refusal.CORRUPT, 4, 0, 1, 2, 3, 3);
    }

    @Test
    void swappedFramesAreAnError() {
        assertRearranged(Refusal.CORRUPT, 0, 1, 0, 2, 3);
        assertRearranged(Refusal.CORRUPT, 1, 0, 2, 1, 3);
        assertRearranged(Refusal.CORRUPT, 2, 0, 1, 3, 2);
    }

    @Test
    void aWholeStreamAfterOneThatLostItsLastFrameIsAnError() {
        assertRearranged(Refusal.CORRUPT, 3, 0, 1, 2, 0, 1, 2, 3);
    }

    /** The four frames hold the same bytes, so only their headers can tell them apart. */
    private static void assertRearranged(Refusal refusal, int soundFrames, int... order) {
        for (HuffmanParameters writer :
                List.of(Codec.VERSION_1, HuffmanParameters.DEFAULT, Codec.MATCHES, HuffmanParameters.MAX)) {
            assertRearranged(writer, refusal, soundFrames, order);
        }
    }

    private static void assertRearranged(HuffmanParameters writer, Refusal refusal, int soundFrames, int[] order) {
        byte[] part = Samples.PHRASES.bytes(500);
        byte[] file = Codec.compress(
                Samples.repeat(part, 4),
                writer.toBuilder().frameSize(part.length).build());
        List<Header> frames = ReferenceDecoder.decode(file).headers();
        byte[] rearranged = Samples.concat(Arrays.stream(order)
                .mapToObj(frames::get)
                .map(frame -> Arrays.copyOfRange(file, frame.start(), frame.frameEnd()))
                .toArray(byte[][]::new));
        Outcome outcome = Codec.agreeEveryWay(rearranged);
        assertEquals(refusal, outcome.refusal());
        assertThat(outcome.bytes()).isEqualTo(Samples.repeat(part, soundFrames));
        assertEquals(outcome.end(), failure(rearranged).offset());
    }

    @Test
    void aHeaderThatClaimsAHugeLengthIsRefusedBeforeItIsAllocated() {
        long most = (1 << 28) - 1;
        for (long[] claim : new long[][] {
            {most, 2}, {1, most}, {most, most}, {(4 << 20) + 1, 4 << 20}, {(1L << 32) + 1, 2}, {1, (1L << 32) + 2}
        }) {
            Frame frame = Frame.storing(new byte[1]);
            frame.decodedLength = claim[0];
            frame.bodyLength = claim[1];
            byte[] file = frame.toBytes();
            assertEquals(Refusal.CORRUPT, Codec.agreeEveryWay(file).refusal());
            assertThat(Allocation.of(() -> failure(file))).isLessThan(64 << 10);
            assertThat(Allocation.of(() -> oneShotFailure(file))).isLessThan(64 << 10);
        }
    }

    @Test
    void manyHeadersThatEachClaimAFullFrameAllocateOneFrameAtMost() {
        Frame[] frames = new Frame[25];
        for (int i = 0; i < frames.length; i++) {
            frames[i] = Frame.storing(new byte[1]);
            frames[i].decodedLength = 4 << 20;
        }
        byte[] file = Frame.stream(frames);
        assertThat(Allocation.of(() -> oneShotFailure(file))).isLessThan(5 << 20);
        assertThat(Allocation.of(() -> failure(file))).isLessThan(5 << 20);
    }

    @Test
    void ofSeveralFaultsTheFirstCounts() {
        byte[] damaged = flip(FILE, 8 * (FRAMES.get(1).end() + 5));
        assertEquals(
                Refusal.CORRUPT,
                Codec.agreeEveryWay(Arrays.copyOf(damaged, damaged.length - 1)).refusal());
        assertEquals(
                Refusal.CORRUPT,
                Codec.agreeEveryWay(Samples.concat(damaged, new byte[1])).refusal());
    }

    @ParameterizedTest
    @EnumSource
    void readingOnAfterAFailureGivesTheSameFailure(Threading threading) throws IOException {
        byte[] data = ReferenceDecoder.decode(FILE).bytes();
        byte[] flipped = flip(FILE, 8 * (FRAMES.get(1).end() + 5));
        byte[] cut = Arrays.copyOf(FILE, FRAMES.get(1).frameEnd());
        for (byte[] file : List.of(flipped, cut, Samples.concat(FILE, new byte[3]))) {
            for (Reading reading : Reading.values()) {
                try (HuffmanCompressorInputStream in = new HuffmanCompressorInputStream(
                        new ByteArrayInputStream(file), threading.reading().build())) {
                    IOException first = reading.drain(in, data).failure();
                    for (Executable call : List.<Executable>of(
                            in::read,
                            () -> in.read(new byte[1]),
                            () -> in.read(new byte[9000]),
                            () -> in.skip(1),
                            () -> in.transferTo(OutputStream.nullOutputStream()),
                            in::readAllBytes)) {
                        assertSame(first, assertThrows(IOException.class, call));
                    }
                    assertEquals(0, in.available());
                }
            }
        }
    }

    @Test
    void anOffsetInALaterStreamCountsFromTheStartOfTheInput() {
        byte[] first = Codec.compress(Samples.NOISE.bytes(5000));
        byte[] file = Samples.concat(first, flip(Codec.compress(noise(50)), 8 * 40));
        assertThat(failure(file))
                .isInstanceOf(CorruptStreamException.class)
                .hasMessageStartingWith("corrupt at byte 5,%03d: ", first.length - 5000);
    }

    private static byte[] flip(byte[] file, int bit) {
        byte[] damaged = file.clone();
        damaged[bit / 8] ^= (byte) (1 << bit % 8);
        return damaged;
    }

    private static HuffmanException failure(byte[] file) {
        return assertThrows(HuffmanException.class, () -> {
            try (InputStream in = new HuffmanCompressorInputStream(new ByteArrayInputStream(file))) {
                in.transferTo(OutputStream.nullOutputStream());
            }
        });
    }

    private static HuffmanException oneShotFailure(byte[] file) {
        return assertThrows(HuffmanException.class, () -> new HuffmanDecompressor().decompress(file));
    }
}
