package io.huffstream.internal.detect;

import io.huffstream.internal.columns.Shape;
import io.huffstream.internal.detect.Recipes.Priced;
import java.util.ArrayList;
import java.util.List;

/** One section's search for plans, once its width is known: the fields' size, place and byte order, and the rows. */
final class PlanSearch {
    /** The scratch space that outlasts a search. */
    record Tools(Slices slices, Alignments alignments, Channels channels, Lags lags, Recipes recipes, Rows rows) {}

    /** A plain array needs no more of each slice than this to show that it is the better reading. */
    private static final int RECORDS_OF_A_PLAIN_ARRAY = 24;

    // Each of these is one part in so many.
    /** Columns take longer than planes, and must save this much. */
    private static final int GAIN_OVER_PLANES = 128;

    /** Planes are much faster where some are noise, and may rotate signs, which their cost here leaves out. */
    private static final int GAIN_OVER_NOISY_PLANES = 16;

    private static final int GAIN_OVER_A_SIMPLER_PLAN = 100;

    /** Few fields of eight bytes fit a sample, so chance alone can favour their halves. */
    private static final int GAIN_OF_HALVES = 32;

    /** Cutting numbers in two costs their carries. Where that shows so clearly, a further cut will not pay. */
    private static final int LOSS_OF_CARRIES = 16;

    /**
     * A false width mostly leads to bytes or wide fields. Where it led to pairs, the right channels cost at most this
     * much more.
     */
    private static final int LOSS_OF_WRONG_FIELDS = 2;

    /** Where it led to bytes, the right channels of bytes cost at most so many times as much. */
    private static final int TIMES_OF_WRONG_BYTES = 2;

    /** Where exceptions take so much, narrower fields have none, and may win though the next size loses. */
    private static final int MANY_EXCEPTIONS = 4;

    /** The section's bits in the survey's layout, by the same measure as the plans. */
    final int layoutBits;

    private final Tools tools;
    private final Slices slices;
    private final Scrutiny scrutiny;
    private final int sliceBytes;
    private final int layoutWidth;

    /** That of the layout's sample, if the data has gaps. */
    private final long activity;

    PlanSearch(Tools tools, Scrutiny scrutiny, int layoutWidth) {
        this.tools = tools;
        this.slices = tools.slices;
        this.scrutiny = scrutiny;
        this.sliceBytes = scrutiny.sliceBytes(slices.length);
        this.layoutWidth = layoutWidth;
        Shape planes = new Shape(layoutWidth, false, 1, slices.lead(layoutWidth, 0), 0);
        RecordSample sample = RecordSample.of(slices, planes, sliceBytes);
        layoutBits = tools.recipes.plainBits(sample);
        activity = slices.gappy ? sample.activity() : 0;
    }

    /** The best plan of a width and its rivals, as far as they beat the layout. Unless forced, the width may change. */
    List<Priced> plans(int width, boolean forced) {
        boolean noisy = scrutiny.gated() && layoutBits > (long) Byte.SIZE / 2 * slices.length;
        int bar = less(layoutBits, noisy ? GAIN_OVER_NOISY_PLANES : GAIN_OVER_PLANES);
        Priced widest = withFields(width, widestField(width), sliceBytes);
        if (noisy && width == layoutWidth && width == Float.BYTES && widest.bits() >= bar) {
            // Most likely noisy floats. They gain next to nothing whole, so their parts are not tried.
            return List.of();
        }

        List<Priced> plans = new ArrayList<>();
        boolean manyExceptions = widest.exceptionBits() > widest.bits() / MANY_EXCEPTIONS;
        Priced best = manyExceptions ? widest : narrowed(widest);
        plans.add(forced ? best : withChannels(best));
        for (int size = widestField(width) / 2; manyExceptions && size > 0; size /= 2) {
            plans.add(withFields(width, size, sliceBytes));
        }
        if (!forced) {
            addPlainArrays(width, plans);
            addManyChannels(plans);
        }
        if (scrutiny.rows() > 0) {
            addRows(plans);
        }
        plans.removeIf(plan -> plan.bits() >= bar);
        return plans;
    }

    /** Chance and a signal's own period suggest wide records, so the numbers are also read one to a record. */
    private void addPlainArrays(int width, List<Priced> plans) {
        Shape found = plans.get(0).plan().shape();
        for (int size = Short.BYTES; size <= Long.BYTES; size *= 2) {
            boolean tried = found.width() == size && (size == width || found.columns() == 1);
            if (!tried
                    && (size == layoutWidth
                            || size == found.fieldSize()
                            || (size >= Float.BYTES && tools.alignments.decimals(size, size) != null))) {
                plans.add(withFields(size, size, Math.min(sliceBytes, RECORDS_OF_A_PLAIN_ARRAY * size)));
            }
        }
    }

