package io.huffstream.fuzz;

import io.huffstream.HuffmanParameters;
import io.huffstream.reference.Rule;
import io.huffstream.reference.Section;
import io.huffstream.testing.Codec;
import io.huffstream.testing.FewValues;
import io.huffstream.testing.InvalidFiles;
import io.huffstream.testing.Numbers;
import io.huffstream.testing.RandomFrames;
import io.huffstream.testing.Records;
import io.huffstream.testing.Samples;
import io.huffstream.testing.TextRows;
import io.huffstream.testing.sections.ApartFiles;
import io.huffstream.testing.sections.FieldTexts;
import io.huffstream.testing.sections.RandomFields;
import io.huffstream.testing.sections.RandomSections;
import io.huffstream.testing.sections.ValidFieldFiles;
import io.huffstream.testing.sections.ValidVersion2Files;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The fuzz targets, and the inputs that each starts from. */
public enum Target {
    STREAM,
    CHANNEL,
    BLOCK,
    WRITER;

    /** Writes the seeds of the target named first into the folder named second. */
    public static void main(String[] arguments) throws IOException {
        List<byte[]> seeds = valueOf(arguments[0].toUpperCase(Locale.ROOT)).seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(Path.of(arguments[1], "seed-" + i), seeds.get(i));
        }
    }

    void run(byte[] input) throws IOException {
        switch (this) {
            case STREAM -> StreamFuzzer.fuzzerTestOneInput(input);
            case CHANNEL -> ChannelFuzzer.fuzzerTestOneInput(input);
            case BLOCK -> BlockFuzzer.fuzzerTestOneInput(input);
            case WRITER -> WriterFuzzer.fuzzerTestOneInput(input);
        }
    }

    List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        for (byte[] payload : this == WRITER ? data() : this == CHANNEL ? longFiles() : files()) {
            int n = seeds.size();
            switch (this) {
                case BLOCK -> Repair.headers(payload).forEach(header -> seeds.add(BlockFuzzer.input(header, payload)));
                case WRITER -> {
                    // Once without matches, once with them, once with any other choices, and once in version 3.
                    int third = WriterFuzzer.VERSION_3 + n / 4 % 18;
                    for (int choice : new int[] {n / 4 % 9, 9 + n / 4 % 9, 18 + 7 * (n / 4) % 63, third}) {
                        seeds.add(Samples.concat(Samples.of(choice, n, 255 - n), payload));
                    }
                }
                default -> seeds.add(Samples.concat(Samples.of(n, n / 3, 7 * n), payload));
            }
        }
        if (this == WRITER) {
            for (TextRows.Style style : TextRows.Style.values()) {
                byte[] choices = Samples.of(WriterFuzzer.FIELDS + 2 * style.ordinal(), 0, 255);
                seeds.add(Samples.concat(choices, new TextRows(10, 80, 20, 0).bytes(style)));
            }
        }
        return seeds;
    }

    /** The longer ones reach the kernels: one for short codewords in long blocks, and one for the rest. */
    private static List<byte[]> data() {
        List<byte[]> data = new ArrayList<>();
        for (int length : new int[] {90, 700, 9000}) {
            for (Samples kind : Samples.values()) {
                data.add(kind.bytes(length));
            }
            for (Numbers type : List.of(Numbers.BFLOAT16, Numbers.FLOAT32, Numbers.INT64)) {
                data.add(type.bytes(length));
            }
        }
        data.add(Samples.concat(Samples.STEEP.bytes(9000), new byte[9000], Samples.STEEP.bytes(9000)));
        for (Records.Kind kind : Records.Kind.values()) {
            for (int size = 1; size <= 8; size *= 2) {
                int n = data.size();
                Records records = Records.of(kind, size, 1 + n % 3)
                        .placed(n % 5 < 2, n % 7)
                        .withExtremes(n % 4 * 5);
                data.add(records.bytes(size * 1200));
            }
        }
        for (FewValues kind : FewValues.values()) {
            data.add(kind.bytes(9000));
        }
        return data;
    }

    private static List<byte[]> files() {
        List<byte[]> files = new ArrayList<>();
        RandomFrames random = new RandomFrames(1);
        RandomFrames inVersion2 = new RandomFrames(1, 2);
        for (byte[] data : data()) {
            int turn = files.size() / 2;
            files.add(Codec.compress(
                    data,
                    (turn % 2 == 0 ? Codec.MATCHES : HuffmanParameters.DEFAULT)
                            .toBuilder().level(9).build()));
            files.add((turn % 3 == 0 ? inVersion2 : random).frame(data).toBytes());
        }
        RandomSections sections = new RandomSections(1);
        for (int length : new int[] {40, 300, 5000}) {
            files.add(Codec.compress(Samples.PHRASES.bytes(4 * length), Codec.MATCHES));
            for (int i = 0; i < 6; i++) {
                files.add(sections.frame(length).toBytes());
                files.add(sections.frame(length, Section.COLUMNS).toBytes());
                files.add(sections.frame(length, Section.MATCHES).toBytes());
            }
        }
        ValidVersion2Files.all().values().forEach(sample -> files.add(sample.file()));
        ApartFiles.valid().values().forEach(sample -> files.add(sample.file()));
        for (FewValues kind : FewValues.values()) {
            files.add(Codec.compress(kind.bytes(9000), Codec.VERSION_3));
        }
        ValidFieldFiles.all().values().forEach(frame -> files.add(frame.toBytes()));
        for (FieldTexts text : FieldTexts.values()) {
            files.add(Codec.compress(text.rows(400), HuffmanParameters.MAX));
            files.add(new RandomFields(text.ordinal()).frame().toBytes());
        }
        byte[] frames = Codec.compress(Samples.TEXT.bytes(1000), 70);
        files.add(Samples.concat(frames, Codec.compress(new byte[0], Codec.VERSION_1), frames));
        for (Rule rule : Rule.values()) {
            files.add(InvalidFiles.breaking(rule));
        }
        return files;
    }

    /** A seek leaps and probes only in streams of many kilobytes and many frames. */
    private static List<byte[]> longFiles() {
        List<byte[]> files = new ArrayList<>(
                files().stream().filter(file -> file.length < 2000).toList());
        byte[] noise = Samples.MARKERS.bytes(1000);
        HuffmanParameters.Builder fast = HuffmanParameters.builder().level(1).planeWidth(1);
        for (int frameSize : new int[] {200, 1000, 5000}) {
            HuffmanParameters parameters = fast.frameSize(frameSize)
                    .formatVersion(frameSize == 1000 ? 1 : 2)
                    .build();
            byte[] even = Codec.compress(Samples.repeat(noise, 30), parameters);
            byte[] skewed = Codec.compress(Samples.concat(Samples.repeat(noise, 18), new byte[70_000]), parameters);
            byte[] brief = Codec.compress(Samples.PHRASES.bytes(300), Codec.MATCHES);
            // Once for each kind of repair.
            for (int copy = 0; copy < 3; copy++) {
                files.addAll(List.of(even, skewed, Samples.concat(brief, even, brief), Samples.concat(skewed, even)));
            }
        }
        return files;
    }
}
