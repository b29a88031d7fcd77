package io.huffstream.internal.columns;

import io.huffstream.error.HuffmanException;
import io.huffstream.internal.bits.BodyCursor;
import io.huffstream.internal.bits.Varint;

/**
 * Where a section's records lie, and what their fields are.
 *
 * @param fieldSize 1, 2, 4 or 8 bytes
 * @param bigEndian the fields' byte order
 * @param columns the fields of a record
 * @param lead the plain bytes before the first record
 * @param row the records in a row of an image or grid, or 0
 */
public record Shape(int fieldSize, boolean bigEndian, int columns, int lead, int row) {
    public static final int MAX_WIDTH = 255;

    static final int APART = 8;

    private static final int SIZE = 3;
    private static final int BIG_ENDIAN = 4;

    public int width() {
        return fieldSize * columns;
    }

    /** The same fields, grouped in another way. */
    public Shape with(int otherColumns, int otherRow) {
        return new Shape(fieldSize, bigEndian, otherColumns, lead, otherRow);
    }

    /** The whole records in a section. */
    public int records(int length) {
        return (length - lead) / width();
    }

    /** The bits of a {@code long} that a field leaves unused. */
    public int spareBits() {
        return Long.SIZE - 8 * fieldSize;
    }

    int write(byte[] target, int at) {
        return Varint.write(row, target, writeRecords(bigEndian ? BIG_ENDIAN : 0, target, at));
    }

    /** Columns apart have no row, and a reader moves their fields without knowing the byte order. */
    int writeApart(byte[] target, int at) {
        return writeRecords(APART, target, at);
    }

    private int writeRecords(int flags, byte[] target, int at) {
        target[at] = (byte) (Integer.numberOfTrailingZeros(fieldSize) | flags);
        target[at + 1] = (byte) columns;
        return Varint.write(lead, target, at + 2);
    }

    static Shape read(BodyCursor in, int length) throws HuffmanException {
        return read(in, length, false);
    }

    static Shape readApart(BodyCursor in, int length) throws HuffmanException {
        return read(in, length, true);
    }

    private static Shape read(BodyCursor in, int length, boolean apart) throws HuffmanException {
        int start = in.index();
        int fields = in.readByte();
        if ((fields & ~(SIZE | (apart ? APART : BIG_ENDIAN))) != 0) {
            throw in.reserved("field type " + fields);
        }
        int fieldSize = 1 << (fields & SIZE);
        int columns = in.readByte();
        if (columns == 0 || columns * fieldSize > MAX_WIDTH) {
            throw in.corrupt("a record claims " + columns * fieldSize + " bytes, not 1 to 255", start);
        }
        int lead = in.readVarint("the length of a lead");
        int row = apart ? 0 : in.readVarint("the length of a row");
        Shape shape = new Shape(fieldSize, (fields & BIG_ENDIAN) != 0, columns, lead, row);
        if (lead + shape.width() > length) {
            throw in.corrupt("a section of columns has no whole record", start);
        }
        return shape;
    }
}
