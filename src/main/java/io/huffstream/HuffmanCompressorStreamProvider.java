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
 * Makes the codec known to Commons Compress as {@code "huffman"}, {@code "huffman-lz"}, {@code "huffman-max"} and
 * {@code "huf"}, in any letter case. Its factory finds this class by itself when the jar is on the system class path;
 * elsewhere, use {@link HuffmanCompressorStreamFactory}. A reader reads every stream under any of the names. The
 * streams start no threads.
 *
 * <p>{@code "huf"} is for callers that pass a file's suffix. It looks for repeats within frames of 256 KiB, unless it
 * must write format version 1.
 */
public final class HuffmanCompressorStreamProvider implements CompressorStreamProvider {
    /** The codec's name. Its writer has the default parameters, and never looks for repeats. */
    public static final String HUFFMAN = "huffman";

    /** The name whose writer also looks for repeats, for logs, JSON, CSV and other text. */
    public static final String HUFFMAN_LZ = "huffman-lz";

    /** The name whose writer has {@link HuffmanParameters#MAX}. Releases up to 1.1.0 cannot read what it writes. */
    public static final String HUFFMAN_MAX = "huffman-max";

    /**
     * The system property that sets the {@linkplain HuffmanParameters.Builder#formatVersion format version} for writers
     * that are asked for by name, from either factory. It is read for each new stream.
     */
    public static final String FORMAT_VERSION_PROPERTY = "io.huffstream.formatVersion";

    /**
     * The system property, {@code true} or {@code false}, that sets {@link HuffmanParameters.Builder#syncFlush
     * syncFlush} for writers that are asked for by name, from either factory. It is read for each new stream.
     */
    public static final String SYNC_FLUSH_PROPERTY = "io.huffstream.syncFlush";

    /** Some callers pass a file's suffix as the name. */
    private static final String SUFFIX = "huf";

    private static final Set<String> NAMES = Set.of(HUFFMAN, HUFFMAN_LZ, HUFFMAN_MAX, SUFFIX);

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
        return (CompressorOutputStream<T>) new HuffmanCompressorOutputStream(out, parameters(name));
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

    private static HuffmanParameters parameters(String name) throws CompressorException {
        HuffmanParameters.Builder builder = fromProperties();
        int version = builder.build().formatVersion();
        boolean max = name.equalsIgnoreCase(HUFFMAN_MAX);
        if (name.equalsIgnoreCase(SUFFIX)) {
            // Such a caller knows nothing of the data. Its readers' memory limits may be set for the default frames.
            builder.matches(version > 1).frameSize(HuffmanParameters.DEFAULT.frameSize());
        } else if (name.equalsIgnoreCase(HUFFMAN_LZ)) {
            builder.matches(true);
        }
        try {
            return builder.fields(max).build();
        } catch (IllegalArgumentException e) {
            throw new CompressorException(
                    "\"" + name + "\" needs format version " + (max ? 3 : 2) + ", but the system property "
                            + FORMAT_VERSION_PROPERTY + " is " + version + "; write \""
                            + (version == 1 ? HUFFMAN : HUFFMAN_LZ) + "\" until every reader is upgraded",
                    e);
        }
    }

    /** A property that is absent leaves its choice to the name. */
    private static HuffmanParameters.Builder fromProperties() throws CompressorException {
        HuffmanParameters.Builder builder = HuffmanParameters.builder();
        String version = System.getProperty(FORMAT_VERSION_PROPERTY);
        if (version != null) {
            try {
                builder.formatVersion(Integer.parseInt(version.strip()));
            } catch (IllegalArgumentException e) {
                throw new CompressorException(mustBe(FORMAT_VERSION_PROPERTY, "1, 2 or 3", version), e);
            }
        }
        String sync = System.getProperty(SYNC_FLUSH_PROPERTY);
        return sync == null ? builder : builder.syncFlush(parseSyncFlush(sync));
    }

    private static boolean parseSyncFlush(String value) throws CompressorException {
        return switch (value.strip().toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw new CompressorException(mustBe(SYNC_FLUSH_PROPERTY, "true or false", value));
        };
    }

    private static String mustBe(String property, String wanted, String value) {
        return "the system property " + property + " must be " + wanted + ", not '" + value + "'";
    }

    private static void check(@Nullable String name, @Nullable Object stream) throws CompressorException {
        if (name == null || stream == null) {
            throw new IllegalArgumentException("the compressor's name and the stream must not be null");
        }
        if (!isOurs(name)) {
            throw new CompressorException(
                    "this provider has \"huffman\", \"huffman-lz\", \"huffman-max\" and \"huf\", not \"" + name + "\"");
        }
    }
}