    private void addManyChannels(List<Priced> plans) {
        Priced found = cheapest(plans);
        Shape shape = found.plan().shape();
        int most = Math.min(scrutiny.widest(), slices.length / ColumnDetector.LEAST_RECORDS / 2) / shape.fieldSize();
        int count =
                tools.lags.find(shape.with(1, 0), found.plan().recipes().get(0).scale(), most);
        boolean known = count == 1
                || count == shape.columns()
                || (shape.columns() > Channels.MOST && count % shape.columns() == 0);
        if (!known) {
            Priced many = price(shape.with(count, 0), sliceBytes);
            if (better(found, many).equals(many)) {
                plans.add(many);
            }
        }
    }

    /** Of near equals, the last, which is the plainest. */
    private static Priced cheapest(List<Priced> plans) {
        Priced best = plans.get(plans.size() - 1);
        for (Priced plan : plans) {
            best = better(best, plan);
        }
        return best;
    }

    private void addRows(List<Priced> plans) {
        Priced flat = cheapest(plans);
        Shape shape = flat.plan().shape();
        Priced best = flat;
        for (int row : tools.rows.find(flat.plan(), slices.source, slices.from, slices.length, scrutiny.rows())) {
            best = better(best, price(shape.with(shape.columns(), row), sliceBytes));
        }
        if (best.plan().shape().row() > 0) {
            plans.add(best);
        }
    }

    private static int widestField(int width) {
        return Math.min(Long.BYTES, Integer.lowestOneBit(width));
    }

    /** Tries narrower fields in turn. Where a sample cannot tell, the wider are the safer. */
    private Priced narrowed(Priced widest) {
        int width = widest.plan().shape().width();
        Priced best = widest;
        for (int size = widestField(width) / 2; size > 0; size /= 2) {
            Priced narrower = withFields(width, size, sliceBytes);
            if (narrower.bits() > best.bits() + best.bits() / LOSS_OF_CARRIES) {
                break;
            }
            // Single bytes do as well as pairs that are read in the wrong order.
            if (size == 1 && best.plan().shape().fieldSize() == 2 && narrower.bits() < best.bits()) {
                best = better(best, price(tools.alignments.twin(best.plan().shape()), sliceBytes));
            }
            if (size < Integer.BYTES || narrower.bits() < less(best.bits(), GAIN_OF_HALVES)) {
                best = better(best, narrower);
            }
        }
        return best;
    }

    /** The plan with fields of a size, placed as integers or as decimals. */
    private Priced withFields(int width, int size, int bytes) {
        Shape decimals = size >= Float.BYTES ? tools.alignments.decimals(width, size) : null;
        Shape integers = tools.alignments.best(width, size, bytes / 2 / size);
        Priced best = price(integers, bytes);
        return decimals == null || decimals.equals(integers) ? best : better(best, price(decimals, bytes));
    }

    /** Tries a few channels in place of one column, and in place of many, which a signal's own period can fake. */
    private Priced withChannels(Priced found) {
        Shape shape = found.plan().shape();
        if (shape.columns() > 1 && shape.columns() <= Channels.MOST) {
            return found;
        }
        int count = tools.channels.count(shape.with(1, 0));
        if (count == shape.columns()) {
            return found;
        }
        Priced few = price(shape.with(count, 0), sliceBytes);
        boolean mayWin = shape.fieldSize() == Short.BYTES
                ? few.bits() < found.bits() + found.bits() / LOSS_OF_WRONG_FIELDS
                : shape.fieldSize() > 1 || few.bits() < (long) TIMES_OF_WRONG_BYTES * found.bits();
        if (count > 1 && count < shape.columns() && mayWin) {
            // A false width also misleads the choice of fields.
            int width = count * shape.fieldSize();
            few = better(few, narrowed(withFields(width, widestField(width), sliceBytes)));
        }
        return count < shape.columns() ? better(few, found) : better(found, few);
    }

    private Priced price(Shape shape, int bytes) {
        RecordSample sample = RecordSample.of(slices, shape, bytes);
        Priced priced = tools.recipes.choose(sample);
        // Slices start at bursts, and longer ones reach further into the quiet after them.
        return slices.gappy ? priced.times(activity, sample.activity()) : priced;
    }

    private static Priced better(Priced simpler, Priced other) {
        return other.bits() < less(simpler.bits(), GAIN_OVER_A_SIMPLER_PLAN) ? other : simpler;
    }

    private static int less(int bits, int parts) {
        return bits - bits / parts;
    }
}
