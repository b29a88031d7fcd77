package io.huffstream;

import static io.huffstream.FramedFile.EMPTY;
import static io.huffstream.FramedFile.cat;
import static io.huffstream.FramedFile.flushedEvery;
import static io.huffstream.FramedFile.letters;
import static io.huffstream.FramedFile.noise;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Named.named;

import io.huffstream.error.HuffmanMemoryLimitException;
import io.huffstream.error.SizeLimitException;
import io.huffstream.testing.MeteredChannel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.ArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SeekableChannelTest {
    static Stream<Named<FramedFile>> files() {
        FramedFile large = FramedFile.of(letters(1 << 20, 1), 16 << 10);
        FramedFile tiny = FramedFile.of(letters(7, 2), 64);
        return Stream.of(
                named("empty", EMPTY),
                named("one frame", tiny),
                named("default frames", FramedFile.of(letters(1_000_000, 3), 256 << 10)),
                named("tiny flushed frames", flushedEvery(letters(100_000, 4), 7)),
                named(
                        "our own file as data",
                        FramedFile.of(flushedEvery(noise(200_000, 5), 900).bytes(), 4096)),
                named("skewed", skewed(1 << 20)),
                named("concatenated", cat(EMPTY, large, tiny, EMPTY, EMPTY, flushedEvery(noise(90_000, 6), 99), large)),
                named(
                        "more streams than are found from the end",
                        cat(IntStream.range(0, 400)
                                .mapToObj(i -> FramedFile.of(noise(i % 3 * 12_000 + i, i), 5000))
                                .toList())));
    }

    /** Zeros, which take next to no room, around noise, which takes all of it. */
    private static FramedFile skewed(int length) {
        return FramedFile.of(FramedFile.join(List.of(new byte[length], noise(length, 7), new byte[4 * length])), 4096);
    }

    static byte[] read(SeekableByteChannel channel, long position, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(length);
        int count = channel.position(position).read(buffer);
        return Arrays.copyOf(buffer.array(), Math.max(count, 0));
    }

    private static void assertReads(FramedFile file, SeekableByteChannel channel, int position, int length)
            throws IOException {
        byte[] plain = file.plain();
        assertArrayEquals(
                Arrays.copyOfRange(plain, position, Math.min(position + length, plain.length)),
                read(channel, position, length),
                "at " + position);
    }

    private static HuffmanSeekableByteChannel open(FramedFile file) throws IOException {
        return new HuffmanSeekableByteChannel(new MeteredChannel(file.bytes()));
    }

    @ParameterizedTest
    @MethodSource("files")
    void anyPositionGivesItsBytes(FramedFile file) throws IOException {
        Random random = new Random(1);
        SeekableByteChannel channel = open(file);
        for (int i = 0; i < 300; i++) {
            assertReads(file, i % 10 == 0 ? open(file) : channel, random.nextInt(file.plain().length + 1), 1 + i * 20);
        }
        assertThat(channel.size()).isEqualTo(file.plain().length);
        assertThat(open(file).size()).isEqualTo(file.plain().length);
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyFrameIsFoundFromBehind(FramedFile file) throws IOException {
        SeekableByteChannel channel = open(file);
        List<FramedFile.Piece> frames = file.frames();
        Collections.reverse(frames);
        for (FramedFile.Piece frame : frames) {
            assertReads(file, channel, Math.max(frame.endPosition() - 1, 0), 1);
            assertReads(file, channel, frame.position(), 1);
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void aSourceThatGivesFewBytesAReadMakesNoDifference(FramedFile file) throws IOException {
        MeteredChannel source = new MeteredChannel(file.bytes());
        source.mostPerRead = 3;
        assertReads(file, new HuffmanSeekableByteChannel(source), file.plain().length / 2, 50_000);
    }

    @Test
    void readingInOrderReadsTheSourceOnceAndHardlySeeks() throws IOException {
        for (int frameSize : new int[] {64, 3000, 64 << 10}) {
            FramedFile file = FramedFile.of(letters(4 << 20, 8), frameSize);
            MeteredChannel source = new MeteredChannel(file.bytes());
            assertArrayEquals(
                    file.plain(),
                    Channels.newInputStream(new HuffmanSeekableByteChannel(source))
                            .readAllBytes());
            assertThat(source.bytesRead).isLessThan(file.bytes().length * 105L / 100);
            assertThat(source.seeks).isLessThan(20);
            assertThat(source.reads).isLessThan(file.bytes().length / 10_000);
        }
    }

    @Test
    void aSeekReadsASmallPartOfTheSourceEvenIfTheDataIsSkewed() throws IOException {
        for (FramedFile file : List.of(FramedFile.of(noise(16 << 20, 9), 4096), skewed(16 << 20))) {
            for (int position = 0; position < file.plain().length; position += file.plain().length / 97) {
                MeteredChannel source = new MeteredChannel(file.bytes());
                assertReads(file, new HuffmanSeekableByteChannel(source), position, 4096);
                assertThat(source.bytesRead).isLessThan(file.bytes().length / 100);
                assertThat(source.reads).isLessThan(100);
            }
        }
    }

    @Test
    void aSeekBisectsWhereInterpolatingWouldCrawl() throws IOException {
        // The noise is nearly all of the file and a five-hundredth of the data, so each guess falls far too short.
        byte[] noise = noise(1 << 19, 17);
        byte[] zeros = new byte[4 << 20];
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (HuffmanCompressorOutputStream out = new HuffmanCompressorOutputStream(
                file, HuffmanParameters.builder().frameSize(zeros.length).build())) {
            for (int at = 0; at < noise.length; at += 64) {
                out.write(noise, at, 64);
                out.flush();
            }
            for (int frame = 0; frame < 64; frame++) {
                out.write(zeros);
            }
        }
        MeteredChannel source = new MeteredChannel(file.toByteArray());
        assertArrayEquals(
                Arrays.copyOfRange(noise, 500_000, 500_010), read(new HuffmanSeekableByteChannel(source), 500_000, 10));
        assertThat(source.bytesRead).isLessThan(source.size() / 4);
    }

    @Test
    void hundredsOfThousandsOfTinyStreamsAreWalkedOnce() throws IOException {
        FramedFile emptyRun = cat(Collections.nCopies(200_000, EMPTY));
        FramedFile digits = cat(IntStream.range(0, 1001)
                .mapToObj(i -> FramedFile.of(letters(3, i), 64))
                .toList());
        FramedFile file = cat(emptyRun, cat(Collections.nCopies(200, digits)), emptyRun);
        MeteredChannel source = new MeteredChannel(file.bytes());
        SeekableByteChannel channel = new HuffmanSeekableByteChannel(source);

        assertThat(channel.size()).isEqualTo(file.plain().length);
        assertThat(source.bytesRead).isEqualTo(file.bytes().length);
        for (int position = file.plain().length - 1; position >= 0; position -= 50_021) {
            long before = source.bytesRead;
            assertReads(file, channel, position, 10);
            assertThat(source.bytesRead - before).isLessThan(128 << 10);
        }
    }

    @Test
    void itKeepsTheContractOfAReadOnlyChannel(@TempDir Path folder) throws IOException {
        FramedFile file = FramedFile.of(letters(200, 10), 64);
        SeekableByteChannel channel = HuffmanSeekableByteChannel.open(Files.write(folder.resolve("a"), file.bytes()));
        ByteBuffer direct = ByteBuffer.allocateDirect(300).position(5);

        assertThat(channel.position(50).read(direct)).isEqualTo(150);
        assertThat(direct.flip().position(5)).isEqualTo(ByteBuffer.wrap(file.plain(), 50, 150));
        assertThat(channel.position()).isEqualTo(200);
        assertThat(channel.read(ByteBuffer.allocate(0))).isZero();
        assertThat(channel.read(direct)).isEqualTo(-1);
        assertThat(channel.position(Long.MAX_VALUE).read(direct)).isEqualTo(-1);
        assertThat(channel.position()).isEqualTo(Long.MAX_VALUE);
        assertThatThrownBy(() -> channel.position(-1)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> channel.write(direct)).isInstanceOf(NonWritableChannelException.class);
        assertThatThrownBy(() -> channel.truncate(0)).isInstanceOf(NonWritableChannelException.class);

        channel.close();
        channel.close();
        assertThat(channel.isOpen()).isFalse();
        assertThatThrownBy(() -> channel.read(direct)).isInstanceOf(ClosedChannelException.class);
        assertThatThrownBy(channel::size).isInstanceOf(ClosedChannelException.class);
        assertThatThrownBy(channel::position).isInstanceOf(ClosedChannelException.class);
    }

    @Test
    void aPassingFailureOfTheSourceIsNotRemembered() throws IOException {
        FramedFile file = cat(FramedFile.of(noise(99_000, 11), 5000), FramedFile.of(noise(300_000, 12), 5000));
        MeteredChannel sound = new MeteredChannel(file.bytes());
        read(new HuffmanSeekableByteChannel(sound), 250_000, 9000);
        for (int failing = 1; failing < sound.reads; failing++) {
            MeteredChannel source = new MeteredChannel(file.bytes());
            SeekableByteChannel channel = new HuffmanSeekableByteChannel(source);
            source.failingRead = failing;
            assertThatThrownBy(() -> read(channel, 250_000, 9000)).hasMessage("the disk hiccups");
            assertReads(file, channel, 250_000, 9000);
        }
    }

    @Test
    void withConcatenationOffItEndsWithTheFirstStream() throws IOException {
        FramedFile first = FramedFile.of(letters(100_000, 13), 1000);
        HuffmanReadParameters one =
                HuffmanReadParameters.builder().concatenated(false).build();
        for (byte[] rest : List.of(first.bytes(), noise(500, 14))) {
            SeekableByteChannel channel = new HuffmanSeekableByteChannel(
                    new MeteredChannel(FramedFile.join(List.of(first.bytes(), rest))), one);
            assertReads(first, channel, 99_000, 5000);
            assertThat(channel.size()).isEqualTo(100_000);
        }
    }

    @Test
    void theLimitsRefuseOnlyTheFramesThatPassThem() throws IOException {
        FramedFile file = cat(FramedFile.of(letters(3000, 15), 1000), FramedFile.of(letters(100_000, 16), 100_000));
        SeekableByteChannel small = new HuffmanSeekableByteChannel(
                new MeteredChannel(file.bytes()),
                HuffmanReadParameters.builder().memoryLimitKiB(100).build());
        SeekableByteChannel brief = new HuffmanSeekableByteChannel(
                new MeteredChannel(file.bytes()),
                HuffmanReadParameters.builder().maxDecodedSize(2999).build());

        assertThatThrownBy(() -> read(small, 3000, 1)).isInstanceOf(HuffmanMemoryLimitException.class);
        assertReads(file, small, 0, 3000);
        assertThatThrownBy(() -> read(brief, 2000, 1)).isInstanceOf(SizeLimitException.class);
        assertThatThrownBy(brief::size).isInstanceOf(SizeLimitException.class);
        assertReads(file, brief, 0, 2000);
    }

    @Test
    void tarFileReadsEntriesThroughIt() throws IOException {
        ByteArrayOutputStream tar = new ByteArrayOutputStream();
        // Through the superclass, whose methods every version of Commons Compress has.
        try (ArchiveOutputStream<TarArchiveEntry> out = new TarArchiveOutputStream(tar)) {
            for (int i = 0; i < 20; i++) {
                TarArchiveEntry entry = new TarArchiveEntry("entry" + i);
                entry.setSize(i * 1001);
                out.putArchiveEntry(entry);
                out.write(letters(i * 1001, i));
                out.closeArchiveEntry();
            }
        }
        try (TarFile archive = new TarFile(open(FramedFile.of(tar.toByteArray(), 777)))) {
            assertThat(archive.getEntries()).hasSize(20);
            for (int i = 19; i >= 0; i--) {
                assertThat(archive.getInputStream(archive.getEntries().get(i))).hasBinaryContent(letters(i * 1001, i));
            }
        }
    }

    @Test
    @SuppressWarnings("deprecation") // The builder is newer than Commons Compress 1.21.
    void zipFileReadsEntriesThroughIt() throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(zip)) {
            for (int i = 0; i < 20; i++) {
                out.putNextEntry(new ZipEntry("entry" + i));
                out.write(letters(i * 1001, i));
            }
        }
        try (ZipFile archive = new ZipFile(open(FramedFile.of(zip.toByteArray(), 777)))) {
            for (int i = 19; i >= 0; i--) {
                assertThat(archive.getInputStream(archive.getEntry("entry" + i)))
                        .hasBinaryContent(letters(i * 1001, i));
            }
        }
    }
}
