package io.huffstream.internal.columns;

import io.huffstream.error.HuffmanException;
import io.huffstream.internal.bits.BodyCursor;
import io.huffstream.internal.block.PlaneDecoder;
import io.huffstream.internal.scratch.Scratch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Decodes a section of columns: first all planes, then the records a chunk at a time, then the exceptions. */
public final class ColumnDecoder {
    private static final int CHUNK = 512;

    private final Scratch scratch;
    private final ColumnTable columns = new ColumnTable();
    private final long[] words = new long[CHUNK];
    private long[] numbers = new long[CHUNK];
    private long[] before = new long[CHUNK];

    // Of the last section.
    private Shape shape = new Shape(1, false, 1, 0, 0);
    private final int[] columnBytes = new int[Shape.MAX_WIDTH];
    private int edgeBytes;
    private int exceptionBytes;

    public ColumnDecoder(Scratch scratch) {
        this.scratch = scratch;
    }

    /** Decodes a section to {@code length} bytes at {@code target[at]}. It touches nothing outside that range. */
    public void decode(PlaneDecoder blocks, BodyCursor in, byte[] target, int at, int length) throws HuffmanException {
        shape = Shape.read(in, length);
        columns.read(in, shape);
        boolean bytes = true;
        for (int c = 0; c < shape.columns(); c++) {
            bytes &= ByteColumns.suit(shape, columns.get(c));
        }
        int records = shape.records(length);
        int first = at + shape.lead();
        int start = in.index();
        blocks.decode(in, target, at, first);
        blocks.decode(in, target, first + records * shape.width(), at + length);
        edgeBytes = in.index() - start;

        byte[] planes = scratch.take(length + 2 * ResiduePlanes.STEP);
        if (bytes) {
            decodeBytes(blocks, in, planes, records, target, first);
        } else {
            decodePlanes(blocks, in, planes, records);
            for (int done = 0; done < records; done += CHUNK) {
                makeRecords(planes, records, done, target, first + done * shape.width());
            }
        }
        start = in.index();
        for (int c = 0; c < shape.columns(); c++) {
            Column column = columns.get(c);
            int field = first + c * shape.fieldSize();
            if (column.above && column.decimal()) {
                makeDecimals(column, records, target, field);
            }
            if (column.hasExceptions) {
                Exceptions.restore(shape, blocks, in, records, planes, target, field);
            }
        }
        exceptionBytes = in.index() - start;
    }

    /** The last section, in words. */
    public String describe() {
        List<Recipe> recipes = new ArrayList<>();
        for (int c = 0; c < shape.columns(); c++) {
            recipes.add(columns.get(c).recipe());
        }
        return new Plan(shape, recipes).describe();
    }

    /** Where the last section's bytes went, but for its shape and recipes. */
    public Map<String, Integer> parts() {
        Map<String, Integer> parts = new LinkedHashMap<>();
        for (int c = 0; c < shape.columns(); c++) {
            parts.put("column " + (c + 1), columnBytes[c]);
        }
        parts.put("exceptions", exceptionBytes);
        parts.put("bytes outside records", edgeBytes);
        return parts;
    }

    /** Each column is finished as it comes, so two planes take turns. */
    private void decodeBytes(PlaneDecoder blocks, BodyCursor in, byte[] planes, int records, byte[] target, int first)
            throws HuffmanException {
        int second = records + ResiduePlanes.STEP;
        for (int c = 0; c < shape.columns(); c++) {
            Column column = columns.get(c);
            int plane = c % 2 * second;
            int start = in.index();
            if (column.planes > 0) {
                blocks.decode(in, planes, plane, plane + records);
            }
            columnBytes[c] = in.index() - start;
            ByteColumns.undo(column, planes, plane, second - plane, records);
            ByteColumns.scatter(column, planes, plane, records, target, first + c, shape.width());
        }
    }

    private void decodePlanes(PlaneDecoder blocks, BodyCursor in, byte[] planes, int records) throws HuffmanException {
        int next = 0;
        for (int c = 0; c < shape.columns(); c++) {
            Column column = columns.get(c);
            int start = in.index();
            for (int plane = 0; plane < column.planes; plane++, next += records) {
                blocks.decode(in, planes, next, next + records);
            }
            columnBytes[c] = in.index() - start;
        }
    }

    /** Makes the chunk after the records that are done, at {@code target[at]}. */
    private void makeRecords(byte[] planes, int records, int done, byte[] target, int at) {
        int count = Math.min(CHUNK, records - done);
        int plane = done;
        for (int c = 0; c < shape.columns(); ) {
            int wordSize = Fields.wordSize(shape, c);
            for (int index = 0; index < wordSize; index += shape.fieldSize(), c++) {
                Column column = columns.get(c);
                // More than four planes need a spare array, and such a field fills a word alone.
                ResiduePlanes.join(planes, plane, records, column.planes, numbers, words, count);
                plane += column.planes * records;
                makeNumbers(column, count);
                columns.keepCarried(c);
                // Where there are rows, a word has one column.
                if (column.above) {
                    addAbove(column, done, count, target, at);
                } else {
                    makeFields(column, wordSize, index, count);
                }
            }
            Fields.storeWords(shape, wordSize, words, count, target, at);
            at += wordSize;
        }
    }

    /** Leaves the numbers in {@link #before}, for the next column. */
    private void makeNumbers(Column column, int count) {
        Residues.undo(column, numbers, count);
        if (column.before) {
            Residues.add(numbers, before, count);
        }
        long[] spare = before;
        before = numbers;
        numbers = spare;
    }

    private void makeFields(Column column, int wordSize, int index, int count) {
        int size = shape.fieldSize();
        int shift = Fields.shift(shape, wordSize, index);
        if (column.step == 1 && !column.decimal()) {
            Fields.pack(before, column.base, shift, shape.spareBits(), index == 0, words, count);
        } else if (wordSize == size) {
            Scale.toFields(column.base, column.step, column.exponent, size, before, words, count);
        } else {
            Scale.toFields(column.base, column.step, column.exponent, size, before, numbers, count);
            Fields.pack(numbers, 0, shift, shape.spareBits(), index == 0, words, count);
        }
    }

    /**
     * A field is the one above it plus step times its number, so the target is all the memory that rows need. Decimals
     * must stay integers until the whole column is there.
     */
    private void addAbove(Column column, int done, int count, byte[] target, int field) {
        int row = shape.row();
        long step = column.step;
        int inTopRow = Math.min(Math.max(row - done, 0), count);
        int belowEarlierChunks = Math.min(row, count);
        Arrays.fill(words, 0, inTopRow, column.base);
        if (inTopRow < belowEarlierChunks) {
            int above = field + (inTopRow - row) * shape.width();
            Fields.load(shape, target, above, belowEarlierChunks - inTopRow, words, inTopRow);
        }
        for (int i = 0; i < belowEarlierChunks; i++) {
            words[i] += step * before[i];
        }
        for (int i = belowEarlierChunks; i < count; i++) {
            words[i] = words[i - row] + step * before[i];
        }
    }

    private void makeDecimals(Column column, int records, byte[] target, int field) {
        for (int done = 0; done < records; done += CHUNK) {
            int count = Math.min(CHUNK, records - done);
            Fields.load(shape, target, field + done * shape.width(), count, words, 0);
            Scale.toFields(0, 1, column.exponent, shape.fieldSize(), words, words, count);
            Fields.store(shape, words, count, target, field + done * shape.width());
        }
    }
}
