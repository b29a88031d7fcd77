package io.huffstream.internal.columns;

/**
 * One column of a section, where it lies among the others.
 *
 * @param first the index of its first field
 * @param count how many fields it has
 */
@SuppressWarnings("ArrayRecordComponent")
public record Strand(Shape shape, byte[] bytes, int first, int count) {
    /** So many fields are worked on at a time. A chunk's mask is whole words. */
    static final int CHUNK = 512;

    /** A column of the section of {@code length} bytes at {@code bytes[from]}. */
    public static Strand of(Shape shape, int column, byte[] bytes, int from, int length) {
        return new Strand(shape, bytes, from + shape.lead() + column * shape.fieldSize(), shape.records(length));
    }

    /** Fields that lie end to end from the start of an array. */
    static Strand packed(int fieldSize, boolean bigEndian, byte[] bytes, int count) {
        return new Strand(new Shape(fieldSize, bigEndian, 1, 0, 0), bytes, 0, count);
    }

    /** Reads fields as signed numbers, from field {@code start} on. */
    void load(int start, int fields, long[] values) {
        Fields.load(shape, bytes, first + start * shape.width(), fields, values, 0);
    }

    /** Reads one field as a signed number, to {@code values[to]}. */
    public void pick(int field, long[] values, int to) {
        Fields.load(shape, bytes, first + field * shape.width(), 1, values, to);
    }

    /** Writes the low bytes of each value, and may spoil the array. */
    void store(int start, int fields, long[] values) {
        Fields.store(shape, values, fields, bytes, first + start * shape.width());
    }
}
