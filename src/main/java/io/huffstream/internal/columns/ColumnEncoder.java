package io.huffstream.internal.columns;

import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.block.PlaneEncoder;
import io.huffstream.internal.scratch.Scratch;
import java.util.Arrays;

/**
 * Writes a section as columns. Each step is a plain loop over a chunk of one column, small enough to stay in the cache.
 * It keeps only scratch space from one section to the next.
 */
public final class ColumnEncoder {
    private static final int CHUNK = 512;

    private final Scratch scratch;
    private final Scratch exceptionMasks = new Scratch();
    private final long[] words = new long[CHUNK];
    private final long[] residues = new long[CHUNK];
    private final long[] misses = new long[CHUNK / Long.SIZE];
    private long[] numbers = new long[CHUNK];
    private long[] before = new long[CHUNK];

    /** Each column's last row of numbers, as a ring. */
    private long[] rows = new long[0];

    public ColumnEncoder(Scratch scratch) {
        this.scratch = scratch;
    }

    /** Writes the section, and returns the index after it, or -1 if it would not shrink or has too many exceptions. */
    public int encode(Plan plan, PlaneEncoder out, byte[] source, int from, int length, byte[] target, int at) {
        Shape shape = plan.shape();
        int records = shape.records(length);
        int limit = at + length;
        byte[] planes = scratch.take(shape.width() * stride(records));
        byte[] masks = exceptionMasks.take(shape.columns() * maskStride(records));
        Column[] columns = new Column[shape.columns()];
        boolean bytes = true;
        for (int c = 0; c < columns.length; c++) {
            columns[c] = new Column(plan.recipes().get(c));
            bytes &= ByteColumns.suit(shape, columns[c]);
        }
        if (bytes) {
            makeBytePlanes(columns, source, from + shape.lead(), records, planes);
        } else {
            makePlanes(plan, columns, source, from + shape.lead(), records, planes, masks);
        }

        at = shape.write(target, at);
        for (Column column : columns) {
            if (at + Column.MAX_BYTES > limit) {
                return -1;
            }
            at = column.write(shape.fieldSize(), target, at);
        }
        int tail = shape.lead() + records * shape.width();
        at = out.encodeWithin(source, from, shape.lead(), target, at, limit);
        at = out.encodeWithin(source, from + tail, length - tail, target, at, limit);
        for (int c = 0; c < columns.length; c++) {
            for (int plane = 0; plane < columns[c].planes; plane++) {
                at = out.encodeWithin(
                        planes, (c * shape.fieldSize() + plane) * stride(records), records, target, at, limit);
            }
        }
        for (int c = 0; c < columns.length; c++) {
            if (columns[c].hasExceptions) {
                int maskAt = c * maskStride(records);
                int first = from + shape.lead() + c * shape.fieldSize();
                int size = Exceptions.gather(shape, masks, maskAt, records, source, first, planes);
                at = size / shape.fieldSize() > records / 2 ? -1 : at;
                at = out.encodeWithin(masks, maskAt, Exceptions.maskLength(records), target, at, limit);
                at = out.encodeWithin(planes, 0, size, target, at, limit);
            }
        }
        return at < limit ? at : -1;
    }

    /** Planes have room for a last step, and lie an odd number of cache lines apart so as not to evict each other. */
    private static int stride(int records) {
        return ((records + ResiduePlanes.STEP) / 64 + 1 | 1) * 64;
    }

    private static int maskStride(int records) {
        return (records + 63) / 64 * Long.BYTES;
    }

    /** The last column goes first, while the one before it still holds numbers. */
    private static void makeBytePlanes(Column[] columns, byte[] source, int from, int records, byte[] planes) {
        int stride = stride(records);
        for (int c = 0; c < columns.length; c++) {
            ByteColumns.gather(columns[c], source, from + c, columns.length, planes, c * stride, records);
        }
        for (int c = columns.length - 1; c >= 0; c--) {
            ByteColumns.make(columns[c], planes, c * stride, (c - 1) * stride, records);
        }
    }

    private void makePlanes(
            Plan plan, Column[] columns, byte[] source, int from, int records, byte[] planes, byte[] masks) {
        Shape shape = plan.shape();
        int rowNumbers = shape.row() * columns.length;
        rows = rows.length < rowNumbers ? new long[rowNumbers] : rows;
        Arrays.fill(rows, 0, rowNumbers, 0);
        long[] previous = new long[columns.length];
        for (int done = 0; done < records; done += CHUNK) {
            int count = Math.min(CHUNK, records - done);
            for (int c = 0; c < columns.length; ) {
                int wordSize = Fields.wordSize(shape, c);
                int at = from + done * shape.width() + c * shape.fieldSize();
                Fields.loadWords(wordSize, shape.width(), shape.bigEndian(), source, at, words, 0, count);
                for (int index = 0; index < wordSize; index += shape.fieldSize(), c++) {
                    Column column = columns[c];
                    Scale scale = plan.recipes().get(c).scale();
                    int shift = Fields.shift(shape, wordSize, index);
                    Fields.unpack(words, shift, shape.spareBits(), scale.partial() ? 0 : scale.base(), numbers, count);
                    if (scale.partial()) {
                        column.hasExceptions |=
                                scale.toNumbers(numbers, count, shape.fieldSize(), previous[c], misses) > 0;
                        previous[c] = numbers[count - 1];
                        saveMisses(masks, c * maskStride(records) + done / 8, count);
                    }
                    if (column.above) {
                        subtractAbove(c * shape.row(), shape.row(), done, count);
                    }
                    addChunk(
                            column,
                            shape,
                            count,
                            planes,
                            c * shape.fieldSize() * stride(records),
                            stride(records),
                            done);
                }
            }
        }
    }

    private void saveMisses(byte[] masks, int at, int count) {
        for (int word = 0; Long.SIZE * word < count; word++) {
            Bytes.putLong(masks, at + Long.BYTES * word, misses[word]);
        }
    }

    private void subtractAbove(int ring, int row, int done, int count) {
        for (int i = 0, slot = done % row; i < count; i++, slot = slot + 1 == row ? 0 : slot + 1) {
            long number = numbers[i];
            numbers[i] -= rows[ring + slot];
            rows[ring + slot] = number;
        }
    }

    /** Makes a chunk's residues and deals them out. A plane is written only from the first chunk that needs it. */
    private void addChunk(Column column, Shape shape, int count, byte[] planes, int at, int stride, int done) {
        long[] values = numbers;
        if (column.before) {
            Residues.subtract(numbers, before, residues, count);
            values = residues;
        }
        long any = Residues.make(column, shape.spareBits(), values, residues, count);
        for (; column.planes < (71 - Long.numberOfLeadingZeros(any)) / 8; column.planes++) {
            Arrays.fill(planes, at + column.planes * stride, at + column.planes * stride + done, (byte) 0);
        }
        ResiduePlanes.split(residues, count, column.planes, planes, at + done, stride);
        long[] spare = before;
        before = numbers;
        numbers = spare;
    }
}
