package io.huffstream.internal.split;

import io.huffstream.internal.sheet.Fingerprint;
import java.util.Arrays;

/** Numbers the columns by their names, which are hashes. When the numbers run out, further names share the last few. */
final class Names {
    /** More columns have too few fields each to pay for their codes. */
    private static final int MOST = 1024;

    private static final int SHARED = 8;

    private long[] names = new long[0];
    private short[] numbers = new short[0];
    private int most;
    private int bits;
    private int count;

    /** Forgets all names. */
    void start(int lastColumn) {
        most = Math.min(MOST, lastColumn);
        bits = Integer.numberOfTrailingZeros(4 * Integer.highestOneBit(most));
        if (names.length < 1 << bits) {
            names = new long[1 << bits];
            numbers = new short[1 << bits];
        }
        Arrays.fill(numbers, (short) 0);
        count = 0;
    }

    int numberOf(long name) {
        int slot = Fingerprint.slot(name, bits);
        return names[slot] == name && numbers[slot] != 0 ? numbers[slot] : search(name, slot);
    }

    private int search(long name, int first) {
        for (int probe = 0; probe < SHARED; probe++) {
            int slot = first + probe & (1 << bits) - 1;
            if (numbers[slot] == 0 && count < most) {
                names[slot] = name;
                numbers[slot] = (short) ++count;
            }
            if (numbers[slot] != 0 && names[slot] == name) {
                return numbers[slot];
            }
        }
        return Math.max(1, count - first % SHARED);
    }
}
