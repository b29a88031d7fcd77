package io.huffstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffstream.error.TruncatedStreamException;
import io.huffstream.testing.Samples;
import io.huffstream.testing.Sink;
import io.huffstream.testing.Threading;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One thread loops on {@code write(int)} while another ends or flushes the stream. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RacingWriterTest {
    private static final byte[] DATA = Samples.TEXT.bytes(200_000);

    private enum Ending {
        CLOSE,
        FINISH
    }

    /** Gives the number of writes that returned. */
    private static FutureTask<Integer> startWriting(OutputStream out, int headStart) {
        Semaphore underWay = new Semaphore(0);
        FutureTask<Integer> writer = new FutureTask<>(() -> {
            int accepted = 0;
            try {
                for (; accepted < DATA.length; accepted++) {
                    out.write(DATA[accepted]);
                    if (accepted == headStart) {
                        underWay.release();
                    }
                }
                return accepted;
            } catch (IOException refused) {
                return accepted;
            }
        });
        new Thread(writer).start();
        while (!underWay.tryAcquire()) {
            Thread.yield();
        }
        return writer;
    }

    @ParameterizedTest
    @EnumSource
    void anEndThatReturnsLeavesExactlyTheAcceptedBytes(Ending ending) throws Exception {
        int whole = 0;
        for (int round = 0; round < 600; round++) {
            Sink sink = new Sink();
            HuffmanCompressorOutputStream out = new HuffmanCompressorOutputStream(sink);
            FutureTask<Integer> writer = startWriting(out, 7 * round);
            try {
                if (ending == Ending.CLOSE) {
                    out.close();
                } else {
                    out.finish();
                }
            } catch (IOException told) {
                writer.get();
                continue;
            }
            assertArrayEquals(Arrays.copyOf(DATA, writer.get()), new HuffmanDecompressor().decompress(sink.bytes()));
            whole++;
        }
        assertThat(whole).isPositive();
    }

    @Test
    void flushesFromAnotherThreadLoseNoByte() throws Exception {
        for (int round = 0; round < 20; round++) {
            Sink sink = new Sink();
            try (OutputStream out = new HuffmanCompressorOutputStream(sink)) {
                FutureTask<Integer> writer = startWriting(out, round);
                while (!writer.isDone()) {
                    out.flush();
                }
                assertEquals(DATA.length, writer.get());
            }
            assertArrayEquals(DATA, new HuffmanDecompressor().decompress(sink.bytes()));
        }
    }

    @Test
    void aStreamThatIsHandedOverClosesWhole() throws Exception {
        Sink sink = new Sink();
        try (OutputStream out = new HuffmanCompressorOutputStream(sink)) {
            startWriting(out, 0).get();
        }
        assertArrayEquals(DATA, new HuffmanDecompressor().decompress(sink.bytes()));
    }

    @ParameterizedTest
    @EnumSource
    void anAbortedStreamGetsNoLastFrameAndTakesNoByte(Threading threading) throws IOException {
        Sink sink = new Sink();
        HuffmanCompressorOutputStream out = new HuffmanCompressorOutputStream(
                sink, threading.writing().frameSize(1000).build());
        out.write(DATA);
        out.write(1);
        out.abort();
        assertEquals(0, sink.closes());
        assertThatThrownBy(() -> out.write(2)).hasMessageContaining("aborted");
        assertThatThrownBy(out::close).hasMessageContaining("aborted");
        assertEquals(1, sink.closes());
        assertThatThrownBy(() -> new HuffmanDecompressor().decompress(sink.bytes()))
                .isInstanceOf(TruncatedStreamException.class);
    }

    @Test
    void abortingAFinishedStreamChangesNothing() throws IOException {
        Sink sink = new Sink();
        try (HuffmanCompressorOutputStream out = new HuffmanCompressorOutputStream(sink)) {
            out.write(DATA);
            out.finish();
            out.abort();
        }
        assertArrayEquals(DATA, new HuffmanDecompressor().decompress(sink.bytes()));
    }
}
