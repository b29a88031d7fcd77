package io.huffstream.internal.salvage;

import io.huffstream.internal.seek.FrameScanner.Frame;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Frames that lie in the source as they lay in their stream, with nothing but damage between them. A run is never
 * empty, and is taken to be of one stream. Its outline also has the damaged frames that lie where that stream's would.
 */
final class Run {
    private final List<Arrival> frames = new ArrayList<>();
    private final Outline outline = new Outline();

    private boolean unfinished;

    private Run() {}

    /** Cuts frames into runs. There may be {@code more} behind them. */
    static List<Run> cut(List<Arrival> frames, boolean more) {
        List<Run> runs = new ArrayList<>();
        for (Arrival frame : frames) {
            if (runs.isEmpty() || !runs.get(runs.size() - 1).goesOnWith(frame)) {
                runs.add(new Run());
            }
            runs.get(runs.size() - 1).add(frame);
        }
        runs.get(runs.size() - 1).unfinished = more;
        return runs;
    }

    List<Arrival> frames() {
        return frames;
    }

    Outline outline() {
        return outline;
    }

    Arrival first() {
        return frames.get(0);
    }

    boolean startsAStream() {
        return outline.earliest().position() == 0;
    }

    boolean endsAStream() {
        return outline.latest().last();
    }

    /** Whether it ends only where reading has stopped for now. */
    boolean isUnfinished() {
        return unfinished;
    }

    /** The frame read last is no evidence: the one after it could still show that the run is of another stream. */
    boolean touches(Outline stream) {
        return frames.stream()
                .limit(frames.size() - (unfinished ? 1 : 0))
                .anyMatch(frame -> stream.touches(frame.header()));
    }

    private boolean goesOnWith(Arrival frame) {
        Arrival last = frames.get(frames.size() - 1);
        boolean inPlaceBehindDamage =
                frame.origin() == last.origin() && frame.gap().at() == last.end();
        return Outline.tied(last.header(), frame.header()) || (inPlaceBehindDamage && outline.admits(frame.header()));
    }

    private void add(Arrival frame) {
        frames.add(frame);
        outline.add(frame.header());
        addIfInPlace(frame.gap().first(), frame);
        addIfInPlace(frame.gap().last(), frame);
    }

    private void addIfInPlace(@Nullable Frame damaged, Arrival after) {
        if (damaged != null
                && damaged.at() - damaged.header().offset() == after.origin()
                && outline.admits(damaged.header())) {
            outline.addDamaged(damaged.header());
        }
    }
}
