package io.huffstream.internal.detect;

import io.huffstream.internal.columns.Plan;
import io.huffstream.internal.columns.Shape;
import io.huffstream.internal.planes.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Finds a section's columns from samples of it. A few cheap tests first turn away text, weights and code. Then come the
 * record's width, the fields' size, place and byte order, each column's recipe, and at high levels the rows.
 */
public final class ColumnDetector {
    /** A shorter section has too little to pay for recipes and the headers of several planes. */
    public static final int LEAST_LENGTH = 512;

    /** The bytes of a slice at each level. */
    private static final int[] SLICE_BYTES = {128, 128, 128, 192, 192, 192, 512, 512, 512};

    private static final int LEAST_RECORDS = 16;
    private static final int ROWS_LEVEL = 7;

    private final Slices slices = new Slices();
    private final Entropy entropy = new Entropy();
    private final Widths widths = new Widths(slices, entropy);
    private final Alignments alignments = new Alignments(slices);
    private final Channels channels = new Channels(slices);
    private final Recipes recipes = new Recipes(slices, entropy);
    private final Rows rows = new Rows();
    private long bits;
    private boolean sure;

    /**
     * Returns the plan for a section, or null if it is no better than the layout.
     *
     * @param forcedWidth the width of a record, or 0 to find it
     */
    public @Nullable Plan detect(byte[] source, int from, int length, int level, int forcedWidth, Guess guess) {
        bits = guess.bits();
        if (length < Math.max(LEAST_LENGTH, LEAST_RECORDS * forcedWidth)
                || (forcedWidth == 0 && TextProbe.isText(source, from, length))) {
            return null;
        }
        slices.choose(source, from, length);
        try {
            if (slices.count == 0 || (forcedWidth == 0 && !isPromising(level, guess))) {
                return null;
            }
            return plan(level, forcedWidth, guess);
        } finally {
            slices.release();
        }
    }

    /** About what the last section costs, in columns if they were found. */
    public long bits() {
        return bits;
    }

    /** Whether the last plan won clearly. In sparse data, chance alone can make several columns look cheap. */
    public boolean isSure() {
        return sure;
    }

    private boolean isPromising(int level, Guess guess) {
        int width = guess.layout().width();
        if (level >= ROWS_LEVEL || (guess.odds() != Guess.Odds.POOR && guess.bits() < 4L * slices.length)) {
            return true;
        }
        int distance = widths.scan(64, 2);
        return widths.standsOut(distance)
                || widths.gainOfDifferences(distance) > Entropy.UNIT / 8
                || (width >= Integer.BYTES && hasDecimals(width));
    }

    private boolean hasDecimals(int width) {
        return alignments.decimals(width, Integer.BYTES) != null || alignments.decimals(Long.BYTES, Long.BYTES) != null;
    }

    private @Nullable Plan plan(int level, int forcedWidth, Guess guess) {
        Layout layout = guess.layout();
        int sliceBytes =
                Math.min(SLICE_BYTES[level - 1], level < ROWS_LEVEL ? Math.max(96, slices.length / 1024) : 512);
        int width = forcedWidth;
        if (width == 0) {
            widths.scan(level >= ROWS_LEVEL ? Shape.MAX_WIDTH : 128, 1);
            width = widths.choose(sliceBytes);
            if (level < ROWS_LEVEL && !guess.isCertain() && isChance(width, layout, sliceBytes)) {
                return null;
            }
        }
        int plain = recipes.plainCost(layout.width(), sliceBytes);
        // Planes are much faster where some are noise, and may rotate signs, which the plain cost leaves out.
        boolean noisy = level < ROWS_LEVEL && plain > 4 * Entropy.UNIT;
        int bar = plain - plain / (noisy ? 16 : 128);
        Recipes.Priced best = chooseAlignment(width, widestField(width), sliceBytes);
        if (noisy && width == layout.width() && width == Integer.BYTES && best.cost() >= bar) {
            // Most likely noisy floats. They gain next to nothing whole, so their parts are not tried.
            return null;
        }
        best = narrowFields(best, sliceBytes);
        if (forcedWidth == 0 && layout.width() > width && layout.width() % width == 0) {
            best = better(best, chooseFields(layout.width(), sliceBytes));
        }
        if (forcedWidth == 0) {
            best = withChannels(best, sliceBytes);
        }
        if (level >= ROWS_LEVEL) {
            best = withRows(best, level - ROWS_LEVEL + 1, sliceBytes);
        }
        bits = Math.min(bits, (long) Math.min(plain, best.cost()) * slices.active / Entropy.UNIT);
        sure = best.cost() < plain - plain / 16
                && (plain > Entropy.UNIT / 2 || best.plan().shape().columns() == 1);
        return best.cost() < bar ? recipes.anchor(best.plan()) : null;
    }

