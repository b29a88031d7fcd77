package io.huffstream;

import static io.huffstream.FramedFile.cat;
import static io.huffstream.FramedFile.join;
import static io.huffstream.FramedFile.letters;
import static io.huffstream.FramedFile.noise;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.huffstream.FramedFile.Piece;
import io.huffstream.error.CorruptStreamException;
import io.huffstream.files.FileOperation;
import io.huffstream.files.HuffmanFiles;
import io.huffstream.internal.choice.Coding;
import io.huffstream.internal.frame.FrameEncoder;
import io.huffstream.internal.frame.FrameHeader;
import io.huffstream.internal.seek.Listing;
import io.huffstream.testing.MeteredChannel;
import io.huffstream.testing.Reading;
import io.huffstream.testing.Source;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The head of one stream with the tail of another, whose positions and offsets fit. */
class SpliceTest {
    /** The tail starts at byte {@code at} of the file, and at {@code position} of the head's {@code plain} bytes. */
    record Splice(String name, byte[] bytes, byte[] plain, int at, int position) {
        void refuses(Executable reading) {
            CorruptStreamException refusal = assertThrows(CorruptStreamException.class, reading);
            assertEquals(at, refusal.offset());
            assertThat(refusal).hasMessageContaining("another stream");
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static List<Splice> splices() throws IOException {
        List<Splice> splices = new ArrayList<>();
        FramedFile other = FramedFile.of(letters(70_000, 2), 1000);
        // Streams of over 16 KiB are not walked by a channel, which leaps to their last frames.
        for (int frameSize : new int[] {100, 30_000}) {
            byte[] plain = noise(3 * frameSize, 1);
            byte[] edited = plain.clone();
            edited[0]++;
            FramedFile head = FramedFile.flushedEvery(plain, frameSize);
            FramedFile tail = FramedFile.flushedEvery(edited, frameSize);
            for (int frame = 1; frame <= 3; frame++) {
                String name = "before frame " + frame + ", of " + frameSize;
                splices.add(splice(name, head, tail, frame));
                splices.add(splice(name + ", between streams", cat(other, head), cat(other, tail, other), 70 + frame));
            }
        }
        splices.add(ofVersions(1, 2));
        splices.add(ofVersions(2, 1));
        splices.add(ofVersions(2, 3));
        splices.add(ofVersions(3, 2));
        return splices;
    }

    private static Splice splice(String name, FramedFile head, FramedFile tail, int frame) throws IOException {
        Piece joint = head.frames().get(frame);
        byte[] bytes = tail.bytes().clone();
        System.arraycopy(head.bytes(), 0, bytes, 0, joint.at());
        return new Splice(name, bytes, head.plain(), joint.at(), joint.position());
    }

    /** The second frame names the first as well as its version can, so that only the versions differ. */
    private static Splice ofVersions(int first, int second) throws IOException {
        byte[] plain = noise(200, 3);
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        FrameHeader before = null;
        int at = 0;
        for (int version : new int[] {first, second}) {
            at = sink.size();
            FrameEncoder encoder = new FrameEncoder(new Coding(version, 5, 1, false, false));
            encoder.encodeBody(plain, before == null ? 0 : 100, 100, before != null);
            before = encoder.writeFrame(before, sink);
        }
        return new Splice("version " + first + ", then " + second, sink.toByteArray(), plain, at, 100);
    }

    @ParameterizedTest
    @MethodSource("splices")
    void aStreamDeliversTheHeadAndRefusesTheTail(Splice splice) throws IOException {
        for (int threads : new int[] {1, 3}) {
            HuffmanReadParameters parameters =
                    HuffmanReadParameters.builder().threads(threads).build();
            for (Reading reading : Reading.values()) {
                try (var in = new HuffmanCompressorInputStream(new Source(splice.bytes()), parameters)) {
                    Reading.Result result = reading.drain(in, splice.plain());
                    assertThat(result.failure()).isNotNull();
                    splice.refuses(() -> {
                        throw result.failure();
                    });
                    assertEquals(splice.position(), result.delivered(), reading.name());
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("splices")
    void oneShotCallsAndListingsRefuseIt(Splice splice) {
        byte[] bytes = splice.bytes();
        splice.refuses(() -> new HuffmanDecompressor().decompress(bytes));
        for (ByteBuffer target : List.of(ByteBuffer.allocate(300_000), ByteBuffer.allocateDirect(300_000))) {
            splice.refuses(() -> new HuffmanDecompressor().decompress(ByteBuffer.wrap(bytes), target));
        }
        splice.refuses(() -> Listing.of(new Source(bytes), true, false));
        splice.refuses(
                () -> HuffmanFiles.DEFAULT.run(FileOperation.LIST, new Source(bytes), OutputStream.nullOutputStream()));
    }

    @ParameterizedTest
    @MethodSource("splices")
    void theChannelRefusesEveryReadAcrossTheJointAndStaysUsable(Splice splice) throws IOException {
        for (boolean surveyed : new boolean[] {false, true}) {
            try (var channel = new HuffmanSeekableByteChannel(new MeteredChannel(splice.bytes()))) {
                if (surveyed) {
                    assertThat(channel.size()).isGreaterThanOrEqualTo(splice.plain().length);
                }
                splice.refuses(() -> channel.position(splice.position() - 1).read(ByteBuffer.allocate(2)));

                ByteBuffer head = ByteBuffer.allocate(splice.position());
                channel.position(0).read(head);
                assertArrayEquals(Arrays.copyOf(splice.plain(), splice.position()), head.array());
                for (int attempt = 0; attempt < 2; attempt++) {
                    splice.refuses(() -> channel.read(ByteBuffer.allocate(1)));
                    assertEquals(splice.position(), channel.position());
                }
            }
        }
    }

    @Test
    void aSeekLeapsTheJoint() throws IOException {
        Splice splice = splices().get(0);
        try (var channel = new HuffmanSeekableByteChannel(new MeteredChannel(splice.bytes()))) {
            byte[] tail =
                    Channels.newInputStream(channel.position(splice.position())).readAllBytes();
            assertArrayEquals(Arrays.copyOfRange(splice.plain(), splice.position(), splice.plain().length), tail);
        }
    }

    @ParameterizedTest
    @MethodSource("splices")
    void theRangeThatOwnsTheFrameBeforeTheJointRefusesIt(Splice splice) throws IOException {
        int at = splice.at();
        for (int end : new int[] {at - 1, at, at + 1, splice.bytes().length}) {
            splice.refuses(() -> range(splice.bytes(), 0, end));
        }
        int before = new FramedFile(splice.plain(), Arrays.copyOf(splice.bytes(), at))
                .frames().stream().mapToInt(Piece::at).max().orElseThrow();
        splice.refuses(() -> range(splice.bytes(), before, before + 1));
        assertThat(range(splice.bytes(), before + 1, at)).isEmpty();
    }

    @Test
    void streamsOfBothVersionsInOneFileAreNoSplice() throws IOException {
        List<FramedFile> streams = new ArrayList<>();
        for (int version : new int[] {1, 2, 2, 1, 1, 2}) {
            byte[] plain = letters(streams.size() % 2 == 0 ? 50_000 : 700, streams.size());
            HuffmanParameters parameters = HuffmanParameters.builder()
                    .formatVersion(version)
                    .frameSize(500)
                    .build();
            streams.add(new FramedFile(plain, new HuffmanCompressor(parameters).compress(plain)));
        }
        FramedFile file = cat(streams);
        byte[] bytes = file.bytes();
        assertArrayEquals(file.plain(), new HuffmanDecompressor().decompress(bytes));
        try (var in = new HuffmanCompressorInputStream(
                new Source(bytes), HuffmanReadParameters.builder().threads(3).build())) {
            assertArrayEquals(file.plain(), in.readAllBytes());
        }
        try (var channel = new HuffmanSeekableByteChannel(new MeteredChannel(bytes))) {
            assertArrayEquals(file.plain(), Channels.newInputStream(channel).readAllBytes());
            for (int position = file.plain().length - 900; position >= 0; position -= 777) {
                ByteBuffer read = ByteBuffer.allocate(900);
                channel.position(position).read(read);
                assertEquals(ByteBuffer.wrap(file.plain(), position, 900), read.flip());
            }
        }
        List<byte[]> ranges = new ArrayList<>();
        for (int start = 0; start < bytes.length; start += 999) {
            ranges.add(range(bytes, start, start + 999));
        }
        assertArrayEquals(file.plain(), join(ranges));
        assertEquals(
                new Listing(file.plain().length, 306, 0, List.of(1, 2)), Listing.of(new Source(bytes), true, false));
        ByteArrayOutputStream salvaged = new ByteArrayOutputStream();
        assertThat(HuffmanFiles.DEFAULT
                        .run(FileOperation.SALVAGE, new Source(bytes), salvaged)
                        .damage())
                .isEmpty();
        assertArrayEquals(file.plain(), salvaged.toByteArray());
    }

    private static byte[] range(byte[] bytes, int start, int end) throws IOException {
        try (InputStream in = new HuffmanRangeInputStream(
                new ByteArrayInputStream(bytes, start, bytes.length - start),
                start,
                end,
                HuffmanReadParameters.DEFAULT)) {
            return in.readAllBytes();
        }
    }
}
