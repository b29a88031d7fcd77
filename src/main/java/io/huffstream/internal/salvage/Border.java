package io.huffstream.internal.salvage;

import io.huffstream.internal.frame.FrameHeader;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The place among the runs past which no frame may be fetched, since those behind it would tie as well as the right
 * ones. A {@link Lookalike} starts there. In version 1, where ties can be chance, any other does.
 */
final class Border {
    /** The index that stands for what is written, before all runs. */
    private static final int WRITTEN = -1;

    private final Outline written;
    private final List<Run> runs;

    Border(Outline written, List<Run> runs) {
        this.written = written;
        this.runs = runs;
    }

    /** How many runs lie before the border. */
    int find() {
        FrameHeader sample = written.isEmpty() ? runs.get(0).first().header() : written.latest();
        for (int index = 0; index < runs.size(); index++) {
            if (sample.version() == 1 && clashes(index, WRITTEN, index)) {
                return likeliestBefore(index);
            } else if (isLookalike(index)) {
                return index;
            }
        }
        return runs.size();
    }

    /** Of the runs that share a frame with this one, the nearest stands for all, which bounds the work. */
    private boolean isLookalike(int index) {
        Outline own = outline(index);
        int nearest = index - 1;
        while (nearest > WRITTEN && !outline(nearest).sharesAFrameWith(own)) {
            nearest--;
        }
        return isLookalike(index, written) || (nearest > WRITTEN && isLookalike(index, outline(nearest)));
    }

    private boolean isLookalike(int index, Outline stream) {
        Run run = runs.get(index);
        if (!stream.sharesAFrameWith(run.outline())) {
            return false;
        }
        List<Run> kin = runs.subList(0, index).stream()
                .filter(other -> stream.admits(other.outline()))
                .toList();
        return Lookalike.of(stream, run, kin.stream().anyMatch(Run::endsAStream))
                || kin.stream().anyMatch(other -> !other.outline().admits(run.outline()));
    }

    /**
     * Where the stream of run {@code clashing} most likely begins: behind all that it clashes with, then where the
     * fewest ties are cut, and among equals at a first frame.
     */
    private int likeliestBefore(int clashing) {
        int end = clashing + 1;
        while (end < runs.size() && !clashes(end, clashing, end)) {
            end++;
        }
        int best = clashing;
        int cutTies = 0;
        int fewest = 0;
        for (int moved = clashing - 1; moved >= 0 && !clashes(moved, clashing, end); moved--) {
            cutTies += ties(moved, WRITTEN, moved) - ties(moved, moved + 1, end);
            if (cutTies < fewest || (cutTies == fewest && runs.get(moved).startsAStream())) {
                best = moved;
                fewest = cutTies;
            }
        }
        return best;
    }

    /** Whether a run cannot be of one stream with some run in {@code [from, to)}. */
    private boolean clashes(int index, int from, int to) {
        return IntStream.range(from, to)
                .anyMatch(other -> !outline(other).admits(runs.get(index).outline()));
    }

    private int ties(int index, int from, int to) {
        return (int) IntStream.range(from, to)
                .filter(other -> runs.get(index).touches(outline(other)))
                .count();
    }

    private Outline outline(int index) {
        return index == WRITTEN ? written : runs.get(index).outline();
    }
}
