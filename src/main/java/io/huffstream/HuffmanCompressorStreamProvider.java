package io.huffstream;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.CompressorOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamProvider;
import org.jspecify.annotations.Nullable;

/**
 * Makes the codec known to Commons Compress as {@code "huffman"} and {@code "huf"}, in any letter case. Its factory
 * finds this class by itself when the jar is on the system class path; elsewhere, use
 * {@link HuffmanCompressorStreamFactory}. The streams have the default parameters, and start no threads.
 */
public final class HuffmanCompressorStreamProvider implements CompressorStreamProvider {
    /** The codec's name. */
    public static final String HUFFMAN = "huffman";

    /** Some callers pass a file's suffix as the name. */
    private static final Set<String> NAMES = Set.of(HUFFMAN, "huf");

    /** Makes the provider. */
    public HuffmanCompressorStreamProvider() {}

    @Override
    public CompressorInputStream createCompressorInputStream(String name, InputStream in, boolean decompressUntilEof)
            throws CompressorException {
        return open(name, in, decompressUntilEof, -1);
    }

    // The type argument is that of the superclass's sink, which this stream never has or gives out.
    @SuppressWarnings("unchecked")
    @Override
    public <T extends OutputStream> CompressorOutputStream<T> createCompressorOutputStream(String name, T out)
            throws CompressorException {
        check(name, out);
        return (CompressorOutputStream<T>) new HuffmanCompressorOutputStream(out);
    }

    @Override
    public Set<String> getInputStreamCompressorNames() {
        return NAMES;
    }

    @Override
    public Set<String> getOutputStreamCompressorNames() {
        return NAMES;
    }

    static boolean isOurs(@Nullable String name) {
        return name != null && NAMES.contains(name.toLowerCase(Locale.ROOT));
    }

    static CompressorInputStream open(String name, InputStream in, boolean concatenated, int memoryLimitKiB)
            throws CompressorException {
        check(name, in);
        HuffmanReadParameters parameters = HuffmanReadParameters.builder()
                .concatenated(concatenated)
                .memoryLimitKiB(Math.max(memoryLimitKiB, -1))
                .build();
        try {
            return new HuffmanCompressorInputStream(in, parameters);
        } catch (IOException e) {
            throw new CompressorException(e.getMessage(), e);
        }
    }

    private static void check(@Nullable String name, @Nullable Object stream) throws CompressorException {
        if (name == null || stream == null) {
            throw new IllegalArgumentException("the compressor's name and the stream must not be null");
        }
        if (!isOurs(name)) {
            throw new CompressorException("this provider has \"huffman\" and \"huf\", not \"" + name + "\"");
        }
    }
}
