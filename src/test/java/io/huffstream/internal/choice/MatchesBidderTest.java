package io.huffstream.internal.choice;

import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.internal.block.Estimator;
import io.huffstream.internal.block.PlaneEncoder;
import io.huffstream.internal.detect.Price;
import io.huffstream.internal.detect.Surveyor;
import io.huffstream.internal.matches.MatchEncoder;
import io.huffstream.internal.planes.LayoutCoder;
import io.huffstream.internal.scratch.Scratch;
import io.huffstream.sweep.Signal;
import io.huffstream.testing.Samples;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Matches are written unless their least price is over what the other forms have written. */
class MatchesBidderTest {
    private final Random random = new Random(1);
    private final Scratch scratch = new Scratch();
    private final PlaneEncoder blocks = new PlaneEncoder();
    private final Estimator estimator = new Estimator();
    private final PartsBidder apart = new PartsBidder();

    @ParameterizedTest
    @ValueSource(ints = {2000, 30_000, 1_000_000})
    void timesWhoseHighBytesAloneMatchAreNotSearched(int longestStep) {
        long[] time = {1L << 44};
        assertNotSearched(
                span(new Signal(Long.BYTES, () -> time[0] += random.nextInt(longestStep)).array(Part.LENGTH)));
    }

    @Test
    void noiseAmongManyZerosIsNotSearched() {
        Span span = span(new Signal(Short.BYTES, () -> random.nextInt(1 << 12))
                .replaced(random, 0.6, 1, 0)
                .array(Part.LENGTH));
        assertThat(span.partsOfNumbers()).isZero();
        assertNotSearched(span);
    }

    @Test
    void textIsSearchedWithoutAnEstimate() {
        assertThat(price(span(Samples.PHRASES.bytes(Part.LENGTH)))).isEqualTo(Price.NOTHING);
    }

    private void assertNotSearched(Span span) {
        byte[] target = new byte[Contest.room(span.section().coding(), Part.LENGTH)];
        assertThat(price(span).least())
                .isGreaterThan(apart.write(span, target, 0).size());
    }

    private Price price(Span span) {
        List<Offer> offers = new ArrayList<>();
        new MatchesBidder(new MatchEncoder(scratch, estimator), blocks, apart).bid(span, offers);
        return offers.get(0).price();
    }

    private Span span(byte[] data) {
        Section frame = new Section(new Coding(2, 5, 0, true, false), data, 0, data.length, true, true);
        Part part = new Part(frame, new Surveyor(estimator).survey(data, 0, data.length, 0, frame.effort()));
        List<Offer> offers = new ArrayList<>();
        new PlanesBidder(new LayoutCoder(scratch), blocks).bid(part, offers);
        new ColumnsBidder(scratch, blocks, estimator).bid(part, offers);
        offers.sort(Comparator.comparingLong(offer -> offer.price().bytes()));
        return new Span(frame, List.of(part), List.of(offers));
    }
}
