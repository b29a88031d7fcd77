package io.huffstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.huffstream.testing.Codec;
import io.huffstream.testing.Samples;
import io.huffstream.testing.Sink;
import io.huffstream.testing.Source;
import io.huffstream.testing.Variant;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.CompressorStreamProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a name and the system property choose, which is the same in both factories and the provider. */
class ByNameTest {
    private static final String PROPERTY = "io.huffstream.formatVersion";
    private static final byte[] DATA = Samples.repeat(Samples.TEXT.bytes(1000), 1100);
    private static final String SYNC_FLUSH = "io.huffstream.syncFlush";
    private static final List<String> LINES = IntStream.range(0, 500)
            .mapToObj(n -> n + ",sensor-" + n % 7 + ",ok\n")
            .toList();
    private static final byte[] PLAIN = Codec.compress(DATA);
    private static final byte[] MATCHED =
            Codec.compress(DATA, HuffmanParameters.builder().matches(true).build());
    private static final byte[] TABLE = Variant.HUFFMAN_MAX.text(20_000);
    private static final byte[] FIELDS = Codec.compress(DATA, HuffmanParameters.MAX);
    private static final byte[] OLD =
            Codec.compress(DATA, HuffmanParameters.builder().formatVersion(1).build());

    static Stream<CompressorStreamProvider> routes() {
        return Stream.of(
                new CompressorStreamFactory(),
                new HuffmanCompressorStreamFactory(),
                new HuffmanCompressorStreamProvider());
    }

    @AfterEach
    void clearTheProperty() {
        System.clearProperty(PROPERTY);
        System.clearProperty(SYNC_FLUSH);
    }

    private static byte[] write(CompressorStreamProvider route, String name) throws Exception {
        return write(route, name, DATA);
    }

    private static byte[] write(CompressorStreamProvider route, String name, byte[] data) throws Exception {
        Sink sink = new Sink();
        try (OutputStream out = route.createCompressorOutputStream(name, sink)) {
            out.write(data);
        }
        return sink.bytes();
    }

    @ParameterizedTest
    @MethodSource("routes")
    void huffmanLzInAnyLetterCaseWritesMatchesInFramesOfOneMebibyte(CompressorStreamProvider route) throws Exception {
        for (String name : List.of("huffman-lz", "HUFFMAN-LZ", "Huffman-Lz")) {
            assertArrayEquals(MATCHED, write(route, name), name);
        }
        assertThat(new FramedFile(DATA, MATCHED).frames())
                .map(frame -> frame.header().decodedLength())
                .containsExactly(1 << 20, DATA.length - (1 << 20));
        assertArrayEquals(PLAIN, write(route, "huffman"));
        assertThat(MATCHED).hasSizeLessThan(PLAIN.length / 100);
    }

    @ParameterizedTest
    @MethodSource("routes")
    void everyNameReadsEverythingWhateverThePropertySays(CompressorStreamProvider route) throws Exception {
        System.setProperty(PROPERTY, "nonsense");
        for (String name : List.of("huffman", "huf", "huffman-lz", "HUFFMAN-lz", "huffman-max")) {
            assertArrayEquals(
                    Samples.repeat(DATA, 4),
                    route.createCompressorInputStream(
                                    name, new Source(Samples.concat(OLD, FIELDS, MATCHED, PLAIN)), true)
                            .readAllBytes(),
                    name);
        }
    }

    @ParameterizedTest
    @MethodSource("routes")
    void thePropertySetsTheVersionOfEachNewStream(CompressorStreamProvider route) throws Exception {
        System.setProperty(PROPERTY, "1");
        assertArrayEquals(OLD, write(route, "huffman"));
        assertArrayEquals(OLD, write(route, "HUF"));
        assertThat(new FramedFile(DATA, OLD).frames())
                .allMatch(frame -> frame.header().version() == 1);
        System.setProperty(PROPERTY, " 2 ");
        assertArrayEquals(PLAIN, write(route, "huffman"));
        assertArrayEquals(MATCHED, write(route, "huffman-lz"));
    }

