package io.huffstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.huffstream.error.HuffmanMemoryLimitException;
import io.huffstream.error.SizeLimitException;
import io.huffstream.reference.Header;
import io.huffstream.reference.ReferenceDecoder;
import io.huffstream.reference.ReferenceDecoder.Outcome;
import io.huffstream.testing.Allocation;
import io.huffstream.testing.Codec;
import io.huffstream.testing.Frame;
import io.huffstream.testing.Numbers;
import io.huffstream.testing.Reading;
import io.huffstream.testing.Samples;
import io.huffstream.testing.Source;
import io.huffstream.testing.Threading;
import io.huffstream.testing.Variant;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.commons.compress.MemoryLimitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reader's memory limit and its cap on decoded size. */
@ParameterizedClass
@EnumSource(Variant.class)
class LimitsTest {
    private final byte[] original;
    private final byte[] compressed;
    private final Variant variant;

    LimitsTest(Variant variant) {
        this.variant = variant;
        original = variant.text(10_000);
        compressed = variant.compress(original, 1024);
    }

    private static HuffmanReadParameters memory(int kibibytes) {
        return HuffmanReadParameters.builder().memoryLimitKiB(kibibytes).build();
    }

    @Test
    void aDefaultFrameNeedsExactlyWhatIsStated() throws IOException {
        int stated = variant == Variant.HUFFMAN_MAX ? 3136 : 832;
        byte[] data = variant.text(300_000);
        byte[] file = variant.compress(data, HuffmanParameters.DEFAULT.frameSize());
        assertArrayEquals(data, new HuffmanCompressorInputStream(new Source(file), memory(stated)).readAllBytes());

        MemoryLimitException e = assertThrows(
                MemoryLimitException.class,
                () -> new HuffmanCompressorInputStream(new Source(file), memory(stated - 1)));
        assertEquals(stated, e.getMemoryNeededInKb());
        assertEquals(stated - 1, e.getMemoryLimitInKb());
        assertThat(e)
                .hasMessage("over the memory limit at byte 0: the frame needs " + stated + " KiB, and the limit is "
                        + (stated - 1) + " KiB");
        assertThrows(MemoryLimitException.class, () -> new HuffmanDecompressor(memory(stated - 1)).decompress(file));
    }

    @Test
    void theMemoryThatAnErrorAsksForIsTheLeastThatServes() throws IOException {
        byte[] file = variant.compress(original);
        int needed = (int)
                assertThrows(MemoryLimitException.class, () -> new HuffmanDecompressor(memory(0)).decompress(file))
                        .getMemoryNeededInKb();
        assertThrows(MemoryLimitException.class, () -> new HuffmanDecompressor(memory(needed - 1)).decompress(file));
        assertArrayEquals(original, new HuffmanDecompressor(memory(needed)).decompress(file));
    }

    @ParameterizedTest
    @EnumSource
    void aLaterFrameOverTheMemoryLimitIsRefusedAfterThoseBeforeIt(Threading threading) {
        byte[] file = Samples.concat(compressed, variant.compress(original));
        for (Reading reading : Reading.values()) {
            Reading.Result result = Codec.read(
                    new Source(file),
                    threading.reading().memoryLimitKiB(variant.readingKiB(1024)).build(),
                    reading,
                    original);
            assertEquals(original.length, result.delivered());
            assertEquals(
                    compressed.length,
                    assertInstanceOf(HuffmanMemoryLimitException.class, result.failure())
                            .offset());
        }
    }

    @ParameterizedTest
    @EnumSource
    void framesThatGrowToTheMemoryLimitAreReadWithFewerInFlight(Threading threading) {
        byte[] file = Samples.concat(compressed, variant.compress(Samples.repeat(original, 30), 100_000), compressed);
        Outcome outcome = ReferenceDecoder.decode(file);
        HuffmanReadParameters parameters = threading
                .reading()
                .memoryLimitKiB(variant.readingKiB(100_000) + 43)
                .build();
        for (Reading reading : List.of(Reading.UNEVEN, Reading.LARGE, Reading.TRANSFER)) {
            Codec.agree(outcome, new Source(file), parameters, reading);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void threadsAllocateNoMoreThanTheMemoryLimit(int framesThatFit) throws IOException {
        int frame = 128 << 10;
        byte[] file = variant.compress(Samples.repeat(Numbers.FLOAT32.bytes(frame), 16), frame);
        int limit = framesThatFit * variant.readingKiB(frame);
        // A direct executor puts the workers' allocations on this thread's count.
        HuffmanReadParameters parameters =
                Threading.DIRECT.reading().memoryLimitKiB(limit).build();
        long allocated = Allocation.of(() -> {
            try (InputStream in = new HuffmanCompressorInputStream(new Source(file), parameters)) {
                assertEquals(16L * frame, in.skip(Long.MAX_VALUE));
            }
        });
        // Each frame in flight has its body and its decoded bytes. Planes and tables are shared.
        List<Header> frames = ReferenceDecoder.decode(file).headers();
        assertThat(allocated).isBetween((long) (frame + frames.get(0).bodyLength()) * framesThatFit, 1024L * limit);

        Source source = new Source(file);
        try (InputStream in = new HuffmanCompressorInputStream(source, parameters)) {
            assertEquals(1, in.skip(1));
            assertEquals(frames.get(framesThatFit).end(), source.position(), "exactly those frames are read");
        }
    }

    @ParameterizedTest
    @EnumSource
    void theFrameThatWouldPassTheSizeCapIsRefusedWhole(Threading threading) {
        List<Header> frames = ReferenceDecoder.decode(compressed).headers();
        for (int cap : new int[] {0, 1023, 1024, 5000, 9999}) {
            for (Reading reading : Reading.values()) {
                Reading.Result result = Codec.read(
                        new Source(compressed),
                        threading.reading().maxDecodedSize(cap).build(),
                        reading,
                        original);
                assertEquals(cap / 1024 * 1024, result.delivered());
                assertEquals(
                        frames.get(cap / 1024).start(),
                        assertInstanceOf(SizeLimitException.class, result.failure())
                                .offset());
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theSizeCapCountsAllStreamsAndAllowsExactlyItsValue(Threading threading) throws IOException {
        byte[] file = Samples.concat(compressed, compressed, variant.compress(new byte[0]));
        byte[] data = Samples.repeat(original, 2);
        HuffmanReadParameters enough =
                threading.reading().maxDecodedSize(20_000).build();
        HuffmanReadParameters tooLittle =
                threading.reading().maxDecodedSize(19_999).build();
        Codec.agree(ReferenceDecoder.decode(file), new Source(file), enough, Reading.UNEVEN);
        assertArrayEquals(data, new HuffmanDecompressor(enough).decompress(file));

        assertThat(Codec.read(new Source(file), tooLittle, Reading.UNEVEN, data).failure())
                .hasMessageEndingWith("the data has at least 20,000 bytes, and the limit is 19,999");
        assertThrows(SizeLimitException.class, () -> new HuffmanDecompressor(tooLittle).decompress(file));
    }

    @Test
    void aFewKilobytesThatStandForMoreThanAnArrayAreRefusedWithoutTheMemory() {
        byte[] bomb = Samples.repeat(new Frame(new byte[4 << 20], Frame.single(4 << 20, 0)).toBytes(), 600);
        assertThat(Allocation.of(
                        () -> assertThrows(SizeLimitException.class, () -> new HuffmanDecompressor().decompress(bomb))))
                .isLessThan(1 << 20);
    }
}
