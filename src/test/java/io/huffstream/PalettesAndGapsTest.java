package io.huffstream;

import static io.huffstream.reference.ColumnsApart.GAPS;
import static io.huffstream.reference.ColumnsApart.PLACES_OF_1;
import static io.huffstream.reference.ColumnsApart.PLACES_OF_2;
import static io.huffstream.reference.ColumnsApart.PLACES_OF_4;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.huffstream.reference.ReferenceDecoder.Outcome;
import io.huffstream.sweep.Signal;
import io.huffstream.testing.Codec;
import io.huffstream.testing.Corpus;
import io.huffstream.testing.FewValues;
import io.huffstream.testing.Frame;
import io.huffstream.testing.Samples;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the writer of version 3 makes of arrays with few values, or with a missing one. */
class PalettesAndGapsTest {
    private static final HuffmanParameters LONG_FRAMES =
            Codec.VERSION_3.toBuilder().matches(true).frameSize(4 << 20).build();

    private final Random random = new Random(1);

    @ParameterizedTest
    @EnumSource
    void suchArraysAreATwentiethSmallerThanInVersion2WithMatchesOrWithout(FewValues kind) {
        byte[] data = kind.bytes(100_003);
        for (HuffmanParameters parameters : List.of(Codec.VERSION_3, LONG_FRAMES)) {
            int before =
                    Codec.compress(data, parameters.toBuilder().formatVersion(2).build()).length;
            Outcome outcome = Codec.roundTripSafely(data, parameters);
            assertThat(treatments(outcome)).isNotEmpty();
            assertThat(outcome.end()).isLessThan(before - before / 20);
        }
    }

    @ParameterizedTest
    @EnumSource
    void otherDataIsNoLargerThanInVersion2(Samples kind) {
        byte[] data = kind.bytes(40_000);
        int before = Codec.compress(data, Codec.MATCHES).length;
        assertThat(Codec.roundTripSafely(data, LONG_FRAMES).end()).isLessThanOrEqualTo(before + before / 100);
    }

    @ParameterizedTest
    @ValueSource(ints = {511, 512, 519, 4088, 4096, 4104, 12_345})
    void lengthsAroundTheLeastAndAroundAChunkComeBackAtAnyLevelAndWidth(int length) {
        for (FewValues kind : FewValues.values()) {
            HuffmanParameters parameters = LONG_FRAMES.toBuilder()
                    .level(1 + random.nextInt(9))
                    .planeWidth(List.of(0, 0, 2, 4, 8, 12, 16).get(random.nextInt(7)))
                    .build();
            Codec.roundTripSafely(kind.bytes(length), parameters);
        }
    }

    @ParameterizedTest
    @CsvSource({"256, " + PLACES_OF_1, "257, " + PLACES_OF_2})
    void placesGrowWithTheFirstValueThatNeedsIt(int ids, int treatment) {
        byte[] data = FewValues.ids(random, ids).array(80_000);
        assertThat(treatments(Codec.roundTripSafely(data, LONG_FRAMES))).containsExactly(treatment);
    }

    @Test
    void onePaletteServesTheLongestFrameAtLittleMoreThanTheEntropy() throws IOException {
        int ids = 5000;
        byte[] data = FewValues.ids(random, ids).array(4 << 20);
        byte[] file = Codec.compress(data, LONG_FRAMES);
        double entropy = data.length / Long.BYTES * Math.log(ids) / Math.log(2) / Byte.SIZE;
        assertThat((double) file.length).isLessThan(1.01 * entropy + ids * Long.BYTES);
        assertArrayEquals(data, new HuffmanDecompressor().decompress(file));
    }

    @Test
    void aPaletteMayOutgrowPlacesOfTwoBytes() {
        byte[] data = FewValues.ids(random, 80_000).array(2 << 20);
        HuffmanParameters parameters = LONG_FRAMES.toBuilder().matches(false).build();
        assertThat(treatments(Codec.roundTrip(data, parameters))).containsExactly(PLACES_OF_4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.3, 0.5, 0.7, 0.95})
    void gapsCostLittleMoreThanTheirMaskAtAnyShare(double share) {
        int fields = 20_000;
        Signal decimals = Signal.decimals(8, 2, () -> random.nextInt(1 << 24));
        Outcome outcome =
                Codec.roundTripSafely(decimals.withNaN(random, share, 1).array(8 * fields), LONG_FRAMES);
        assertThat(treatments(outcome)).containsExactly(GAPS);
        assertThat((double) outcome.end()).isLessThan(1.05 * fields * (3 * (1 - share) + 1.0 / Byte.SIZE));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void extremeValuesAndTheMarkerKeepTheirBitsInEitherByteOrder(boolean bigEndian) {
        long marker = ByteBuffer.wrap(Frame.marker())
                .order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .getLong();
        long[] values = {
            0, 1, -1, Long.MIN_VALUE, Long.MAX_VALUE, 0x7FF0L << 48, 0xFFF8L << 48, 0x7FF8L << 48 | 5, marker
        };
        Signal extremes = new Signal(8, () -> values[random.nextInt(values.length)]);
        byte[] data = Signal.records(40_000, bigEndian, List.of(extremes));
        assertThat(treatments(Codec.roundTripSafely(data, LONG_FRAMES))).isNotEmpty();
    }

    @Test
    void anEarlierFrameLeavesNoTraceInTheBytes() {
        byte[] data = FewValues.IDS_BESIDE_TIMES.bytes(50_000);
        byte[] first = Codec.compress(data, LONG_FRAMES);
        for (FewValues other : FewValues.values()) {
            Codec.compress(
                    other.bytes(70_000), Codec.VERSION_3.toBuilder().level(1).build());
            assertArrayEquals(first, Codec.compress(data, LONG_FRAMES));
        }
    }

    @Test
    @EnabledIf(value = "io.huffstream.testing.Corpus#present", disabledReason = "there is no corpus")
    void realSeriesAreAQuarterSmallerThanWithXzAndNoneIsMuchLarger() {
        List<Corpus> series = Corpus.files(List.of("peers-series.tsv"), ".*");
        double logs = 0;
        for (Corpus file : series) {
            assertThat(file.size(LONG_FRAMES)).as(file.name()).isLessThanOrEqualTo(1.1 * file.peer("xz_6") + 100);
            logs += Math.log(file.size(LONG_FRAMES) / file.peer("xz_6"));
        }
        assertThat(Math.exp(logs / series.size())).isLessThanOrEqualTo(0.76);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 8})
    void sparseNumbersWhoseSizeIsHardToEstimateAreNoLargerThanInVersion2(int size) {
        for (int run : new int[] {1, 8, 40, 400}) {
            byte[] data = new Signal(size, Signal.walk(random, 10_000, 20))
                    .replaced(random, 0.98, run, 0)
                    .array(20_000);
            assertThat(Codec.compress(data, Codec.VERSION_3)).hasSizeLessThanOrEqualTo(Codec.compress(data).length);
        }
    }

    private static List<Integer> treatments(Outcome outcome) {
        return outcome.sections().stream()
                .flatMap(section -> section.treatments().stream())
                .toList();
    }
}
