package io.huffstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffstream.reference.ReferenceDecoder;
import io.huffstream.reference.ReferenceDecoder.Outcome;
import io.huffstream.reference.Rule;
import io.huffstream.testing.Allocation;
import io.huffstream.testing.Codec;
import io.huffstream.testing.Numbers;
import io.huffstream.testing.Records;
import io.huffstream.testing.Samples;
import io.huffstream.testing.Sink;
import io.huffstream.testing.Threading;
import io.huffstream.testing.Variant;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Flushing, closing and the cost of a stream. {@link FaultInjectionTest} and {@link ThreadsTest} have the failures. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@ParameterizedClass
@EnumSource(Variant.class)
class WritingHazardsTest {
    private static final int FRAME = 500;
    private final byte[] original;

    private final Sink sink = new Sink();
    private final Variant variant;

    WritingHazardsTest(Variant variant) {
        this.variant = variant;
        original = variant.text(24 * FRAME);
    }

    private HuffmanCompressorOutputStream open(Threading threading) {
        return new HuffmanCompressorOutputStream(
                sink, variant.writing(threading).frameSize(FRAME).build());
    }

    @ParameterizedTest
    @EnumSource
    void afterAFlushAllThatWasWrittenCanBeReadFromTheSink(Threading threading) throws IOException {
        try (OutputStream out = open(threading)) {
            int written = 0;
            for (int count : new int[] {1, FRAME - 1, FRAME, FRAME + 1, 2 * FRAME, 12 * FRAME + 7}) {
                out.write(original, written, count);
                out.flush();
                written += count;
                Outcome outcome = Codec.agree(sink.bytes());
                assertArrayEquals(Arrays.copyOf(original, written), outcome.bytes());
                assertEquals(Rule.NO_LAST_FRAME, outcome.broken());
                assertEquals(outcome.end(), sink.flushed());
            }
        }
        assertThat(Codec.agree(sink.bytes()).broken()).isNull();
    }

    @ParameterizedTest
    @EnumSource
    void aFlushWithNothingPendingWritesNoFrame(Threading threading) throws IOException {
        try (OutputStream out = open(threading)) {
            out.flush();
            out.write(original, 0, 0);
            out.flush();
            assertThat(sink.bytes()).isEmpty();
            out.write(original);
            out.flush();
            byte[] flushed = sink.bytes();
            out.write(new byte[0]);
            out.flush();
            assertArrayEquals(flushed, sink.bytes());
        }
    }

    @ParameterizedTest
    @EnumSource
    void closingTwiceWritesOneTrailerAndClosesTheSinkOnce(Threading threading) throws IOException {
        HuffmanCompressorOutputStream out = open(threading);
        out.write(original);
        assertFalse(out.isClosed());
        out.close();
        out.close();
        out.finish();
        int calls = sink.calls();
        out.flush();
        assertTrue(out.isClosed());
        assertEquals(calls, sink.calls());
        assertEquals(1, sink.closes());
        assertArrayEquals(variant.compress(original, FRAME), sink.bytes());
    }

    @ParameterizedTest
    @EnumSource
    void finishLeavesTheSinkOpenAndCloseAddsNothing(Threading threading) throws IOException {
        HuffmanCompressorOutputStream out = open(threading);
        out.write(original);
        out.finish();
        assertArrayEquals(variant.compress(original, FRAME), sink.bytes());
        out.finish();
        out.flush();
        assertEquals(sink.bytes().length, sink.flushed());
        assertEquals(0, sink.closes());
        assertFalse(out.isClosed());
        out.close();
        assertEquals(1, sink.closes());
        assertArrayEquals(variant.compress(original, FRAME), sink.bytes());
    }

    @ParameterizedTest
    @EnumSource
    void aWriteAfterFinishOrCloseIsAnIoException(Threading threading) throws IOException {
        HuffmanCompressorOutputStream out = open(threading);
        List<Executable> writes = List.of(
                () -> out.write(1),
                () -> out.write(original),
                () -> out.write(original, 0, 0),
                () -> out.writeUsAsciiRaw("a"));
        out.finish();
        for (Executable write : writes) {
            assertThat(assertThrows(IOException.class, write)).hasMessage("the stream is finished");
        }
        out.close();
        for (Executable write : writes) {
            assertThat(assertThrows(IOException.class, write)).hasMessage("the stream is closed");
        }
        Codec.assertDecodes(sink.bytes(), new byte[0]);
    }

    @ParameterizedTest
    @EnumSource
    void whenTheSinkFailsItIsStillClosedAndTheFirstExceptionIsThrown(Threading threading) {
        IOException first = new IOException("disk full");
        sink.failingAt(1, first).failingToClose(new IOException("cannot close"));
        assertSame(first, assertThrows(IOException.class, () -> {
            try (OutputStream out = open(threading)) {
                out.write(original);
            }
        }));
        assertEquals(1, sink.closes());
        assertThat(first).hasStackTraceContaining("cannot close");
        assertThat(ReferenceDecoder.decode(sink.bytes()).broken()).isEqualTo(Rule.ENDS_IN_BODY);
    }

    @Test
    void aWrapperThatWritesAsItClosesStillGivesTheFirstException() {
        IOException first = new IOException("disk full");
        sink.failingAt(0, first);
        assertSame(first, assertThrows(IOException.class, () -> {
            try (OutputStream inner = open(Threading.NONE);
                    OutputStream outer = new DeflaterOutputStream(inner)) {
                outer.write(original);
                outer.flush();
            }
        }));
        assertEquals(1, sink.closes());
    }

