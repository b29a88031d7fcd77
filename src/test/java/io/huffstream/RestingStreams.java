package io.huffstream;

import io.huffstream.archive.HuffmanCompressingInputStream;
import io.huffstream.testing.Codec;
import io.huffstream.testing.Samples;
import io.huffstream.testing.Sink;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.lang.ref.Reference;
import java.util.concurrent.CompletableFuture;
import org.apache.commons.io.input.BrokenInputStream;

/** Run by {@link HeapTest} in a small heap: streams that once filled the shared room, and are now kept but at rest. */
final class RestingStreams {
    private static final int FRAME = 256 << 10;
    private static final byte[] DATA = Samples.NOISE.bytes(24 * FRAME);
    private static final byte[] FILE = Codec.compress(DATA);

    /** The executors never get to their tasks, so frames stay in flight for as long as they may. */
    private static final HuffmanParameters.Builder WRITING =
            HuffmanParameters.builder().threads(8).executor(task -> {});

    enum Rest {
        FLUSHED,
        FLUSHED_WITHOUT_SYNC,
        CLOSED_UNDER_A_WRITE,
        COMPRESSING_AND_CLOSED_EARLY,
        COMPRESSING_AND_FAILED,
        READ_AS_FAR_AS_THERE_IS;

        Closeable reach() throws IOException {
            return switch (this) {
                case FLUSHED, FLUSHED_WITHOUT_SYNC -> {
                    OutputStream out = new HuffmanCompressorOutputStream(
                            OutputStream.nullOutputStream(),
                            this == FLUSHED
                                    ? WRITING.build()
                                    : WRITING.build().toBuilder()
                                            .syncFlush(false)
                                            .build());
                    out.write(DATA);
                    out.flush();
                    yield out;
                }
                case CLOSED_UNDER_A_WRITE -> closedUnderAWrite();
                case COMPRESSING_AND_CLOSED_EARLY -> {
                    InputStream in = new HuffmanCompressingInputStream(new ByteArrayInputStream(DATA), WRITING.build());
                    in.skipNBytes(1);
                    in.close();
                    yield in;
                }
                case COMPRESSING_AND_FAILED -> {
                    InputStream in = new HuffmanCompressingInputStream(
                            new SequenceInputStream(new ByteArrayInputStream(DATA), new BrokenInputStream()),
                            WRITING.build());
                    expectFailure(() -> in.transferTo(OutputStream.nullOutputStream()));
                    yield in;
                }
                case READ_AS_FAR_AS_THERE_IS -> {
                    InputStream in = new HuffmanCompressorInputStream(
                            new ByteArrayInputStream(FILE),
                            HuffmanReadParameters.builder()
                                    .threads(8)
                                    .executor(task -> {})
                                    .build());
                    in.skipNBytes(DATA.length);
                    yield in;
                }
            };
        }
    }

    private RestingStreams() {}

    public static void main(String[] arguments) throws IOException {
        int alone = framesInFlight();
        System.out.println("several frames in flight: " + (alone > 4));
        for (Rest rest : Rest.values()) {
            long before = heapInUse();
            Closeable stream = rest.reach();
            boolean buffersWent = heapInUse() - before < 6 * FRAME;
            System.out.println(
                    rest + ": share free: " + (framesInFlight() == alone) + ", buffers went: " + buffersWent);
            Reference.reachabilityFence(stream);
        }
    }

    /** How many frames a new writer takes before it must write one. */
    private static int framesInFlight() throws IOException {
        Sink sink = new Sink();
        try (OutputStream out = new HuffmanCompressorOutputStream(sink, WRITING.build())) {
            int frames = 0;
            for (; sink.calls() == 0; frames++) {
                out.write(DATA, 0, FRAME);
            }
            return frames - 1;
        }
    }

    /** The write that it is closed under has nothing more to do, and so returns. */
    private static Closeable closedUnderAWrite() throws IOException {
        OutputStream[] out = {null};
        out[0] = new HuffmanCompressorOutputStream(
                new OutputStream() {
                    @Override
                    public void write(int value) {
                        throw new AssertionError("a frame comes in one call");
                    }

                    @Override
                    public void write(byte[] bytes, int from, int length) {
                        CompletableFuture.runAsync(() -> expectFailure(out[0]), task -> new Thread(task).start())
                                .join();
                    }
                },
                WRITING.build());
        while (!((HuffmanCompressorOutputStream) out[0]).isClosed()) {
            out[0].write(DATA, 0, FRAME);
        }
        return out[0];
    }

    private static void expectFailure(Closeable call) {
        try {
            call.close();
        } catch (IOException expected) {
            return;
        }
        throw new AssertionError("the call returned");
    }

    private static long heapInUse() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
