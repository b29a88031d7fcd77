package io.huffstream;

import static io.huffstream.FramedFile.EMPTY;
import static io.huffstream.FramedFile.cat;
import static io.huffstream.FramedFile.flushedEvery;
import static io.huffstream.FramedFile.join;
import static io.huffstream.FramedFile.letters;
import static io.huffstream.FramedFile.noise;
import static io.huffstream.SeekableChannelTest.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Named.named;

import io.huffstream.FramedFile.Piece;
import io.huffstream.error.CorruptStreamException;
import io.huffstream.error.HuffmanException;
import io.huffstream.error.NotHuffmanException;
import io.huffstream.error.TruncatedStreamException;
import io.huffstream.testing.MeteredChannel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SeekableChannelDamageTest {
    /** Short streams are walked, and long ones leapt over and searched. */
    static Stream<Named<FramedFile>> files() {
        return Stream.of(
                named(
                        "short streams",
                        cat(flushedEvery(letters(90, 1), 20), EMPTY, FramedFile.of(letters(300, 2), 64))),
                named("a long stream", FramedFile.of(noise(150_000, 3), 5000)),
                named(
                        "long streams",
                        cat(FramedFile.of(noise(90_000, 4), 7000), flushedEvery(noise(99_000, 5), 6000))));
    }

    private static SeekableByteChannel open(byte[] bytes) throws IOException {
        return new HuffmanSeekableByteChannel(new MeteredChannel(bytes));
    }

    /** Tries each frame of the sound file, last first, and returns the offsets of those that could be read. */
    private static List<Integer> readable(FramedFile file, byte[] damaged) throws IOException {
        List<Integer> offsets = new ArrayList<>();
        SeekableByteChannel channel;
        try {
            channel = open(damaged);
        } catch (HuffmanException refused) {
            return offsets;
        }
        List<Piece> frames = file.frames();
        Collections.reverse(frames);
        for (Piece frame : frames) {
            try {
                byte[] expected = Arrays.copyOfRange(file.plain(), frame.position(), frame.endPosition());
                assertArrayEquals(expected, read(channel, frame.position(), expected.length));
                if (expected.length > 0) {
                    offsets.add(0, frame.at());
                }
            } catch (HuffmanException expected) {
                // Left out of the list.
            }
        }
        try {
            assertEquals(file.plain().length, channel.size());
        } catch (HuffmanException expected) {
            // No size is better than a wrong one.
        }
        return offsets;
    }

    private static List<Integer> offsets(FramedFile file, Predicate<Piece> wanted) throws IOException {
        return file.frames().stream()
                .filter(frame -> frame.header().decodedLength() > 0 && wanted.test(frame))
                .map(Piece::at)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("files")
    void aDamagedFrameFailsAloneUnlessItHeldTheSizeOfItsStream(FramedFile file) throws IOException {
        for (Piece frame : file.frames()) {
            int headerEnd = frame.at() + frame.header().size();
            for (int at = frame.at(); at < Math.min(headerEnd + 3, frame.endAt()); at++) {
                boolean sizeLost = frame.header().last() && at < headerEnd;
                assertThat(readable(file, file.flipped(at)))
                        .as("with byte %d flipped", at)
                        .isEqualTo(
                                offsets(file, other -> sizeLost ? other.at() < frame.at() : other.at() != frame.at()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void theErrorOfADamagedMarkerGivesItsOffset(FramedFile file) throws IOException {
        for (Piece frame : file.frames()) {
            if (!frame.header().last()) {
                SeekableByteChannel channel = open(file.flipped(frame.at()));
                assertThatThrownBy(() -> read(channel, frame.position(), 1))
                        .isInstanceOfSatisfying(
                                CorruptStreamException.class, e -> assertEquals(frame.at(), e.offset()));
                assertThat(channel.size()).isEqualTo(file.plain().length);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void droppedRepeatedOrSwappedFramesNeverShiftBytes(FramedFile file) throws IOException {
        for (byte[] damaged : file.rearrangements()) {
            int intact = Arrays.mismatch(file.bytes(), damaged);
            assertThat(readable(file, damaged)).containsAll(offsets(file, frame -> frame.endAt() <= intact));
            assertThatThrownBy(() -> read(open(damaged), 0, file.plain().length + 1))
                    .isInstanceOf(HuffmanException.class);
        }
    }

    @Test
    void framesBehindASwappedPairOrAHoleOfZerosStayReadable() throws IOException {
        FramedFile file = FramedFile.of(letters(500_000, 6), 5000);
        List<Piece> frames = file.frames();
        List<byte[]> parts = new ArrayList<>(frames.stream().map(Piece::bytes).toList());
        Collections.swap(parts, 40, 41);
        byte[] damaged = join(parts);
        Arrays.fill(damaged, frames.get(60).at(), frames.get(90).at(), (byte) 0);

        assertThat(readable(file, damaged))
                .isEqualTo(IntStream.range(0, 100)
                        .filter(i -> i != 40 && i != 41 && (i < 60 || i >= 90))
                        .mapToObj(i -> frames.get(i).at())
                        .toList());
    }

    @Test
    void droppingAsManyBytesAsTheStreamBeforeHasDoesNotMergeTheStreams() throws IOException {
        FramedFile first = FramedFile.of(noise(3000, 7), 1000);
        FramedFile second = FramedFile.of(noise(200_000, 8), 1000);
        assertThat(second.frames().get(3).at()).isEqualTo(first.bytes().length);
        byte[] damaged = second.bytes().clone();
        System.arraycopy(first.bytes(), 0, damaged, 0, first.bytes().length);

        assertThat(readable(cat(first, second), damaged)).isEqualTo(offsets(first, frame -> true));
    }

    @Test
    void streamsAddedBehindACutOneAreNeverShifted() throws IOException {
        FramedFile first = FramedFile.of(noise(500, 9), 300);
        FramedFile added = cat(IntStream.range(0, 30)
                .mapToObj(i -> FramedFile.of(noise(9, i), 64))
                .toList());
        for (int cut = 1; cut < first.bytes().length; cut++) {
            int intact = cut;
            byte[] damaged = join(List.of(Arrays.copyOf(first.bytes(), cut), added.bytes()));
            assertThat(readable(cat(first, added), damaged))
                    .isEqualTo(offsets(first, frame -> frame.endAt() <= intact));
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void aCutFileGivesItsWholeFramesAndNeverACleanEnd(FramedFile file) throws IOException {
        for (Piece frame : file.frames()) {
            for (int kept : new int[] {0, 1, 8, 19, frame.bytes().length - 1}) {
                if (kept == 0 && frame.header().offset() == 0) {
                    continue;
                }
                byte[] cut = Arrays.copyOf(file.bytes(), frame.at() + kept);
                assertThat(readable(file, cut)).isEqualTo(offsets(file, other -> other.at() < frame.at()));
                assertThatThrownBy(() -> open(cut).size())
                        .isInstanceOfSatisfying(
                                TruncatedStreamException.class, e -> assertEquals(cut.length, e.offset()));
                assertThatThrownBy(() -> read(open(cut), Long.MAX_VALUE, 1))
                        .isInstanceOf(TruncatedStreamException.class);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void otherDataAtTheEndHidesOnlyTheSize(FramedFile file) throws IOException {
        byte[] padded = join(List.of(file.bytes(), new byte[512]));
        assertThat(readable(file, padded)).isEqualTo(offsets(file, frame -> true));
        assertThatThrownBy(() -> open(padded).size())
                .isInstanceOfSatisfying(NotHuffmanException.class, e -> assertEquals(file.bytes().length, e.offset()));
    }

    @Test
    void theErrorOfACutFrameSaysHowMuchIsMissing() {
        byte[] whole = FramedFile.of(noise(1000, 14), 600).bytes();
        assertThatThrownBy(() -> open(Arrays.copyOf(whole, whole.length - 123)).size())
                .hasMessageContaining("needs 123 more bytes");
    }

    @Test
    void aDamagedHeaderFailsAloneEvenIfNoFrameIsNearTheEndOfTheFile() throws IOException {
        FramedFile file = FramedFile.of(noise(50_000, 15), 5000);
        int at = file.frames().get(6).at();
        assertThat(readable(file, join(List.of(file.flipped(at), new byte[9 << 20]))))
                .isEqualTo(offsets(file, frame -> frame.at() != at));
    }

    @Test
    void aSeekInACutFileWithADamagedStartStillReadsLittleOfIt() throws IOException {
        FramedFile file = FramedFile.of(noise(8 << 20, 13), 500);
        MeteredChannel source = new MeteredChannel(Arrays.copyOf(file.flipped(0), 8 << 20));

        assertArrayEquals(
                Arrays.copyOfRange(file.plain(), 7_000_000, 7_004_096),
                read(new HuffmanSeekableByteChannel(source), 7_000_000, 4096));
        assertThat(source.bytesRead).isLessThan(source.size() / 100);
    }

    @Test
    void steppingThroughADamagedFrameDoesNotFetchItAgainAtEachStep() throws IOException {
        int frame = 200_000;
        FramedFile file = FramedFile.of(noise(3 * frame, 16), frame);
        MeteredChannel source = new MeteredChannel(file.flipped(frame + frame / 2));
        SeekableByteChannel channel = new HuffmanSeekableByteChannel(source);

        assertThatThrownBy(() -> read(channel, frame, 1)).isInstanceOf(CorruptStreamException.class);
        long before = source.bytesRead;
        for (int step = 0; step < 100; step++) {
            int position = frame + step * (frame / 100);
            assertThatThrownBy(() -> read(channel, position, 1)).isInstanceOf(CorruptStreamException.class);
        }
        assertThat(source.bytesRead - before).isLessThan(frame);
        assertArrayEquals(Arrays.copyOfRange(file.plain(), frame - 9, frame), read(channel, frame - 9, 9));
        assertArrayEquals(Arrays.copyOfRange(file.plain(), 2 * frame, 2 * frame + 9), read(channel, 2 * frame, 9));
    }

    @Test
    void whatIsNotOursIsRefusedAtOnceEvenWithOneOfOursInside() {
        byte[] ours = FramedFile.of(letters(1000, 10), 64).bytes();
        assertThatThrownBy(() -> open(new byte[0])).isInstanceOf(TruncatedStreamException.class);
        assertThatThrownBy(() -> open(letters(100_000, 11))).isInstanceOf(NotHuffmanException.class);
        assertThatThrownBy(() -> open(join(List.of(new byte[512], ours)))).isInstanceOf(NotHuffmanException.class);
    }

    @Test
    void aReadThatRunsIntoDamageFailsWholeAndMovesNothing() throws IOException {
        FramedFile file = FramedFile.of(noise(300, 12), 100);
        SeekableByteChannel channel = open(file.flipped(file.frames().get(1).endAt() - 1));
        ByteBuffer buffer = ByteBuffer.allocate(100).position(3);

        assertThatThrownBy(() -> channel.position(50).read(buffer)).isInstanceOf(CorruptStreamException.class);
        assertThat(channel.position()).isEqualTo(50);
        assertThat(buffer.position()).isEqualTo(3);
        assertThat(Arrays.copyOfRange(buffer.array(), 53, 100)).containsOnly(0);
        assertThat(read(channel, 50, 50)).isEqualTo(Arrays.copyOfRange(file.plain(), 50, 100));
    }
}
