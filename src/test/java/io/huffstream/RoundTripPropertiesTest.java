package io.huffstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffstream.reference.Header;
import io.huffstream.reference.ReferenceDecoder;
import io.huffstream.testing.Codec;
import io.huffstream.testing.Frame;
import io.huffstream.testing.Numbers;
import io.huffstream.testing.RandomFrames;
import io.huffstream.testing.Reading;
import io.huffstream.testing.Records;
import io.huffstream.testing.Samples;
import io.huffstream.testing.Source;
import io.huffstream.testing.Threading;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** Seeded, so that every run tries the same cases. */
class RoundTripPropertiesTest {
    /** A recipe, which a report can print and shrink. */
    record Data(Object kind, int length, long seed) {
        byte[] bytes() {
            ByteOrder order = seed % 2 == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            if (kind instanceof Records.Kind records) {
                Random random = new Random(seed);
                return new Records(
                                records,
                                1 << random.nextInt(4),
                                1 + random.nextInt(5),
                                random.nextBoolean(),
                                random.nextInt(9),
                                random.nextInt(3),
                                seed)
                        .bytes(length);
            }
            return kind instanceof Numbers type
                    ? type.bytes(length, order, (int) (seed / 2 % 8), seed)
                    : ((Samples) kind).bytes(length, seed);
        }
    }

    /** Each power of two is as likely as any other. */
    private static Arbitrary<Integer> sizes(int leastPower, int greatestPower) {
        return Arbitraries.of(IntStream.range(leastPower, greatestPower).boxed().toList())
                .flatMap(power -> Arbitraries.integers().between(1 << power, 2 << power));
    }

    @Provide
    Arbitrary<Data> data() {
        Arbitrary<Object> kinds = Arbitraries.oneOf(
                Arbitraries.of(Samples.class),
                Arbitraries.of(Numbers.class),
                Arbitraries.of(Records.Kind.class),
                Arbitraries.just(Samples.PHRASES));
        return Combinators.combine(
                        kinds,
                        Arbitraries.oneOf(sizes(0, 17), sizes(11, 17)),
                        Arbitraries.longs().between(0, 1 << 20))
                .as((kind, length, seed) -> new Data(kind, length - 1, seed));
    }

    @Provide
    Arbitrary<HuffmanParameters> parameters() {
        return Combinators.combine(
                        Arbitraries.of(
                                Codec.VERSION_1, HuffmanParameters.DEFAULT, Codec.MATCHES, HuffmanParameters.MAX),
                        Arbitraries.of(1, 2, 3, 4, 5, 6, 7, 8, 9),
                        Arbitraries.oneOf(
                                Arbitraries.just(0),
                                Arbitraries.of(0, 1, 2, 4, 8),
                                Arbitraries.integers().between(0, 255)),
                        sizes(6, 22))
                .as((writer, level, planeWidth, frameSize) -> writer.toBuilder()
                        .level(level)
                        .planeWidth(writer.formatVersion() == 1 ? Integer.highestOneBit(planeWidth % 16) : planeWidth)
                        .frameSize(frameSize)
                        .syncFlush(true)
                        .build());
    }

    @Provide
    Arbitrary<List<Integer>> pieces() {
        return sizes(0, 17).list().ofMinSize(1).ofMaxSize(5);
    }

    @Property(seed = "1", tries = 600)
    void anyDataRoundTripsWithinTheBoundUnderAnyParameters(
            @ForAll("data") Data data, @ForAll("parameters") HuffmanParameters parameters) {
        Codec.roundTripSafely(data.bytes(), parameters);
    }

    @Property(seed = "2", tries = 300)
    void anyCountsRoundTrip(
            @ForAll @Size(min = 1, max = 256) List<@IntRange(max = 11) Integer> powers,
            @ForAll("parameters") HuffmanParameters parameters) {
        Codec.roundTrip(
                Samples.withCounts(
                        powers.stream().mapToInt(power -> 1 << power >> 1).toArray()),
                parameters);
    }

    @Property(seed = "3", tries = 150)
    void theBytesDependOnTheDataAndTheFlushesButNotOnThreadsOrWriteSizes(
            @ForAll("data") Data data,
            @ForAll("parameters") HuffmanParameters parameters,
            @ForAll("pieces") List<Integer> flushes,
            @ForAll("pieces") List<Integer> writes,
            @ForAll @IntRange(min = 1, max = 6) int threads)
            throws IOException {
        byte[] bytes = data.bytes();
        byte[] file = write(bytes, parameters, flushes, List.of(Integer.MAX_VALUE));
        assertArrayEquals(
                file, write(bytes, parameters.toBuilder().threads(threads).build(), flushes, writes));
        assertThat(Codec.assertDecodes(file, bytes).headers().stream()
                        .map(Header::decodedLength)
                        .toList())
                .isEqualTo(frameLengths(bytes.length, parameters.frameSize(), flushes));
    }

