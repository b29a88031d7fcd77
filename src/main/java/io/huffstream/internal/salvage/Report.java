package io.huffstream.internal.salvage;

import io.huffstream.internal.frame.FrameHeader;
import java.util.List;
import java.util.Locale;

/** Words and measures what is wrong with the source. It has no say in what is written. */
final class Report {
    private final Backlog backlog;
    private final Output output;
    private final Losses losses = new Losses();

    Report(Backlog backlog, Output output) {
        this.backlog = backlog;
        this.output = output;
    }

    List<Loss> losses() {
        return losses.toList();
    }

    /**
     * Notes a verdict that is about to be carried out, and the gap before its frame.
     *
     * @param head the frame that has waited longest, which may be the verdict's
     */
    void note(Verdict verdict, Arrival head) {
        Arrival frame = verdict.frame();
        switch (verdict.kind()) {
            case CONTINUES -> noteMissingBefore(frame, head, true);
            case STARTS -> noteMissingBefore(frame, head, false);
            case LATE -> noteStray(frame, 0, tooLate());
            case REPEAT -> noteStray(frame, frame.header().frameLength(), "a frame is repeated");
        }
    }

    /** Notes what lies behind the last intact frame. */
    void noteEnd(Gap gap) {
        boolean complete = !output.isInStream() && gap.readError() == null && hidesNothing(gap);
        boolean measured = gap.readError() == null && gap.measuresTheEnd(output.furthest());
        long lost = measured ? gap.measured() : complete ? 0 : Loss.UNKNOWN;
        if (gap.readError() == null && gap.endsInAFrame()) {
            add(gap.at(), gap.length(), lost, "the input is truncated");
        } else {
            noteGap(gap, lost, "the input is truncated");
        }
    }

    private void noteMissingBefore(Arrival frame, Arrival head, boolean sameStream) {
        boolean moved = !frame.equals(head);
        Gap gap = frame.takeGap();
        if (moved && (!sameStream || (gap.isClean() && !output.mayGoOnWith(frame.header())))) {
            // What is lost before this frame lay where the head lies.
            noteGap(gap, 0, "");
            gap = head.takeGap();
        }
        String cause =
                sameStream || !output.isInStream() ? "frames are missing" : "a stream breaks off, and another follows";
        noteGap(gap, lostBefore(frame.header(), gap, sameStream), cause);
        if (moved && frame.gap().at() != output.sourceEnd()) {
            add(frame.at(), 0, 0, "a frame is out of order, and was put back");
        }
    }

    /** Notes a frame that takes no stream further. */
    private void noteStray(Arrival frame, long skipped, String cause) {
        Gap gap = frame.takeGap();
        // Within a stream, a hole is measured at the frame behind it. Between streams, a gap could hold a whole one.
        noteGap(gap, output.isInStream() || hidesNothing(gap) ? 0 : Loss.UNKNOWN, "");
        add(frame.at(), skipped, 0, cause);
    }

    private String tooLate() {
        return String.format(
                Locale.ROOT,
                "a frame comes too late to be put back, and is at byte %,d of the output",
                output.length());
    }

    private long lostBefore(FrameHeader header, Gap gap, boolean sameStream) {
        FrameHeader furthest = output.furthest();
        if (gap.measures(furthest, header)) {
            return gap.measured();
        }
        // The frame's position measures the loss, unless its stream could start in the gap, behind the end of another.
        long unexplained = hidesNothing(gap) ? 0 : gap.length();
        if (furthest == null || furthest.last()) {
            return unexplained <= header.offset() ? header.position() : Loss.UNKNOWN;
        }
        return sameStream && (unexplained < header.offset() || Outline.tied(furthest, header))
                ? header.position() - Outline.endPosition(furthest)
                : Loss.UNKNOWN;
    }

    /** Whether it is empty, or holds only a frame that is also there intact. A first one could start a second copy. */
    private boolean hidesNothing(Gap gap) {
        FrameHeader sole = gap.soleFrame();
        return gap.length() == 0
                || (sole != null && (backlog.holds(sole) || (sole.position() > 0 && output.remembers(sole))));
    }

    /** Notes a gap, a loss, or both as one. The {@code cause} is for a loss that no gap explains. */
    private void noteGap(Gap gap, long lost, String cause) {
        if (gap.readError() != null) {
            add(gap.at(), gap.length(), lost, "a read failed (" + gap.readError() + ")");
        } else if (gap.length() > 0 || lost != 0) {
            add(gap.at(), gap.length(), lost, gap.length() > 0 ? "damaged data" : cause);
        }
    }

    private void add(long at, long skipped, long lost, String cause) {
        losses.add(new Loss(at, skipped, output.length(), lost, cause));
    }
}
