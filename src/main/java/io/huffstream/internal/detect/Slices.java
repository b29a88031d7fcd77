package io.huffstream.internal.detect;

import io.huffstream.internal.columns.Recipe;
import io.huffstream.internal.columns.Shape;
import java.util.Arrays;

/**
 * Where a section is sampled: one slice in each of sixteen equal parts, from the first place where the data changes. An
 * even sample of sparse data would see only zeros.
 */
final class Slices {
    static final int MOST = 16;

    /** The first records of a slice only start its differences. */
    static final int WARM_UP = Recipe.MAX_ORDER;

    /** A slice moves to the next change only if that is further off, since a sample of changes alone is not fair. */
    private static final int NEAR = 128;

    byte[] source = new byte[0];
    int from;
    int length;

    /** The length of a text at the section's start, such as a file's header. */
    int header;

    int count;

    /** Whether some slice had to move to find a change. */
    boolean gappy;

    /** The places of change, from the section's start. */
    private final int[] places = new int[MOST];

    void choose(byte[] source, int from, int length) {
        this.source = source;
        this.from = from;
        this.length = length;
        header = TextProbe.printableLength(source, from, length / 4);
        // What goes on for so long is the data itself.
        header = header < length / 4 ? header : 0;
        count = 0;
        gappy = false;
        int parts = Math.max(1, Math.min(MOST, length / 512));
        int part = (length - header - 2 * Long.BYTES) / parts;
        for (int i = 0; i < parts; i++) {
            // The places wander within their parts, so that they do not fall in step with an image's rows.
            int start = from + header + i * part;
            int skip = part / 32 * ((5 * i + 3) % MOST);
            int change = changeIn(start + skip, start + part);
            change = change >= 0 && change < start + skip + NEAR ? start + skip : change;
            gappy |= change != start + skip;
            change = change < 0 ? changeIn(start, start + skip) : change;
            if (change >= 0) {
                places[count++] = change - from;
            }
        }
    }

    /** Lets go of the source. */
    void release() {
        source = new byte[0];
    }

    private int changeIn(int start, int end) {
        int same = Arrays.mismatch(source, start, end, source, start + Long.BYTES, end + Long.BYTES);
        return same < 0 ? -1 : start + same;
    }

    /** The index in the source of a slice of this many bytes, at least {@code floor} bytes into the section. */
    int start(int slice, int bytes, int floor) {
        return from + Math.max(floor, Math.min(places[slice], length - bytes));
    }

    /** The first record of a slice of this many records, which leaves room for one more record on each side. */
    int firstRecord(int slice, Shape shape, int records) {
        int record = (places[slice] - shape.lead()) / shape.width() - WARM_UP;
        return Math.max(1 + shape.row(), Math.min(record, shape.records(length) - records - 1));
    }

    /** The first multiple of the width after the header, plus a phase. */
    int lead(int width, int phase) {
        return header + Math.floorMod(phase - header, width);
    }
}