    /** Flushes after each of {@code flushes} bytes that leaves some over, and writes in turns of {@code writes}. */
    private static byte[] write(byte[] data, HuffmanParameters parameters, List<Integer> flushes, List<Integer> writes)
            throws IOException {
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        try (OutputStream out = new HuffmanCompressorOutputStream(sink, parameters)) {
            int at = 0;
            int turn = 0;
            for (int run : runs(data.length, flushes)) {
                out.flush();
                for (int end = at + run; at < end; ) {
                    int count = Math.min(end - at, writes.get(turn++ % writes.size()));
                    if (count == 1) {
                        out.write(data[at]);
                    } else {
                        out.write(data, at, count);
                    }
                    at += count;
                }
            }
        }
        return sink.toByteArray();
    }

    private static List<Integer> runs(int length, List<Integer> flushes) {
        List<Integer> runs = new ArrayList<>();
        for (int run : flushes) {
            if (run < length) {
                runs.add(run);
                length -= run;
            }
        }
        runs.add(length);
        return runs;
    }

    private static List<Integer> frameLengths(int length, int frameSize, List<Integer> flushes) {
        List<Integer> lengths = new ArrayList<>();
        for (int run : runs(length, flushes)) {
            do {
                lengths.add(Math.min(run, frameSize));
                run -= frameSize;
            } while (run > 0);
        }
        return lengths;
    }

    @Property(seed = "4", tries = 100)
    void whatACompressorWritesDoesNotDependOnWhatItWroteBefore(
            @ForAll("data") Data earlier,
            @ForAll("data") Data later,
            @ForAll("parameters") HuffmanParameters parameters) {
        HuffmanCompressor reused = new HuffmanCompressor(parameters);
        reused.compress(earlier.bytes());
        assertArrayEquals(Codec.compress(later.bytes(), parameters), reused.compress(later.bytes()));
    }

    @Property(seed = "5", tries = 200)
    void readsAndSkipsOfAnySizesGiveTheData(
            @ForAll("data") Data data,
            @ForAll("parameters") HuffmanParameters parameters,
            @ForAll("pieces") List<Integer> reads,
            @ForAll("pieces") List<Integer> fromSource,
            @ForAll @IntRange(min = 1, max = 6) int threads)
            throws IOException {
        byte[] bytes = data.bytes();
        Source source = new Source(Codec.compress(bytes, parameters))
                .giving(fromSource.get(0))
                .admitting(fromSource.get(fromSource.size() - 1));
        byte[] actual = new byte[bytes.length + 1];
        try (InputStream in = new HuffmanCompressorInputStream(
                source, HuffmanReadParameters.builder().threads(threads).build())) {
            for (int at = 0, turn = 0; at < bytes.length; turn++) {
                int size = Math.min(reads.get(turn % reads.size()), actual.length - at);
                if (turn % 7 == 6) {
                    int skipped = (int) in.skip(size);
                    assertEquals(Math.min(size, bytes.length - at), skipped);
                    System.arraycopy(bytes, at, actual, at, skipped);
                    at += skipped;
                } else {
                    at += in.read(actual, at, size);
                }
            }
            assertEquals(-1, in.read());
        }
        assertArrayEquals(Arrays.copyOf(bytes, actual.length), actual);
    }

    @Property(seed = "6", tries = 400)
    void validFramesThatTheWriterWouldNeverChooseAreRead(
            @ForAll("data") Data data,
            @ForAll("pieces") List<Integer> cuts,
            @ForAll Threading threading,
            @ForAll Reading reading) {
        byte[] bytes = data.bytes();
        byte[] file = unusual(bytes, cuts, data.seed);
        Codec.agree(
                Codec.assertDecodes(file, bytes),
                new Source(file),
                threading.reading().build(),
                reading);
    }

    private static byte[] unusual(byte[] bytes, List<Integer> cuts, long seed) {
        int version = 1 + (int) (seed % 2);
        RandomFrames random = new RandomFrames(seed, version);
        List<Frame> frames = new ArrayList<>();
        int at = 0;
        for (int run : runs(bytes.length, cuts)) {
            frames.add(
                    run == 0
                            ? new Frame(new byte[0]).inVersion(version)
                            : random.frame(Arrays.copyOfRange(bytes, at, at + run)));
            at += run;
        }
        return Frame.stream(frames.toArray(Frame[]::new));
    }

    @Property(seed = "7", tries = 300)
    void bothDecodersRefuseTheSameDamageInTheSameWay(
            @ForAll("data") Data data,
            @ForAll("pieces") List<Integer> cuts,
            @ForAll Threading threading,
            @ForAll Reading reading) {
        byte[] file = unusual(data.bytes(), cuts, data.seed);
        List<Header> headers = ReferenceDecoder.decode(file).headers();
        Random random = new Random(data.seed);
        for (int attempt = 0; attempt < 4; attempt++) {
            // Most of the structure is at the start of a frame.
            Header frame = headers.get(random.nextInt(headers.size()));
            int reach = Math.min(frame.frameEnd() - frame.start(), random.nextBoolean() ? 80 : Integer.MAX_VALUE);
            byte[] damaged = file.clone();
            damaged[frame.start() + random.nextInt(reach)] ^= (byte) (1 + random.nextInt(255));
            Codec.agree(
                    Codec.agree(damaged),
                    new Source(damaged),
                    threading.reading().build(),
                    reading);
        }
    }
}
