package io.huffstream.internal.salvage;

import io.huffstream.internal.frame.FrameHeader;
import io.huffstream.internal.seek.FrameScanner.Frame;

/**
 * Tells a lookalike, which is kept, from a repeat, which is dropped. Both have frames equal to those of a known stream,
 * but a lookalike is a stream of its own: one that only starts alike, or a second copy, as {@code cat a.huf a.huf}
 * gives. Equal frames are a repeat unless one of the three signs here says otherwise.
 */
final class Lookalike {
    private Lookalike() {}

    /**
     * Whether a run is a lookalike of {@code stream}.
     *
     * @param ended whether that stream's last frame lies before the run
     */
    static boolean of(Outline stream, Run run, boolean ended) {
        if (!stream.sharesAFrameWith(run.outline())) {
            return false;
        }
        boolean goesOnDifferently = !stream.admits(run.outline());
        boolean startsAgainAfterTheEnd = ended && run.startsAStream();
        return goesOnDifferently || startsAgainAfterTheEnd || liesWhereACopyWould(run);
    }

    /** Whether the gap before it is just as long as the tail of one copy of its stream and the head of the next. */
    static boolean liesWhereACopyWould(Run run) {
        Gap gap = run.first().gap();
        FrameHeader before = gap.before();
        if (before == null) {
            return false;
        }
        FrameHeader furthest = furthestInSight(run, before);
        long streamLength = Outline.endOffset(furthest);
        long tail = streamLength - Outline.endOffset(before);
        long betweenCopies = run.first().origin() - (gap.at() + tail);
        // Whole copies may lie between. Where the stream's end is not in sight, room is all that can be asked for.
        return furthest.last()
                ? betweenCopies >= 0 && betweenCopies % streamLength == 0
                : run.isUnfinished() && betweenCopies > 0;
    }

    /** The best guess at the stream's last frame: from the run, the intact frame before it, or the gap between. */
    private static FrameHeader furthestInSight(Run run, FrameHeader before) {
        FrameHeader ofRun = run.outline().latest();
        FrameHeader furthest = before.last() || before.offset() > ofRun.offset() ? before : ofRun;
        Frame damaged = run.first().gap().first();
        return damaged != null && Outline.tied(furthest, damaged.header()) ? damaged.header() : furthest;
    }
}
