package io.huffstream.bench.codec;

import io.airlift.compress.zstd.AircompressorHuffman;
import io.huffstream.HuffmanParameters;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/**
 * Makes the codecs under test by name. Ours come from class loaders that belong to this object, so what the JIT learned
 * in one suite does not steer the next.
 */
public final class Contenders {
    public static final String NAMES = "huffman, huffman-lz, huffman-max, oneshot, oneshot-lz and oneshot-max, each"
            + " with -1 to -9 and @BUILD if wanted;"
            + " factory:NAME; zstd-N; aircompressor-zstd; aircompressor-huffman; jdk-huffman";

    /** Release 1.0.0, at its default level. */
    public static final String RELEASE_1 = "huffman@" + Builds.RELEASE_1;

    /** The level that the library has when none is set. */
    public static final int DEFAULT_LEVEL = HuffmanParameters.DEFAULT.level();

    private static final String FACTORY = "factory:";
    private static final Pattern OURS = Pattern.compile("(huffman|oneshot)(?:-(lz|max))?(?:-([1-9]))?(?:@(.+))?");
    private static final Pattern ZSTD = Pattern.compile("zstd-(1?[0-9])");

    /** The method of the builder that each suffix stands for. */
    private static final Map<String, String> SWITCHES = Map.of("lz", "matches", "max", "fields");

    private final Map<String, Library> libraries = new HashMap<>();

    public List<Contender> create(List<String> names) throws IOException {
        List<Contender> contenders = new ArrayList<>();
        for (String name : names) {
            contenders.add(create(name, 1));
        }
        return contenders;
    }

    /** Only our own codecs use {@code threads}. */
    public Contender create(String name, int threads) throws IOException {
        Matcher ours = OURS.matcher(name);
        if (ours.matches()) {
            Library library = library(Objects.requireNonNullElse(ours.group(4), Builds.CHECKOUT));
            int level = ours.group(3) == null ? DEFAULT_LEVEL : Integer.parseInt(ours.group(3));
            boolean oneShot = ours.group(1).equals("oneshot");
            List<String> switches = ours.group(2) == null ? List.of() : List.of(SWITCHES.get(ours.group(2)));
            return new Contender(name, library.codec(oneShot, level, switches, threads), true);
        }
        Matcher zstd = ZSTD.matcher(name);
        if (zstd.matches()) {
            return new Contender(name, new ZstdCodec(Integer.parseInt(zstd.group(1))), false);
        }
        if (name.startsWith(FACTORY)) {
            return new Contender(name, fromStockFactory(name.substring(FACTORY.length())), true);
        }
        return switch (name) {
            case "aircompressor-zstd" -> new Contender(name, new AircompressorZstd(), true);
            case "aircompressor-huffman" -> new Contender(name, new AircompressorHuffman(), true);
            case "jdk-huffman" -> new Contender(name, new DeflaterCodec(), false);
            default -> throw new IllegalArgumentException("no contender is named " + name + "; choose from " + NAMES);
        };
    }

    private Library library(String build) throws IOException {
        if (!libraries.containsKey(build)) {
            libraries.put(build, new Library(build, Builds.classes(build)));
        }
        return libraries.get(build);
    }

    private static Codec fromStockFactory(String name) {
        CompressorStreamFactory factory = new CompressorStreamFactory();
        return new StreamCodec(
                out -> factory.createCompressorOutputStream(name, out),
                in -> factory.createCompressorInputStream(name, in));
    }
}
