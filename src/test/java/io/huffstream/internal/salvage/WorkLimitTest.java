package io.huffstream.internal.salvage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.huffstream.FramedFile;
import io.huffstream.HuffmanReadParameters;
import io.huffstream.error.CorruptStreamException;
import io.huffstream.error.SizeLimitException;
import io.huffstream.files.Damage;
import io.huffstream.files.FileOperation;
import io.huffstream.files.HuffmanFiles;
import io.huffstream.internal.frame.FrameHeader;
import io.huffstream.internal.salvage.Frames.Outcome;
import io.huffstream.internal.salvage.Frames.Part;
import io.huffstream.testing.Allocation;
import io.huffstream.testing.Frame;
import io.huffstream.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The size limit bounds what salvage decodes. Work shows in where it stops, and in the buffers that it takes. */
class WorkLimitTest {
    private static final int LONGEST = FrameHeader.MAX_DECODED_LENGTH;

    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    @Test
    void aFrameOverTheLimitIsRefusedBeforeItIsDecoded() {
        Frame columns = Frame.ofSections(new byte[0], Samples.of(0x02, 0x00, 0x01, 0x00, 0x01, 0x24, 0x00));
        columns.decodedLength = LONGEST;
        Frame intact = new Frame(new byte[LONGEST], Frame.single(LONGEST, 0));
        for (Frame frame : List.of(columns, intact)) {
            byte[] file = FramedFile.join(Collections.nCopies(1000, frame.toBytes()));
            assertThat(Allocation.of(() -> assertRefusedAt(0, file, 1024))).isLessThan(LONGEST / 8);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void damagedFramesCount(int version) throws IOException {
        List<Part> stream = stream(100, version);
        List<Part> source = new ArrayList<>(stream.stream().map(Part::damaged).toList());
        assertDecodesOnly(10, source);
        source.set(0, stream.get(0));
        assertDecodesOnly(10, source);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void repeatedFramesCount(int version) throws IOException {
        List<Part> stream = stream(3, version);
        List<Part> source = new ArrayList<>(stream);
        source.addAll(1, Collections.nCopies(100, stream.get(1)));
        assertDecodesOnly(10, source);
        assertThat(output.toByteArray()).isEqualTo(Frames.decoded(stream.subList(0, 2)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void heldFramesCountAndAreWrittenBeforeTheRefusal(int version) throws IOException {
        List<Part> stream = stream(100, version);
        List<Part> source = new ArrayList<>(stream);
        source.set(1, stream.get(1).damaged());
        List<Part> withinTheLimit = List.copyOf(source.subList(0, 10));
        Collections.swap(source, 3, 6);
        assertDecodesOnly(10, source);
        assertThat(output.toByteArray()).isEqualTo(Frames.decoded(withinTheLimit));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aDamagedFileWhoseDataJustFitsIsSalvagedAsWithoutALimit(int version) throws IOException {
        List<Part> stream = stream(100, version);
        List<Part> source = new ArrayList<>(stream);
        source.set(5, stream.get(5).damaged());
        Collections.swap(source, 20, 40);
        source.add(60, Frames.junk(500));
        // A cut frame is never decoded, so it takes nothing from the one that is sent in its place.
        source.add(80, source.get(80).cut(35));
        Outcome unlimited = Frames.salvage(source);
        assertThat(salvage(Frames.encoded(source), 100 * Frames.SIZE)).isEqualTo(unlimited.damage());
        assertThat(output.toByteArray()).isEqualTo(unlimited.output()).hasSize(99 * Frames.SIZE);
    }

    @Test
    void strayEmptyFramesAreNotSortedWithoutEnd() {
        List<byte[]> frames = new ArrayList<>();
        for (int i = 1; i <= 100; i++) {
            Frame end = new Frame(new byte[0]);
            end.position = 1000L * i;
            end.offset = 1000L * i;
            frames.add(end.toBytes());
        }
        assertRefusedAt(FramedFile.join(frames.subList(0, 10)).length, FramedFile.join(frames), 10);
    }

    @Test
    void theEmptyFramesOfSoundStreamsTakeNothingFromTheLimit() throws IOException {
        FramedFile pair = FramedFile.cat(FramedFile.flushedEvery(new byte[1], 1), FramedFile.EMPTY);
        assertThat(salvage(FramedFile.cat(Collections.nCopies(100, pair)).bytes(), 100))
                .isEmpty();
        assertThat(output.size()).isEqualTo(100);
    }

    @Test
    void headersWithoutBodiesDoNotEachGetABuffer() {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        for (int i = 1000; i > 0; i--) {
            Frame header = new Frame(new byte[0]);
            header.decodedLength = LONGEST - 100 * i;
            header.bodyLength = header.decodedLength;
            file.writeBytes(header.toBytes());
        }
        long allocated = Allocation.of(() -> assertThatExceptionOfType(CorruptStreamException.class)
                .isThrownBy(() -> salvage(file.toByteArray(), 1024)));
        assertThat(allocated).isLessThan(2L * LONGEST);
    }

    private static List<Part> stream(int frames, int version) throws IOException {
        return Frames.of("a", Frames.data(frames, true, 1), version);
    }

    private void assertDecodesOnly(int frames, List<Part> source) {
        assertRefusedAt(Frames.encoded(source.subList(0, frames)).length, Frames.encoded(source), frames * Frames.SIZE);
    }

    private void assertRefusedAt(long offset, byte[] file, long limit) {
        assertThatExceptionOfType(SizeLimitException.class)
                .isThrownBy(() -> salvage(file, limit))
                .satisfies(refusal -> assertThat(refusal.offset()).isEqualTo(offset))
                .withMessageContaining("damaged and repeated frames");
    }

    private List<Damage> salvage(byte[] file, long limit) throws IOException {
        output.reset();
        return HuffmanFiles.builder()
                .readParameters(
                        HuffmanReadParameters.builder().maxDecodedSize(limit).build())
                .build()
                .run(FileOperation.SALVAGE, new ByteArrayInputStream(file), output)
                .damage();
    }
}
