package io.huffstream.internal.block;

import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.lanes.Lanes;
import java.util.Arrays;

/** Counts bytes. Four tables take turns, so that a repeated byte does not wait for its own last increment. */
final class Tally {
    private static final int PROBES = 8;
    private static final int STEP = 16;

    // The tables lie in one array, so that their addresses and bounds take two registers and not eight.
    private static final int SECOND = Lanes.SYMBOLS;
    private static final int THIRD = 2 * Lanes.SYMBOLS;
    private static final int FOURTH = 3 * Lanes.SYMBOLS;

    private final int[] tables = new int[4 * Lanes.SYMBOLS];

    void clear() {
        Arrays.fill(tables, 0);
    }

    void add(byte[] source, int from, int to) {
        int end = from + (to - from & -STEP);
        if (mostlyRuns(source, from, end)) {
            addRuns(source, from, end, tables);
        } else {
            addBytes(source, from, end, tables);
        }
        for (int i = end; i < to; i++) {
            tables[source[i] & 0xFF]++;
        }
    }

    /** The counts of all that was added. */
    void sum(int[] counts) {
        int[] all = tables;
        for (int symbol = 0; symbol < Lanes.SYMBOLS; symbol++) {
            counts[symbol] = all[symbol] + all[SECOND + symbol] + all[THIRD + symbol] + all[FOURTH + symbol];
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

    /** Too long for the compiler to inline, which keeps its caller's variables out of the loop's registers. */
    private static void addBytes(byte[] source, int from, int to, int[] tables) {
        for (int i = from; i < to; i += STEP) {
            tables[source[i] & 0xFF]++;
            tables[SECOND + (source[i + 1] & 0xFF)]++;
            tables[THIRD + (source[i + 2] & 0xFF)]++;
            tables[FOURTH + (source[i + 3] & 0xFF)]++;
            tables[source[i + 4] & 0xFF]++;
            tables[SECOND + (source[i + 5] & 0xFF)]++;
            tables[THIRD + (source[i + 6] & 0xFF)]++;
            tables[FOURTH + (source[i + 7] & 0xFF)]++;
            tables[source[i + 8] & 0xFF]++;
            tables[SECOND + (source[i + 9] & 0xFF)]++;
            tables[THIRD + (source[i + 10] & 0xFF)]++;
            tables[FOURTH + (source[i + 11] & 0xFF)]++;
            tables[source[i + 12] & 0xFF]++;
            tables[SECOND + (source[i + 13] & 0xFF)]++;
            tables[THIRD + (source[i + 14] & 0xFF)]++;
            tables[FOURTH + (source[i + 15] & 0xFF)]++;
        }
    }

    private static void addRuns(byte[] source, int from, int to, int[] tables) {
        long run = 0;
        int repeats = 0;
        for (int i = from; i < to - 7; i += 8) {
            long word = Bytes.getLong(source, i);
            if (word == run) {
                repeats++;
            } else if (isRun(word)) {
                tables[(int) run & 0xFF] += 8 * repeats;
                run = word;
                repeats = 1;
            } else {
                addEight(source, i, tables);
            }
        }
        tables[(int) run & 0xFF] += 8 * repeats;
    }

    private static void addEight(byte[] source, int i, int[] tables) {
        tables[source[i] & 0xFF]++;
        tables[SECOND + (source[i + 1] & 0xFF)]++;
        tables[THIRD + (source[i + 2] & 0xFF)]++;
        tables[FOURTH + (source[i + 3] & 0xFF)]++;
        tables[source[i + 4] & 0xFF]++;
        tables[SECOND + (source[i + 5] & 0xFF)]++;
        tables[THIRD + (source[i + 6] & 0xFF)]++;
        tables[FOURTH + (source[i + 7] & 0xFF)]++;
    }
}
