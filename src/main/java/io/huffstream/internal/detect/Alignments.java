package io.huffstream.internal.detect;

import io.huffstream.internal.columns.Fields;
import io.huffstream.internal.columns.Shape;
import org.jspecify.annotations.Nullable;

/** Finds where the fields of a given size start, and their byte order. */
final class Alignments {
    private static final int RECORDS = 8;
    private static final int FIELDS = 256;

    private final Slices slices;
    private final long[] values = new long[FIELDS + 1];

    Alignments(Slices slices) {
        this.slices = slices;
    }

    /** Read rightly, the numbers or their differences have the fewest significant bits. */
    Shape best(int width, int fieldSize, int fieldsPerSlice) {
        Shape best = shape(width, fieldSize, 0, false);
        long fewest = Long.MAX_VALUE;
        for (int choice = 0; choice < 2 * fieldSize && fieldSize > 1; choice++) {
            Shape shape = shape(width, fieldSize, choice % fieldSize, choice >= fieldSize);
            long bits = 0;
            for (int column = 0; column < shape.columns() && bits < fewest; column++) {
                bits += significantBits(
                        shape, column, Math.max(RECORDS, fieldsPerSlice / shape.columns()), fewest - bits);
            }
            if (bits < fewest) {
                best = shape;
                fewest = bits;
            }
        }
        return best;
    }

    /** Fields of two bytes with the same high bytes, in the other order. Significant bits hardly tell them apart. */
    Shape twin(Shape shape) {
        return shape(shape.width(), 2, (shape.lead() + 1) % 2, !shape.bigEndian());
    }

    /** The shape in which most fields of some column are short decimals, if there is one. */
    @Nullable
    Shape decimals(int width, int fieldSize) {
        Shape best = null;
        int most = 0;
        for (int choice = 0; choice < 2 * fieldSize; choice++) {
            Shape shape = shape(width, fieldSize, choice % fieldSize, choice >= fieldSize);
            int score = 0;
            for (int column = 0; column < shape.columns(); column++) {
                score += decimalScore(shape, column);
            }
            if (score > most) {
                best = shape;
                most = score;
            }
        }
        return best;
    }

    private Shape shape(int width, int fieldSize, int phase, boolean bigEndian) {
        return new Shape(fieldSize, bigEndian, width / fieldSize, slices.lead(fieldSize, phase), 0);
    }

    private void load(Shape shape, int column, int slice, int records) {
        int at = slices.from + shape.lead() + slices.firstRecord(slice, shape, records) * shape.width();
        Fields.load(shape, slices.source, at + column * shape.fieldSize(), records, values, 0);
    }

    /** It may stop at any number from a bar on. */
    private int significantBits(Shape shape, int column, int wanted, long bar) {
        int records = Math.min(Math.min(wanted, FIELDS), shape.records(slices.length) - 2);
        int spare = shape.spareBits();
        int plain = 0;
        int differences = 0;
        int smooth = 0;
        int bits = 0;
        for (int slice = 0; slice < slices.count && bits < bar; slice++) {
            load(shape, column, slice, records);
            for (int i = 1; i < records; i++) {
                plain += bits(values[i]);
                long first = values[i] - values[i - 1];
                differences += bits(first << spare >> spare);
                // In a loud signal, only later differences show which low bytes belong to the high ones.
                long third = i < 3 ? first : values[i] - 3 * (values[i - 1] - values[i - 2]) - values[i - 3];
                smooth += bits(third << spare >> spare);
            }
            bits = Math.min(plain, Math.min(differences, smooth)) + (plain + differences) / 16;
        }
        return bits;
    }

    /** The significant bits of a signed number when it is zigzagged. */
    static int bits(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(value << 1 ^ value >> 63);
    }

    /** The decimals among some telling fields, or 0 if they are not the most. Other data is soon left. */
    private int decimalScore(Shape shape, int column) {
        int records = Math.min(RECORDS, shape.records(slices.length) - 2);
        int hits = 0;
        int misses = 0;
        for (int slice = 0; slice < slices.count && misses < hits + 4; slice++) {
            load(shape, column, slice, records);
            for (int i = records - 1, seen = 0; i >= 0 && seen < 2; i--) {
                if (Scales.tells(values[i], shape.fieldSize())) {
                    boolean hit = Scales.places(values[i], shape.fieldSize()) != Scales.NOT_DECIMAL;
                    hits += hit ? 1 : 0;
                    misses += hit ? 0 : 1;
                    seen++;
                }
            }
        }
        return 2 * hits > 3 * misses ? hits : 0;
    }
}
