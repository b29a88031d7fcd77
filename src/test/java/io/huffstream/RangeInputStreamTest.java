package io.huffstream;

import static io.huffstream.FramedFile.EMPTY;
import static io.huffstream.FramedFile.cat;
import static io.huffstream.FramedFile.flushedEvery;
import static io.huffstream.FramedFile.join;
import static io.huffstream.FramedFile.letters;
import static io.huffstream.FramedFile.noise;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.huffstream.FramedFile.Piece;
import io.huffstream.error.CorruptStreamException;
import io.huffstream.error.HuffmanException;
import io.huffstream.error.HuffmanMemoryLimitException;
import io.huffstream.error.NotHuffmanException;
import io.huffstream.error.SizeLimitException;
import io.huffstream.error.TruncatedStreamException;
import io.huffstream.testing.MeteredChannel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class RangeInputStreamTest {
    private static final FramedFile FILE = cat(
            EMPTY,
            flushedEvery(letters(60, 1), 20),
            EMPTY,
            FramedFile.of(flushedEvery(noise(40, 2), 20).bytes(), 64),
            FramedFile.of(letters(150, 3), 64));

    private static HuffmanRangeInputStream range(byte[] file, long start, long end) throws IOException {
        return new HuffmanRangeInputStream(new MeteredChannel(file), start, end);
    }

    private static byte[] inRangesOf(int length, byte[] file) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (int start = 0; start == 0 || start < file.length; start += length) {
            all.writeBytes(range(file, start, start + length).readAllBytes());
        }
        return all.toByteArray();
    }

    @Test
    void aRangeGivesExactlyTheFramesThatStartInIt() throws IOException {
        List<Piece> frames = FILE.frames();
        for (int start = 0; start <= FILE.bytes().length + 1; start++) {
            for (int length : new int[] {0, 1, 7, 8, 50, 200, 9999}) {
                ByteArrayOutputStream expected = new ByteArrayOutputStream();
                for (Piece frame : frames) {
                    if (frame.at() >= start && frame.at() < start + length) {
                        expected.write(
                                FILE.plain(), frame.position(), frame.header().decodedLength());
                    }
                }
                assertArrayEquals(
                        expected.toByteArray(),
                        range(FILE.bytes(), start, start + length).readAllBytes());
            }
        }
    }

    @Test
    void theLongestFramesAreSplitAnywhere() throws IOException {
        FramedFile file = FramedFile.of(noise(9 << 20, 4), 4 << 20);
        assertArrayEquals(file.plain(), inRangesOf(1_000_003, file.bytes()));
        assertThat(range(file.bytes(), 1, Long.MAX_VALUE).readAllBytes()).hasSize(5 << 20);
        assertThat(range(file.bytes(), file.frames().get(2).at() + 1, Long.MAX_VALUE))
                .isEmpty();
    }

    @Test
    void aMarkerIsFoundWhereverTheSourceEndsItsReads() throws IOException {
        for (int length = 4060; length < 4085; length++) {
            FramedFile file = FramedFile.of(noise(2 * length, 5), length);
            for (int most : new int[] {1, 4096}) {
                MeteredChannel source = new MeteredChannel(file.bytes());
                source.mostPerRead = most;
                assertThat(new HuffmanRangeInputStream(source, 1, Long.MAX_VALUE))
                        .hasBinaryContent(Arrays.copyOfRange(file.plain(), length, 2 * length));
                assertThat(source.seeks).isOne();
            }
        }
    }

    @Test
    void everyFlippedByteFailsSomeRangeWithItsFramesOffset() throws IOException {
        for (Piece frame : FILE.frames()) {
            for (int at = frame.at(); at < frame.endAt(); at++) {
                byte[] damaged = FILE.flipped(at);
                for (int length : new int[] {37, Math.max(frame.at(), 1), Math.max(at, 1)}) {
                    HuffmanException e = assertThrows(HuffmanException.class, () -> inRangesOf(length, damaged));
                    assertThat(e.offset()).isBetween((long) frame.at(), (long) frame.endAt());
                }
            }
        }
    }

    @Test
    void droppedRepeatedOrSwappedFramesFailSomeRange() throws IOException {
        for (byte[] damaged : FILE.rearrangements()) {
            for (int length = 5; length < damaged.length; length += 7) {
                int each = length;
                assertThrows(HuffmanException.class, () -> inRangesOf(each, damaged));
            }
        }
    }

    @Test
    void aCutFileFailsSomeRangeAsTruncated() throws IOException {
        List<Integer> streamEnds = FILE.frames().stream()
                .filter(frame -> frame.header().last())
                .map(Piece::endAt)
                .toList();
        for (int cut = 0; cut < FILE.bytes().length; cut++) {
            byte[] damaged = Arrays.copyOf(FILE.bytes(), cut);
            for (int length : streamEnds.contains(cut) ? new int[0] : new int[] {13, 100}) {
                assertEquals(
                        cut,
                        assertThrows(TruncatedStreamException.class, () -> inRangesOf(length, damaged))
                                .offset());
            }
        }
    }

    @Test
    void aFileThatIsNotOursFailsItsFirstRangeAndAnyLongOne() {
        byte[] foreign = letters(5 << 20, 6);
        assertThrows(NotHuffmanException.class, () -> range(foreign, 0, 1).read());
        assertThrows(
                CorruptStreamException.class,
                () -> range(foreign, 1, foreign.length).read());
        assertThrows(NotHuffmanException.class, () -> inRangesOf(50, join(List.of(FILE.bytes(), new byte[200]))));
        assertThrows(
                TruncatedStreamException.class, () -> range(new byte[0], 0, 0).read());
    }

    @Test
    void aFrameWithAMarkerLeftInItFailsSinceAnotherRangeWouldTakeThatForAFrame() throws IOException {
        byte[] damaged = FramedFile.of(noise(200, 7), 200).bytes();
        System.arraycopy(EMPTY.bytes(), 0, damaged, 150, EMPTY.bytes().length);
        assertThatThrownBy(() -> range(damaged, 0, 100).read()).hasMessageContaining("holds a marker, at byte 150");
    }

    @Test
    void aFailureComesAfterTheGoodFramesAndStays() throws IOException {
        FramedFile file = FramedFile.of(letters(300, 8), 100);
        int border = file.frames().get(1).at();
        InputStream in = range(file.flipped(border), 0, border);

        assertThat(in.readNBytes(100)).isEqualTo(Arrays.copyOf(file.plain(), 100));
        Throwable failure = catchThrowable(in::read);
        assertThat(failure).isInstanceOf(CorruptStreamException.class);
        assertThatThrownBy(in::read).isSameAs(failure);
    }

    @Test
    void itGoesOnPastItsEndOnlyWhenToldAndIfItHasAFrame() throws IOException {
        FramedFile file = FramedFile.of(letters(300, 9), 100);
        List<Piece> frames = file.frames();
        HuffmanRangeInputStream in = range(file.bytes(), 1, frames.get(2).at());
        assertThat(in.frameStart()).isEqualTo(-1);
        assertThat(in.read(new byte[300])).isEqualTo(100);
        assertThat(in.read()).isEqualTo(-1);
        assertThat(in.frameStart()).isEqualTo(frames.get(1).at());

        in.continuePastEnd();
        assertThat(in.read()).isEqualTo(file.plain()[200]);
        assertThat(in.available()).isEqualTo(99);
        assertThat(in.frameStart()).isEqualTo(frames.get(2).at());

        for (HuffmanRangeInputStream none : List.of(range(file.bytes(), 0, 0), range(file.bytes(), 1, 9))) {
            none.continuePastEnd();
            assertThat(none.read()).isEqualTo(-1);
        }
    }

    @Test
    void theRecipeForLinesGivesEachLineOnce() throws IOException {
        String text = "a\nbb\n\nccccccccc\nd\nee\n";
        FramedFile half = flushedEvery(text.getBytes(StandardCharsets.US_ASCII), 3);
        byte[] file = cat(EMPTY, half, EMPTY, half).bytes();
        for (int length = 1; length <= file.length; length++) {
            List<String> lines = new ArrayList<>();
            for (int start = 0; start < file.length; start += length) {
                int end = start + length;
                HuffmanRangeInputStream in = range(file, start, end);
                in.continuePastEnd();
                if (start > 0) {
                    readLine(in);
                }
                for (String line; in.frameStart() < end && (line = readLine(in)) != null; ) {
                    lines.add(line);
                }
            }
            assertEquals((text + text).lines().toList(), lines);
        }
    }

    private static String readLine(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        int next = in.read();
        for (; next >= 0 && next != '\n'; next = in.read()) {
            line.append((char) next);
        }
        return next < 0 && line.isEmpty() ? null : line.toString();
    }

    @Test
    void theLimitsCountThisRangeAlone() throws IOException {
        FramedFile file = FramedFile.of(letters(300, 10), 100);
        InputStream brief = fromByteOne(file, HuffmanReadParameters.builder().maxDecodedSize(199));
        assertThat(brief.readNBytes(100)).hasSize(100);
        assertThrows(SizeLimitException.class, brief::read);
        assertThrows(
                HuffmanMemoryLimitException.class,
                fromByteOne(file, HuffmanReadParameters.builder().memoryLimitKiB(1))::read);
        assertThrows(
                IllegalArgumentException.class,
                () -> fromByteOne(file, HuffmanReadParameters.builder().concatenated(false)));
    }

    private static InputStream fromByteOne(FramedFile file, HuffmanReadParameters.Builder parameters) {
        return new HuffmanRangeInputStream(
                new ByteArrayInputStream(file.bytes(), 1, file.bytes().length), 1, Long.MAX_VALUE, parameters.build());
    }

    @Test
    void itKeepsTheContractOfAnInputStream() throws IOException {
        MeteredChannel source =
                new MeteredChannel(FramedFile.of(new byte[] {-1}, 64).bytes());
        InputStream in = new HuffmanRangeInputStream(source, 0, 1);
        assertThat(in.read(new byte[0])).isZero();
        assertThrows(IndexOutOfBoundsException.class, () -> in.read(new byte[1], 1, 1));
        assertThat(in.read()).isEqualTo(255);
        assertThat(in.read()).isEqualTo(-1);
        in.close();
        assertThat(source.isOpen()).isFalse();
        assertThatThrownBy(in::read).hasMessage("the stream is closed");
        assertThrows(IllegalArgumentException.class, () -> range(FILE.bytes(), 5, 4));
        assertThrows(IllegalArgumentException.class, () -> range(FILE.bytes(), -1, 4));
    }
}
