package io.huffstream.internal.choice;

import io.huffstream.internal.detect.Price;
import java.util.List;

/** Offers a span as its parts, each in the form that wins its own contest. It cannot fail. */
final class PartsBidder implements Bidder<Span> {
    /**
     * Forms that are estimated from one sample err alike. Against one that is not, they may be too high by one part in
     * so many, and more where the data is numbers, whose slices lie where they change most.
     */
    private static final int DOUBT = 4;

    private static final int DOUBT_OF_NUMBERS = 2;

    private final Contest contest = Contest.onOneSample();

    @Override
    public void bid(Span span, List<Offer> offers) {
        Price sum = span.alone();
        offers.add(new Parts(
                this,
                span,
                sum.downTo(sum.bytes() - sum.bytes() / (span.partsOfNumbers() > 0 ? DOUBT_OF_NUMBERS : DOUBT))));
    }

    Draft write(Span span, byte[] target, int at) {
        int end = at;
        for (int part = 0; part < span.parts().size(); part++) {
            Draft draft = contest.settle(
                    span.parts().get(part).section(), span.offers().get(part), target, end);
            if (!draft.sections()) {
                return draft;
            }
            end += draft.size();
        }
        return Draft.ofSections(at, end);
    }

    private record Parts(PartsBidder by, Span span, Price price) implements Offer {
        @Override
        public long leastOnACloserLook() {
            long least = 0;
            for (List<Offer> offers : span.offers()) {
                if (offers.size() > 1) {
                    return 0;
                }
                least += offers.get(0).leastOnACloserLook();
            }
            return least;
        }

        @Override
        public Draft write(byte[] target, int at, int toBeat) {
            return by.write(span, target, at);
        }
    }
}
