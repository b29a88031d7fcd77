package io.huffstream.internal.columns;

import java.util.Arrays;

/** Counts the distinct values of a column, in a hash table. Each gets a number, in the order of first appearance. */
public final class Census {
    /** Values that crowd one part of the table end the count, which keeps its time in proportion. */
    private static final int MOST_PROBES = 64;

    private static final int SLOTS_FOR_A_VALUE = 4;
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private final long[] chunk = new long[Strand.CHUNK];

    /** A value's number plus 1, or 0 where the slot is free. */
    private int[] slots = new int[0];

    private long[] values = new long[0];
    private int[] counts = new int[0];
    private int slotBits;
    private int most;
    private int distinct;

    /** Counts a whole column, and returns whether it has at most so many values. If not, the counts mean nothing. */
    public boolean count(Strand column, int mostValues) {
        start(mostValues);
        for (int done = 0; done < column.count(); done += chunk.length) {
            int fields = Math.min(chunk.length, column.count() - done);
            column.load(done, fields, chunk);
            for (int i = 0; i < fields; i++) {
                if (!add(chunk[i])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Counts some values, which must be one or more. */
    public void count(long[] sample, int fields) {
        start(fields);
        for (int i = 0; i < fields; i++) {
            add(sample[i]);
        }
    }

    public int distinct() {
        return distinct;
    }

    public long value(int number) {
        return values[number];
    }

    public int countOf(int number) {
        return counts[number];
    }

    /** The number of the commonest value. */
    public int commonest() {
        int best = 0;
        for (int number = 1; number < distinct; number++) {
            best = counts[number] > counts[best] ? number : best;
        }
        return best;
    }

    /** The number of a value that was counted. */
    int numberOf(long value) {
        int slot = home(value);
        while (values[slots[slot] - 1] != value) {
            slot = next(slot);
        }
        return slots[slot] - 1;
    }

    private void start(int mostValues) {
        most = mostValues;
        distinct = 0;
        slotBits = Integer.SIZE - Integer.numberOfLeadingZeros(SLOTS_FOR_A_VALUE * most - 1);
        if (values.length < most) {
            slots = new int[1 << slotBits];
            values = new long[most];
            counts = new int[most];
        }
        Arrays.fill(slots, 0, 1 << slotBits, 0);
    }

    private boolean add(long value) {
        int slot = home(value);
        for (int probes = 0; slots[slot] != 0; slot = next(slot)) {
            int number = slots[slot] - 1;
            if (values[number] == value) {
                counts[number]++;
                return true;
            } else if (++probes == MOST_PROBES) {
                return false;
            }
        }
        if (distinct == most) {
            return false;
        }
        values[distinct] = value;
        counts[distinct] = 1;
        slots[slot] = ++distinct;
        return true;
    }

    /** Round floats differ only in their top bits, which a product alone would not spread. */
    private int home(long value) {
        return (int) ((value ^ value >>> Integer.SIZE) * GOLDEN >>> Long.SIZE - slotBits);
    }

    private int next(int slot) {
        return slot + 1 & (1 << slotBits) - 1;
    }
}
