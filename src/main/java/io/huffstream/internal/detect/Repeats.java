package io.huffstream.internal.detect;

import io.huffstream.internal.columns.Census;
import io.huffstream.internal.columns.Shape;
import io.huffstream.internal.columns.Strand;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Finds from scattered fields whether values recur, as palettes and gaps need. Of n fields that are drawn from d
 * values, about n^2 / 2d repeat another, so a sample of a few times the root of a column is enough.
 */
public final class Repeats {
    private static final int FIELDS_FOR_EACH_OF_THE_ROOT = 6;

    /** A column with half as many values as fields has about 36. */
    private static final int LEAST_REPEATS = 8;

    // Each of these is one part in so many.
    /** Fields that start within a word must show this much more repetition, which chance seldom gives. */
    private static final int GAIN_OF_A_LEAD = 4;

    /** A value that is this common may be worth a mask. */
    private static final int SHARE_OF_GAPS = 20;

    private final Census census = new Census();

    /** The plain array in whose fields values recur, or null. The survey's width is the likeliest size of a field. */
    public @Nullable Shape array(byte[] source, int from, int length, int layoutWidth) {
        int fields = sampleSize(length / Long.BYTES - 1);
        Shape best = null;
        int most = LEAST_REPEATS;
        // Halves of fields recur too, but no more often unless they are the true fields.
        int narrowest = layoutWidth > 1 ? layoutWidth : Integer.BYTES;
        for (int size = Long.BYTES; size >= narrowest; size /= 2) {
            for (int lead = 0; lead < size; lead++) {
                Shape shape = new Shape(size, false, 1, lead, 0);
                int repeats = repeats(Strand.of(shape, 0, source, from, length), fields);
                // Where nearly all fields repeat, the few that do not are the measure.
                int margin = lead == 0 ? 0 : LEAST_REPEATS + Math.min(most, fields - most) / GAIN_OF_A_LEAD;
                if (repeats > most + margin) {
                    best = shape;
                    most = repeats;
                }
            }
        }
        return best;
    }

    /** Whether a column may have few enough values for a palette. */
    public boolean recur(Strand column) {
        return repeats(column, sampleSize(column.count())) > LEAST_REPEATS;
    }

    /** The value that may be worth leaving out of a column. */
    public OptionalLong missing(Strand column) {
        int fields = sampleSize(column.count());
        census.sample(column, fields);
        int commonest = census.commonest();
        return census.countOf(commonest) > fields / SHARE_OF_GAPS
                ? OptionalLong.of(census.value(commonest))
                : OptionalLong.empty();
    }

    private int repeats(Strand column, int fields) {
        census.sample(column, fields);
        return fields - census.distinct();
    }

    private static int sampleSize(int fields) {
        return Math.min(fields, FIELDS_FOR_EACH_OF_THE_ROOT * (int) StrictMath.sqrt(fields));
    }
}
