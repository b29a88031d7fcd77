package io.huffstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffstream.reference.ReferenceDecoder;
import io.huffstream.testing.Codec;
import io.huffstream.testing.Sink;
import io.huffstream.testing.Threading;
import io.huffstream.testing.Variant;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Flushes without {@code syncFlush}. */
class FlushingTest {
    private static final int FRAME = 1000;

    @ParameterizedTest
    @EnumSource
    void theSinkIsFlushedAndTheBytesAreThoseOfAStreamThatNeverWas(Threading threading) throws IOException {
        for (Variant variant : Variant.values()) {
            byte[] data = variant.text(30 * FRAME);
            HuffmanParameters parameters =
                    variant.writing(threading).frameSize(FRAME).syncFlush(false).build();
            Random random = new Random(1);
            Sink sink = new Sink();
            try (OutputStream out = new HuffmanCompressorOutputStream(sink, parameters)) {
                for (int at = 0; at < data.length; ) {
                    out.write(data[at++]);
                    int count = Math.min(random.nextInt(1 << random.nextInt(13)), data.length - at);
                    out.write(data, at, count);
                    at += count;
                    int calls = sink.calls();
                    out.flush();
                    assertThat(sink.calls()).isGreaterThan(calls);
                    assertEquals(sink.bytes().length, sink.flushed());
                }
            }
            assertArrayEquals(variant.compress(data, FRAME), sink.bytes());
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRareFlushLeavesOnlyTheUnfinishedFrameUnwritten(Threading threading) throws IOException {
        Sink sink = new Sink();
        try (OutputStream out = new HuffmanCompressorOutputStream(
                sink, threading.writing().frameSize(FRAME).syncFlush(false).build())) {
            out.write(Variant.HUFFMAN.text(5 * FRAME + 1));
            out.flush();
            assertThat(ReferenceDecoder.decode(sink.bytes()).bytes()).hasSize(5 * FRAME);
        }
    }

    @Test
    void frequentFlushesLeaveFramesToTheThreadsAndWriteThoseThatAreDone() throws IOException {
        List<Runnable> workers = new ArrayList<>();
        HuffmanParameters parameters = HuffmanParameters.builder()
                .threads(4)
                .executor(workers::add)
                .frameSize(FRAME)
                .syncFlush(false)
                .build();
        Sink sink = new Sink();
        try (OutputStream out = new HuffmanCompressorOutputStream(sink, parameters)) {
            for (int line = 0; line < 35; line++) {
                out.write(new byte[FRAME / 10]);
                out.flush();
            }
            assertThat(sink.bytes()).isEmpty();
            workers.forEach(Runnable::run);
            out.flush();
            assertThat(ReferenceDecoder.decode(sink.bytes()).bytes()).hasSize(3 * FRAME);
        }
    }

    @Test
    void itIsOnByDefaultAndSurvivesToBuilder() {
        assertThat(Codec.MATCHES.syncFlush()).isTrue();
        HuffmanParameters off = HuffmanParameters.builder().syncFlush(false).build();
        assertThat(off.toBuilder().level(9).build().syncFlush()).isFalse();
        assertThat(off.toString()).contains("syncFlush=false");
    }
}
