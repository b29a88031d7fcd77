package io.huffstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.huffstream.error.HuffmanMemoryLimitException;
import io.huffstream.testing.Codec;
import io.huffstream.testing.Samples;
import io.huffstream.testing.Sink;
import io.huffstream.testing.Source;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;

/** What {@link HuffmanCompressorStreamFactory} does and the stock factory cannot. */
class FactoryTest {
    private static final byte[] DATA = Samples.TEXT.bytes(300_000);
    private static final byte[] FILE = Codec.compress(DATA);

    private final CompressorStreamFactory factory = new HuffmanCompressorStreamFactory();

    private byte[] compress(String name) throws Exception {
        Sink sink = new Sink();
        try (OutputStream out = factory.createCompressorOutputStream(name, sink)) {
            out.write(DATA, 0, name.equals("gz") ? 1000 : DATA.length);
        }
        return sink.bytes();
    }

    @Test
    void itWorksUnderAClassLoaderWhereTheStockFactoryFindsNothing() throws Exception {
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            path.add(new File(entry).toURI().toURL());
        }
        path.add(HuffmanUtils.class.getProtectionDomain().getCodeSource().getLocation());
        try (URLClassLoader isolated =
                new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Object stock = create(isolated, CompressorStreamFactory.class);
            assertThrows(InvocationTargetException.class, () -> writer(stock, new Sink()));

            Object ours = create(isolated, HuffmanCompressorStreamFactory.class);
            Sink sink = new Sink();
            try (OutputStream out = writer(ours, sink)) {
                assertEquals(isolated, out.getClass().getClassLoader());
                out.write(DATA);
            }
            assertArrayEquals(FILE, sink.bytes());
            InputStream in = (InputStream) ours.getClass()
                    .getMethod("createCompressorInputStream", InputStream.class)
                    .invoke(ours, new ByteArrayInputStream(FILE));
            assertArrayEquals(DATA, in.readAllBytes());
        }
    }

    private static Object create(ClassLoader loader, Class<?> type) throws ReflectiveOperationException {
        return loader.loadClass(type.getName()).getConstructor().newInstance();
    }

    private static OutputStream writer(Object factory, OutputStream sink) throws ReflectiveOperationException {
        return (OutputStream) factory.getClass()
                .getMethod("createCompressorOutputStream", String.class, OutputStream.class)
                .invoke(factory, "huffman", sink);
    }

    @Test
    void itDetectsOurStreamsBesideTheBuiltInOnesWithoutMovingThem() throws Exception {
        InputStream ours = new ByteArrayInputStream(compress("Huf"));
        assertEquals("huffman", HuffmanCompressorStreamFactory.detect(ours));
        assertEquals(FILE.length, ours.available());
        assertArrayEquals(DATA, factory.createCompressorInputStream(ours).readAllBytes());

        InputStream gzip = new ByteArrayInputStream(compress("gz"));
        assertEquals("gz", HuffmanCompressorStreamFactory.detect(gzip));
        assertArrayEquals(
                Arrays.copyOf(DATA, 1000),
                factory.createCompressorInputStream(gzip).readAllBytes());
    }

    @Test
    void detectionWorksOnASourceThatGivesOneByteAtATime() throws Exception {
        InputStream slow = new BufferedInputStream(new Source(FILE).giving(1).admitting(0));
        assertEquals("huffman", HuffmanCompressorStreamFactory.detect(slow));
    }

    @Test
    void detectionRefusesWhatItCannotName() {
        for (byte[] other : List.of(new byte[0], Arrays.copyOf(FILE, 7), Samples.ascii("just some plain text"))) {
            assertThrows(
                    CompressorException.class,
                    () -> HuffmanCompressorStreamFactory.detect(new ByteArrayInputStream(other)));
        }
        assertThrows(IllegalArgumentException.class, () -> HuffmanCompressorStreamFactory.detect(new Source(FILE)));
        assertThrows(IllegalArgumentException.class, () -> HuffmanCompressorStreamFactory.detect(null));

        IOException fault = new IOException("injected");
        InputStream broken = new BufferedInputStream(new Source(FILE).failingAt(0, fault));
        Throwable e = assertThrows(CompressorException.class, () -> HuffmanCompressorStreamFactory.detect(broken));
        assertThat(e).hasCause(fault);
    }

    @Test
    void detectionAmongGivenNamesTakesOursOnlyIfItIsGiven() throws Exception {
        assumeTrue(
                Arrays.stream(CompressorStreamFactory.class.getMethods())
                        .anyMatch(method -> List.of(method.getParameterTypes()).contains(Set.class)),
                "this Commons Compress has no such call");
        Set<String> both = Set.of("gz", "huffman");
        assertArrayEquals(
                DATA,
                factory.createCompressorInputStream(new ByteArrayInputStream(FILE), both)
                        .readAllBytes());
        assertArrayEquals(
                DATA,
                factory.createCompressorInputStream(new ByteArrayInputStream(FILE), Set.of("huffman-lz"))
                        .readAllBytes());
        assertThat(factory.createCompressorInputStream(new ByteArrayInputStream(compress("gz")), both)
                        .readAllBytes())
                .hasSize(1000);
        assertThrows(
                CompressorException.class,
                () -> factory.createCompressorInputStream(new ByteArrayInputStream(FILE), Set.of("gz")));
    }

    @Test
    void itListsOurNamesWithTheBuiltInOnes() {
        assertThat(factory.getInputStreamCompressorNames())
                .contains("huffman", "huffman-lz", "huffman-max", "huf", "gz", "bzip2");
        assertThat(factory.getOutputStreamCompressorNames())
                .contains("huffman", "huffman-lz", "huffman-max", "huf", "gz", "bzip2");
        assertThat(factory.getCompressorInputStreamProviders()).containsKeys("HUFFMAN", "HUFFMAN-LZ", "HUF", "GZ");
        assertThat(factory.getCompressorOutputStreamProviders()).containsKeys("HUFFMAN", "HUFFMAN-LZ", "HUF", "GZ");
    }

    @Test
    void itPassesOnTheMemoryLimit() throws Exception {
        Throwable e = assertThrows(
                CompressorException.class,
                () -> new HuffmanCompressorStreamFactory(true, 831)
                        .createCompressorInputStream("huffman", new Source(FILE)));
        assertThat(e).hasCauseInstanceOf(HuffmanMemoryLimitException.class);
        assertArrayEquals(
                DATA,
                new HuffmanCompressorStreamFactory(true, 832)
                        .createCompressorInputStream(new ByteArrayInputStream(FILE))
                        .readAllBytes());
    }

    @Test
    void itStopsAfterOneStreamUnlessToldOtherwise() throws Exception {
        byte[] two = Samples.concat(FILE, FILE);
        assertArrayEquals(
                DATA,
                factory.createCompressorInputStream("huf", new Source(two)).readAllBytes());
        assertArrayEquals(
                Samples.concat(DATA, DATA),
                new HuffmanCompressorStreamFactory(true)
                        .createCompressorInputStream(new ByteArrayInputStream(two))
                        .readAllBytes());
    }
}
