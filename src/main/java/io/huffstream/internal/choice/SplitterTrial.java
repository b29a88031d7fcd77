package io.huffstream.internal.choice;

import io.huffstream.internal.scratch.Scratch;
import io.huffstream.internal.split.Splitter;
import java.util.ArrayList;
import java.util.List;

/** Picks among the splitters that may suit a text, by writing a slice of it with each. */
final class SplitterTrial {
    /** The slice is one part in so many of the text, but no shorter than this. */
    private static final int SLICE_SHARE = 64;

    private static final int SHORTEST_SLICE = 16 << 10;

    /** Splitters whose slices cost at most so much of the best one's meet again on one so many times as long. */
    private static final int CLOSE_PERCENT = 108;

    private static final int LONGER = 4;

    /** A column's head and code are paid once, and weigh far more in a slice than in the whole. */
    private static final int BYTES_OF_A_COLUMN = 10;

    private final StretchWriter writer;
    private final Scratch scratch = new Scratch();

    SplitterTrial(StretchWriter writer) {
        this.writer = writer;
    }

    /** Those that are worth the whole text at its level, the best first. */
    List<Splitter> pick(List<Splitter> likely, Section text, int frameLength) {
        int percent = text.level().fields().rivalPercent();
        int length = Math.max(SHORTEST_SLICE, text.length() / SLICE_SHARE);
        List<Splitter> close = within(Math.max(percent, CLOSE_PERCENT), likely, middle(text, length), frameLength);
        return percent >= CLOSE_PERCENT ? close : within(percent, close, middle(text, LONGER * length), frameLength);
    }

    private static Section middle(Section text, int most) {
        int length = Math.min(most, text.length());
        return text.slice((text.length() - length) / 2, length);
    }

    private List<Splitter> within(int percent, List<Splitter> splitters, Section slice, int frameLength) {
        if (splitters.size() < 2) {
            return splitters;
        }
        byte[] bytes = scratch.take(Contest.room(slice.coding(), slice.length()));
        long[] sizes = new long[splitters.size()];
        long least = Long.MAX_VALUE;
        for (int i = 0; i < sizes.length; i++) {
            int size = writer.writeFields(slice, frameLength, splitters.get(i), Level.TRIAL, bytes, 0);
            sizes[i] = size < 0 ? slice.length() : Math.max(size / 2, size - BYTES_OF_A_COLUMN * writer.columns());
            least = Math.min(least, sizes[i]);
        }
        List<Splitter> kept = new ArrayList<>();
        for (int i = 0; i < sizes.length; i++) {
            if (100 * sizes[i] <= percent * least) {
                kept.add(sizes[i] == least ? 0 : kept.size(), splitters.get(i));
            }
        }
        return kept;
    }
}
