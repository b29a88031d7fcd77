package io.huffstream.internal.body;

import io.huffstream.internal.block.Effort;
import io.huffstream.internal.block.PlaneEncoder;
import io.huffstream.internal.columns.ColumnEncoder;
import io.huffstream.internal.columns.Plan;
import io.huffstream.internal.detect.ColumnDetector;
import io.huffstream.internal.detect.Guess;
import io.huffstream.internal.detect.LayoutDetector;
import io.huffstream.internal.planes.Layout;
import io.huffstream.internal.planes.LayoutCoder;
import io.huffstream.internal.scratch.Scratch;
import org.jspecify.annotations.Nullable;

/** Writes a run of bytes without matches, in the form that suits it. It keeps only scratch space between runs. */
final class SectionEncoder {
    private final PlaneEncoder planes;
    private final LayoutDetector detector = new LayoutDetector();
    private final LayoutCoder layouts;
    private final Scratch scratch;
    private final Scratch rival = new Scratch();

    // Made on first need, which a stream of short texts never has.
    private @Nullable ColumnDetector columnDetector;
    private @Nullable ColumnEncoder columns;

    /** The planes of the run that was encoded last, or null if it became columns. */
    @Nullable
    Layout layout;

    SectionEncoder(PlaneEncoder planes, Scratch scratch) {
        this.planes = planes;
        this.scratch = scratch;
        this.layouts = new LayoutCoder(scratch);
    }

    /** About how many bytes {@link #encode} would write, from samples alone. */
    long estimate(Settings settings, byte[] source, int from, int length) {
        Guess guess = length < LayoutDetector.LEAST_LENGTH
                ? null
                : detector.detect(source, from, length, settings.layoutWidth(), settings.effort(length));
        if (guess == null) {
            return planes.price(source, from, length);
        }
        columnDetector().detect(source, from, length, settings.level(), settings.planeWidth(), guess);
        return columnDetector().bits() / 8;
    }

    /** Writes what follows a section's length and layout, and returns the index after it. */
    int encode(Settings settings, byte[] source, int from, int length, byte[] target, int at) {
        Effort effort = settings.effort(length);
        if (settings.planeWidth() == 1 || length < LayoutDetector.LEAST_LENGTH) {
            int width = settings.layoutWidth();
            Layout forced = width > 1 && length > 0 ? Layout.of(width) : Layout.PLAIN;
            return encodePlanes(forced, 0, effort, source, from, length, target, at);
        }
        Guess guess = detector.detect(source, from, length, settings.layoutWidth(), effort);
        if (guess == null) {
            return encodePlanes(Layout.PLAIN, 0, effort, source, from, length, target, at);
        }
        boolean certain = guess.isCertain();
        if (settings.version() == 1) {
            // It tries every layout, so that its bytes stay those of release 1.0.0.
            return encodeLayout(guess.layout(), certain, effort, source, from, length, target, at);
        }
        Layout found = guess.odds() == Guess.Odds.POOR ? Layout.PLAIN : guess.layout();
        Plan plan = columnDetector().detect(source, from, length, settings.level(), settings.planeWidth(), guess);
        int end = plan == null ? -1 : encodeColumns(plan, effort, source, from, length, target, at);
        if (end < 0) {
            return encodeLayout(found, certain, effort, source, from, length, target, at);
        }
        // Samples err, so columns that have not won by far meet the other forms in earnest.
        long bar = certain ? guess.bits() : guess.isSparse(length) ? 0 : guess.bits() / 4 * 3;
        boolean byFar = 8L * (end - at) < bar && columnDetector().isSure();
        if (!effort.exact() && (byFar || leastPrice(found, certain, source, from, length) >= end - at)) {
            return end;
        }
        byte[] bytes = rival.take(length + BodyEncoder.MAX_GROWTH + PlaneEncoder.slack(length, effort));
        int size = encodeLayout(found, certain, effort, source, from, length, bytes, 0);
        if (size > end - at + 1) {
            layout = null;
            return end;
        }
        System.arraycopy(bytes, 0, target, at, size);
        return at + size;
    }

    /** The fewest bytes that the forms without columns are likely to take. */
    private int leastPrice(Layout found, boolean certain, byte[] source, int from, int length) {
        int price = layouts.price(found, planes, source, from, length);
        price = certain || found.width() == 1 ? price : Math.min(price, planes.price(source, from, length));
        return mayHaveRuns(price, length) ? 0 : price - price / 32;
    }

    private int encodeLayout(
            Layout found, boolean certain, Effort effort, byte[] source, int from, int length, byte[] target, int at) {
        int noisyPlanes = effort.exact() || found.width() == 1 ? 0 : detector.noisyPlanes(found);
        int end = encodePlanes(found, noisyPlanes, effort, source, from, length, target, at);
        if (found.width() == 1 || certain) {
            return end;
        }
        // The sample knows nothing of block borders, which serve executables and the like better than planes do.
        int price = planes.price(source, from, length);
        boolean overpriced = effort.sparse() && mayHaveRuns(price, length);
        if (price - (overpriced ? price / 3 : 0) >= end - at) {
            return end;
        }
        int plainEnd = encodePlanes(Layout.PLAIN, 0, effort, source, from, length, target, at);
        return overpriced && plainEnd > end
                ? encodePlanes(found, noisyPlanes, effort, source, from, length, target, at)
                : plainEnd;
    }

    /** A price does not see how runs make a mask cheap, and so may be far too high where it is this low. */
    private static boolean mayHaveRuns(int price, int length) {
        return price < 3 * (length / 8);
    }

    private int encodeColumns(Plan plan, Effort effort, byte[] source, int from, int length, byte[] target, int at) {
        if (columns == null) {
            columns = new ColumnEncoder(scratch);
        }
        layout = null;
        planes.startFrame(effort);
        return columns.encode(plan, planes, source, from, length, target, at);
    }

    private ColumnDetector columnDetector() {
        if (columnDetector == null) {
            columnDetector = new ColumnDetector();
        }
        return columnDetector;
    }

    /** The planes whose bits are set in {@code noisyPlanes} are stored without being counted. */
    private int encodePlanes(
            Layout chosen, int noisyPlanes, Effort effort, byte[] source, int from, int length, byte[] target, int at) {
        layout = chosen;
        planes.startFrame(effort);
        return layouts.encode(chosen, noisyPlanes, planes, source, from, length, target, at);
    }
}
