package io.huffstream.internal.detect;

import io.huffstream.internal.block.Estimator;
import io.huffstream.internal.columns.Fields;
import io.huffstream.internal.columns.Plan;
import io.huffstream.internal.columns.Recipe;
import io.huffstream.internal.columns.Scale;
import io.huffstream.internal.columns.Shape;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses each column's recipe for a given shape. Significant bits name the likely orders, and only those are priced.
 */
final class Recipes {
    /** A plan, the bits of the section in it, and how many of those go to exceptions. */
    record Priced(Plan plan, int bits, int exceptionBits) {
        Priced times(long factor, long divisor) {
            return new Priced(plan, (int) Math.min(bits * factor / divisor, Numbers.IMPOSSIBLE), (int)
                    Math.min(exceptionBits * factor / divisor, Numbers.IMPOSSIBLE));
        }
    }

    /**
     * A recipe for one column.
     *
     * @param bits what the column costs in it, with its exceptions
     * @param exceptionBits what those cost
     * @param fewestBits the fewest significant bits that any order of its numbers has in the sample
     */
    private record Choice(Recipe recipe, int bits, int exceptionBits, int fewestBits) {
        /** A recipe with more steps is slower, and must save one part in so many. */
        private static final int GAIN_OF_A_STEP = 200;

        /** A rival that costs more is of no interest, and need not be priced to its end. */
        int bar() {
            return bits + 2 * (bits / GAIN_OF_A_STEP);
        }

        /** This one is the simpler. */
        Choice or(Choice other) {
            return other.bits < bits - bits / GAIN_OF_A_STEP ? other : this;
        }
    }

    private static final int NO_BAR = Integer.MAX_VALUE;

    private final Differences differences;
    private final Scales scales = new Scales();

    // The column at hand, the one before it, and the row above either. Each is filled by the method that returns it.
    private final Numbers current;
    private final Numbers previous;
    private final Numbers above;

    Recipes(Estimator estimator) {
        differences = new Differences(estimator);
        current = new Numbers(estimator);
        previous = new Numbers(estimator);
        above = new Numbers(estimator);
    }

    /** With a row in the shape, every column is taken less the row above. */
    Priced choose(RecordSample sample) {
        Shape shape = sample.shape();
        int columns = shape.columns();
        Choice[] alone = new Choice[columns];
        Choice[] linked = new Choice[columns];
        for (int c = 0; c < columns; c++) {
            alone[c] = alone(sample, c);
        }
        // Where a record starts is still open, so the first column is also tried against the field before it.
        int first = 0;
        for (int c = 1; c <= columns && columns > 1; c++) {
            linked[c % columns] = alone[c % columns].or(linked(sample, c, alone[c % columns], alone[c - 1]));
        }
        for (int c = 1; c < columns; c++) {
            first = alone[c].bits - linked[c].bits < alone[first].bits - linked[first].bits ? c : first;
        }

        List<Recipe> recipes = new ArrayList<>();
        int bits = 0;
        int exceptionBits = 0;
        for (int c = 0; c < columns; c++) {
            Choice choice = c == 0 ? alone[first] : linked[(first + c) % columns];
            recipes.add(choice.recipe);
            exceptionBits += choice.exceptionBits;
            bits += choice.bits + 8 * (Short.BYTES + shape.fieldSize());
        }
        int lead = shape.lead() + first * shape.fieldSize();
        Shape turned = new Shape(shape.fieldSize(), shape.bigEndian(), columns, lead, shape.row());
        return new Priced(new Plan(turned, recipes), bits, exceptionBits);
    }

    /** The bits of a sample's one column as it is, by the same measure. */
    int plainBits(RecordSample sample) {
        differences.take(sample, current.read(sample, 0, 0, Scale.NONE).values, null);
        return differences.priceUnfolded(sample, NO_BAR);
    }

    /** Moves each base to its column's first number, since a large first difference would need planes of its own. */
    static Plan anchor(Plan plan, Slices slices) {
        Shape shape = plan.shape();
        List<Recipe> recipes = new ArrayList<>();
        long[] number = new long[1];
        long amount = 0;
        for (Recipe recipe : plan.recipes()) {
            if (recipe.order() > 0 || recipe.above()) {
                Fields.load(
                        shape,
                        slices.source,
                        slices.from + shape.lead() + recipes.size() * shape.fieldSize(),
                        1,
                        number,
                        0);
                recipe.scale().toNumbers(number, 1, shape.fieldSize(), 0, new long[1]);
                amount = shape.fieldSize() > 1 || recipe.scale().partial() ? number[0] : 0;
            } else if (!recipe.before()) {
                amount = 0;
            }
            recipes.add(recipe.with(recipe.scale().lowered(amount)));
        }
        return new Plan(shape, recipes);
    }

