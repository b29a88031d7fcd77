package io.huffstream.internal.columns;

import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.internal.columns.Treatment.Order;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** A palette and the census under it, which are used again for one column after another. */
class PaletteTest {
    private final Random random = new Random(1);
    private final Census census = new Census();
    private final Palette palette = new Palette(census);

    @Test
    void everyFieldIsTheValueAtItsPlaceAsTheTablesGrowAndAreUsedAgain() {
        for (int distinct : new int[] {1, 300, 40_000, 2, 2100}) {
            long[] pool = random.longs(distinct).toArray();
            long[] fields =
                    random.ints(100_000, 0, distinct).mapToLong(i -> pool[i]).toArray();
            start(fields);
            for (Order order : new Order[] {Order.BY_COUNT, Order.BY_VALUE}) {
                palette.arrange(new Treatment(true, fields[0], order));
                long[] values = values();
                long[] places = new long[fields.length];
                palette.load(0, fields.length, places);
                assertThat(values)
                        .hasSize((int) Arrays.stream(fields).distinct().count() - 1);
                assertThat(Arrays.stream(places)
                                .map(place -> place == Palette.GAP ? fields[0] : values[(int) place])
                                .toArray())
                        .isEqualTo(fields);
            }
        }
    }

    @Test
    void integersAndFloatsRiseThroughZero() {
        assertThat(byValue(7, -300, 0, -1, 1L << 40)).containsExactly(-300, -1, 0, 7, 1L << 40);
        assertThat(byValue(bits(2.5, -1, 0, -80, 1e9))).containsExactly(bits(-80, -1, 0, 2.5, 1e9));
    }

    @Test
    void theCommonestValuesGetThePlacesOfOneByteAndKeepTheirOrder() {
        start(LongStream.concat(LongStream.range(0, 1000), LongStream.range(500, 756))
                .toArray());
        palette.arrange(new Treatment(false, 0, Order.BY_COUNT));
        assertThat(values()).startsWith(LongStream.range(500, 756).toArray());
    }

    @Test
    void aCountEndsAtOneValueTooMany() {
        Strand column = column(LongStream.range(0, 5000).toArray());
        assertThat(census.count(column, 4999)).isFalse();
        assertThat(census.count(column, 5000)).isTrue();
    }

    private long[] byValue(long... fields) {
        start(fields);
        palette.arrange(new Treatment(false, 0, Order.BY_VALUE));
        return values();
    }

    private void start(long[] fields) {
        assertThat(census.count(column(fields), fields.length)).isTrue();
        palette.start(Long.BYTES);
    }

    private long[] values() {
        long[] values = new long[palette.size()];
        Strand written = column(values);
        palette.writeTo(written);
        written.load(0, values.length, values);
        return values;
    }

    private static Strand column(long[] fields) {
        Strand column = Strand.packed(Long.BYTES, false, new byte[Long.BYTES * fields.length], fields.length);
        column.store(0, fields.length, fields.clone());
        return column;
    }

    private static long[] bits(double... values) {
        return Arrays.stream(values).mapToLong(Double::doubleToLongBits).toArray();
    }
}
