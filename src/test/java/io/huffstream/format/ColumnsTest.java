package io.huffstream.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.HuffmanParameters;
import io.huffstream.reference.Block;
import io.huffstream.reference.Recipe;
import io.huffstream.reference.ReferenceDecoder.Outcome;
import io.huffstream.reference.Section;
import io.huffstream.testing.Codec;
import io.huffstream.testing.Records;
import io.huffstream.testing.Records.Kind;
import io.huffstream.testing.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Arrays of records, as the writer of version 2 codes them. */
class ColumnsTest {
    private static final int LENGTH = 120_000;

    private static HuffmanParameters width(int bytes) {
        return HuffmanParameters.builder().planeWidth(bytes).build();
    }

    @Test
    void everyForcedWidthIsUsedForRecordsOfThatWidth() {
        for (int width = 2; width <= 255; width++) {
            int size = Math.min(8, Integer.lowestOneBit(width));
            byte[] data = Records.of(Kind.WALK, size, width / size)
                    .placed(width % 3 == 0, width % 5)
                    .bytes(200 * width + width / 2);
            assertThat(Codec.roundTripSafely(data, width(width)).sections())
                    .extracting(Section::width)
                    .containsExactly(width);
        }
    }

    @Test
    void aFrameThatWouldGrowIsOneStoredBlockWhateverWidthIsForced() {
        for (int width = 2; width <= 255; width++) {
            byte[] noise = Samples.NOISE.bytes(7 * width + width % 7, width);
            HuffmanParameters parameters = width(width).toBuilder()
                    .level(1 + width % 9)
                    .matches(width % 4 == 0)
                    .build();
            assertThat(Codec.roundTripSafely(noise, parameters).blocks())
                    .as("width %d", width)
                    .extracting(Block::kind)
                    .containsExactly(Block.STORED);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 3, 8, 24, 255})
    void aFrameShorterThanARecordOrAroundOneOrTwoRoundTrips(int width) {
        for (int length = 0; length <= Math.max(2 * width, 64) + 2; length++) {
            Codec.roundTripSafely(new byte[length], width(width));
            Codec.roundTripSafely(Records.of(Kind.STEPS, 8, 1).bytes(length), width(width));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 3", "2, 1", "2, 3", "2, 12", "2, 15", "4, 1", "4, 5", "8, 1", "8, 8", "1, 61"})
    void recordsAreDetectedAtAnyAlignmentInEitherByteOrder(int size, int columns) {
        Records records = Records.of(Kind.WALK, size, columns);
        int told = Codec.compress(records.bytes(LENGTH), width(records.width())).length;
        // Seven steps take under three bits.
        assertThat(told).isLessThan(LENGTH / size * 3 / 8 + 50 * columns + 100);
        for (boolean bigEndian : new boolean[] {false, true}) {
            for (int lead : new int[] {0, 1, 2, 3, 4, 45, 46, 1239}) {
                Outcome outcome =
                        Codec.roundTrip(records.placed(bigEndian, lead).bytes(lead + LENGTH));
                assertThat(outcome.end())
                        .as("big-endian %s, after %d", bigEndian, lead)
                        .isLessThan(told * 103 / 100 + lead + 300);
            }
        }
    }

    /** Stereo whose channels are nearly equal, and noisy RGB, may pass for one column. */
    @ParameterizedTest
    @CsvSource({
        "NEIGHBOURS, 1, 3", "NEIGHBOURS, 2, 2", "NEIGHBOURS, 2, 3", "NEIGHBOURS, 4, 3",
        "WAVE, 1, 3", "WAVE, 2, 2", "WAVE, 2, 3", "WAVE, 4, 3"
    })
    void channelsThatAreAlikeAreFoundAsSeveralColumns(Kind kind, int size, int columns) {
        byte[] data = Records.of(kind, size, columns).bytes(LENGTH);
        int told = Codec.compress(data, width(size * columns)).length;
        Outcome outcome = Codec.roundTrip(data);
        assertThat(outcome.end()).isLessThanOrEqualTo(told * 103 / 100);
        assertThat(outcome.sections()).allSatisfy(section -> {
            assertThat(section.form()).isEqualTo(Section.COLUMNS);
            assertThat(section.shape().recipes()).hasSizeGreaterThan(1);
        });
    }

    @Test
    void eachStepIsTakenWhereItPays() {
        assertThat(recipes(Records.of(Kind.WALK, 4, 1), 5)).allMatch(recipe -> recipe.order() == 1);
        assertThat(recipes(Records.of(Kind.WAVE, 8, 1), 5)).allMatch(recipe -> recipe.order() == 4);
        assertThat(recipes(Records.of(Kind.STEPS, 8, 1), 5)).allMatch(recipe -> recipe.step() == 1000);
        assertThat(recipes(Records.of(Kind.NEIGHBOURS, 2, 3), 5))
                .extracting(recipe -> recipe.has(Recipe.BEFORE))
                .containsExactly(false, true, true);
        for (int level = 7; level <= 9; level++) {
            assertThat(recipes(Records.of(Kind.GRID, 2, 1), level)).allMatch(recipe -> recipe.has(Recipe.ABOVE));
        }
        for (int size : new int[] {4, 8}) {
            Records decimals = Records.of(Kind.DECIMALS, size, 1);
            assertThat(recipes(decimals, 5)).allMatch(recipe -> recipe.exponent() == 2);
            assertThat(recipes(decimals.withExtremes(10), 5))
                    .allMatch(recipe -> recipe.exponent() == 2 && recipe.has(Recipe.EXCEPTIONS));
        }
    }

    private static List<Recipe> recipes(Records records, int level) {
        List<Section> sections = Codec.roundTrip(
                        records.bytes(LENGTH),
                        width(records.width()).toBuilder().level(level).build())
                .sections();
        assertThat(sections).as("%s", records).extracting(Section::form).containsExactly(Section.COLUMNS);
        return sections.get(0).shape().recipes();
    }

    @ParameterizedTest
    @EnumSource
    void oneExtremeNumberAnywhereComesBackBitForBit(Kind kind) {
        // A writer that decides on a sample meets these only as it codes.
        long[] extremes = {
            Long.MIN_VALUE, Long.MAX_VALUE, -1, 1, 0x7FF0_0000_7F80_0001L, 0x8000_0000L, 0x43E0_0000_4F00_0000L
        };
        int records = 9000;
        for (int size : new int[] {4, 8}) {
            byte[] clean = Records.of(kind, size, 1).bytes(size * records);
            for (long extreme : extremes) {
                for (int at : new int[] {0, 2048, 5555, records - 1}) {
                    byte[] data = clean.clone();
                    System.arraycopy(Samples.littleEndian(size, extreme), 0, data, size * at, size);
                    Codec.roundTrip(data);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DECIMALS", "STEPS"})
    void aRecipeThatStopsFittingAtAnyPointLosesNoBit(Kind kind) {
        for (int tenths = 1; tenths < 10; tenths++) {
            int fitting = LENGTH / 10 * tenths;
            Codec.roundTripSafely(
                    Samples.concat(
                            Records.of(kind, 8, 1).bytes(fitting),
                            Records.of(Kind.FLOATS, 8, 1).bytes(LENGTH - fitting)),
                    HuffmanParameters.DEFAULT);
            Codec.roundTripSafely(
                    Records.of(kind, 4, 1).withExtremes(100 * tenths).bytes(LENGTH), HuffmanParameters.DEFAULT);
        }
    }

    @Test
    void aLongFrameHasSectionsThatEachSuitTheirOwnPart() {
        int part = 256 << 10;
        byte[] data = Samples.concat(
                Records.of(Kind.WALK, 2, 3).bytes(part),
                Samples.TEXT.bytes(part),
                Records.of(Kind.DECIMALS, 8, 1).bytes(part),
                Samples.of(1));
        assertThat(Codec.roundTripSafely(
                                data,
                                HuffmanParameters.builder().frameSize(4 << 20).build())
                        .sections())
                .extracting(Section::width)
                .containsExactly(6, 1, 8, 1);
    }

    /** Most of their planes are noise until later differences are taken, so their width hardly shows. */
    @ParameterizedTest
    @ValueSource(ints = {3, 5, 7})
    void wideRecordsOfSmoothSignalsAreNotTakenForChance(int columns) {
        byte[] data = Records.of(Kind.WAVE, 8, columns).bytes(LENGTH);
        int told = Codec.compress(data, width(8 * columns)).length;
        assertThat(Codec.roundTrip(data).end()).isLessThanOrEqualTo(told * 103 / 100);
    }

    /** A sample prices sparse bytes at a bit each, and so makes any planes or columns look cheap. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
    void scatteredNumbersAmongZerosAreNoLargerThanAsPlainBytes(int level) {
        Random random = new Random(level);
        long[] numbers = new long[64 << 10];
        Arrays.setAll(numbers, i -> random.nextInt(12) == 0 ? random.nextInt(1 << 29) : 0);
        byte[] data = Samples.littleEndian(4, numbers);
        HuffmanParameters.Builder parameters = HuffmanParameters.builder().level(level);
        int size = Codec.roundTrip(data, parameters.build()).end();
        assertThat(size)
                .isLessThanOrEqualTo(
                        Codec.compress(data, parameters.planeWidth(1).build()).length * 101 / 100);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 0x48, 0xFF})
    void aByteThatIsByFarTheMostCommonCostsFarLessThanABit(int common) {
        Random random = new Random(common);
        for (int length : new int[] {65_535, 65_536, 65_537, 200_003}) {
            byte[] data = Samples.repeat(Samples.of(common), length);
            random.ints(length / 200, 0, length).forEach(at -> data[at] += (byte) (1 + random.nextInt(4)));
            data[length - 1]++;
            Outcome outcome = Codec.roundTrip(data, width(1));
            assertThat(outcome.blocks()).extracting(Block::kind).contains(Block.SPARSE);
            assertThat(8 * outcome.end()).isLessThan(length / 8);
        }
    }
}
