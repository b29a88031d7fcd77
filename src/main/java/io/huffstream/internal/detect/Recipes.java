package io.huffstream.internal.detect;

import io.huffstream.internal.columns.Fields;
import io.huffstream.internal.columns.Plan;
import io.huffstream.internal.columns.Recipe;
import io.huffstream.internal.columns.Residues;
import io.huffstream.internal.columns.Scale;
import io.huffstream.internal.columns.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Chooses each column's recipe for a given shape. Counting significant bits is cheap, and names the likely orders.
 * Only those are priced by their planes.
 */
final class Recipes {
    /**
     * A plan and what it costs.
     *
     * @param plan the shape and its recipes
     * @param cost for a byte, in {@link Entropy#UNIT}s
     */
    record Priced(Plan plan, int cost) {}

    /** A recipe, the cost of a field in it, the exceptions' part of that, and the fewest significant bits seen. */
    private record Choice(Recipe recipe, int cost, int extra, int bits) {
        /** This one is the simpler, and so the faster, and stays unless the other is clearly cheaper. */
        Choice or(Choice other) {
            return other.cost < cost - cost / 200 ? other : this;
        }
    }

    private static final int ORDERS = Recipe.MAX_ORDER + 1;

    private final Slices slices;
    private final Entropy entropy;
    private final int[] orderBits = new int[ORDERS];
    private long[] fields = new long[0];
    private long[] numbers = new long[0];
    private long[] before = new long[0];
    private long[] work = new long[0];
    private long[] residues = new long[0];
    private long[] misses = new long[0];

    // Of the shape at hand.
    private Shape shape = new Shape(1, false, 1, 0, 0);
    private int records;
    private int total;
    private int planeLength;

    Recipes(Slices slices, Entropy entropy) {
        this.slices = slices;
        this.entropy = entropy;
    }

    /** With a row in the shape, every column is taken less the row above. */
    Priced choose(Shape given, int sliceBytes) {
        prepare(given, sliceBytes);
        int columns = shape.columns();
        Choice[] alone = new Choice[columns];
        Choice[] linked = new Choice[columns];
        // Where a record starts is still open, so the first column is also tried against the field before it.
        for (int c = 0; c < columns; c++) {
            alone[c] = chooseScale(c);
            linked[c] = c == 0 ? alone[c] : alone[c].or(link(alone[c]));
            swap();
        }
        if (columns > 1) {
            toNumbers(columns, alone[0].recipe.scale());
            linked[0] = alone[0].or(link(alone[0]));
        }
        int first = 0;
        for (int c = 1; c < columns; c++) {
            first = alone[c].cost - linked[c].cost < alone[first].cost - linked[first].cost ? c : first;
        }
        List<Recipe> recipes = new ArrayList<>();
        int cost = 0;
        for (int c = 0; c < columns; c++) {
            Choice choice = c == 0 ? alone[first] : linked[(first + c) % columns];
            recipes.add(choice.recipe);
            cost += choice.cost + Entropy.UNIT * 8 * (2 + shape.fieldSize()) / planeLength;
        }
        int lead = shape.lead() + first * shape.fieldSize();
        Shape turned = new Shape(shape.fieldSize(), shape.bigEndian(), columns, lead, shape.row());
        return new Priced(new Plan(turned, recipes), cost / shape.width());
    }

    /** The cost of a byte in plain planes of a width, by the same measure. */
    int plainCost(int width, int sliceBytes) {
        prepare(new Shape(width, false, 1, slices.lead(width, 0), 0), sliceBytes);
        load(0, 0, fields);
        return price(fields, 0, false) / width;
    }

    /** Moves each base to its column's first number, since a large first difference would need planes of its own. */
    Plan anchor(Plan plan) {
        Shape anchored = plan.shape();
        List<Recipe> recipes = new ArrayList<>();
        long amount = 0;
        for (Recipe recipe : plan.recipes()) {
            if (recipe.order() > 0 || recipe.above()) {
                int at = slices.from + anchored.lead() + recipes.size() * anchored.fieldSize();
                Fields.load(anchored, slices.source, at, 1, work, 0);
                recipe.scale().toNumbers(work, 1, anchored.fieldSize(), 0, misses);
                amount = anchored.fieldSize() > 1 || recipe.scale().partial() ? work[0] : 0;
            } else if (!recipe.before()) {
                amount = 0;
            }
            recipes.add(recipe.with(recipe.scale().lowered(amount)));
        }
        return new Plan(anchored, recipes);
    }

    private void prepare(Shape given, int sliceBytes) {
        shape = given;
        planeLength = shape.records(slices.length);
        records = Math.min(Math.max(sliceBytes / shape.width(), 10) + Slices.WARM_UP, planeLength - shape.row() - 2);
        total = slices.count * records;
        if (fields.length < total) {
            fields = new long[total];
            numbers = new long[total];
            before = new long[total];
            work = new long[total];
            residues = new long[total];
            misses = new long[total / Long.SIZE + 1];
        }
    }

    private void swap() {
        long[] spare = before;
        before = numbers;
        numbers = spare;
    }

    private void load(int column, int recordsBack, long[] values) {
        for (int slice = 0; slice < slices.count; slice++) {
            int record = slices.firstRecord(slice, shape, records) - recordsBack;
            int at = slices.from + shape.lead() + record * shape.width() + column * shape.fieldSize();
            Fields.load(shape, slices.source, at, records, values, slice * records);
        }
    }

