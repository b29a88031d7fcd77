package io.huffstream.internal.choice;

import io.huffstream.internal.block.Estimator;
import io.huffstream.internal.block.PlaneEncoder;
import io.huffstream.internal.detect.Price;
import io.huffstream.internal.matches.MatchEncoder;
import io.huffstream.internal.scratch.Scratch;
import io.huffstream.internal.sheet.Care;
import io.huffstream.internal.sheet.FieldsEncoder;
import io.huffstream.internal.sheet.Rows;
import io.huffstream.internal.split.Splitter;
import io.huffstream.internal.split.Splitters;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Offers a frame as fields, by each splitter that may suit it. Where there are several, each is tried on a slice. */
final class FieldsBidder implements Bidder<Span> {
    /** A shorter frame has too few rows to pay for its columns. */
    private static final int LEAST_LENGTH = 2 << 10;

    /** The slice is one part in so many of the frame, within these bounds. */
    private static final int SLICE_SHARE = 32;

    private static final int SHORTEST_SLICE = 16 << 10;
    private static final int LONGEST_SLICE = 64 << 10;

    /** A shorter frame has too few slices to say what matches would make of it. */
    private static final int LEAST_ESTIMATED = 512 << 10;

    private final PlaneEncoder blocks;
    private final MatchEncoder matches;
    private final Estimator estimator;
    private final Splitters finder = new Splitters();
    private final Rows rows = new Rows();
    private final Scratch trial = new Scratch();
    private @Nullable FieldsEncoder encoder;

    FieldsBidder(PlaneEncoder blocks, MatchEncoder matches, Estimator estimator) {
        this.blocks = blocks;
        this.matches = matches;
        this.estimator = estimator;
    }

    @Override
    public void bid(Span span, List<Offer> offers) {
        Section frame = span.section();
        if (!frame.coding().fields() || frame.length() < LEAST_LENGTH) {
            return;
        }
        List<Splitter> splitters = finder.likely(
                frame.source(),
                frame.from(),
                frame.length(),
                frame.level().fields().rivalPercent() > 100);
        int length = Math.min(
                frame.length(), Math.max(SHORTEST_SLICE, Math.min(frame.length() / SLICE_SHARE, LONGEST_SLICE)));
        Section slice = frame.slice((frame.length() - length) / 2, length);
        long[] sizes = new long[splitters.size()];
        long least = Long.MAX_VALUE;
        for (int i = 0; i < sizes.length && sizes.length > 1; i++) {
            byte[] bytes = trial.take(Contest.room(frame.coding(), length));
            sizes[i] = write(slice, frame.length(), splitters.get(i), Level.TRIAL, bytes, 0)
                    .size();
            least = Math.min(least, sizes[i]);
        }
        for (int i = 0; i < sizes.length; i++) {
            if (sizes.length == 1 || 100 * sizes[i] <= frame.level().fields().rivalPercent() * least) {
                for (Care care : frame.level().fields().cares()) {
                    offers.add(new Fields(this, frame, splitters.get(i), care));
                }
            }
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

    /** A section holds only so many fields, so dense tables take several. */
    private Draft write(Section text, int frameLength, Splitter splitter, Care care, byte[] target, int at) {
        if (encoder == null) {
            encoder = new FieldsEncoder(blocks, matches, estimator);
        }
        int end = at;
        for (int done = 0; done < text.length() && end >= 0; done = rows.end() - text.from()) {
            rows.start(text.source(), text.from() + done, frameLength);
            splitter.split(text.source(), text.from() + done, text.from() + text.length(), rows);
            Section section = text.slice(done, rows.end() - text.from() - done);
            int next = encoder.encode(rows, care, frameLength, target, section.writeHeader(Form.FIELDS, target, end));
            end = next >= 0 || done == 0 ? next : writePlain(section, target, end);
        }
        rows.release();
        return Draft.ofSections(at, end - at > text.length() ? -1 : end);
    }

    private int writePlain(Section section, byte[] target, int at) {
        blocks.startFrame(section.effort());
        return blocks.encode(
                section.source(),
                section.from(),
                section.length(),
                target,
                section.writeHeader(Form.PLAIN, target, at));
    }

    private record Fields(FieldsBidder by, Section frame, Splitter splitter, Care care) implements Offer {
        /** What a slice costs says which splitter is better, but little of what the frame will cost. */
        @Override
        public Price price() {
            return Price.NOTHING;
        }

        @Override
        public Draft write(byte[] target, int at, int toBeat) {
            return by.write(frame, frame.length(), splitter, care, target, at);
        }
    }
}
