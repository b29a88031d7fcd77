package io.huffstream.hadoop;

import io.huffstream.HuffmanParameters;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.hadoop.conf.Configurable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Seekable;
import org.apache.hadoop.io.compress.CompressionInputStream;
import org.apache.hadoop.io.compress.CompressionOutputStream;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.Decompressor;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;
import org.apache.hadoop.io.compress.SplittableCompressionCodec;
import org.jspecify.annotations.Nullable;

/**
 * The splittable Hadoop codec for {@code .huf} files. It reads and writes the same format as the streams and the
 * command. SequenceFiles record this class's name, so the name is part of the format.
 *
 * <p>All work is done by the streams. The {@link Compressor} and {@link Decompressor} are placeholders for Hadoop's
 * {@code CodecPool}, and cannot code data themselves.
 */
@SuppressWarnings("exports") // Hadoop is not modular.
public final class HuffmanCodec implements SplittableCompressionCodec, Configurable {
    /** The setting for the level, from 1 (fastest) to 9 (smallest); 5 by default. */
    public static final String LEVEL_KEY = "io.compression.codec.huffman.level";

    /**
     * The setting for the frame size, from 64 to {@code 4m}; by default {@code 256k}, {@code 1m} with matches, or
     * {@code 4m} with {@link #MAX_KEY}.
     */
    public static final String FRAME_SIZE_KEY = "io.compression.codec.huffman.framesize";

    /** The setting that looks for repeats, as the name {@code "huffman-lz"} does; {@code false} by default. */
    public static final String MATCHES_KEY = "io.compression.codec.huffman.matches";

    /**
     * The setting that writes as the name {@code "huffman-max"} does; {@code false} by default. It changes the defaults
     * of the other settings to those of {@link HuffmanParameters#MAX}.
     */
    public static final String MAX_KEY = "io.compression.codec.huffman.max";

    /** The setting for the format version: 1 for what release 1.0.0 reads, 2 by default, or 3. */
    public static final String FORMAT_VERSION_KEY = "io.compression.codec.huffman.formatversion";

    /** The setting by which a flush ends a frame; {@code true} by default. */
    public static final String SYNC_FLUSH_KEY = "io.compression.codec.huffman.syncflush";

    private @Nullable Configuration conf;

    /** Makes a codec that has the default settings until it is given a configuration. */
    public HuffmanCodec() {}

    /** Settings are checked when a stream is written. Hadoop configures every codec it finds, used or not. */
    @Override
    public void setConf(@Nullable Configuration conf) {
        this.conf = conf;
    }

    @Override
    public @Nullable Configuration getConf() {
        return conf;
    }

    @Override
    public String getDefaultExtension() {
        return ".huf";
    }

    /**
     * Starts a stream. Nothing is written yet.
     *
     * @throws IllegalArgumentException if a setting is out of range, or asks for more than the format version holds
     */
    @Override
    public CompressionOutputStream createOutputStream(OutputStream sink) {
        return new CodecOutputStream(sink, conf == null ? HuffmanParameters.DEFAULT : Settings.read(conf));
    }

    @Override
    public CompressionOutputStream createOutputStream(OutputStream sink, @Nullable Compressor unused) {
        return createOutputStream(sink);
    }

    /** Opens a source that holds one or more whole streams. Nothing is read yet. */
    @Override
    public CompressionInputStream createInputStream(InputStream source) throws IOException {
        return new CodecInputStream(source);
    }

    @Override
    public CompressionInputStream createInputStream(InputStream source, @Nullable Decompressor unused)
            throws IOException {
        return createInputStream(source);
    }

    /**
     * Opens the split that owns the frames that start from {@code start} up to, but not at, {@code end}. In either
     * mode, one read never gives bytes of two frames.
     */
    @Override
    public SplitCompressionInputStream createInputStream(
            InputStream source, @Nullable Decompressor unused, long start, long end, READ_MODE mode)
            throws IOException {
        if (!(source instanceof Seekable seekable)) {
            throw new IOException(
                    "a split needs a Seekable source, and " + source.getClass().getName() + " is not");
        }
        SplitCompressionInputStream split = new SplitInputStream(source, start, end);
        seekable.seek(start);
        return split;
    }

    @Override
    public Class<? extends Compressor> getCompressorType() {
        return Placeholder.class;
    }

    @Override
    public Compressor createCompressor() {
        return new Placeholder();
    }

    @Override
    public Class<? extends Decompressor> getDecompressorType() {
        return Placeholder.class;
    }

    @Override
    public Decompressor createDecompressor() {
        return new Placeholder();
    }
}
