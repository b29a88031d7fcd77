package io.huffstream;

import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.reference.Section;
import io.huffstream.sweep.Signal;
import io.huffstream.sweep.TextFamilies;
import io.huffstream.testing.Codec;
import io.huffstream.testing.Samples;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One example of each kind of data on which a choice from samples can be far off. */
class ChoiceOfFormTest {
    private static final int PART = 256 << 10;
    private static final int LENGTH = 2 * PART;

    private final Random random = new Random(1);

    private static HuffmanParameters.Builder level(int level) {
        return HuffmanParameters.builder().level(level);
    }

    private static int size(byte[] data, HuffmanParameters.Builder parameters) {
        return Codec.roundTripSafely(data, parameters.build()).end();
    }

    private static byte[] channels(int length, int count, IntFunction<Signal> channel) {
        return Signal.records(
                length, false, IntStream.range(0, count).mapToObj(channel).toList());
    }

    private byte[] table() {
        return channels(PART, 3, c -> new Signal(Long.BYTES, Signal.walk(random, 1L << 40 + c, 20)));
    }

    private static void assertFound(byte[] data, int width) {
        int told = size(data, level(5).planeWidth(width));
        assertThat(told).isLessThan(size(data, level(5).planeWidth(1)) * 3 / 4);
        assertThat(size(data, level(5))).isLessThanOrEqualTo(told * 101 / 100);
    }

    @ParameterizedTest
    @CsvSource({"4, 20", "2, 64", "1, 127"})
    void theWidestRecordsAreFound(int size, int count) {
        assertFound(
                channels(LENGTH, count, c -> new Signal(size, Signal.walk(random, random.nextLong(), 3))),
                size * count);
    }

    @ParameterizedTest
    @CsvSource({"2, 11", "4, 31", "8, 9"})
    void channelsThatMoveTogetherAreFoundByTheirDistances(int size, int count) {
        long[] common = {0};
        byte[] data = channels(LENGTH, count, c -> {
            int offset = random.nextInt(50);
            return new Signal(
                    size, () -> (common[0] += c == 0 ? random.nextInt(101) - 50 : 0) + offset + random.nextInt(3));
        });
        assertFound(data, size * count);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 7, 16})
    void channelsOfDecimalsAreFoundAmongNan(int count) {
        IntFunction<Signal> channel = c -> Signal.decimals(Double.BYTES, 2, Signal.walk(random, 90_000 * c, 90));
        assertFound(channels(LENGTH, count, c -> channel.apply(c).withNaN(random, 0.3, 1)), Double.BYTES * count);
    }

    @Test
    void manySmoothFloatsAreFound() {
        assertFound(channels(LENGTH, 12, c -> Signal.floats(Double.BYTES, Signal.sine(random, 1))), 96);
    }

    @Test
    void linesOfOneLengthThatMostlyRepeatAreRecords() {
        assertFound(
                TextFamilies.lines(LENGTH, 0, (n, unused) -> String.format(Locale.ROOT, "user_%08d,active\n", n)), 21);
    }

    @Test
    void anArrayWithNoControlByteIsNoText() {
        long[] values = {Double.doubleToLongBits(33.333), Double.doubleToLongBits(35.617)};
        byte[] data = new Signal(Double.BYTES, () -> values[random.nextInt(2)]).array(LENGTH);
        assertThat(size(data, level(5))).isLessThan(LENGTH / Double.BYTES / 7);
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 35, 40, 48})
    void aNanCostsAboutWhatTheDecimalDidThatItReplaces(int percent) {
        Signal prices = Signal.decimals(Double.BYTES, 2, Signal.walk(random, 50_000, 100));
        int clean = size(prices.array(LENGTH), level(5));
        assertThat(size(prices.withNaN(random, percent / 100.0, 1).array(LENGTH), level(5)))
                .isLessThan(clean * 11 / 10);
    }

    @Test
    void matchesDoNotWinOverSparseBlocksThatAreSmaller() {
        byte[] data = Signal.floats(Float.BYTES, random::nextGaussian)
                .replaced(random, 0.95, 1, 0)
                .array(LENGTH);
        assertThat(size(data, level(5).matches(true))).isLessThanOrEqualTo(size(data, level(5)));
    }

    @Test
    void rowsDoNotWinByATopRowThatNoSampleSees() {
        byte[] data = Signal.decimals(Double.BYTES, 2, Signal.counter(0, 25))
                .repeated(1441)
                .array(90 * 1441 * 8);
        assertThat(size(data, level(9))).isLessThanOrEqualTo(size(data, level(5)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"user_%08d,active\n", "row %d of the table\n", "{\"id\":%d,\"hash\":\"%08x\"}\n"})
    void aBetterSearchDoesNotLoseOnRegularLines(String line) {
        byte[] data = TextFamilies.lines(LENGTH, 1, (n, own) -> String.format(Locale.ROOT, line, n, own.nextInt()));
        int quickest = size(data, level(1).matches(true).planeWidth(1));
        for (int level : new int[] {3, 5, 7, 9}) {
            assertThat(size(data, level(level).matches(true).planeWidth(1)))
                    .as("level %d", level)
                    .isLessThanOrEqualTo(quickest * 101 / 100);
        }
    }

    @Test
    void aLongFrameLeavesOutOfItsMatchesThePartsThatAreSmallerAlone() {
        byte[] data = Samples.concat(table(), Samples.PHRASES.bytes(2 * PART), table(), Samples.PHRASES.bytes(20_000));
        HuffmanParameters.Builder matches = level(5).matches(true);
        assertThat(Codec.roundTripSafely(data, matches.frameSize(4 << 20).build())
                        .sections())
                .extracting(Section::form)
                .containsExactly(Section.COLUMNS, Section.MATCHES, Section.COLUMNS, Section.MATCHES);
    }

    @Test
    void aPartStaysInTheMatchesIfTheyMustReachAcrossIt() {
        byte[] text = Samples.TEXT.bytes(PART);
        assertThat(Codec.roundTripSafely(
                                Samples.concat(text, table(), text),
                                level(9).matches(true).build())
                        .sections())
                .extracting(Section::form)
                .containsExactly(Section.MATCHES);
    }

    @ParameterizedTest
    @CsvSource({"3, 9000", "20, 40000", "100, 9000", "2000, 62000"})
    void aRepeatFromFarBackIsNotHiddenByHighBytesThatMatchNearby(int longestStep, int period) {
        long[] time = {1L << 44};
        byte[] data = new Signal(Long.BYTES, () -> time[0] += random.nextInt(longestStep))
                .repeated(period)
                .array(1_000_000);
        assertThat(size(data, level(5).matches(true))).isLessThan(size(data, level(5)) * 3 / 4);
    }

    @ParameterizedTest
    @ValueSource(ints = {40_000, 200_000, 500_000})
    void anArrayThatRepeatsFromFarBackTakesMatches(int period) {
        for (Signal signal : List.of(
                Signal.floats(Float.BYTES, random::nextGaussian),
                new Signal(Short.BYTES, Signal.walk(random, 0, 2000)))) {
            byte[] data = signal.repeated(period / signal.size()).array(2 * period);
            assertThat(size(data, level(5).matches(true))).isLessThan(size(data, level(5)) * 7 / 10);
        }
    }
}
