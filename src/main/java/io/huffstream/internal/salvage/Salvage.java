package io.huffstream.internal.salvage;

import io.huffstream.internal.frame.FrameHeader;
import io.huffstream.internal.frame.ReadLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes the intact frames of a source, stream by stream and in order, and says what is missing between them.
 *
 * <p>A frame that may follow the one before is written at once. For any other, salvage reads ahead, and then drops it
 * as a repeat, or writes whichever frame belongs first. Only what has been written is ever dropped.
 */
public final class Salvage {
    /** What was read and written, and what was stepped over, in the order of the output. */
    public record Result(long compressed, long decoded, long frames, List<Loss> losses) {}

    /** How far back a repeat is known. */
    private static final int REMEMBERED_FRAMES = 4096;

    private final Backlog backlog;
    private final OutputStream sink;
    private final Losses losses = new Losses();

    /** The latest frames written, from any stream, and the number of each in the output. */
    private final Map<FrameHeader, Long> history = new LinkedHashMap<>();

    /** What is written of the stream at hand, and the furthest frame of that. */
    private Outline stream = new Outline();

    private @Nullable FrameHeader furthest;

    /** Whether the stream at hand began with a frame that an earlier one has too. */
    private boolean secondCopy;

    /** A frame before this offset of the source could have been put back, so if it was not, it is of another stream. */
    private long judgedUpTo;

    /** Where the frame that was written last ends in the source. */
    private long writtenEnd;

    /** If the frame dealt with last was a repeat that ends a stream, its number in the output. */
    private @Nullable Long repeatedEnd;

    private long written;
    private long frames;

    private Salvage(Backlog backlog, OutputStream sink) {
        this.backlog = backlog;
        this.sink = sink;
    }

    /** Fails if not one frame is intact. The source's {@code skip} is used only to get past a read error. */
    public static Result run(InputStream source, OutputStream sink, ReadLimits limits) throws IOException {
        return new Salvage(new Backlog(source, limits), sink).run();
    }

    private Result run() throws IOException {
        for (Arrival head = backlog.head(); head != null; head = backlog.head()) {
            if (continuesARepeat(head)) {
                drop(head);
            } else if (Outline.mayFollow(furthest, head.header())) {
                write(head, head, isInStream());
            } else {
                sortOut(head, backlog.lookAhead());
            }
        }
        if (frames == 0) {
            throw backlog.whyEmpty();
        }
        noteEnd(backlog.tail());
        return new Result(backlog.tail().end(), written, frames, losses.toList());
    }

    private void sortOut(Arrival head, List<Run> runs) throws IOException {
        if (isRepeat(runs)) {
            drop(head);
        } else if (isTooLate(runs.get(0))) {
            writeLate(head);
        } else {
            judgedUpTo = backlog.horizon();
            Arrival next = isInStream() ? Kinship.continuing(stream, runs) : null;
            write(next == null ? Kinship.starting(runs) : next, head, next != null);
        }
    }

    private boolean isInStream() {
        return furthest != null && !furthest.last();
    }

    /** A retry that starts in one stream goes on into the next, whose first frame then starts no second copy. */
    private boolean continuesARepeat(Arrival head) {
        return repeatedEnd != null
                && head.gap().isClean()
                && Long.valueOf(repeatedEnd + 1).equals(history.get(head.header()));
    }

    private boolean isRepeat(List<Run> runs) {
        Run run = runs.get(0);
        FrameHeader header = run.first().header();
        if (stream.holds(header)) {
            return !run.isLookalikeOf(stream, !isInStream()) && (isInStream() || !backlog.nextStreamLacks(header));
        }
        boolean seenInAnEarlierStream = run.frames().stream().allMatch(frame -> history.containsKey(frame.header()));
        return seenInAnEarlierStream
                && !run.startsAStream()
                && !run.liesWhereACopyWould()
                && (!stream.admits(run.outline()) || leadsBackToTheStreamsStart(runs))
                && !backlog.nextStreamLacks(header);
    }

    private boolean leadsBackToTheStreamsStart(List<Run> runs) {
        return !secondCopy
                && runs.get(0).endsAStream()
                && runs.size() > 1
                && runs.get(1).startsAStream()
                && stream.sharesAFrameWith(runs.get(1).outline());
    }

    /** Whether the run starts in a hole of the stream at hand, over which the output has closed. */
    private boolean isTooLate(Run run) {
        FrameHeader header = run.first().header();
        return furthest != null
                && run.first().at() >= judgedUpTo
                && header.position() < furthest.position()
                && !stream.holds(header)
                && stream.admits(run.outline())
                && run.touches(stream)
                && !run.isLookalikeOf(stream, true)
                && (isInStream() || !backlog.nextStreamLacks(header));
    }