    @Test
    void aSinkThatThrowsOneExceptionForEverythingGetsItThrown() {
        IOException only = new IOException("broken pipe");
        sink.failingAt(0, only).failingToClose(only);
        assertSame(only, assertThrows(IOException.class, open(Threading.NONE)::close));
    }

    @Test
    void badOffsetsAreOutOfBoundsAndSpoilNothing() throws IOException {
        try (OutputStream out = open(Threading.NONE)) {
            for (int[] range : new int[][] {{-1, 1}, {0, -1}, {0, 9}, {9, 0}, {1, Integer.MAX_VALUE}}) {
                assertThrows(IndexOutOfBoundsException.class, () -> out.write(new byte[8], range[0], range[1]));
            }
            assertThrows(NullPointerException.class, () -> out.write(null, 0, 1));
            out.write(original);
        }
        Codec.assertDecodes(sink.bytes(), original);
    }

    @Test
    void everyWayOfWritingGoesThroughTheCoder() throws IOException {
        try (HuffmanCompressorOutputStream out = open(Threading.NONE)) {
            out.write(0x100 + 'a');
            assertArrayEquals(Samples.ascii("bc"), out.writeUsAsciiRaw("bc"));
            out.write(Samples.ascii("de"));
            out.write(Samples.ascii("-f-"), 1, 1);
        }
        Codec.assertDecodes(sink.bytes(), Samples.ascii("abcdef"));
    }

    @ParameterizedTest
    @EnumSource
    void theCallerMayChangeItsArrayAsSoonAsAWriteReturns(Threading threading) throws IOException {
        // Long writes are coded where they lie, so the lengths straddle every depth of the pipeline.
        for (int length = FRAME; length <= 11 * FRAME; length += FRAME / 2) {
            Sink own = new Sink();
            try (OutputStream out = new HuffmanCompressorOutputStream(
                    own, variant.writing(threading).frameSize(FRAME).build())) {
                for (int from = 0; from < original.length; from += length) {
                    byte[] part = Arrays.copyOfRange(original, from, Math.min(original.length, from + length));
                    out.write(part);
                    Arrays.fill(part, (byte) 0);
                }
            }
            assertArrayEquals(variant.compress(original, FRAME), own.bytes());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "OWN_POOL", "DIRECT"})
    void aStreamOfOneKilobyteAllocatesUnder64KilobytesEachWay(Threading threading) {
        HuffmanParameters writing = variant.writing(threading).build();
        HuffmanReadParameters reading = threading.reading().build();
        byte[] buffer = new byte[100];
        for (byte[] data : List.of(
                variant.text(1024),
                Samples.NOISE.bytes(1024),
                Numbers.FLOAT32.bytes(1024),
                Records.of(Records.Kind.DECIMALS, 4, 2).bytes(1024))) {
            byte[] file = variant.compress(data);
            assertThat(Allocation.of(() -> {
                        try (OutputStream out =
                                new HuffmanCompressorOutputStream(OutputStream.nullOutputStream(), writing)) {
                            out.write(data);
                        }
                    }))
                    .isBetween(1024L, 64_000L);
            assertThat(Allocation.of(() -> {
                        try (InputStream in =
                                new HuffmanCompressorInputStream(new ByteArrayInputStream(file), reading)) {
                            while (in.read(buffer) > 0) {
                                assertThat(in.available()).isLessThan(data.length);
                            }
                        }
                    }))
                    .isBetween(1024L, 64_000L);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 9})
    void theFirstSmallStreamMakesNoScratchSpaceForAWholeFrame(int level) {
        HuffmanParameters parameters =
                variant.writing().level(level).frameSize(4 << 20).build();
        for (byte[] data : List.of(
                variant.text(1024), Records.of(Records.Kind.DECIMALS, 4, 2).bytes(1024))) {
            byte[] file = Codec.compress(data, parameters);
            assertThat(Allocation.fromScratch(() -> Codec.compress(data, parameters)))
                    .isLessThan(256 << 10);
            assertThat(Allocation.fromScratch(() -> new HuffmanDecompressor().decompress(file)))
                    .isLessThan(68 << 10);
        }
    }

    @Test
    void thousandsOfSmallStreamsAllocateForTheirDataAndNotForTheirFrameSize() {
        HuffmanParameters largest = variant.writing().frameSize(4 << 20).build();
        long allocated = Allocation.of(() -> {
            for (int stream = 0; stream < 2000; stream++) {
                try (OutputStream out = new HuffmanCompressorOutputStream(OutputStream.nullOutputStream(), largest)) {
                    for (int i = 0; i < stream / 2; i++) {
                        out.write(original[i]);
                    }
                }
            }
        });
        assertThat(allocated).isLessThan(2000 * 64_000L);
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "DIRECT"})
    @Tag("slow")
    void whatAWriterAllocatesForEachFurtherFrameIsBounded(Threading threading) {
        byte[] part = Samples.concat(Samples.MIXED.bytes(32 << 10), variant.text(32 << 10));
        HuffmanParameters parameters =
                variant.writing(threading).frameSize(part.length).build();
        long forFew = Allocation.of(() -> write(part, 20, parameters));
        long forMany = Allocation.of(() -> write(part, 120, parameters));
        assertThat(forMany - forFew).isLessThan(100L * variant.garbageOfAFrame());
    }

    private static void write(byte[] part, int times, HuffmanParameters parameters) throws IOException {
        try (OutputStream out = new HuffmanCompressorOutputStream(OutputStream.nullOutputStream(), parameters)) {
            for (int i = 0; i < times; i++) {
                out.write(part);
            }
        }
    }
}
