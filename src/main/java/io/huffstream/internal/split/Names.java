package io.huffstream.internal.split;

/** Numbers the columns by their names, which are hashes. When the numbers run out, further names share the last few. */
final class Names {
    /** More columns have too few fields each to pay for their codes. */
    private static final int MOST = 1024;

    private static final int SHARED = 8;

    private final int most;
    private final long[] names;
    private final short[] numbers;
    private int count;

    Names(int lastColumn) {
        most = Math.min(MOST, lastColumn);
        names = new long[4 * Integer.highestOneBit(most)];
        numbers = new short[names.length];
    }

    int numberOf(long name) {
        int hash = (int) (Scan.mix(0, name) >>> 1) & Integer.MAX_VALUE;
        int slot = hash & names.length - 1;
        for (int probe = 0; probe < SHARED; probe++, slot = slot + 1 & names.length - 1) {
            if (numbers[slot] == 0 && count < most) {
                names[slot] = name;
                numbers[slot] = (short) ++count;
            }
            if (numbers[slot] != 0 && names[slot] == name) {
                return numbers[slot];
            }
        }
        return Math.max(1, count - hash % SHARED);
    }
}
