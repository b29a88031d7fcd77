package io.huffstream.internal.choice;

import io.huffstream.internal.block.Estimator;
import io.huffstream.internal.block.PlaneEncoder;
import io.huffstream.internal.detect.Price;
import io.huffstream.internal.detect.Surveyor;
import io.huffstream.internal.matches.MatchEncoder;
import io.huffstream.internal.planes.LayoutCoder;
import io.huffstream.internal.scratch.Scratch;
import java.util.ArrayList;
import java.util.List;

/** Writes a frame in the forms that suit it. It keeps only scratch space from one frame to the next. */
public final class Chooser {
    private final Scratch scratch = new Scratch();
    private final PlaneEncoder blocks = new PlaneEncoder();
    private final Estimator estimator = new Estimator();
    private final MatchEncoder matches = new MatchEncoder(scratch, estimator);
    private final Surveyor surveyor = new Surveyor(estimator);
    private final PartsBidder apart = new PartsBidder();
    private final MatchesBidder asMatches = new MatchesBidder(matches, blocks, apart);
    private final Contest contest = Contest.onSeveralSamples();

    /** The forms of one part. */
    private final List<Bidder<Part>> partForms =
            List.of(new PlanesBidder(new LayoutCoder(scratch), blocks), new ColumnsBidder(scratch, blocks, estimator));

    /** The forms of a whole frame. */
    private final List<Bidder<Span>> frameForms = List.of(apart, asMatches);

    /** Its offers never come first, so a form of version 2 is always written. */
    private final Bidder<Span> challenger = new ApartBidder(this);

    /** No estimate tells what fields cost, so they are written first, and all other forms challenge them as one. */
    private final FieldsBidder fields =
            new FieldsBidder(matches, new StretchWriter(blocks, matches, estimator, asMatches));

    private final Contest besideFields = Contest.onSeveralSamples();

    /** The room that {@link #write} needs. It may overwrite all of it. */
    public static int room(Coding coding, int length) {
        return Contest.room(coding, length);
    }

    /** Surveys each part, gathers the offers for the parts and for the whole, and has a contest settle them. */
    public Draft write(Coding coding, byte[] source, int from, int length, byte[] target, int at) {
        return write(contest, coding, source, from, length, target, at);
    }

    /** An offer that hands bytes back to be written brings a contest of its own. */
    Draft write(Contest contest, Coding coding, byte[] source, int from, int length, byte[] target, int at) {
        Section frame = new Section(coding, source, from, length, true, true);
        List<Part> parts = new ArrayList<>();
        List<List<Offer>> offers = new ArrayList<>();
        int longest = coding.hasSections() ? Part.LENGTH : length;
        int done = 0;
        do {
            Part part = survey(frame.slice(done, Math.min(longest, length - done)));
            parts.add(part);
            offers.add(cheapestFirst(partForms, part));
            done += longest;
        } while (done < length);
        Span span = new Span(frame, parts, offers);
        Draft asFields = contest.settle(frame, cheapestFirst(List.of(fields), span), target, at);
        return asFields.failed()
                ? writeWithoutFields(contest, span, target, at)
                : contest.challenge(frame, asFields, new WithoutFields(this, span), target, at);
    }

    private Draft writeWithoutFields(Contest contest, Span span, byte[] target, int at) {
        List<Offer> whole = cheapestFirst(frameForms, span);
        challenger.bid(span, whole);
        return contest.settle(span.section(), whole, target, at);
    }

    private Part survey(Section part) {
        return new Part(
                part,
                surveyor.survey(
                        part.source(), part.from(), part.length(), part.coding().layoutWidth(), part.effort()));
    }

    /** Of equal offers, that of the earlier form comes first. */
    private static <T> List<Offer> cheapestFirst(List<Bidder<T>> forms, T surveyed) {
        List<Offer> offers = new ArrayList<>();
        for (Bidder<T> form : forms) {
            form.bid(surveyed, offers);
        }
        offers.sort((first, second) ->
                Long.compare(first.price().bytes(), second.price().bytes()));
        return offers;
    }

    private record WithoutFields(Chooser by, Span span) implements Offer {
        @Override
        public Price price() {
            return Price.NOTHING;
        }

        @Override
        public long leastOnACloserLook() {
            return by.fields.leastOfOthers(span);
        }

        @Override
        public Draft write(byte[] target, int at, int toBeat) {
            return by.writeWithoutFields(by.besideFields, span, target, at);
        }
    }
}
