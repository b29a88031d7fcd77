package io.huffstream.internal.salvage;

import io.huffstream.internal.frame.FrameHeader;
import io.huffstream.internal.salvage.Verdict.Kind;
import java.io.IOException;
import java.util.List;

/**
 * Gives the {@link Verdict}s. It asks these questions of the frame that has waited longest, and the first yes decides:
 *
 * <ol>
 *   <li>Does a retry run on into it? Then it is a repeat.
 *   <li>Could a sound file have it here? Then it is next. Only the questions below need to read ahead.
 *   <li>Is an equal frame written, with no sign that this one is a {@link Lookalike}? Then it is a repeat.
 *   <li>Does it fill a hole that the stream at hand has left behind? Then it is late.
 * </ol>
 *
 * <p>If none does, the order is broken here, and {@link Kinship} picks the frame to go on with.
 */
final class Judge {
    private final Backlog backlog;
    private final Output output;

    /** A frame before this offset of the source could have been put back, so if it was not, it is of another stream. */
    private long judgedUpTo;

    Judge(Backlog backlog, Output output) {
        this.backlog = backlog;
        this.output = output;
    }

    Verdict decide(Arrival head) throws IOException {
        if (head.gap().isClean() && output.followsADroppedEnd(head.header())) {
            return new Verdict(Kind.REPEAT, head);
        } else if (output.mayGoOnWith(head.header())) {
            return new Verdict(output.isInStream() ? Kind.CONTINUES : Kind.STARTS, head);
        }
        List<Run> runs = backlog.lookAhead();
        if (output.stream().holds(head.header())) {
            return repeatsThisStream(runs.get(0)) ? new Verdict(Kind.REPEAT, head) : pickAmong(runs);
        } else if (repeatsAnEarlierStream(runs)) {
            return new Verdict(Kind.REPEAT, head);
        }
        return isLate(runs.get(0)) ? new Verdict(Kind.LATE, head) : pickAmong(runs);
    }

    private boolean repeatsThisStream(Run run) {
        return !Lookalike.of(output.stream(), run, !output.isInStream()) && !isLeftToTheNextStream(run);
    }

    private boolean repeatsAnEarlierStream(List<Run> runs) {
        Run run = runs.get(0);
        return run.frames().stream().allMatch(frame -> output.remembers(frame.header()))
                && !run.startsAStream()
                && !Lookalike.liesWhereACopyWould(run)
                && (!output.stream().admits(run.outline()) || leadsBackToTheStreamsStart(runs))
                && !backlog.nextStreamLacks(run.first().header());
    }

    /** Whether the runs show a retry that began in the stream before: its end, and then the start of this one again. */
    private boolean leadsBackToTheStreamsStart(List<Run> runs) {
        return !output.isInSecondCopy()
                && runs.get(0).endsAStream()
                && runs.size() > 1
                && runs.get(1).startsAStream()
                && output.stream().sharesAFrameWith(runs.get(1).outline());
    }

    /** For a run whose first frame the stream at hand lacks. */
    private boolean isLate(Run run) {
        Outline stream = output.stream();
        FrameHeader furthest = output.furthest();
        return furthest != null
                && run.first().at() >= judgedUpTo
                && run.first().header().position() < furthest.position()
                && stream.admits(run.outline())
                && run.touches(stream)
                && !Lookalike.of(stream, run, true)
                && !isLeftToTheNextStream(run);
    }

    /** Once the stream at hand has ended, the next has the better claim to a frame that would suit both. */
    private boolean isLeftToTheNextStream(Run run) {
        return !output.isInStream() && backlog.nextStreamLacks(run.first().header());
    }

    private Verdict pickAmong(List<Run> runs) {
        judgedUpTo = backlog.horizon();
        Arrival next = output.isInStream() ? Kinship.continuing(output.stream(), runs) : null;
        return next != null ? new Verdict(Kind.CONTINUES, next) : new Verdict(Kind.STARTS, Kinship.starting(runs));
    }
}
