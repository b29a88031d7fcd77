package io.huffstream.internal.columns;

/** The steps from a column's numbers to its residues and back: the column before, differences and zigzag. */
public final class Residues {
    private Residues() {}

    public static void subtract(long[] values, long[] others, long[] results, int count) {
        for (int i = 0; i < count; i++) {
            results[i] = values[i] - others[i];
        }
    }

    static void add(long[] values, long[] others, int count) {
        for (int i = 0; i < count; i++) {
            values[i] += others[i];
        }
    }

    /** Takes a column's differences and zigzags them, and returns bits that may call for more planes. */
    static long make(Column column, int spareBits, long[] numbers, long[] residues, int count) {
        long[] carried = column.carried;
        int order = 0;
        for (; order + 2 <= column.order; order += 2) {
            differencesTwice(numbers, residues, count, carried, order);
            numbers = residues;
        }
        if (order < column.order) {
            carried[order] = differences(numbers, residues, count, carried[order]);
            numbers = residues;
        }
        if (column.zigzag) {
            zigzag(numbers, residues, count, spareBits);
        } else {
            System.arraycopy(numbers, 0, residues, 0, count);
        }
        // Once every plane is in use, there is nothing to learn.
        return 8 * column.planes + spareBits == Long.SIZE ? 0 : anyBits(residues, count) & -1L >>> spareBits;
    }

    /** Turns residues, whose bytes above the planes mean nothing, into numbers, whose bits above the field do not. */
    static void undo(Column column, long[] values, int count) {
        long[] carried = column.carried;
        long mask = -1L >>> Long.SIZE - 8 * column.planes;
        if (column.zigzag) {
            unzigzag(values, mask, count);
        } else {
            keep(values, mask, count);
        }
        int order = column.order;
        for (; order >= 2; order -= 2) {
            sumTwice(values, count, carried, order - 2);
        }
        if (order == 1) {
            carried[0] = sum(values, count, carried[0]);
        }
    }

    /** Takes each value less the one before it, and returns the last value. */
    public static long differences(long[] values, long[] results, int count, long previous) {
        for (int i = 0; i < count; i++) {
            long value = values[i];
            results[i] = value - previous;
            previous = value;
        }
        return previous;
    }

    private static void differencesTwice(long[] values, long[] results, int count, long[] carried, int order) {
        long previous = carried[order];
        long previousSlope = carried[order + 1];
        for (int i = 0; i < count; i++) {
            long value = values[i];
            long slope = value - previous;
            results[i] = slope - previousSlope;
            previous = value;
            previousSlope = slope;
        }
        carried[order] = previous;
        carried[order + 1] = previousSlope;
    }

    private static long sum(long[] values, int count, long total) {
        for (int i = 0; i < count; i++) {
            total += values[i];
            values[i] = total;
        }
        return total;
    }

    /** The bits above the field's size mean nothing, before and after. */
    private static void zigzag(long[] values, long[] results, int count, int spareBits) {
        int signBit = 63 - spareBits;
        for (int i = 0; i < count; i++) {
            results[i] = values[i] << 1 ^ -(values[i] >>> signBit & 1);
        }
    }

    private static long anyBits(long[] values, int count) {
        long any = 0;
        for (int i = 0; i < count; i++) {
            any |= values[i];
        }
        return any;
    }

    private static void unzigzag(long[] values, long mask, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = (values[i] & mask) >>> 1 ^ -(values[i] & 1);
        }
    }

    private static void keep(long[] values, long mask, int count) {
        for (int i = 0; i < count; i++) {
            values[i] &= mask;
        }
    }

    private static void sumTwice(long[] values, int count, long[] carried, int order) {
        long slope = carried[order + 1];
        long total = carried[order];
        for (int i = 0; i < count; i++) {
            slope += values[i];
            total += slope;
            values[i] = total;
        }
        carried[order + 1] = slope;
        carried[order] = total;
    }
}
