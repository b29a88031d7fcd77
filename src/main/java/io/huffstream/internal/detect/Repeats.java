package io.huffstream.internal.detect;

import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.columns.ApartEncoder;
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

    /** Two halves take turns in a sample, so each meets itself half as often, and chance may halve that again. */
    private static final int LEAST_REPEATS_OF_HALVES = LEAST_REPEATS / 4;

    // Each of these is one part in so many.
    /** Fields that start within a word must show this much more repetition, which chance seldom gives. */
    private static final int GAIN_OF_A_LEAD = 4;

    /** A value that is this common may be worth a mask. */
    private static final int SHARE_OF_GAPS = 20;

    /** A sample misses the repeats among neighbours, so it may promise this much more than the values there are. */
    private static final int DOUBT_OF_VALUES = 4;

    /** Any array may have 0 and -1 at every place. */
    private static final int SHARED_BY_CHANCE = 2;

    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private final Census census = new Census();
    private long[] sample = new long[0];

    /** Two words from each sampled place, which hold a field of any size at any lead. */
    private byte[] places = new byte[0];

    private int gathered;

    /**
     * What a sample shows of a column.
     *
     * @param recur whether its values recur at all
     * @param fewValues whether they may be few enough for a palette
     * @param missing the value that may be worth leaving out
     */
    public record Finding(boolean recur, boolean fewValues, OptionalLong missing) {}

    /**
     * The plain array in whose fields values recur, or null.
     *
     * @param layoutWidth the survey's width, which is the likeliest size of a field
     */
    public @Nullable Shape array(byte[] source, int from, int length, int layoutWidth) {
        int fields = gather(source, from, length / Long.BYTES - 1);
        gathered = fields;
        int bestSize = 0;
        int bestLead = 0;
        int most = LEAST_REPEATS;
        // Halves of fields recur too, but no more often unless they are the true fields.
        int narrowest = layoutWidth > 1 ? layoutWidth : Integer.BYTES;
        int widest = narrowest == Long.BYTES || halvesRecur(fields) ? Long.BYTES : Short.BYTES;
        for (int size = widest; size >= narrowest; size /= 2) {
            for (int lead = 0; lead < size; lead++) {
                int bar = most + (lead == 0 ? 0 : margin(most, fields));
                int repeats = bar < fields ? repeats(size, lead, fields) : 0;
                if (repeats > bar) {
                    bestSize = size;
                    bestLead = lead;
                    most = repeats;
                }
            }
            if (size == bestSize && size > narrowest && isSparseAsAWhole(size, bestLead, fields)) {
                break;
            }
        }
        return bestSize > 0 ? new Shape(bestSize, false, 1, bestLead, 0) : null;
    }

    /**
     * Whether the values that recur in the array just found belong to its fields. Text, code and bitmaps have the same
     * values a byte further on.
     */
    public boolean keepsToFields(Shape array) {
        int size = array.fieldSize();
        pick(size, array.lead(), gathered, 0);
        census.count(sample, gathered);
        int aligned = census.distinct();
        int recurring = 0;
        for (int number = 0; number < aligned; number++) {
            recurring += census.countOf(number) > 1 ? 1 : 0;
        }
        pick(size, array.lead() + 1, gathered, gathered);
        census.count(sample, 2 * gathered);
        int all = census.distinct();
        System.arraycopy(sample, gathered, sample, 0, gathered);
        census.count(sample, gathered);
        int shared = aligned + census.distinct() - all;
        return shared <= SHARED_BY_CHANCE + recurring / 2;
    }

    public Finding examine(Strand column) {
        int fields = sampleSize(column.count());
        for (int i = 0; i < fields; i++) {
            column.pick(scattered(i, column.count() / fields), sample, i);
        }
        census.count(sample, fields);
        boolean recur = fields - census.distinct() > LEAST_REPEATS;
        int commonest = census.commonest();
        int most = ApartEncoder.mostValues(column);
        return new Finding(
                recur,
                recur && likelyValues(column.count()) <= most + most / DOUBT_OF_VALUES,
                census.countOf(commonest) > fields / SHARE_OF_GAPS
                        ? OptionalLong.of(census.value(commonest))
                        : OptionalLong.empty());
    }

    /** How many values so many fields have, if they are drawn evenly. */
    private double likelyValues(int fields) {
        double drawnFrom = leastValues();
        return -drawnFrom * StrictMath.expm1(-fields / drawnFrom);
    }

    /** Chao's bound: the values that a sample has once and twice tell how many it has missed. */
    private long leastValues() {
        long once = 0;
        long twice = 0;
        for (int number = 0; number < census.distinct(); number++) {
            once += census.countOf(number) == 1 ? 1 : 0;
            twice += census.countOf(number) == 2 ? 1 : 0;
        }
        return census.distinct() + once * (once - 1) / (2 * (twice + 1));
    }

    /** Wherever fields of four or eight bytes recur, so do the halves of words, at some lead. */
    private boolean halvesRecur(int fields) {
        for (int lead = 0; lead < Integer.BYTES; lead++) {
            if (repeats(Integer.BYTES, lead, fields) > LEAST_REPEATS_OF_HALVES) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether most fields are one value, and some half of the others never differs from it alone. Halves then recur
     * more often, though they are no fields.
     */
    private boolean isSparseAsAWhole(int size, int lead, int fields) {
        repeats(size, lead, fields);
        int commonest = census.commonest();
        long lowHalf = -1L >>> Long.SIZE - Byte.SIZE * size / 2;
        boolean lowAlone = false;
        boolean highAlone = false;
        for (int number = 0; number < census.distinct(); number++) {
            long difference = census.value(number) ^ census.value(commonest);
            lowAlone |= difference != 0 && (difference & ~lowHalf) == 0;
            highAlone |= difference != 0 && (difference & lowHalf) == 0;
        }
        return 2 * census.countOf(commonest) > fields && !(lowAlone && highAlone);
    }

    /** What chance seldom adds to so many repeats. Where nearly all fields repeat, the others are the measure. */
    private static int margin(int repeats, int fields) {
        return LEAST_REPEATS + Math.min(repeats, fields - repeats) / GAIN_OF_A_LEAD;
    }

    /** Fills {@link #places} from among so many words, and returns their number. */
    private int gather(byte[] source, int from, int words) {
        int fields = sampleSize(words);
        if (places.length < 2 * Long.BYTES * fields) {
            places = new byte[2 * Long.BYTES * fields];
        }
        for (int i = 0; i < fields; i++) {
            int at = from + Long.BYTES * scattered(i, words / fields);
            System.arraycopy(source, at, places, 2 * Long.BYTES * i, 2 * Long.BYTES);
        }
        return fields;
    }

    private int repeats(int size, int lead, int fields) {
        pick(size, lead, fields, 0);
        census.count(sample, fields);
        return fields - census.distinct();
    }

    /** Puts a field from each place into the sample, from an index on. */
    private void pick(int size, int lead, int fields, int at) {
        long mask = -1L >>> Long.SIZE - Byte.SIZE * size;
        for (int i = 0; i < fields; i++) {
            // The fields of a word take turns.
            int within = lead + i * size & Long.BYTES - 1;
            sample[at + i] = Bytes.getLong(places, 2 * Long.BYTES * i + within) & mask;
        }
    }

    /** An index within stretch {@code i}. An even stride might fall in with a period of the data. */
    private static int scattered(int i, int stretch) {
        return i * stretch + (int) (((long) i * i * GOLDEN >>> Integer.SIZE) * stretch >>> Integer.SIZE);
    }

    /** How many of so many fields are sampled. It makes room for two such samples. */
    private int sampleSize(int fields) {
        int size = Math.min(fields, FIELDS_FOR_EACH_OF_THE_ROOT * (int) StrictMath.sqrt(fields));
        if (sample.length < 2 * size) {
            sample = new long[2 * size];
        }
        return size;
    }
}
