package io.huffstream.internal.detect;

import io.huffstream.internal.columns.Fields;
import io.huffstream.internal.columns.Plan;
import io.huffstream.internal.columns.Shape;
import java.util.Arrays;

/** Finds the length of an image's or grid's rows: the distance at which a column's differences are most alike. */
final class Rows {
    private static final int SHORTEST = 4;
    private static final int LONGEST = 16 << 10;
    private static final int PROBES = 192;
    private static final int CHUNK = 512;

    /** Differences are cut to this many bits, so that a few sharp edges do not decide. */
    private static final int BITS = 5;

    private final long[] numbers = new long[CHUNK];
    private final long[] misses = new long[CHUNK / Long.SIZE];
    private long[] differences = new long[0];
    private int[] steps = new int[0];
    private int[] unlike = new int[0];
    private int[] later = new int[0];

    /** The likeliest lengths, the best first. */
    int[] find(Plan plan, byte[] source, int from, int length, int wanted) {
        int records = plan.shape().records(length);
        int longest = Math.min(LONGEST, records / 4);
        if (longest < 4 * SHORTEST) {
            return new int[0];
        }
        if (steps.length < records) {
            differences = new long[records];
            steps = new int[records];
            unlike = new int[longest + 1];
            later = new int[longest + 1];
        }
        // The columns that change most say most.
        long most = -1;
        for (int column = 0; column < Math.min(plan.shape().columns(), 8); column++) {
            takeDifferences(plan, column, source, from, records);
            long bits = 0;
            int moving = 1;
            for (int i = 0; i < records; i++) {
                bits += Alignments.bits(differences[i]);
                moving += differences[i] != 0 ? 1 : 0;
            }
            if (bits > most) {
                most = bits;
                clip(records, Math.max(0, (int) (bits / moving) + 2 - BITS));
            }
        }
        return likeliest(records, longest, wanted);
    }

    private void takeDifferences(Plan plan, int column, byte[] source, int from, int records) {
        Shape shape = plan.shape();
        long previous = 0;
        for (int done = 0; done < records; done += CHUNK) {
            int count = Math.min(CHUNK, records - done);
            int at = from + shape.lead() + done * shape.width() + column * shape.fieldSize();
            Fields.load(shape, source, at, count, numbers, 0);
            plan.recipes().get(column).scale().toNumbers(numbers, count, shape.fieldSize(), previous, misses);
            for (int i = 0; i < count; i++) {
                differences[done + i] = numbers[i] - previous << shape.spareBits() >> shape.spareBits();
                previous = numbers[i];
            }
        }
    }

    private void clip(int records, int shift) {
        for (int i = 0; i < records; i++) {
            steps[i] = (int) Math.max(-1 << BITS, Math.min(differences[i] >> shift, 1 << BITS));
        }
    }

    /** A few probes rank every distance, and all records rank the best of those. */
    private int[] likeliest(int records, int longest, int wanted) {
        Arrays.fill(unlike, 0, longest + 1, 0);
        int stride = Math.max(1, (records - longest) / PROBES);
        for (int start = 0; start + stride + longest <= records; start += stride) {
            int probe = start;
            for (int i = start; i < start + Math.min(stride, 256); i++) {
                probe = Math.abs(steps[i]) > Math.abs(steps[probe]) ? i : probe;
            }
            System.arraycopy(steps, probe, later, 0, longest + 1);
            addDistances(unlike, later, longest + 1, steps[probe]);
        }
        long[] ranked = new long[8 * wanted];
        for (int i = 0; i < ranked.length; i++) {
            int best = SHORTEST;
            for (int row = SHORTEST; row <= longest; row++) {
                best = unlike[row] < unlike[best] ? row : best;
            }
            unlike[best] = Integer.MAX_VALUE;
            long sum = 0;
            for (int record = longest; record < records; record += 3) {
                sum += Math.abs(steps[record] - steps[record - best]);
            }
            ranked[i] = sum << 32 | best;
        }
        Arrays.sort(ranked);
        int[] rows = new int[wanted];
        for (int i = 0; i < wanted; i++) {
            rows[i] = (int) ranked[i];
        }
        return rows;
    }

    private static void addDistances(int[] sums, int[] steps, int count, int step) {
        for (int i = 0; i < count; i++) {
            sums[i] += Math.abs(steps[i] - step);
        }
    }
}
