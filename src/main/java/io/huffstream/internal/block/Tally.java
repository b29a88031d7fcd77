package io.huffstream.internal.block;

import java.util.Arrays;

/** Counts bytes. Four tables take turns, so that a repeated byte does not wait for its own last increment. */
final class Tally {
    private static final int PROBES = 8;

    private final int[] tableA = new int[Lanes.SYMBOLS];
    private final int[] tableB = new int[Lanes.SYMBOLS];
    private final int[] tableC = new int[Lanes.SYMBOLS];
    private final int[] tableD = new int[Lanes.SYMBOLS];

    void clear() {
        Arrays.fill(tableA, 0);
        Arrays.fill(tableB, 0);
        Arrays.fill(tableC, 0);
        Arrays.fill(tableD, 0);
    }

    void add(byte[] source, int from, int to) {
        int end = from + (to - from & -Long.BYTES);
        if (mostlyRuns(source, from, end)) {
            addRuns(source, from, end, tableA, tableB, tableC, tableD);
        } else {
            addBytes(source, from, end, tableA, tableB, tableC, tableD);
        }
        for (int i = end; i < to; i++) {
            tableA[source[i] & 0xFF]++;
        }
    }

    /** The counts of all that was added. */
    void sum(int[] counts) {
        int[] a = tableA;
        int[] b = tableB;
        int[] c = tableC;
        int[] d = tableD;
        for (int symbol = 0; symbol < Lanes.SYMBOLS; symbol++) {
            counts[symbol] = a[symbol] + b[symbol] + c[symbol] + d[symbol];
        }
    }

    /** Looking for runs triples the speed where they are the rule, and costs a little everywhere else. */
    private static boolean mostlyRuns(byte[] source, int from, int to) {
        int stride = (to - from) / PROBES;
        int runs = 0;
        for (int probe = 0; probe < PROBES && stride >= Long.BYTES; probe++) {
            runs += isRun(Bytes.getLong(source, from + probe * stride)) ? 1 : 0;
        }
        return runs >= PROBES / 2;
    }

    private static boolean isRun(long word) {
        return word == Long.rotateLeft(word, 8);
    }

    private static void addBytes(byte[] source, int from, int to, int[] a, int[] b, int[] c, int[] d) {
        for (int i = from; i < to - 3; i += 4) {
            a[source[i] & 0xFF]++;
            b[source[i + 1] & 0xFF]++;
            c[source[i + 2] & 0xFF]++;
            d[source[i + 3] & 0xFF]++;
        }
    }

    private static void addRuns(byte[] source, int from, int to, int[] a, int[] b, int[] c, int[] d) {
        for (int i = from; i < to - 7; i += 8) {
            if (isRun(Bytes.getLong(source, i))) {
                a[source[i] & 0xFF] += 8;
                continue;
            }
            a[source[i] & 0xFF]++;
            b[source[i + 1] & 0xFF]++;
            c[source[i + 2] & 0xFF]++;
            d[source[i + 3] & 0xFF]++;
            a[source[i + 4] & 0xFF]++;
            b[source[i + 5] & 0xFF]++;
            c[source[i + 6] & 0xFF]++;
            d[source[i + 7] & 0xFF]++;
        }
    }
}