    @ParameterizedTest
    @MethodSource("routes")
    void aPropertyLetsAnAutoflushingWriterPassUnderEveryName(CompressorStreamProvider route) throws Exception {
        for (String name : List.of("huffman", "huffman-lz", "huf")) {
            System.clearProperty(SYNC_FLUSH);
            byte[] neverFlushed = write(route, name, Samples.ascii(String.join("", LINES)));
            byte[] synced = printLines(route, name);
            assertThat(synced).hasSizeGreaterThan(3 * neverFlushed.length);
            System.setProperty(SYNC_FLUSH, "true");
            assertArrayEquals(synced, printLines(route, name), name);
            System.setProperty(SYNC_FLUSH, " False ");
            assertArrayEquals(neverFlushed, printLines(route, name), name);
        }
        for (String value : List.of("", "0", "off")) {
            System.setProperty(SYNC_FLUSH, value);
            assertThatThrownBy(() -> write(route, "huffman"))
                    .isInstanceOf(CompressorException.class)
                    .hasMessageEndingWith(SYNC_FLUSH + " must be true or false, not '" + value + "'");
        }
    }

    @ParameterizedTest
    @MethodSource("routes")
    void huffmanMaxInAnyLetterCaseWritesWithTheParametersOfThatName(CompressorStreamProvider route) throws Exception {
        for (String name : List.of("HUFFMAN-MAX", "Huffman-Max")) {
            assertArrayEquals(Codec.compress(TABLE, HuffmanParameters.MAX), write(route, name, TABLE), name);
        }
        assertArrayEquals(FIELDS, write(route, "huffman-max"));
    }

    @ParameterizedTest
    @MethodSource("routes")
    void theOtherNamesWriteVersionThreeOnlyOnRequest(CompressorStreamProvider route) throws Exception {
        for (String name : List.of("huffman", "huffman-lz", "huf")) {
            System.clearProperty(PROPERTY);
            assertThat(versions(write(route, name, TABLE))).as(name).containsExactly(2);
            System.setProperty(PROPERTY, "3");
            assertThat(versions(write(route, name, TABLE))).as(name).containsExactly(3);
        }
        assertArrayEquals(
                Codec.compress(TABLE, Codec.MATCHES.toBuilder().formatVersion(3).build()),
                write(route, "huffman-lz", TABLE));
        assertArrayEquals(Codec.compress(TABLE, HuffmanParameters.MAX), write(route, "huffman-max", TABLE));
    }

    @ParameterizedTest
    @MethodSource("routes")
    void underHuffmanMaxAFlushEndsAFrameOnlyOnRequest(CompressorStreamProvider route) throws Exception {
        assertThat(versions(printLines(route, "huffman-max"))).containsExactly(3);
        System.setProperty(SYNC_FLUSH, "true");
        assertThat(versions(printLines(route, "huffman-max")))
                .hasSize(LINES.size() + 1)
                .containsOnly(3);
    }

    @ParameterizedTest
    @MethodSource("routes")
    void fieldsInAnOlderVersionAreRefusedBeforeAByteIsWritten(CompressorStreamProvider route) {
        Map.of("1", "huffman", "2", "huffman-lz").forEach((version, instead) -> {
            System.setProperty(PROPERTY, version);
            Sink sink = new Sink();
            assertThatThrownBy(() -> route.createCompressorOutputStream("huffman-max", sink))
                    .isInstanceOf(CompressorException.class)
                    .hasMessageContainingAll(
                            "\"huffman-max\" needs format version 3",
                            PROPERTY + " is " + version,
                            "write \"" + instead + "\"");
            assertThat(sink.calls()).isZero();
        });
    }

    /** One for each frame. */
    private static List<Integer> versions(byte[] file) throws Exception {
        return new FramedFile(new byte[0], file)
                .frames().stream().map(frame -> frame.header().version()).toList();
    }

    private static byte[] printLines(CompressorStreamProvider route, String name) throws Exception {
        Sink sink = new Sink();
        try (PrintWriter out =
                new PrintWriter(route.createCompressorOutputStream(name, sink), true, StandardCharsets.UTF_8)) {
            LINES.forEach(out::printf);
        }
        return sink.bytes();
    }

    @ParameterizedTest
    @MethodSource("routes")
    void matchesInVersionOneAreRefusedByNameAndProperty(CompressorStreamProvider route) {
        System.setProperty(PROPERTY, "1");
        assertThatThrownBy(() -> write(route, "huffman-lz"))
                .isInstanceOf(CompressorException.class)
                .hasMessageContainingAll("\"huffman-lz\" needs format version 2", PROPERTY + " is 1");
    }

    @ParameterizedTest
    @MethodSource("routes")
    void aPropertyThatIsNoVersionIsRefusedNotPassedOver(CompressorStreamProvider route) {
        for (String value : List.of("", "0", "4", "1.0.0", "one")) {
            System.setProperty(PROPERTY, value);
            assertThatThrownBy(() -> write(route, "huffman"))
                    .isInstanceOf(CompressorException.class)
                    .hasMessageEndingWith(PROPERTY + " must be 1, 2 or 3, not '" + value + "'");
        }
    }
}