    private void drop(Arrival frame) {
        noteGapBesideTheStream(frame.takeGap());
        losses.add(new Loss(frame.at(), frame.header().frameLength(), written, 0, "a frame is repeated"));
        backlog.remove(frame);
        repeatedEnd = frame.header().last() ? history.get(frame.header()) : null;
    }

    private void writeLate(Arrival frame) throws IOException {
        noteGapBesideTheStream(frame.takeGap());
        String cause = String.format(
                Locale.ROOT, "a frame comes too late to be put back, and is at byte %,d of the output", written);
        losses.add(new Loss(frame.at(), 0, written, 0, cause));
        emit(frame);
    }

    /**
     * Writes a frame, and notes what is missing before it.
     *
     * @param head the frame that has waited longest, which may be this one
     * @param sameStream whether it continues the stream at hand
     */
    private void write(Arrival frame, Arrival head, boolean sameStream) throws IOException {
        boolean moved = !frame.equals(head);
        Gap gap = frame.takeGap();
        if (moved && (!sameStream || (gap.isClean() && !Outline.mayFollow(furthest, frame.header())))) {
            // What is lost before this frame lay where the head lies.
            note(gap, 0, "");
            gap = head.takeGap();
        }
        long lost = lostBefore(frame.header(), gap, sameStream);
        note(
                gap,
                lost,
                sameStream || !isInStream() ? "frames are missing" : "a stream breaks off, and another follows");
        if (moved && frame.gap().at() != writtenEnd) {
            losses.add(new Loss(frame.at(), 0, written, 0, "a frame is out of order, and was put back"));
        }
        if (!sameStream) {
            stream = new Outline();
            secondCopy = history.containsKey(frame.header());
        }
        furthest = frame.header();
        emit(frame);
    }

    private long lostBefore(FrameHeader header, Gap gap, boolean sameStream) {
        if (gap.measures(furthest, header)) {
            return gap.measured();
        }
        // The frame's position measures the loss, unless its stream could start in the gap, behind the end of another.
        long unexplained = isSpoiltTwin(gap) ? 0 : gap.length();
        if (furthest == null || furthest.last()) {
            return unexplained <= header.offset() ? header.position() : Loss.UNKNOWN;
        }
        return sameStream && (unexplained < header.offset() || Outline.tied(furthest, header))
                ? header.position() - Outline.endPosition(furthest)
                : Loss.UNKNOWN;
    }

    /** Whether the gap holds only a frame that is also there intact. A first frame could start a second copy. */
    private boolean isSpoiltTwin(Gap gap) {
        FrameHeader sole = gap.soleFrame();
        return sole != null && (backlog.holds(sole) || (sole.position() > 0 && history.containsKey(sole)));
    }

    /** Within a stream, a hole is measured at the frame behind it. Between streams, a gap could hold a whole one. */
    private void noteGapBesideTheStream(Gap gap) {
        note(gap, isInStream() || gap.length() == 0 || isSpoiltTwin(gap) ? 0 : Loss.UNKNOWN, "");
    }

    private void noteEnd(Gap gap) {
        boolean complete = !isInStream() && gap.readError() == null && (gap.length() == 0 || isSpoiltTwin(gap));
        boolean measured = gap.readError() == null && gap.measuresTheEnd(furthest);
        long lost = measured ? gap.measured() : complete ? 0 : Loss.UNKNOWN;
        if (gap.readError() == null && gap.endsInAFrame()) {
            losses.add(new Loss(gap.at(), gap.length(), written, lost, "the input is truncated"));
        } else {
            note(gap, lost, "the input is truncated");
        }
    }

    /** Notes a gap, a loss, or both as one. The {@code cause} is for a loss that no gap explains. */
    private void note(Gap gap, long lost, String cause) {
        if (gap.readError() != null) {
            losses.add(new Loss(gap.at(), gap.length(), written, lost, "a read failed (" + gap.readError() + ")"));
        } else if (gap.length() > 0 || lost != 0) {
            losses.add(new Loss(gap.at(), gap.length(), written, lost, gap.length() > 0 ? "damaged data" : cause));
        }
    }

    private void emit(Arrival frame) throws IOException {
        FrameHeader header = frame.header();
        sink.write(frame.bytes());
        written += header.decodedLength();
        writtenEnd = frame.end();
        repeatedEnd = null;
        backlog.remove(frame);
        stream.add(header);
        stream.trimTo(REMEMBERED_FRAMES);
        history.remove(header);
        history.put(header, frames++);
        if (history.size() > REMEMBERED_FRAMES) {
            history.remove(history.keySet().iterator().next());
        }
    }
}
