package io.huffstream.internal.columns;

import java.util.Arrays;

/** Counts the distinct values of a column, in a hash table. Each gets a number, in the order of first appearance. */
public final class Census {
    /** Values that crowd one part of the table end the count, which keeps its time in proportion. */
    private static final int MOST_PROBES = 64;

    /** A column's table starts with room for so many values, since a small one is quick to clear and stays cached. */
    private static final int FIRST_ROOM = 2048;

    private static final int GROWTH = 8;
    private static final int SLOTS_FOR_A_VALUE = 3;
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private final long[] chunk = new long[Strand.CHUNK];

    /** A value's number plus 1, or 0 where the slot is free. */
    private int[] slots = new int[0];

    private long[] values = new long[0];
    private int[] counts = new int[0];

    /** The number of each field's value. */
    private int[] numbers = new int[0];

    private int slotBits;
    private int distinct;

    /** Counts a whole column, and returns whether it has at most so many values. If not, the counts mean nothing. */
    boolean count(Strand column, int mostValues) {
        distinct = 0;
        int room = Math.min(FIRST_ROOM, mostValues) + chunk.length;
        makeRoom(room);
        if (numbers.length < column.count()) {
            numbers = new int[column.count()];
        }
        for (int done = 0; done < column.count(); done += chunk.length) {
            int fields = Math.min(chunk.length, column.count() - done);
            if (distinct + fields > room) {
                room = Math.min(GROWTH * room, mostValues) + chunk.length;
                makeRoom(room);
            }
            column.load(done, fields, chunk);
            if (!add(chunk, fields, done) || distinct > mostValues) {
                return false;
            }
        }
        return true;
    }

    /** Counts some values, which must be one or more. */
    public void count(long[] sample, int fields) {
        distinct = 0;
        makeRoom(fields);
        if (numbers.length < fields) {
            numbers = new int[fields];
        }
        add(sample, fields, 0);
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

    /** The number of a field's value. */
    int numberAt(int field) {
        return numbers[field];
    }

    /** The number of a value that was counted. */
    int numberOf(long value) {
        int slot = home(value);
        while (values[slots[slot] - 1] != value) {
            slot = next(slot);
        }
        return slots[slot] - 1;
    }

    /** Keeps the values so far. */
    private void makeRoom(int room) {
        slotBits = Integer.SIZE - Integer.numberOfLeadingZeros(SLOTS_FOR_A_VALUE * room - 1);
        if (values.length < room) {
            slots = new int[1 << slotBits];
            values = Arrays.copyOf(values, room);
            counts = Arrays.copyOf(counts, room);
        }
        Arrays.fill(slots, 0, 1 << slotBits, 0);
        for (int number = 0; number < distinct; number++) {
            int slot = home(values[number]);
            while (slots[slot] != 0) {
                slot = next(slot);
            }
            slots[slot] = number + 1;
        }
    }

    /** There must be room for all fields to differ. Returns false if the table is too crowded. */
    private boolean add(long[] fields, int count, int firstField) {
        for (int i = 0; i < count; i++) {
            long value = fields[i];
            int slot = home(value);
            int number = slots[slot] - 1;
            for (int probes = 0; number >= 0 && values[number] != value; number = slots[slot] - 1) {
                if (++probes == MOST_PROBES) {
                    return false;
                }
                slot = next(slot);
            }
            if (number < 0) {
                number = distinct++;
                values[number] = value;
                counts[number] = 0;
                slots[slot] = distinct;
            }
            counts[number]++;
            numbers[firstField + i] = number;
        }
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
