package io.huffstream;

import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.testing.FewValues;
import io.huffstream.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Many cores and little memory, as in a container. Each case passes more than its heap through a JVM of its own. */
@Tag("slow")
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HeapTest {
    private static final int MIB = 1 << 20;

    @ParameterizedTest
    @ValueSource(strings = {"writing", "reading"})
    void anyCountOfThreadsInAnyNumberOfStreamsFitsTheHeap(String work) throws Exception {
        assertThat(run(Container.class, work)).containsOnlyOnce("then used threads: true");
    }

    @Test
    void aStreamWithNoFrameInFlightHoldsNeitherAShareNorSpareBuffers() throws Exception {
        String output = run(RestingStreams.class, "");
        assertThat(output).startsWith("several frames in flight: true");
        for (RestingStreams.Rest rest : RestingStreams.Rest.values()) {
            assertThat(output.lines()).contains(rest + ": share free: true, buffers went: true");
        }
    }

    @Test
    void oneThreadWritesTheDensestFramesOfEachKindInTurnWithin256Megabytes() throws Exception {
        assertThat(run(DenseFrames.class, "", 256)).isEqualToIgnoringNewLines("frames: 4");
    }

    private static String run(Class<?> program, String work) throws Exception {
        return run(program, work, 64);
    }

    private static String run(Class<?> program, String work, int megabytes) throws Exception {
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + megabytes + "m",
                        "-XX:ActiveProcessorCount=128",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        program.getName(),
                        work)
                .redirectErrorStream(true)
                .start();
        String output = new String(jvm.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(jvm.waitFor()).as(output).isZero();
        return output;
    }

    /** The writer keeps its tables, so what each kind of frame needs adds up. */
    static final class DenseFrames {
        public static void main(String[] arguments) throws IOException {
            HuffmanParameters chains =
                    HuffmanParameters.MAX.toBuilder().level(6).build();
            List<IntFunction<String>> texts =
                    List.of(i -> "{\"a\":[" + i + ",", i -> "{\"k" + i * 7919L + "\":" + i + "}\n", i -> i + ".5,\n");
            try (OutputStream out = new HuffmanCompressorOutputStream(OutputStream.nullOutputStream(), chains)) {
                for (IntFunction<String> piece : texts) {
                    StringBuilder text = new StringBuilder();
                    for (int i = 0; text.length() < 4 * MIB; i++) {
                        text.append(piece.apply(i));
                    }
                    out.write(Samples.ascii(text.toString()), 0, 4 * MIB);
                }
                out.write(FewValues.DECIMALS_HALF_NAN.bytes(4 * MIB));
            }
            System.out.println("frames: " + (texts.size() + 1));
        }
    }

    static final class Container {
        public static void main(String[] arguments) throws IOException {
            Work work = arguments[0].equals("writing") ? Container::write : Container::read;
            work.run(1, 0, 256 << 10, 96, null);
            work.run(1, 256, 4 * MIB, 96, null);
            work.run(16, 0, 256 << 10, 12, null);

            // Neither the streams that were closed nor one that is dropped still holds room.
            new HuffmanCompressorOutputStream(OutputStream.nullOutputStream(), writing(0, 256 << 10, task -> {}))
                    .write(new byte[8 * MIB]);
            System.gc();
            List<Runnable> tasks = new ArrayList<>();
            work.run(1, 8, 256 << 10, 4, tasks::add);
            System.out.println("then used threads: " + (tasks.size() == 7));
        }

        private interface Work {
            void run(int streams, int threads, int frameSize, int mebibytes, Executor executor) throws IOException;
        }

        private static HuffmanParameters writing(int threads, int frameSize, Executor executor) {
            HuffmanParameters.Builder builder =
                    HuffmanParameters.builder().threads(threads).frameSize(frameSize);
            return (executor == null ? builder : builder.executor(executor)).build();
        }

        private static void write(int streams, int threads, int frameSize, int mebibytes, Executor executor)
                throws IOException {
            List<OutputStream> open = new ArrayList<>();
            byte[] part = Samples.TEXT.bytes(MIB);
            for (int i = 0; i < streams; i++) {
                open.add(new HuffmanCompressorOutputStream(
                        OutputStream.nullOutputStream(), writing(threads, frameSize, executor)));
                for (int written = 0; written < mebibytes; written++) {
                    open.get(i).write(part);
                }
            }
            for (OutputStream out : open) {
                out.close();
            }
        }

        private static void read(int streams, int threads, int frameSize, int mebibytes, Executor executor)
                throws IOException {
            byte[] frame = new HuffmanCompressor(writing(1, frameSize, null)).compress(new byte[frameSize]);
            byte[] file = Samples.repeat(frame, mebibytes * MIB / frameSize);
            HuffmanReadParameters.Builder builder =
                    HuffmanReadParameters.builder().threads(threads);
            HuffmanReadParameters reading = (executor == null ? builder : builder.executor(executor)).build();
            List<InputStream> open = new ArrayList<>();
            for (int i = 0; i < streams; i++) {
                open.add(new HuffmanCompressorInputStream(new ByteArrayInputStream(file), reading));
                open.get(i).skipNBytes(1);
            }
            for (InputStream in : open) {
                assertThat(in.transferTo(OutputStream.nullOutputStream())).isEqualTo(mebibytes * MIB - 1);
                in.close();
            }
        }
    }
}
