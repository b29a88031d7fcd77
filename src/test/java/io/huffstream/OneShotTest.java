package io.huffstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.huffstream.error.CorruptStreamException;
import io.huffstream.error.SizeLimitException;
import io.huffstream.error.TruncatedStreamException;
import io.huffstream.testing.Allocation;
import io.huffstream.testing.Codec;
import io.huffstream.testing.Numbers;
import io.huffstream.testing.Samples;
import io.huffstream.testing.Threading;
import io.huffstream.testing.Variant;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** {@link HuffmanCompressor} and {@link HuffmanDecompressor}. */
@ParameterizedClass
@EnumSource(Variant.class)
class OneShotTest {
    private static final int FRAME = 3000;
    private final byte[] original;
    private final byte[] compressed;
    private static final byte GUARD = (byte) 0xA5;

    private final HuffmanCompressor compressor;
    private final HuffmanDecompressor decompressor = new HuffmanDecompressor();
    private final Variant variant;

    OneShotTest(Variant variant) {
        this.variant = variant;
        original = Samples.concat(variant.text(40_000), Numbers.FLOAT32.bytes(30_000));
        compressed = variant.compress(original, FRAME);
        compressor = new HuffmanCompressor(variant.writing().frameSize(FRAME).build());
    }

    /** A buffer of some sort, with guard bytes on both sides of what remains. */
    private record Guarded(ByteBuffer whole, ByteBuffer view) {
        static final int MARGIN = 21;

        static List<Guarded> targets(int room) {
            byte[] blank = new byte[room];
            Arrays.fill(blank, GUARD);
            return List.of(
                    of(blank, false, false), of(blank, false, true), of(blank, true, false), of(blank, true, true));
        }

        static List<ByteBuffer> sources(byte[] bytes) {
            return List.of(
                    ByteBuffer.wrap(bytes),
                    of(bytes, false, true).view,
                    of(bytes, false, true).view.asReadOnlyBuffer(),
                    of(bytes, true, false).view,
                    of(bytes, true, true).view.asReadOnlyBuffer());
        }

        static Guarded of(byte[] bytes, boolean direct, boolean sliced) {
            byte[] all = guard(bytes);
            ByteBuffer whole = direct ? ByteBuffer.allocateDirect(all.length).put(0, all) : ByteBuffer.wrap(all);
            int start = sliced ? 8 : 0;
            return new Guarded(
                    whole,
                    whole.slice(start, all.length - start)
                            .position(MARGIN - start)
                            .limit(MARGIN - start + bytes.length));
        }

        static byte[] guard(byte[] bytes) {
            byte[] margin = new byte[MARGIN];
            Arrays.fill(margin, GUARD);
            return Samples.concat(margin, bytes, margin);
        }

        byte[] all() {
            byte[] all = new byte[whole.capacity()];
            whole.get(0, all);
            return all;
        }
    }

    @ParameterizedTest
    @EnumSource
    void arraysGiveTheSameBytesAsTheStreamCallAfterCall(Threading threading) throws IOException {
        HuffmanCompressor threaded = new HuffmanCompressor(
                variant.writing(threading).frameSize(FRAME).build());
        HuffmanDecompressor reader = new HuffmanDecompressor(threading.reading().build());
        for (int length :
                new int[] {original.length, 0, 1, FRAME, 300, FRAME + 1, 9 * FRAME, FRAME - 1, original.length}) {
            byte[] data = Arrays.copyOfRange(original, original.length - length, original.length);
            byte[] file = threaded.compress(data);
            assertArrayEquals(variant.compress(data, FRAME), file);
            assertArrayEquals(data, reader.decompress(file));
        }
    }

    @Test
    void theDefaultsAreThoseOfTheStream() {
        assertArrayEquals(Codec.compress(original), new HuffmanCompressor().compress(original));
    }

