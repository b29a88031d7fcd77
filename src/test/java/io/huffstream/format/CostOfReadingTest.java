package io.huffstream.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.huffstream.HuffmanCompressorInputStream;
import io.huffstream.HuffmanDecompressor;
import io.huffstream.HuffmanParameters;
import io.huffstream.HuffmanReadParameters;
import io.huffstream.error.CorruptStreamException;
import io.huffstream.reference.Block;
import io.huffstream.reference.Layout;
import io.huffstream.reference.Recipe;
import io.huffstream.reference.ReferenceDecoder.Outcome;
import io.huffstream.reference.Refusal;
import io.huffstream.reference.Rule;
import io.huffstream.reference.Section;
import io.huffstream.testing.Allocation;
import io.huffstream.testing.Codec;
import io.huffstream.testing.Frame;
import io.huffstream.testing.RandomFrames;
import io.huffstream.testing.Records;
import io.huffstream.testing.Samples;
import io.huffstream.testing.Source;
import io.huffstream.testing.TextRows;
import io.huffstream.testing.sections.ColumnSection;
import io.huffstream.testing.sections.MatchSection;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Frames that are made to cost a reader the most. One whose work grew faster than the frame would not end in time. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CostOfReadingTest {
    private static final int HUGE = (1 << 28) - 1;

    /** Each stands for zeros. */
    enum Costly {
        BYTE_COLUMN_WITH_THE_LONGEST_ROW,
        LONG_COLUMN_WITH_EVERY_STEP,
        WIDEST_RECORDS,
        LONGEST_LEAD,
        MOST_PHRASES,
        MOST_LITERALS,
        DEEPEST_SPARSE_BLOCKS;

        byte[] section(int length) {
            int steps = 4 | Recipe.ZIGZAG | Recipe.ABOVE | Recipe.BASE | Recipe.STEP | Recipe.EXCEPTIONS;
            return switch (this) {
                case BYTE_COLUMN_WITH_THE_LONGEST_ROW -> columns(1, 2, steps, 0, length);
                case LONG_COLUMN_WITH_EVERY_STEP -> columns(8, 1, steps | Recipe.EXPONENT, 0, length);
                case WIDEST_RECORDS -> columns(1, 255, steps, 0, length);
                case LONGEST_LEAD -> columns(2, 1, steps, length - 4, length);
                case MOST_PHRASES -> {
                    MatchSection section = new MatchSection(0).literals(new byte[1 + (length - 1) % 3]);
                    while (section.size() < length) {
                        section.match(1, 3);
                    }
                    yield Frame.lastSection(Section.MATCHES, section.content(Frame::simplePlane));
                }
                case MOST_LITERALS ->
                    Frame.lastSection(
                            Section.MATCHES,
                            new MatchSection(0)
                                    .literals(new byte[length - 3])
                                    .match(1, 3)
                                    .content(Frame::simplePlane));
                case DEEPEST_SPARSE_BLOCKS -> {
                    // No byte is the common one, at any depth.
                    int n = Math.min(length, 65_536);
                    byte[] block = Frame.single(n >> 9, 0xFF);
                    for (int shift = 6; shift >= 0; shift -= 3) {
                        block = Frame.sparse(n >> shift, 1, block, Frame.single(n >> shift, shift == 0 ? 0 : 0xFF));
                    }
                    yield Frame.lastSection(Section.PLAIN, Samples.repeat(block, length / n));
                }
            };
        }

        private static byte[] columns(int size, int count, int steps, int lead, int length) {
            int records = (length - lead) / (size * count);
            ColumnSection section = new ColumnSection(size);
            section.lead = new byte[lead];
            section.tail = new byte[(length - lead) % (size * count)];
            section.row = records - 1;
            byte[] mask = new byte[(records + 7) / 8];
            Arrays.fill(mask, 0, records / 16, (byte) 0xFF);
            for (int column = 0; column < count; column++) {
                section.column(
                                new Recipe(steps | size * Recipe.PLANE | (column == 0 ? 0 : Recipe.BEFORE)),
                                new long[records])
                        .except(mask, new byte[records / 16 * 8 * size]);
            }
            return Frame.lastSection(Section.COLUMNS, section.content(Costly::plane));
        }

        private static byte[] plane(byte[] plane) {
            int first =
                    plane.length == 0 ? -1 : Arrays.mismatch(plane, 1, plane.length, plane, 0, plane.length - 1) + 1;
            return first <= 0
                    ? Frame.simplePlane(plane)
                    : Samples.concat(
                            Frame.single(first, plane[0]),
                            Frame.simplePlane(Arrays.copyOfRange(plane, first, plane.length)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFrameDecodesWithinThreeTimesItsSizeAnd64KiB(Costly kind) {
        for (int length : new int[] {8 << 10, 64 << 10, 1 << 20}) {
            byte[] file =
                    Frame.ofSections(new byte[length], kind.section(length)).toBytes();
            assertWithinTheLimit(Codec.assertDecodes(file, new byte[length]), file);
        }
    }

    @ParameterizedTest
    @EnumSource
    void soDoesWhatTheWriterMakes(Records.Kind kind) {
        for (int length : new int[] {2000, 256 << 10}) {
            int n = kind.ordinal();
            byte[] data =
                    Records.of(kind, 2 << n % 3, 1 + n % 4).withExtremes(20).bytes(length);
            byte[] file =
                    Codec.compress(data, Codec.MATCHES.toBuilder().level(9).build());
            assertWithinTheLimit(Codec.assertDecodes(file, data), file);
        }
    }

    @Test
    void soDoFramesOfEveryFormInOneStream() {
        int length = 256 << 10;
        List<Frame> frames = new ArrayList<>();
        frames.add(Frame.storing(new byte[length]).inVersion(2));
        for (Costly kind : Costly.values()) {
            frames.add(Frame.ofSections(new byte[length], kind.section(length)));
        }
        // This needs less scratch space than those, and comes last because an outgrown buffer would count too.
        frames.add(new RandomFrames(1, 2).frame(Samples.STEEP.bytes(length), new Layout(2, Layout.NO_ROTATION, 0)));
        byte[] file = Frame.stream(frames.toArray(Frame[]::new));
        assertWithinTheLimit(Codec.agree(file), file);
    }

    @ParameterizedTest
    @EnumSource
    void aFrameOfFieldsDecodesWithinTwelveTimesItsSizeAnd64KiB(TextRows.Style style) {
        for (int rows : new int[] {60, 6000}) {
            byte[] data = new TextRows(10, rows, 2, 0).bytes(style);
            byte[] file = Codec.compress(data, HuffmanParameters.MAX);
            assertWithinTheLimit(Codec.assertDecodes(file, data), file);
        }
    }

    /** The reader is told the stated bound as its limit, and must neither refuse the file nor allocate more. */
    private static void assertWithinTheLimit(Outcome outcome, byte[] file) {
        int limit = ((outcome.headers().get(0).version() > 2 ? 12 : 3)
                                        * outcome.headers().get(0).decodedLength()
                                + 1023)
                        / 1024
                + 64;
        HuffmanReadParameters parameters =
                HuffmanReadParameters.builder().memoryLimitKiB(limit).build();
        long allocated = Allocation.fromScratch(() -> {
            try (InputStream in = new HuffmanCompressorInputStream(new Source(file), parameters)) {
                assertEquals(outcome.bytes().length, in.skip(Long.MAX_VALUE));
            }
        });
        assertThat(allocated)
                .as("for a frame of %,d", outcome.headers().get(0).decodedLength())
                .isLessThanOrEqualTo(1024L * limit);
    }

    @Test
    void fieldsThatClaimHugeCountsAllocateNothingOfThatSize() {
        byte[] huge = Frame.varint(HUGE);
        for (byte[] body : List.of(
                Samples.concat(Samples.of(Section.PLAIN | 4), huge),
                Samples.concat(Samples.of(Section.PLAIN), Frame.blockHead(HUGE / 8, Block.SPARSE)),
                Samples.concat(Samples.of(Section.COLUMNS, 0, 1), huge, Samples.of(0, 0, 0)),
                Samples.concat(Samples.of(Section.COLUMNS, 0, 1, 0), huge, Samples.of(Recipe.ABOVE, 0, 0)),
                Samples.concat(Samples.of(Section.MATCHES), huge, Samples.of(0)),
                Samples.concat(Samples.of(Section.MATCHES, 0), huge),
                Samples.concat(Samples.of(Section.MATCHES, 0, 100), Frame.single(100, 0), huge))) {
            byte[] file = Frame.ofSections(new byte[100], body).toBytes();
            assertEquals(Refusal.CORRUPT, Codec.agree(file).refusal());
            assertThat(Allocation.of(() -> assertThrows(
                            CorruptStreamException.class, () -> new HuffmanDecompressor().decompress(file))))
                    .isLessThan(64 << 10);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {Section.PLAIN, Section.PLANES, Section.COLUMNS, Section.MATCHES})
    void aFrameOfCountlessTinySectionsAndThenAFaultCostsInProportion(int form) {
        int part = 16;
        int count = 1 << 17;
        ColumnSection columns = new ColumnSection(8).column(new Recipe(4 | Recipe.ABOVE | Recipe.EXPONENT));
        columns.row = HUGE;
        byte[] content = switch (form) {
            case Section.PLAIN -> Frame.sparse(part, 0, Frame.single(2, 0), new byte[0]);
            case Section.PLANES -> Samples.concat(Samples.of(1), Frame.single(8, 0), Frame.single(8, 0));
            case Section.COLUMNS -> columns.content(Frame::storedPlane);
            default ->
                new MatchSection(0).literals(new byte[1]).match(1, part - 1).content(Frame::storedPlane);
        };
        byte[] sections = Samples.repeat(Frame.section(form, part, content), count);
        byte[] file = Frame.ofSections(new byte[part * count + 1], sections).toBytes();
        assertEquals(Rule.SECTION_MISSING, Codec.agree(file).broken());
        // Short-lived objects count too, so this allows a little for each section.
        assertThat(Allocation.of(() ->
                        assertThrows(CorruptStreamException.class, () -> new HuffmanDecompressor().decompress(file))))
                .isLessThan(512L * count);
    }
}