    /** In executables, chance suggests wide records that take long to price and seldom win. */
    private boolean isChance(int width, Layout layout, int sliceBytes) {
        return width > Layout.MAX_WIDTH
                && !widths.isClear(width, layout.width(), sliceBytes)
                && !hasDecimals(Long.BYTES);
    }

    private static int widestField(int width) {
        return Math.min(Long.BYTES, Integer.lowestOneBit(width));
    }

    /** Tries each size of field, the widest first: where a sample cannot tell, that is the safer one. */
    private Recipes.Priced chooseFields(int width, int sliceBytes) {
        return narrowFields(chooseAlignment(width, widestField(width), sliceBytes), sliceBytes);
    }

    private Recipes.Priced narrowFields(Recipes.Priced widest, int sliceBytes) {
        int width = widest.plan().shape().width();
        Recipes.Priced best = widest;
        for (int size = widestField(width) / 2; size > 0; size /= 2) {
            Recipes.Priced narrower = chooseAlignment(width, size, sliceBytes);
            // Cutting numbers in two costs their carries. Where that shows clearly, a further cut will not pay.
            if (narrower.cost() > best.cost() + best.cost() / 16) {
                break;
            }
            // Single bytes do as well as pairs that are read in the wrong order.
            if (size == 1 && best.plan().shape().fieldSize() == 2 && narrower.cost() < best.cost()) {
                best = better(best, recipes.choose(alignments.twin(best.plan().shape()), sliceBytes));
            }
            // Few fields of eight bytes fit a sample, so chance alone can favour their halves.
            if (size < Integer.BYTES || narrower.cost() < best.cost() - best.cost() / 32) {
                best = better(best, narrower);
            }
        }
        return best;
    }

    private Recipes.Priced chooseAlignment(int width, int size, int sliceBytes) {
        Shape decimals = size >= Integer.BYTES ? alignments.decimals(width, size) : null;
        Shape integers = alignments.best(width, size, sliceBytes / 2 / size);
        Recipes.Priced best = recipes.choose(integers, sliceBytes);
        return decimals == null || decimals.equals(integers)
                ? best
                : better(best, recipes.choose(decimals, sliceBytes));
    }

    /** Tries a few channels in place of one column, and in place of many, which a signal's own period can fake. */
    private Recipes.Priced withChannels(Recipes.Priced found, int sliceBytes) {
        Shape shape = found.plan().shape();
        if (shape.columns() > 1 && shape.columns() <= Channels.MOST) {
            return found;
        }
        int count = channels.count(shape.with(1, 0));
        if (count == shape.columns()) {
            return found;
        }
        // A false width also misleads the choice of fields.
        Recipes.Priced few = count > 1 && count < shape.columns()
                ? chooseFields(count * shape.fieldSize(), sliceBytes)
                : recipes.choose(shape.with(count, 0), sliceBytes);
        return count < shape.columns() ? better(few, found) : better(found, few);
    }

    private Recipes.Priced withRows(Recipes.Priced flat, int tries, int sliceBytes) {
        Shape shape = flat.plan().shape();
        Recipes.Priced best = flat;
        for (int row : rows.find(flat.plan(), slices.source, slices.from, slices.length, tries)) {
            Shape grid = shape.with(shape.columns(), row);
            best = better(best, recipes.choose(grid, sliceBytes));
        }
        return best;
    }

    private static Recipes.Priced better(Recipes.Priced first, Recipes.Priced second) {
        return second.cost() < first.cost() - first.cost() / 100 ? second : first;
    }
}
