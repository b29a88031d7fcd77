package io.huffstream.internal.choice;

import io.huffstream.internal.block.PlaneEncoder;
import io.huffstream.internal.detect.Price;
import io.huffstream.internal.matches.MatchEncoder;
import io.huffstream.internal.matches.Search;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Offers a span as matches. What the level's search has written shows two things that no estimate does: whether the
 * data is so regular that a simpler search may do better, and which parts are clearly smaller alone. Each then
 * challenges it.
 */
final class MatchesBidder implements Bidder<Span> {
    /** A shorter span is searched in little more time than an estimate would take. */
    private static final int LEAST_ESTIMATED = 32 << 10;

    /** In a shorter span, the searches of the lower levels are the same. */
    private static final int LEAST_SEARCHED_AGAIN = 8 << 10;

    /** Searching, or searching again around other sections, must promise to save one part in so many. */
    private static final int LEAST_GAIN = 32;

    /** A simpler search is not thought to save more than one part in so many. */
    private static final int MOST_GAIN_OF_SIMPLER = 3;

    /** A number often costs about what a match of it does, so arrays count as regular up to so many bits a phrase. */
    private static final int REGULAR_BITS_OF_NUMBERS = 32;

    /** Steady matches leave a better search no offsets to choose. The slices may still be so much too dear. */
    private static final int PERCENT_BY_CHANCE = 15;

    private final MatchEncoder encoder;
    private final PlaneEncoder blocks;
    private final PartsBidder apart;
    private final Contest contest = Contest.onSeveralSamples();

    MatchesBidder(MatchEncoder encoder, PlaneEncoder blocks, PartsBidder apart) {
        this.encoder = encoder;
        this.blocks = blocks;
        this.apart = apart;
    }

    @Override
    public void bid(Span span, List<Offer> offers) {
        Section section = span.section();
        if (!section.coding().matches()) {
            return;
        }
        Level.Matches level = section.level().matches();
        boolean worthAnEstimate = section.length() >= LEAST_ESTIMATED && mayHoldNumbers(span);
        offers.add(new Matches(this, span, level, worthAnEstimate ? estimate(span, level) : Price.NOTHING));
    }

    /** Among many zeros, a sample shows little gain over plain bytes, but columns are still found. */
    private static boolean mayHoldNumbers(Span span) {
        for (int part = 0; part < span.parts().size(); part++) {
            for (Offer offer : span.offers().get(part)) {
                if (offer instanceof ColumnsBidder.Columns
                        && !span.parts().get(part).survey().text()) {
                    return true;
                }
            }
        }
        return span.partsOfNumbers() > 0;
    }

    private Price estimate(Span span, Level.Matches level) {
        Section section = span.section();
        MatchEncoder.Estimate probed = encoder.probe(section.source(), section.from(), section.length(), Part.LENGTH);
        long[] estimates = probed.partBytes();
        int leastPercent = probed.steady() ? level.blindPercent() - PERCENT_BY_CHANCE : level.leastPercent();
        long likely = 0;
        long least = 0;
        long alone = 0;
        long gainOfSome = 0;
        for (int part = 0; part < estimates.length; part++) {
            long estimate = estimates[part];
            // A better search finds more repeats, but not where there are none.
            long saving = Math.max(0, span.parts().get(part).survey().plain().bytes() - estimate);
            likely += estimate;
            least += Math.max(estimate * leastPercent / 100, estimate * level.blindPercent() / 100 - 2 * saving);
            alone += span.alone(part).bytes();
            gainOfSome += Math.max(0, span.alone(part).least() - estimate);
        }
        boolean someGain = likely >= alone && gainOfSome > alone / LEAST_GAIN;
        return new Price(likely, someGain ? likely : likely - least);
    }

    private Draft write(Span span, Level.Matches level, byte[] target, int at, int toBeat) {
        Section section = span.section();
        MatchEncoder.Result whole = writeSection(section, level.search(), target, at);
        Draft best = Draft.ofSections(at, whole.end());
        if (best.failed()) {
            return best;
        }
        Offer around = around(span, level.search(), whole);
        int regularBits = span.partsOfNumbers() == span.parts().size() ? REGULAR_BITS_OF_NUMBERS : level.regularBits();
        boolean regular = 8L * best.size() < (long) regularBits * whole.phrases();
        if (regular
                && section.length() >= LEAST_SEARCHED_AGAIN
                && best.size() - best.size() / MOST_GAIN_OF_SIMPLER < toBeat) {
            for (Search simpler : level.simpler()) {
                best = contest.challenge(section, best, new Simpler(this, section, simpler, Price.NOTHING), target, at);
            }
        }
        return around == null ? best : contest.challenge(section, best, around, target, at);
    }

    /** The offer without the parts that are smaller alone, or null if that is none of them or all. */
    private @Nullable Offer around(Span span, Search search, MatchEncoder.Result whole) {
        boolean[] leftOut = new boolean[span.parts().size()];
        long bytes = 0;
        int count = 0;
        for (int part = 0; part < leftOut.length; part++) {
            long matched = whole.partBytes()[part];
            long alone = span.alone(part).bytes();
            leftOut[part] = alone < matched - matched / LEAST_GAIN;
            bytes += leftOut[part] ? alone : matched;
            count += leftOut[part] ? 1 : 0;
        }
        Price price = new Price(bytes + bytes / LEAST_GAIN, 0);
        return count == 0 || count == leftOut.length ? null : new Around(this, span, search, leftOut, price);
    }

    MatchEncoder.Result writeSection(Section section, Search search, byte[] target, int at) {
        blocks.startFrame(Level.PHRASES.forFrame(section.length()));
        int start = section.writeHeader(Form.MATCHES, target, at);
        return encoder.encode(
                search, blocks, section.source(), section.from(), section.length(), Part.LENGTH, target, start);
    }

    record Matches(MatchesBidder by, Span span, Level.Matches level, Price price) implements Offer {
        @Override
        public Draft write(byte[] target, int at, int toBeat) {
            return by.write(span, level, target, at, toBeat);
        }
    }

    private record Simpler(MatchesBidder by, Section section, Search search, Price price) implements Offer {
        @Override
        public Draft write(byte[] target, int at, int toBeat) {
            return Draft.ofSections(
                    at, by.writeSection(section, search, target, at).end());
        }
    }

    /** A section of matches for each run of parts that are not left out. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Around(MatchesBidder by, Span span, Search search, boolean[] leftOut, Price price) implements Offer {
        @Override
        public Draft write(byte[] target, int at, int toBeat) {
            int end = at;
            for (int start = 0, stop = 0; start < leftOut.length; start = stop) {
                while (stop < leftOut.length && leftOut[stop] == leftOut[start]) {
                    stop++;
                }
                Span run = span.slice(start, stop);
                int matched = leftOut[start]
                        ? -1
                        : by.writeSection(run.section(), search, target, end).end();
                end = matched >= 0
                        ? matched
                        : end + by.apart.write(run, target, end).size();
            }
            return Draft.ofSections(at, end);
        }
    }
}
