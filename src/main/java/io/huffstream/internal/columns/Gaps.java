package io.huffstream.internal.columns;

import io.huffstream.internal.bits.Bytes;

/** Takes the missing value out of fields. */
final class Gaps {
    private Gaps() {}

    /**
     * Moves the other values together, and returns how many they are. Each sets its bit of the mask, which is written
     * in whole words from {@code mask[at]} on.
     */
    static int close(long[] values, int fields, long missing, byte[] mask, int at) {
        int present = 0;
        for (int start = 0; start < fields; start += Long.SIZE) {
            long word = 0;
            for (int i = start, end = Math.min(fields, start + Long.SIZE); i < end; i++) {
                long value = values[i];
                long difference = value ^ missing;
                long bit = (difference | -difference) >>> Long.SIZE - 1;
                word |= bit << i;
                values[present] = value;
                present += (int) bit;
            }
            Bytes.putLong(mask, at + start / Byte.SIZE, word);
        }
        return present;
    }
}