    @Test
    void partsOfArraysAreReadAndWrittenExactly() throws IOException {
        int at = Guarded.MARGIN;
        byte[] file = Guarded.guard(new byte[compressed.length]);
        assertEquals(
                compressed.length,
                compressor.compress(Guarded.guard(original), at, original.length, file, at, compressed.length));
        assertArrayEquals(Guarded.guard(compressed), file);

        byte[] data = Guarded.guard(new byte[original.length]);
        assertEquals(
                original.length, decompressor.decompress(file, at, compressed.length, data, at, original.length + at));
        assertArrayEquals(Guarded.guard(original), data);
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "OWN_POOL"})
    void heapDirectReadOnlyAndSlicedBuffersCompressAlike(Threading threading) {
        HuffmanCompressor threaded = new HuffmanCompressor(
                variant.writing(threading).frameSize(FRAME).build());
        for (byte[] data : List.of(new byte[0], Arrays.copyOf(original, 100), original)) {
            byte[] file = variant.compress(data, FRAME);
            for (ByteBuffer original : Guarded.sources(data)) {
                for (Guarded target : Guarded.targets(file.length)) {
                    ByteBuffer source = original.duplicate();
                    assertEquals(file.length, threaded.compress(source, target.view));
                    assertArrayEquals(Guarded.guard(file), target.all());
                    assertEquals(0, source.remaining() + target.view.remaining());
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "OWN_POOL"})
    void heapDirectReadOnlyAndSlicedBuffersDecompressAlike(Threading threading) throws IOException {
        HuffmanDecompressor threaded =
                new HuffmanDecompressor(threading.reading().build());
        for (byte[] data : List.of(new byte[0], original)) {
            for (ByteBuffer original : Guarded.sources(variant.compress(data, FRAME))) {
                for (Guarded target : Guarded.targets(data.length)) {
                    ByteBuffer source = original.duplicate();
                    assertEquals(data.length, threaded.decompressedLength(source));
                    assertEquals(data.length, threaded.decompress(source, target.view));
                    assertArrayEquals(Guarded.guard(data), target.all());
                    assertEquals(0, source.remaining() + target.view.remaining());
                }
            }
        }
    }

    @Test
    void withConcatenationOffEachCallTakesOneStream() throws IOException {
        HuffmanDecompressor single = new HuffmanDecompressor(
                HuffmanReadParameters.builder().concatenated(false).build());
        ByteBuffer source = ByteBuffer.wrap(Samples.concat(compressed, compressed, Samples.ascii("rest")));
        ByteBuffer target = ByteBuffer.allocate(3 * original.length);
        for (int stream = 1; stream <= 2; stream++) {
            assertEquals(original.length, single.decompressedLength(source));
            assertEquals(original.length, single.decompress(source, target));
            assertEquals(stream * compressed.length, source.position());
        }
        assertThat(target.array()).startsWith(Samples.repeat(original, 2));
    }

    @Test
    void theBoundIsTheLengthAnd77BytesAFrame() {
        assertEquals(77, compressor.maxCompressedLength(0));
        assertEquals(FRAME + 77, compressor.maxCompressedLength(FRAME));
        assertEquals(FRAME + 1 + 2 * 77, compressor.maxCompressedLength(FRAME + 1));
        assertThrows(IllegalArgumentException.class, () -> compressor.maxCompressedLength(-1));
        assertThrows(IllegalArgumentException.class, () -> compressor.maxCompressedLength(Integer.MAX_VALUE));
    }

    @ParameterizedTest
    @EnumSource
    void tooLittleRoomToCompressMovesNothingAndTheNextCallSucceeds(Threading threading) {
        HuffmanCompressor threaded = new HuffmanCompressor(
                variant.writing(threading).frameSize(FRAME).build());
        for (int room : new int[] {0, compressed.length / 2, compressed.length - 1}) {
            for (Guarded target : Guarded.targets(room)) {
                ByteBuffer source = ByteBuffer.wrap(original);
                assertThat(assertThrows(IllegalArgumentException.class, () -> threaded.compress(source, target.view)))
                        .hasMessageContaining(threaded.maxCompressedLength(original.length) + " are always enough");
                assertEquals(original.length, source.remaining());
                assertEquals(room, target.view.remaining());
                assertThat(Arrays.copyOfRange(target.all(), Guarded.MARGIN + room, 2 * Guarded.MARGIN + room))
                        .containsOnly(GUARD);
            }
            assertArrayEquals(compressed, threaded.compress(original));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFailedDecompressionMovesNothingLeavesNoUncheckedByteAndTheNextSucceeds(Threading threading)
            throws IOException {
        HuffmanDecompressor threaded =
                new HuffmanDecompressor(threading.reading().build());
        byte[] damaged = compressed.clone();
        damaged[compressed.length / 3] ^= 4;
        assertFails(CorruptStreamException.class, threaded, damaged, original.length);
        assertFails(
                TruncatedStreamException.class,
                threaded,
                Arrays.copyOf(compressed, compressed.length / 2),
                original.length);
        assertFails(SizeLimitException.class, threaded, compressed, original.length - 1);
        assertFails(SizeLimitException.class, threaded, compressed, 2 * FRAME);
        assertFails(SizeLimitException.class, threaded, compressed, 0);
    }

    private void assertFails(Class<? extends IOException> kind, HuffmanDecompressor reader, byte[] file, int room)
            throws IOException {
        int checked = Math.min(Codec.agree(file).bytes().length, room);
        for (Guarded target : Guarded.targets(room)) {
            ByteBuffer source = ByteBuffer.wrap(file);
            assertThrows(kind, () -> reader.decompress(source, target.view));
            assertEquals(file.length, source.remaining());
            assertEquals(room, target.view.remaining());
            byte[] all = target.all();
            for (int i = -Guarded.MARGIN; i < room + Guarded.MARGIN; i++) {
                byte value = all[Guarded.MARGIN + i];
                if (value != GUARD && !(i >= 0 && i < checked && value == original[i])) {
                    assertThat(i).isBetween(0, room - 1);
                    assertEquals(0, value);
                }
            }
            assertArrayEquals(original, reader.decompress(compressed));
        }
    }

    @Test
    void aTargetThatOverlapsTheSourceOrIsReadOnlyIsRefused() throws IOException {
        byte[] shared = Arrays.copyOf(compressed, compressed.length + original.length);
        int split = compressed.length;
        assertThrows(
                IllegalArgumentException.class,
                () -> decompressor.decompress(shared, 0, split, shared, split - 1, original.length));
        assertEquals(original.length, decompressor.decompress(shared, 0, split, shared, split, original.length));
        assertThrows(
                IllegalArgumentException.class,
                () -> compressor.compress(shared, split, original.length, shared, 0, split + 1));
        assertEquals(split, compressor.compress(shared, split, original.length, shared, 0, split));

        ByteBuffer direct = ByteBuffer.allocateDirect(100);
        assertThrows(IllegalArgumentException.class, () -> compressor.compress(direct, direct));
        ByteBuffer readOnly = ByteBuffer.allocate(original.length).asReadOnlyBuffer();
        assertThrows(ReadOnlyBufferException.class, () -> compressor.compress(direct, readOnly));
        assertThrows(
                ReadOnlyBufferException.class, () -> decompressor.decompress(ByteBuffer.wrap(compressed), readOnly));
    }

    @Test
    void rangesOutsideTheirArraysAreOutOfBounds() {
        byte[] target = new byte[100];
        assertThrows(IndexOutOfBoundsException.class, () -> compressor.compress(original, -1, 1, target, 0, 100));
        assertThrows(IndexOutOfBoundsException.class, () -> compressor.compress(original, 0, 1, target, 1, 100));
        assertThrows(
                IndexOutOfBoundsException.class,
                () -> decompressor.decompress(compressed, 1, compressed.length, target, 0, 9));
    }

    @Test
    void dataThatShrinksAThousandfoldComesBack() throws IOException {
        byte[] zeros = new byte[6 << 20];
        assertArrayEquals(zeros, decompressor.decompress(new HuffmanCompressor().compress(zeros)));
    }

    @Test
    void aSecondCallAllocatesNoBuffersOrTables() {
        byte[] data = variant.text(200_000);
        HuffmanCompressor whole = new HuffmanCompressor(variant.writing().build());
        byte[] file = whole.compress(data);
        assertThat(Allocation.of(() -> whole.compress(data, 0, data.length, file, 0, file.length)))
                .isLessThan(variant.garbageOfAFrame());
        assertThat(Allocation.of(() -> decompressor.decompress(file, 0, file.length, data, 0, data.length)))
                .isLessThan(4096);
    }
}
