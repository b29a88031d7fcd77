package io.huffstream.testing;

import static io.huffstream.testing.Samples.ascii;
import static io.huffstream.testing.Samples.concat;

import io.huffstream.HuffmanDecompressor;
import io.huffstream.HuffmanParameters;
import io.huffstream.reference.Layout;
import io.huffstream.reference.Rule;
import io.huffstream.testing.sections.ApartFiles;
import io.huffstream.testing.sections.FieldTexts;
import io.huffstream.testing.sections.RandomFields;
import io.huffstream.testing.sections.ValidFieldFiles;
import io.huffstream.testing.sections.ValidVersion2Files;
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
import java.util.Locale;

/** Makes the files of testdata, for bin/testdata. It changes a valid file only if told the start of its name. */
public final class TestData {
    public static final Path ROOT = Path.of("testdata");
    public static final Path VALID = ROOT.resolve("valid");
    public static final Path INVALID = ROOT.resolve("invalid");
    public static final Path DIGESTS = VALID.resolve("SHA256SUMS");
    public static final Path REFUSALS = Path.of("src/test/resources/io/huffstream/refusals.tsv");

    private TestData() {}

    public static void main(String[] arguments) throws IOException {
        for (String prefix : arguments) {
            forget(prefix);
        }
        for (Rule rule : Rule.values()) {
            Files.write(INVALID.resolve(rule.fileName()), InvalidFiles.breaking(rule));
        }
        addBlocks();
        addFrames();
        addPlanes();
        for (var sample : ValidVersion2Files.all().entrySet()) {
            add(
                    "v2-" + sample.getKey(),
                    sample.getValue().decoded(),
                    sample.getValue().file());
        }
        for (var sample : ApartFiles.valid().entrySet()) {
            add(
                    "v3-" + sample.getKey(),
                    sample.getValue().decoded(),
                    sample.getValue().file());
        }
        addWritten();
        addFields();
        Files.writeString(REFUSALS, refusals());
    }

    /** The library's message for each invalid file. */
    public static String refusals() {
        StringBuilder messages = new StringBuilder();
        for (Rule rule : Rule.values()) {
            try {
                new HuffmanDecompressor().decompress(InvalidFiles.breaking(rule));
                throw new AssertionError(rule + " is not refused");
            } catch (IOException e) {
                messages.append(rule).append('\t').append(e.getMessage()).append('\n');
            }
        }
        return messages.toString();
    }

    private static void forget(String prefix) throws IOException {
        StringBuilder kept = new StringBuilder();
        for (String line : Files.readAllLines(DIGESTS)) {
            String name = line.substring(line.lastIndexOf(' ') + 1);
            if (name.startsWith(prefix)) {
                Files.deleteIfExists(VALID.resolve(name + ".huf"));
            } else {
                kept.append(line).append('\n');
            }
        }
        Files.writeString(DIGESTS, kept);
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
        HuffmanParameters small = Codec.VERSION_1.toBuilder().frameSize(2048).build();
        HuffmanParameters best = Codec.VERSION_1.toBuilder().level(9).build();
        byte[] mixed = concat(
                Samples.STEEP.bytes(4096), new byte[2048], Samples.TEXT.bytes(2048), Samples.MARKERS.bytes(1024));
        addWritten("1.0-text", Samples.TEXT.bytes(6000), Codec.VERSION_1);
        addWritten("1.0-float32", Numbers.FLOAT32.bytes(6000, ByteOrder.LITTLE_ENDIAN, 3, 1), Codec.VERSION_1);
        addWritten("1.0-mixed-level-9", mixed, best);
        addWritten("1.0-mixed-small-frames", mixed, small);

        HuffmanParameters standard = HuffmanParameters.DEFAULT;
        byte[] prices = Records.of(Records.Kind.DECIMALS, 8, 2).withExtremes(5).bytes(16_000);
        byte[] grid = Records.of(Records.Kind.GRID, 1, 3).bytes(15_000);
        addWritten(
                "1.1-mixed-small-frames",
                mixed,
                standard.toBuilder().frameSize(2048).build());
        addWritten("1.1-decimals", prices, standard);
        addWritten(
                "1.1-big-endian-leads",
                Records.of(Records.Kind.NEIGHBOURS, 2, 12).placed(true, 45).bytes(12_000),
                standard);
        addWritten("1.1-sparse", Records.of(Records.Kind.SPARSE, 8, 1).bytes(300_000), standard);
        addWritten("1.1-grid-level-9", grid, standard.toBuilder().level(9).build());
        addWritten("1.1-matches", Samples.PHRASES.bytes(20_000), Codec.MATCHES);
        addWritten(
                "1.1-matches-and-columns",
                concat(Samples.PHRASES.bytes(16_000), prices),
                Codec.MATCHES.toBuilder().level(9).frameSize(16_000).build());

        HuffmanParameters max = HuffmanParameters.MAX;
        for (FieldTexts text : FieldTexts.values()) {
            addWritten("1.2-" + text.name().toLowerCase(Locale.ROOT), text.rows(1000), max);
        }
        addWritten("1.2-palette", FewValues.IDS_BESIDE_TIMES.bytes(16_000), max);
        addWritten("1.2-gaps", FewValues.DECIMALS_HALF_NAN.bytes(16_000), max);
        addWritten(
                "1.2-mixed-level-9",
                concat(new TextRows(12, 300, 20, 1).bytes(TextRows.Style.JSON_INDENTED), mixed, prices),
                max.toBuilder().level(9).frameSize(32_000).build());
    }

    private static void addFields() throws IOException {
        for (var frame : ValidFieldFiles.all().entrySet()) {
            add("v3-" + frame.getKey(), frame.getValue());
        }
        add("v3-fields-at-random", new RandomFields(1).frame());
    }

    private static void addWritten(String name, byte[] data, HuffmanParameters parameters) throws IOException {
        add("written-" + name, data, Codec.compress(data, parameters));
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