    /** The best recipe without the column before. */
    private Choice alone(RecordSample sample, int column) {
        Numbers fields = current.read(sample, column, 0, Scale.NONE);
        int size = sample.shape().fieldSize();
        int[] exponents =
                size < Float.BYTES ? new int[] {Scale.INTEGERS} : scales.exponents(fields.values, sample.total(), size);
        Choice scaled = null;
        for (int exponent : exponents) {
            Numbers whole =
                    exponent == Scale.INTEGERS ? fields : previous.read(sample, column, 0, new Scale(0, 1, exponent));
            Scale scale = scales.step(whole.values, sample.total(), size, exponent);
            if (scale.partial()) {
                Numbers numbers = scale.equals(whole.scale) ? whole : previous.read(sample, column, 0, scale);
                Choice next = alone(sample, column, numbers, NO_BAR);
                scaled = scaled == null ? next : scaled.or(next);
            }
        }
        return scaled == null
                ? alone(sample, column, fields, NO_BAR)
                : alone(sample, column, fields, scaled.bar()).or(scaled);
    }

    private Choice alone(RecordSample sample, int column, Numbers numbers, int bar) {
        if (sample.shape().row() > 0) {
            differences.take(sample, numbers.values, null);
            long[] topRow = topRowBits(sample);
            differences.take(sample, lessAbove(sample, column, numbers).values, null);
            Choice best = bestOrder(sample, numbers, false, bar);
            return new Choice(
                    best.recipe, (int) (best.bits + topRow[best.recipe.order()]), best.exceptionBits, best.fewestBits);
        }
        differences.take(sample, numbers.values, null);
        Choice best = bestOrder(sample, numbers, false, bar);
        // Codes and flags are not near each other by value, and significant bits say nothing of them.
        int bits = numbers.exceptionBits + differences.priceUnfolded(sample, Math.min(bar, best.bar()));
        return new Choice(Recipe.PLAIN.with(numbers.scale), bits, numbers.exceptionBits, best.fewestBits).or(best);
    }

    /** The top row has none above it, and no slice lies in it. For each order, about what it costs. */
    private long[] topRowBits(RecordSample sample) {
        long[] bits = new long[Recipe.MAX_ORDER + 1];
        for (int order = 0; order < bits.length; order++) {
            long significant = Math.min(differences.significantBits(order), differences.significantBits(0));
            bits[order] = significant * sample.shape().row() / sample.judged();
        }
        return bits;
    }

    /** The best recipe for a column less the one before it, or its own if significant bits promise no gain. */
    private Choice linked(RecordSample sample, int column, Choice own, Choice before) {
        if (own.fewestBits == 0 || (before.fewestBits == 0 && before.recipe.order() == 0)) {
            return own;
        }
        Numbers numbers = lessAbove(sample, column, current.read(sample, column, 0, own.recipe.scale()));
        Numbers less = lessAbove(sample, column - 1, previous.read(sample, column - 1, 0, before.recipe.scale()));
        differences.take(sample, numbers.values, less.values);
        return differences.significantBits(differences.fewestBits(-1)) < own.fewestBits
                ? bestOrder(sample, numbers, true, own.bits)
                : own;
    }

    private Numbers lessAbove(RecordSample sample, int column, Numbers numbers) {
        if (sample.shape().row() > 0) {
            numbers.subtract(above.read(sample, column, sample.shape().row(), numbers.scale), sample.total());
        }
        return numbers;
    }

    /** Prices the likeliest order of the differences that were taken, and the next if its significant bits are near. */
    private Choice bestOrder(RecordSample sample, Numbers numbers, boolean linked, int bar) {
        int first = differences.fewestBits(-1);
        int second = differences.fewestBits(first);
        Choice best = price(sample, numbers, linked, first, bar);
        if (differences.significantBits(second) - differences.significantBits(first) > sample.total() / 2) {
            return best;
        }
        Choice next = price(sample, numbers, linked, second, bar);
        Choice lower = first < second ? best : next;
        Choice higher = first < second ? next : best;
        // Of few events, chance decides as much as the order does. So a higher one must win by more than chance, or by
        // half of that if it also has fewer significant bits.
        double chance = StrictMath.sqrt((double) lower.bits * sample.planeLength() / sample.judged());
        return higher.bits < lower.bits - (first < second ? chance : chance / 2) ? lower.or(higher) : lower;
    }

    private Choice price(RecordSample sample, Numbers numbers, boolean linked, int order, int bar) {
        return new Choice(
                new Recipe(numbers.scale, sample.shape().row() > 0, linked, order, true),
                numbers.exceptionBits + differences.price(sample, order, bar),
                numbers.exceptionBits,
                differences.significantBits(differences.fewestBits(-1)));
    }
}
