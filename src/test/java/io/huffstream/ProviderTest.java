package io.huffstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.huffstream.error.NotHuffmanException;
import io.huffstream.testing.Codec;
import io.huffstream.testing.NewThreads;
import io.huffstream.testing.Samples;
import io.huffstream.testing.Sink;
import io.huffstream.testing.Source;
import io.huffstream.testing.Variant;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The codec as the stock factory of Commons Compress finds it. */
class ProviderTest {
    private static final byte[] DATA = Samples.MIXED.bytes(600_000);
    private static final byte[] FILE = Codec.compress(DATA);

    @ParameterizedTest
    @ValueSource(strings = {"huffman", "HUFFMAN", "HuffMan"})
    void theStockFactoryFindsTheCodecByNameInAnyLetterCase(String name) throws Exception {
        Sink sink = new Sink();
        try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(name, sink)) {
            out.write(DATA);
        }
        assertArrayEquals(FILE, sink.bytes());
        assertEquals(1, sink.closes());
        try (InputStream in = new CompressorStreamFactory().createCompressorInputStream(name, new Source(FILE))) {
            assertArrayEquals(DATA, in.readAllBytes());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"huf", "HUF"})
    void aSuffixTakesMatchesInFramesThatTheDefaultsReadersCanHold(String name) throws Exception {
        byte[] log = Samples.repeat(Samples.TEXT.bytes(1000), 600);
        Sink sink = new Sink();
        try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(name, sink)) {
            out.write(log);
        }
        assertArrayEquals(Variant.HUFFMAN_LZ.compress(log, 256 << 10), sink.bytes());
        assertThat(sink.bytes()).hasSizeLessThan(Codec.compress(log).length / 50);
        CompressorStreamFactory limited = new HuffmanCompressorStreamFactory(true, 832);
        assertArrayEquals(
                log,
                limited.createCompressorInputStream(name, new Source(sink.bytes()))
                        .readAllBytes());
    }

    @Test
    void itsStreamsStartNoThreads() throws Exception {
        NewThreads threads = new NewThreads();
        CompressorStreamFactory factory = new CompressorStreamFactory();
        try (OutputStream out = factory.createCompressorOutputStream("huffman", new Sink());
                InputStream in = factory.createCompressorInputStream("huffman", new Source(FILE))) {
            out.write(DATA);
            assertEquals(DATA[0] & 0xFF, in.read());
            assertThat(threads.alive()).isEmpty();
        }
    }

    @Test
    void theFactorysConcatenationFlagIsHonoured() throws Exception {
        byte[] two = Samples.concat(FILE, FILE);
        Source source = new Source(two);
        InputStream first = new CompressorStreamFactory(false).createCompressorInputStream("huffman", source);
        assertArrayEquals(DATA, first.readAllBytes());
        assertEquals(FILE.length, source.position());

        CompressorStreamFactory toTheEnd = new CompressorStreamFactory(true);
        assertArrayEquals(
                Samples.concat(DATA, DATA),
                toTheEnd.createCompressorInputStream("huffman", new Source(two)).readAllBytes());
        InputStream withGarbage =
                toTheEnd.createCompressorInputStream("huffman", new Source(Samples.concat(FILE, new byte[1])));
        assertThrows(NotHuffmanException.class, withGarbage::readAllBytes);
    }

    @Test
    void anotherFormatIsACompressorExceptionThatSaysWhy() {
        Throwable e = assertThrows(
                CompressorException.class,
                () -> new CompressorStreamFactory()
                        .createCompressorInputStream("huffman", new Source(Samples.ascii("plain text"))));
        assertThat(e).hasMessageContaining("not a Huffman stream").hasCauseInstanceOf(NotHuffmanException.class);
    }

    @Test
    void theProviderHasThreeNamesAndRefusesOthers() {
        HuffmanCompressorStreamProvider provider = new HuffmanCompressorStreamProvider();
        assertThat(provider.getInputStreamCompressorNames())
                .containsOnly("huffman", "huffman-lz", "huffman-max", "huf");
        assertThat(provider.getOutputStreamCompressorNames())
                .containsOnly("huffman", "huffman-lz", "huffman-max", "huf");
        assertThrows(CompressorException.class, () -> provider.createCompressorOutputStream("gz", new Sink()));
        assertThrows(
                CompressorException.class, () -> provider.createCompressorInputStream("gz", new Source(FILE), true));
        assertThrows(IllegalArgumentException.class, () -> provider.createCompressorOutputStream(null, new Sink()));
        assertThrows(IllegalArgumentException.class, () -> provider.createCompressorInputStream("huf", null, true));
    }

    @Test
    void messagesAreTheSameInEveryLocale() {
        Locale original = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        try {
            assertThat(new NotHuffmanException("why", 1_234_567))
                    .hasMessage("not a Huffman stream at byte 1,234,567: why");
        } finally {
            Locale.setDefault(original);
        }
    }
}
