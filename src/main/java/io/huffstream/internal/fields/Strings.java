package io.huffstream.internal.fields;

import java.util.Arrays;

/** A column's strings in the order of first use, as ranges of one array. */
final class Strings {
    final byte[] pool;
    int[] starts = new int[8];
    int[] lengths = new int[8];
    int count;

    Strings(byte[] pool) {
        this.pool = pool;
    }

    int add(int start, int length) {
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 4 * count);
            lengths = Arrays.copyOf(lengths, 4 * count);
        }
        starts[count] = start;
        lengths[count] = length;
        return count++;
    }

    /** Their bytes, each with one more for its end. */
    int textLength() {
        int sum = count;
        for (int id = 0; id < count; id++) {
            sum += lengths[id];
        }
        return sum;
    }
}
