package io.huffstream.code;

/** Sorts indices by their keys, which the JDK can do only by boxing them. */
final class RadixSort {
    private RadixSort() {}

    /** Returns the indices from the least key to the greatest, equal ones by index. No key may be negative. */
    static int[] order(long[] keys) {
        int[] order = new int[keys.length];
        int[] spare = new int[keys.length];
        long usedBits = 0;
        for (int i = 0; i < keys.length; i++) {
            order[i] = i;
            usedBits |= keys[i];
        }
        for (int shift = 0; shift < Long.SIZE - Long.numberOfLeadingZeros(usedBits); shift += 8) {
            int[] starts = new int[257];
            for (long key : keys) {
                starts[(int) (key >>> shift & 0xFF) + 1]++;
            }
            for (int digit = 0; digit < 256; digit++) {
                starts[digit + 1] += starts[digit];
            }
            for (int index : order) {
                spare[starts[(int) (keys[index] >>> shift & 0xFF)]++] = index;
            }
            int[] sorted = spare;
            spare = order;
            order = sorted;
        }
        return order;
    }
}
