package io.huffstream.internal.detect;

import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.block.Estimator;
import io.huffstream.internal.columns.Scale;

/** A sampled column as the numbers of one scale, with what its exceptions cost. */
final class Numbers {
    /** The cost of a scale that leaves more exceptions than the format allows. */
    static final int IMPOSSIBLE = Integer.MAX_VALUE / 4;

    private final Estimator estimator;
    private long[] fields = new long[0];
    private long[] misses = new long[0];
    private byte[] bytes = new byte[0];

    long[] values = new long[0];
    Scale scale = Scale.NONE;
    int exceptionBits;

    Numbers(Estimator estimator) {
        this.estimator = estimator;
    }

    /** Becomes a column in a scale, and returns itself. */
    Numbers read(RecordSample sample, int column, int recordsBack, Scale given) {
        int total = sample.total();
        if (values.length < total) {
            values = new long[total];
            fields = new long[total];
            misses = new long[total / Long.SIZE + 1];
            bytes = new byte[Long.BYTES * (total + 1)];
        }
        scale = given;
        sample.load(column, recordsBack, values);
        exceptionBits = 0;
        if (scale.partial()) {
            System.arraycopy(values, 0, fields, 0, total);
            int exceptions = scale.toNumbers(values, total, sample.shape().fieldSize(), 0, misses);
            exceptionBits = exceptions == 0 ? 0 : priceExceptions(sample, exceptions);
        }
        return this;
    }

    /** Takes another column's numbers off these. */
    void subtract(Numbers other, int count) {
        for (int i = 0; i < count; i++) {
            values[i] -= other.values[i];
        }
    }

    /** Half the fields may be exceptions. A sample with somewhat more may still come from such a column. */
    private int priceExceptions(RecordSample sample, int exceptions) {
        int total = sample.total();
        if (3 * exceptions > 2 * total) {
            return IMPOSSIBLE;
        }
        int size = sample.shape().fieldSize();
        int count = 0;
        for (int word = 0; Long.SIZE * word < total; word++) {
            for (long bits = misses[word]; bits != 0; bits &= bits - 1, count += size) {
                Bytes.putLong(bytes, count, fields[Long.SIZE * word + Long.numberOfTrailingZeros(bits)]);
            }
        }
        int planeLength = sample.planeLength();
        int fieldBits = estimator.ofSample(bytes, count, (int) Math.max(count, (long) count * planeLength / total));
        for (int i = 0; i < total; i++) {
            bytes[i] = (byte) (misses[i >>> 6] >>> i & 1);
        }
        // The mask costs what a plane of its bits would.
        return fieldBits + estimator.ofSample(bytes, total, Math.max(total, planeLength));
    }
}
