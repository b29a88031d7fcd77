package io.huffstream.testing;

import static io.huffstream.testing.Samples.ascii;
import static io.huffstream.testing.Samples.concat;

import io.huffstream.HuffmanParameters;
import io.huffstream.reference.Layout;
import io.huffstream.reference.Rule;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** Makes the files of testdata/valid and testdata/invalid that are missing. It never changes one that is there. */
public final class TestData {
    public static final Path ROOT = Path.of("testdata");
    public static final Path VALID = ROOT.resolve("valid");
    public static final Path INVALID = ROOT.resolve("invalid");
    public static final Path DIGESTS = VALID.resolve("SHA256SUMS");

    private TestData() {}

    public static void main(String[] arguments) throws IOException {
        for (Rule rule : Rule.values()) {
            add(INVALID.resolve(rule.fileName()), InvalidFiles.breaking(rule));
        }
        addBlocks();
        addFrames();
        addPlanes();
        addWritten();
    }

    public static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError(e);
        }
    }

    private static void addBlocks() throws IOException {
        byte[] word = ascii("abracadabra".repeat(4));
        int[] code = CodedBlock.code('a', 1, 'b', 3, 'c', 3, 'd', 3, 'r', 3);
        int[] other = CodedBlock.code('a', 1, 'b', 2, 'c', 4, 'd', 4, 'r', 3);
        byte[] first = CodedBlock.huffman(code, word).toBytes();
        add("block-stored", Frame.storing(ascii("stored")));
        add("block-single", new Frame(ascii("z".repeat(300)), Frame.single(300, 'z')));
        add("block-huffman", new Frame(word, first));
        add(
                "block-reuse",
                new Frame(
                        concat(word, word), first, CodedBlock.reuse(code, word).toBytes()));
        add(
                "code-relative",
                new Frame(
                        concat(word, word),
                        first,
                        CodedBlock.relative(code, other, word).toBytes()));
        add(
                "lanes-empty",
                new Frame(ascii("bar"), CodedBlock.huffman(code, ascii("bar")).toBytes()));

        int[] flat = new int[256];
        Arrays.fill(flat, 8);
        int[] once = new int[256];
        Arrays.fill(once, 1);
        byte[] everyValue = Samples.withCounts(once);
        CodedBlock block = CodedBlock.huffman(flat, everyValue);
        block.tokenLengths = new int[] {1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0};
        add("code-all-symbols", new Frame(concat(everyValue, new byte[99]), block.toBytes(), Frame.single(99, 0)));

        int[] deep = new int[256];
        int[] counts = new int[12];
        for (int symbol = 0; symbol < counts.length; symbol++) {
            deep[symbol] = Math.min(symbol + 1, 11);
            counts[symbol] = 8192 >> deep[symbol];
        }
        byte[] steep = Samples.withCounts(counts);
        add(
                "code-every-length",
                new Frame(steep, CodedBlock.huffman(deep, steep).toBytes()));
    }

    private static void addFrames() throws IOException {
        Frame empty = new Frame(new byte[0]);
        add("empty", empty);
        add("frame-largest", new Frame(new byte[4 << 20], Frame.single(4 << 20, 0)));
        add(
                "frame-escaped",
                Frame.storing(concat(Frame.marker(), Frame.marker(), ascii(" and "), Frame.marker()))
                        .escape());
        byte[] one = ascii("one, ".repeat(30));
        byte[] two = ascii("two, ");
        byte[] three = Frame.stream(Frame.storing(one), Frame.storing(two), Frame.storing(one));
        add("frames-several", concat(one, two, one), three);
        add("frames-empty-last", two, Frame.stream(Frame.storing(two), new Frame(new byte[0])));
        add(
                "streams-concatenated",
                concat(one, two, one, two),
                concat(three, empty.toBytes(), Frame.storing(two).toBytes()));
    }

    private static void addPlanes() throws IOException {
        RandomFrames random = new RandomFrames(1);
        add("planes-2", random.frame(Numbers.INT16.bytes(301), new Layout(2, Layout.NO_ROTATION, 0)));
        add("planes-4", random.frame(Numbers.INT32.bytes(302), new Layout(4, Layout.NO_ROTATION, 0)));
        add("planes-8", random.frame(Numbers.INT64.bytes(303), new Layout(8, Layout.NO_ROTATION, 0)));
        add("planes-some-empty", random.frame(ascii("abc"), new Layout(8, Layout.NO_ROTATION, 0)));
        add("rotation-little-endian", random.frame(Numbers.FLOAT32.bytes(600), new Layout(4, Layout.LITTLE_ENDIAN, 3)));
        byte[] big = Numbers.BFLOAT16.bytes(600, ByteOrder.BIG_ENDIAN, 0, 1);
        add("rotation-big-endian", random.frame(big, new Layout(2, Layout.BIG_ENDIAN, 0)));

        List<Layout> layouts = RandomFrames.allLayouts();
        byte[] part = Samples.NOISE.bytes(19);
        add(
                "planes-every-layout",
                Samples.repeat(part, layouts.size()),
                Frame.stream(layouts.stream()
                        .map(layout -> random.frame(part, layout))
                        .toArray(Frame[]::new)));
    }

    private static void addWritten() throws IOException {
        HuffmanParameters small = HuffmanParameters.builder().frameSize(2048).build();
        HuffmanParameters best = HuffmanParameters.builder().level(9).build();
        byte[] mixed = concat(
                Samples.STEEP.bytes(4096), new byte[2048], Samples.TEXT.bytes(2048), Samples.MARKERS.bytes(1024));
        addWritten("text", Samples.TEXT.bytes(6000), HuffmanParameters.DEFAULT);
        addWritten("float32", Numbers.FLOAT32.bytes(6000, ByteOrder.LITTLE_ENDIAN, 3, 1), HuffmanParameters.DEFAULT);
        addWritten("mixed-level-9", mixed, best);
        addWritten("mixed-small-frames", mixed, small);
    }

    private static void addWritten(String name, byte[] data, HuffmanParameters parameters) throws IOException {
        add("written-1.0-" + name, data, Codec.compress(data, parameters));
    }

    private static void add(String name, Frame frame) throws IOException {
        add(name, frame.decoded, frame.toBytes());
    }

    private static void add(String name, byte[] original, byte[] file) throws IOException {
        if (add(VALID.resolve(name + ".huf"), file)) {
            Files.writeString(
                    DIGESTS,
                    sha256(original) + "  " + name + "\n",
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        }
    }

    private static boolean add(Path path, byte[] file) throws IOException {
        if (Files.exists(path)) {
            return false;
        }
        Files.createDirectories(path.getParent());
        Files.write(path, file);
        return true;
    }
}