    /** The best recipe without the column before. It leaves its numbers in {@link #numbers}. */
    private Choice chooseScale(int column) {
        Choice best = alone(column, Scale.NONE);
        int size = shape.fieldSize();
        load(column, 0, fields);
        int exponent = size < Integer.BYTES ? Scale.INTEGERS : Scales.exponent(fields, total, size);
        new Scale(0, 1, exponent).toNumbers(fields, total, size, 0, misses);
        Scale scale = Scales.step(fields, total, size, exponent);
        if (!scale.partial()) {
            return best;
        }
        best = best.or(alone(column, scale));
        if (!best.recipe.scale().partial()) {
            toNumbers(column, Scale.NONE);
        }
        return best;
    }

    /** Fills {@link #numbers}, and returns what a field costs in exceptions. */
    private int toNumbers(int column, Scale scale) {
        load(column, 0, numbers);
        int exceptions = scale.toNumbers(numbers, total, shape.fieldSize(), 0, misses);
        int cost = exceptions == 0 ? 0 : exceptionCost(column, exceptions);
        if (shape.row() > 0) {
            load(column, shape.row(), work);
            scale.toNumbers(work, total, shape.fieldSize(), 0, misses);
            for (int i = 0; i < total; i++) {
                numbers[i] -= work[i];
            }
        }
        return cost;
    }

    /** An exception costs its place in the mask and its bytes, which are cheap if it is the same NaN again. */
    private int exceptionCost(int column, int exceptions) {
        if (5 * exceptions > 2 * total) {
            return Entropy.UNIT * Long.SIZE;
        }
        load(column, 0, work);
        long bits = 0;
        long last = 0;
        for (int i = 0; i < total; i++) {
            if ((misses[i >>> 6] >>> i & 1) != 0) {
                bits += 6 + (work[i] == last ? 2 : 8) * shape.fieldSize();
                last = work[i];
            }
        }
        return (int) (Entropy.UNIT * bits / total);
    }

    private Choice alone(int column, Scale scale) {
        int extra = toNumbers(column, scale);
        Choice best = orders(numbers, scale, false, extra, Integer.MAX_VALUE);
        if (shape.row() > 0) {
            return best;
        }
        // Codes and flags are not near each other by value, and significant bits say nothing of them.
        return new Choice(Recipe.PLAIN.with(scale), extra + price(numbers, 0, false), extra, best.bits).or(best);
    }

    /** The best recipe for {@link #numbers} less the column before. */
    private Choice link(Choice alone) {
        for (int i = 0; i < total; i++) {
            work[i] = numbers[i] - before[i];
        }
        return orders(work, alone.recipe.scale(), true, alone.extra, alone.bits);
    }

    /** Prices the likeliest order, unless it has no fewer bits than a bar, and the next if that comes near. */
    private Choice orders(long[] values, Scale scale, boolean linked, int extra, int bar) {
        countBits(values);
        int first = fewestBits(-1);
        int second = fewestBits(first);
        boolean above = shape.row() > 0;
        if (orderBits[first] >= bar) {
            return new Choice(Recipe.PLAIN, Integer.MAX_VALUE, extra, bar);
        }
        Choice best = new Choice(
                new Recipe(scale, above, linked, first, true),
                extra + price(values, first, true),
                extra,
                orderBits[first]);
        if (orderBits[second] - orderBits[first] > total / 2) {
            return best;
        }
        Choice next = new Choice(
                new Recipe(scale, above, linked, second, true),
                extra + price(values, second, true),
                extra,
                orderBits[first]);
        return first < second ? best.or(next) : next.or(best);
    }

    private int fewestBits(int except) {
        int best = except == 0 ? 1 : 0;
        for (int order = 1; order < ORDERS; order++) {
            best = order != except && orderBits[order] < orderBits[best] ? order : best;
        }
        return best;
    }

    /** Sums the significant bits at each order. The higher ones are counted only while they keep falling. */
    private void countBits(long[] values) {
        Arrays.fill(orderBits, Integer.MAX_VALUE);
        long[] source = values;
        for (int order = 0; order < ORDERS && (order < 3 || orderBits[order - 1] < orderBits[order - 2]); order++) {
            int bits = 0;
            for (int start = 0; start < total; start += records) {
                bits += countBits(source, start + Slices.WARM_UP, start + records, shape.spareBits());
            }
            orderBits[order] = bits;
            Residues.differences(source, residues, total, 0);
            source = residues;
        }
    }

    private static int countBits(long[] values, int from, int to, int spareBits) {
        int bits = 0;
        for (int i = from; i < to; i++) {
            bits += Alignments.bits(values[i] << spareBits >> spareBits);
        }
        return bits;
    }

    /** The cost of a number in the planes of its residue. */
    private int price(long[] values, int order, boolean zigzag) {
        for (int i = 0; i < order; i++) {
            Residues.differences(values, residues, total, 0);
            values = residues;
        }
        int spare = shape.spareBits();
        int count = 0;
        long any = 0;
        for (int start = 0; start < total; start += records) {
            for (int i = start + Slices.WARM_UP; i < start + records; i++) {
                long value = values[i] << spare;
                value = (zigzag ? value << 1 ^ value >> 63 : value) >>> spare;
                residues[count++] = value;
                any |= value;
            }
        }
        int cost = 0;
        for (int shift = 0; shift < Long.SIZE - Long.numberOfLeadingZeros(any); shift += 8) {
            cost += entropy.ofPlane(residues, count, shift, planeLength);
        }
        return cost;
    }
}
