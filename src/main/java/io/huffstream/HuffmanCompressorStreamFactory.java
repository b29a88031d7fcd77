package io.huffstream;

import io.huffstream.internal.frame.Marker;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.CompressorOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.CompressorStreamProvider;
import org.jspecify.annotations.Nullable;

/**
 * A factory in which {@code "huffman"}, {@code "huffman-lz"} and {@code "huffman-max"} are as good as built in. Unlike
 * the stock one, it finds the codec under any class loader, detects its streams, lists its names, and passes the memory
 * limit on to it.
 */
@SuppressWarnings("unchecked") // The superclass's createCompressorOutputStream is itself an unchecked override.
public final class HuffmanCompressorStreamFactory extends CompressorStreamFactory {
    private static final HuffmanCompressorStreamProvider PROVIDER = new HuffmanCompressorStreamProvider();

    private final int memoryLimitKiB;

    /** Makes a factory whose readers, like the stock factory's, stop after one stream. */
    public HuffmanCompressorStreamFactory() {
        this.memoryLimitKiB = -1;
    }

    /**
     * Makes a factory.
     *
     * @param decompressUntilEof true to read all the streams that lie end to end in a source, false to stop after one
     */
    public HuffmanCompressorStreamFactory(boolean decompressUntilEof) {
        this(decompressUntilEof, -1);
    }

    /**
     * Makes a factory with a memory limit.
     *
     * @param decompressUntilEof true to read all the streams that lie end to end in a source, false to stop after one
     * @param memoryLimitKiB the most memory that a reader may use, or -1 for no limit
     */
    public HuffmanCompressorStreamFactory(boolean decompressUntilEof, int memoryLimitKiB) {
        super(decompressUntilEof, memoryLimitKiB);
        this.memoryLimitKiB = memoryLimitKiB;
    }

    /**
     * Names the format of a stream, without moving it.
     *
     * @param in a stream that supports {@code mark}
     * @return {@code "huffman"}, whichever name wrote the stream; or the name of a built-in format
     * @throws CompressorException if the stream fails, or the format is none of those
     */
    public static String detect(InputStream in) throws CompressorException {
        return startsWithMarker(in) ? HuffmanCompressorStreamProvider.HUFFMAN : CompressorStreamFactory.detect(in);
    }

    @Override
    public CompressorInputStream createCompressorInputStream(InputStream in) throws CompressorException {
        return createCompressorInputStream(detect(in), in);
    }

    @Override
    public CompressorInputStream createCompressorInputStream(InputStream in, Set<String> names)
            throws CompressorException {
        if (names != null && names.stream().anyMatch(HuffmanCompressorStreamProvider::isOurs) && startsWithMarker(in)) {
            return createCompressorInputStream(HuffmanCompressorStreamProvider.HUFFMAN, in);
        }
        return super.createCompressorInputStream(in, names);
    }

    @Override
    public CompressorInputStream createCompressorInputStream(String name, InputStream in, boolean decompressUntilEof)
            throws CompressorException {
        return HuffmanCompressorStreamProvider.isOurs(name)
                ? HuffmanCompressorStreamProvider.open(name, in, decompressUntilEof, memoryLimitKiB)
                : super.createCompressorInputStream(name, in, decompressUntilEof);
    }

    @Override
    public CompressorOutputStream<? extends OutputStream> createCompressorOutputStream(String name, OutputStream out)
            throws CompressorException {
        return HuffmanCompressorStreamProvider.isOurs(name)
                ? PROVIDER.createCompressorOutputStream(name, out)
                : super.createCompressorOutputStream(name, out);
    }

    @Override
    public Set<String> getInputStreamCompressorNames() {
        return withOurNames(super.getInputStreamCompressorNames());
    }

    @Override
    public Set<String> getOutputStreamCompressorNames() {
        return withOurNames(super.getOutputStreamCompressorNames());
    }

    @Override
    public SortedMap<String, CompressorStreamProvider> getCompressorInputStreamProviders() {
        return withOurProvider(super.getCompressorInputStreamProviders());
    }

    @Override
    public SortedMap<String, CompressorStreamProvider> getCompressorOutputStreamProviders() {
        return withOurProvider(super.getCompressorOutputStreamProviders());
    }

    private static Set<String> withOurNames(Set<String> builtIn) {
        Set<String> names = new HashSet<>(builtIn);
        names.addAll(PROVIDER.getInputStreamCompressorNames());
        return names;
    }

    private static SortedMap<String, CompressorStreamProvider> withOurProvider(
            SortedMap<String, CompressorStreamProvider> found) {
        SortedMap<String, CompressorStreamProvider> providers = new TreeMap<>(found);
        for (String name : PROVIDER.getInputStreamCompressorNames()) {
            providers.put(name.toUpperCase(Locale.ROOT), PROVIDER);
        }
        return Collections.unmodifiableSortedMap(providers);
    }

    /** False for a stream that cannot be looked into, which the superclass then refuses in its own words. */
    private static boolean startsWithMarker(@Nullable InputStream in) throws CompressorException {
        if (in == null || !in.markSupported()) {
            return false;
        }
        try {
            in.mark(Marker.LENGTH);
            byte[] signature = in.readNBytes(Marker.LENGTH);
            in.reset();
            return HuffmanCompressorInputStream.matches(signature, signature.length);
        } catch (IOException e) {
            throw new CompressorException("cannot read the stream's signature: " + e.getMessage(), e);
        }
    }
}
