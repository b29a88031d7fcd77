package io.huffstream.internal.choice;

import io.huffstream.internal.detect.Price;
import io.huffstream.internal.matches.MatchEncoder;
import io.huffstream.internal.sheet.Care;
import io.huffstream.internal.split.Borders;
import io.huffstream.internal.split.Splitter;
import io.huffstream.internal.split.Splitters;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Offers a frame as fields, with the splitter that suits each stretch of one kind of text. */
final class FieldsBidder implements Bidder<Span> {
    /** A shorter frame has too few rows to pay for its columns. */
    private static final int LEAST_LENGTH = 2 << 10;

    /** A shorter frame has too few slices to say what matches would make of it. */
    private static final int LEAST_ESTIMATED = 512 << 10;

    /** One part in so many of a frame must have a splitter, since the rest may be searched for matches twice. */
    private static final int SHARE_WITH_ROWS = 4;

    private final MatchEncoder matches;
    private final StretchWriter writer;
    private final SplitterTrial trial;

    // Made on first need, which the other names never have.
    private @Nullable Borders borders;
    private @Nullable Splitters finder;

    FieldsBidder(MatchEncoder matches, StretchWriter writer) {
        this.matches = matches;
        this.writer = writer;
        trial = new SplitterTrial(writer);
    }

    @Override
    public void bid(Span span, List<Offer> offers) {
        Section frame = span.section();
        if (!frame.coding().fields() || frame.length() < LEAST_LENGTH) {
            return;
        }
        if (borders == null || finder == null) {
            borders = new Borders();
            finder = new Splitters();
        }
        List<Stretch> stretches = new ArrayList<>();
        for (int at = frame.from(), to = at + frame.length(), end; at < to; at = end) {
            end = borders.next(frame.source(), at, to);
            stretches.add(examine(frame.slice(at - frame.from(), end - at), frame.length(), finder));
        }
        offer(frame, stretches, offers);
        if (stretches.size() > 1 && frame.level().fields().isThorough()) {
            offer(frame, List.of(examine(frame, frame.length(), finder)), offers);
        }
    }

    /** The fewest bytes that the other forms are thought to take, or 0 if only writing them will tell. */
    long leastOfOthers(Span span) {
        Section frame = span.section();
        int percent = frame.level().fields().leastPercent();
        if (percent == 0 || frame.length() < LEAST_ESTIMATED || span.partsOfNumbers() > 0) {
            return 0;
        }
        long matched = 0;
        for (long part : matches.estimate(frame.source(), frame.from(), frame.length(), Part.LENGTH)) {
            matched += part;
        }
        return Math.min(matched, span.alone().least()) * percent / 100;
    }

    private Stretch examine(Section text, int frameLength, Splitters finder) {
        Level.Fields level = text.level().fields();
        List<Splitter> likely = finder.likely(text.source(), text.from(), text.length(), level.isThorough());
        return new Stretch(text, trial.pick(likely, text, frameLength));
    }

    /** The first offers take each stretch's best splitter, the next its second, and so on. */
    private void offer(Section frame, List<Stretch> stretches, List<Offer> offers) {
        int ranks = 0;
        int withRows = 0;
        for (Stretch stretch : stretches) {
            ranks = Math.max(ranks, stretch.splitters.size());
            withRows += stretch.splitters.isEmpty() ? 0 : stretch.text.length();
        }
        for (int rank = 0; rank < ranks && withRows >= frame.length() / SHARE_WITH_ROWS; rank++) {
            for (Care care : frame.level().fields().cares()) {
                offers.add(new Fields(writer, frame, stretches, rank, care));
            }
        }
    }

    /** @param splitters the best first, and none if it has no rows */
    private record Stretch(Section text, List<Splitter> splitters) {}

    private record Fields(StretchWriter writer, Section frame, List<Stretch> stretches, int rank, Care care)
            implements Offer {
        /** What a slice costs says which splitter is better, but little of what the frame will cost. */
        @Override
        public Price price() {
            return Price.NOTHING;
        }

        @Override
        public Draft write(byte[] target, int at, int toBeat) {
            int limit = at + Contest.room(frame.coding(), frame.length());
            int end = at;
            for (Stretch stretch : stretches) {
                boolean fits = end >= 0 && Contest.room(frame.coding(), stretch.text.length()) <= limit - end;
                end = fits ? write(stretch.text, stretch.splitters, target, end) : -1;
            }
            return Draft.ofSections(at, end - at > frame.length() ? -1 : end);
        }

        private int write(Section text, List<Splitter> splitters, byte[] target, int at) {
            int end = -1;
            if (!splitters.isEmpty()) {
                Splitter splitter = splitters.get(rank < splitters.size() ? rank : 0);
                end = writer.writeFields(text, frame.length(), splitter, care, target, at);
            }
            return end >= 0 || text.isWholeFrame() ? end : writer.writeWithoutFields(text, target, at);
        }
    }
}
