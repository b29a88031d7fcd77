package io.huffstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.huffstream.archive.HuffmanCompressingInputStream;
import io.huffstream.error.TruncatedStreamException;
import io.huffstream.testing.Codec;
import io.huffstream.testing.MeteredChannel;
import io.huffstream.testing.NewThreads;
import io.huffstream.testing.Samples;
import io.huffstream.testing.Threading;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.ClosedChannelException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Another thread closes a stream while its own is blocked in the source or the sink, at each such call in turn. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ClosingTest {
    private static final int FRAME = 1000;
    private static final byte[] DATA = Samples.TEXT.bytes(5 * FRAME);
    private static final byte[] FILE = Samples.repeat(Codec.compress(DATA, FRAME), 2);

    private final NewThreads threads = new NewThreads();

    /** What sources do when they are closed under a read. */
    private enum Reaction {
        READS_ON,
        ENDS,
        THROWS_UNCHECKED
    }

    private interface Opening {
        InputStream over(InputStream source) throws IOException;
    }

    private interface Use {
        void of(InputStream in) throws IOException;
    }

    @AfterEach
    void noThreadIsLeft() throws InterruptedException {
        threads.assertAllEnd();
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "OWN_POOL", "SATURATED"})
    void aReadEndsInAnIoException(Threading threading) throws IOException {
        assertNoCleanEnd(source ->
                new HuffmanCompressorInputStream(source, threading.reading().build()));
    }

    @Test
    void aReadOfARangeEndsInAnIoException() throws IOException {
        assertNoCleanEnd(source -> new HuffmanRangeInputStream(source, 0, FILE.length, HuffmanReadParameters.DEFAULT));
    }

    @Test
    void aReadOfTheCompressingStreamEndsInAnIoException() throws IOException {
        assertNoCleanEnd(HuffmanCompressingInputStream::new);
    }

    private static void assertNoCleanEnd(Opening opening) throws IOException {
        List<Use> uses = List.of(
                InputStream::readAllBytes,
                in -> in.skip(Long.MAX_VALUE),
                in -> in.transferTo(OutputStream.nullOutputStream()));
        for (Use use : uses) {
            ClosedUnderARead sound = new ClosedUnderARead(Reaction.READS_ON, -1);
            use.of(sound.open(opening));
            assertThat(sound.reads).isPositive();
            for (Reaction reaction : Reaction.values()) {
                for (int read = 0; read < sound.reads; read++) {
                    InputStream in = new ClosedUnderARead(reaction, read).open(opening);
                    assertThatThrownBy(() -> use.of(in), "%s at read %d", reaction, read)
                            .isInstanceOf(IOException.class)
                            .hasMessage("the stream is closed");
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "OWN_POOL", "SATURATED"})
    void aWriteIsNotFollowedByALastFrame(Threading threading) throws IOException {
        for (int call = 0; call < 4; call++) {
            ClosedUnderAWrite sink = new ClosedUnderAWrite(call);
            sink.stream = new HuffmanCompressorOutputStream(
                    sink, threading.writing().frameSize(FRAME).build());
            assertThatThrownBy(() -> {
                        sink.stream.write(DATA);
                        sink.stream.flush();
                        sink.stream.write(1);
                    })
                    .isInstanceOf(IOException.class);
            assertThat(sink.thrownByClose).hasMessageContaining("closed while another thread wrote");
            assertThatThrownBy(() -> new HuffmanDecompressor().decompress(sink.kept.toByteArray()))
                    .isInstanceOf(TruncatedStreamException.class);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aReadOfTheChannelEndsInAnAsynchronousClose(Reaction reaction) throws IOException {
        HuffmanSeekableByteChannel[] channel = {null};
        channel[0] = new HuffmanSeekableByteChannel(new SeekableInMemoryByteChannel(FILE) {
            @Override
            public int read(ByteBuffer target) throws IOException {
                if (channel[0] != null) {
                    assertThat(closeFromAnotherThread(channel[0])).isNull();
                }
                return channel[0] == null || readsOn(reaction) ? super.read(target) : -1;
            }

            @Override
            public void close() {}
        });
        ByteBuffer target = ByteBuffer.allocate(DATA.length);
        assertThatThrownBy(() -> channel[0].read(target)).isInstanceOf(AsynchronousCloseException.class);
        assertThat(target.position()).isZero();
        assertThat(channel[0].isOpen()).isFalse();
    }

    @Test
    void aClosedChannelSaysSoWhenAskedToWrite() throws IOException {
        HuffmanSeekableByteChannel channel = new HuffmanSeekableByteChannel(new MeteredChannel(FILE));
        channel.close();
        // Neither call may come to declare a checked exception: a Runnable would no longer compile.
        for (Runnable call :
                List.<Runnable>of(() -> channel.write(ByteBuffer.allocate(1)), () -> channel.truncate(0))) {
            assertThatThrownBy(call::run).isInstanceOf(ClosedChannelException.class);
        }
    }

    private static boolean readsOn(Reaction reaction) {
        if (reaction == Reaction.THROWS_UNCHECKED) {
            throw new NullPointerException("Inflater has been closed");
        }
        return reaction == Reaction.READS_ON;
    }

    /** Returns what the call threw, or null. */
    private static IOException closeFromAnotherThread(Closeable stream) {
        return CompletableFuture.supplyAsync(
                        () -> {
                            try {
                                stream.close();
                                return null;
                            } catch (IOException e) {
                                return e;
                            }
                        },
                        task -> new Thread(task).start())
                .join();
    }

    private static final class ClosedUnderARead extends FilterInputStream {
        private final Reaction reaction;
        private final int closingRead;
        private InputStream stream;
        private int reads;

        ClosedUnderARead(Reaction reaction, int closingRead) {
            super(new ByteArrayInputStream(FILE));
            this.reaction = reaction;
            this.closingRead = closingRead;
        }

        InputStream open(Opening opening) throws IOException {
            stream = opening.over(this);
            return stream;
        }

        @Override
        public int read(byte[] target, int from, int length) throws IOException {
            if (stream != null && reads++ == closingRead) {
                assertThat(closeFromAnotherThread(stream)).isNull();
            }
            boolean closed = closingRead >= 0 && reads > closingRead;
            return !closed || readsOn(reaction) ? super.read(target, from, length) : -1;
        }
    }

    /** It drops the bytes of the write that it is closed under, and would take any others. */
    private static final class ClosedUnderAWrite extends OutputStream {
        private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
        private final int closingWrite;
        private OutputStream stream;
        private IOException thrownByClose;
        private int writes;

        ClosedUnderAWrite(int closingWrite) {
            this.closingWrite = closingWrite;
        }

        @Override
        public void write(int value) {
            throw new AssertionError("a frame comes in one call");
        }

        @Override
        public void write(byte[] bytes, int from, int length) {
            if (writes++ == closingWrite) {
                thrownByClose = closeFromAnotherThread(stream);
            } else {
                kept.write(bytes, from, length);
            }
        }
    }
}
