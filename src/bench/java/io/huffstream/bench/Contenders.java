package io.huffstream.bench;

import io.airlift.compress.zstd.AircompressorHuffman;
import io.huffstream.HuffmanCompressor;
import io.huffstream.HuffmanCompressorInputStream;
import io.huffstream.HuffmanCompressorOutputStream;
import io.huffstream.HuffmanDecompressor;
import io.huffstream.HuffmanParameters;
import io.huffstream.HuffmanReadParameters;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** The codecs under test, by name. */
final class Contenders {
    /** The streams at the default level: what a caller gets by asking for "huffman". */
    static final String OURS = "ours";

    static final String ALL = "ours,ours-1,ours-9,ours-oneshot,aircompressor,jdk-huffman,gzip-6,zstd-1,zstd-3";

    private Contenders() {}

    static boolean isOurs(String name) {
        return name.equals(OURS) || name.startsWith(OURS + "-");
    }

    static Codec create(String name) {
        return create(name, 1);
    }

    /** Only our own codecs use {@code threads}. */
    static Codec create(String name, int threads) {
        var write = HuffmanParameters.builder().threads(threads);
        HuffmanReadParameters read =
                HuffmanReadParameters.builder().threads(threads).build();
        if (name.matches("ours-[1-9]")) {
            return streams(write.level(name.charAt(name.length() - 1) - '0').build(), read);
        }
        return switch (name) {
            case OURS -> streams(write.build(), read);
            case "ours-oneshot" ->
                new OneShotCodec(new HuffmanCompressor(write.build()), new HuffmanDecompressor(read));
            case "aircompressor" -> new AircompressorHuffman();
            case "jdk-huffman" -> new DeflaterCodec();
            case "gzip-6" ->
                new StreamCodec(
                        (out, length) -> new GZIPOutputStream(out, gzipBuffer(length)),
                        (in, length) -> new GZIPInputStream(in, gzipBuffer(length)));
            case "zstd-1" -> new ZstdCodec(1);
            case "zstd-3" -> new ZstdCodec(3);
            default -> throw new IllegalArgumentException("no contender is named " + name + "; choose from " + ALL);
        };
    }

    private static Codec streams(HuffmanParameters write, HuffmanReadParameters read) {
        return new StreamCodec(
                (out, length) -> new HuffmanCompressorOutputStream(out, write),
                (in, length) -> new HuffmanCompressorInputStream(in, read));
    }

    /** The JDK's default of 512 bytes suits a short message but would slow a long stream. */
    private static int gzipBuffer(int length) {
        return Math.max(512, Math.min(length / 2, 64 << 10));
    }
}
