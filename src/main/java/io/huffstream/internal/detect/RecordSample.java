package io.huffstream.internal.detect;

import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.columns.Fields;
import io.huffstream.internal.columns.Shape;

/**
 * The records of a shape that lie in a section's slices.
 *
 * @param perSlice how many lie in each slice, of which the first {@link Slices#WARM_UP} only start its differences
 */
record RecordSample(Slices slices, Shape shape, int perSlice) {
    private static final int LEAST_PER_SLICE = 10;

    static RecordSample of(Slices slices, Shape shape, int sliceBytes) {
        int wanted = Math.max(sliceBytes / shape.width(), LEAST_PER_SLICE) + Slices.WARM_UP;
        return new RecordSample(slices, shape, Math.min(wanted, shape.records(slices.length) - shape.row() - 2));
    }

    int total() {
        return slices.count * perSlice;
    }

    /** The records whose residues count. */
    int judged() {
        return slices.count * (perSlice - Slices.WARM_UP);
    }

    /** The records of the whole section. */
    int planeLength() {
        return shape.records(slices.length);
    }

    /** Of 1,024 judged bytes, how many differ from the byte a word before. */
    int activity() {
        int words = Math.max(1, (perSlice - Slices.WARM_UP) * shape.width() / Long.BYTES - 1);
        int changes = 1;
        for (int slice = 0; slice < slices.count; slice++) {
            int record = slices.firstRecord(slice, shape, perSlice) + Slices.WARM_UP;
            int at = slices.from
                    + Math.min(shape.lead() + record * shape.width(), slices.length - Long.BYTES * (words + 1));
            long before = Bytes.getLong(slices.source, Math.max(slices.from, at - Long.BYTES));
            for (int word = 0; word < words; word++) {
                long next = Bytes.getLong(slices.source, at + Long.BYTES * word);
                changes += Long.bitCount(Bytes.nonZero(next ^ before));
                before = next;
            }
        }
        return Math.max(1, 128 * changes / (slices.count * words));
    }

    /**
     * Loads a column's fields, from so many records before the sampled ones. The column after the last is the first.
     */
    void load(int column, int recordsBack, long[] fields) {
        for (int slice = 0; slice < slices.count; slice++) {
            int record = slices.firstRecord(slice, shape, perSlice) - recordsBack;
            int at = slices.from + shape.lead() + record * shape.width() + column * shape.fieldSize();
            Fields.load(shape, slices.source, at, perSlice, fields, slice * perSlice);
        }
    }
}
