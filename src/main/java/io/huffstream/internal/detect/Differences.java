package io.huffstream.internal.detect;

import io.huffstream.internal.bits.Zigzag;
import io.huffstream.internal.block.Estimator;
import io.huffstream.internal.columns.Recipe;
import io.huffstream.internal.columns.Residues;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A sampled column's differences of each order. Counting their significant bits is cheap, and pricing them is not. */
final class Differences {
    private static final int ORDERS = Recipe.MAX_ORDER + 1;

    private final Estimator estimator;

    /** For each order, the judged records' residues, zigzagged. */
    private final long[][] residues = new long[ORDERS][0];

    private final int[] significantBits = new int[ORDERS];
    private long[] numbers = new long[0];
    private long[] unfolded = new long[0];
    private byte[] plane = new byte[0];

    Differences(Estimator estimator) {
        this.estimator = estimator;
    }

    /** Takes the differences of these numbers, less others if there are any. */
    void take(RecordSample sample, long[] given, long @Nullable [] less) {
        int total = sample.total();
        if (numbers.length < total) {
            Arrays.setAll(residues, order -> new long[total]);
            numbers = new long[total];
            unfolded = new long[total];
            plane = new byte[total];
        }
        long[] values = given;
        if (less != null) {
            Residues.subtract(given, less, numbers, total);
            values = numbers;
        }
        Arrays.fill(significantBits, Integer.MAX_VALUE);
        takeThree(sample, values, 0);
        if (significantBits[2] < significantBits[1]) {
            Residues.differences(values, numbers, total, 0);
            Residues.differences(numbers, numbers, total, 0);
            takeThree(sample, numbers, 2);
        }
    }

    /** Takes an order, which these values have, and the next two. */
    private void takeThree(RecordSample sample, long[] values, int order) {
        long[] firsts = residues[order];
        long[] seconds = residues[order + 1];
        long[] thirds = residues[order + 2];
        int spare = sample.shape().spareBits();
        int perSlice = sample.perSlice();
        int count = 0;
        for (int start = 0, total = sample.total(); start < total; start += perSlice) {
            int i = start + Slices.WARM_UP;
            long last = values[i - 1] << spare;
            long lastSlope = last - (values[i - 2] << spare);
            // The test of a difference keeps the compiler from preparing this short loop for many rounds.
            for (int end = start + perSlice; i - end < 0; i++, count++) {
                long value = values[i] << spare;
                long slope = value - last;
                firsts[count] = Zigzag.encode(value) >>> spare;
                seconds[count] = Zigzag.encode(slope) >>> spare;
                thirds[count] = Zigzag.encode(slope - lastSlope) >>> spare;
                last = value;
                lastSlope = slope;
            }
        }
        for (int next = order; next < order + 3; next++) {
            significantBits[next] = countBits(residues[next], count);
        }
    }

    private static int countBits(long[] values, int count) {
        int zeros = 0;
        for (int i = 0; i < count; i++) {
            zeros += Long.numberOfLeadingZeros(values[i]);
        }
        return Long.SIZE * count - zeros;
    }

    /** The sum over the sample, or the greatest int if the order was not taken. */
    int significantBits(int order) {
        return significantBits[order];
    }

    /** The order with the fewest significant bits, but for one that is left out. */
    int fewestBits(int except) {
        int best = except == 0 ? 1 : 0;
        for (int order = 1; order < ORDERS; order++) {
            best = order != except && significantBits[order] < significantBits[best] ? order : best;
        }
        return best;
    }

    /** The bits of the whole column in the planes of an order's residues, or some number over a bar if it is more. */
    int price(RecordSample sample, int order, int bar) {
        return price(sample, residues[order], bar);
    }

    /** The same for the numbers as they are, without zigzag. */
    int priceUnfolded(RecordSample sample, int bar) {
        long[] folded = residues[0];
        long mask = -1L >>> sample.shape().spareBits();
        for (int i = 0, count = sample.judged(); i < count; i++) {
            unfolded[i] = (folded[i] >>> 1 ^ -(folded[i] & 1)) & mask;
        }
        return price(sample, unfolded, bar);
    }

    private int price(RecordSample sample, long[] values, int bar) {
        int count = sample.judged();
        long first = values[0];
        long changing = 0;
        for (int i = 0; i < count; i++) {
            changing |= values[i] ^ first;
        }
        int planeLength = Math.max(count, sample.planeLength());
        int bits = 0;
        for (int shift = 0;
                shift < Long.SIZE - Long.numberOfLeadingZeros(first | changing) && bits <= bar;
                shift += 8) {
            bits += (byte) (changing >>> shift) == 0
                    ? Estimator.ofConstant()
                    : pricePlane(values, shift, count, planeLength);
        }
        return bits;
    }

    private int pricePlane(long[] values, int shift, int count, int planeLength) {
        byte[] bytes = plane;
        for (int i = 0; i < count; i++) {
            bytes[i] = (byte) (values[i] >>> shift);
        }
        return estimator.ofSample(bytes, count, planeLength);
    }
}
