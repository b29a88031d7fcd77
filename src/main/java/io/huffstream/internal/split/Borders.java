package io.huffstream.internal.split;

import java.util.Arrays;

/**
 * Finds where one kind of text gives way to another, as between the files of an archive. It counts the bytes of evenly
 * spaced probes. At a border, each of the few probes before it is unlike each of the few after it. A log that only
 * changes its mix of messages has some that are alike.
 */
public final class Borders {
    private static final int STEP = 32 << 10;
    private static final int PROBE = 1 << 10;

    /** So many probes are compared on each side, and a stretch has no fewer than the least. */
    private static final int WINDOW = 6;

    private static final int LEAST_PROBES = 4;

    /** Unlike probes differ in a fifth of their bytes. Those of one table or log stay under that. */
    private static final int UNLIKE = 2 * PROBE / 5;

    /** All digits count as one, since counters and clocks move on, and so do all bytes beyond ASCII. */
    private static final int KINDS = 129;

    private static final byte[] KIND = new byte[256];

    static {
        for (int value = 0; value < KIND.length; value++) {
            KIND[value] = (byte) (value >= '0' && value <= '9' ? '0' : Math.min(value, KINDS - 1));
        }
    }

    /** The counts of the latest probes, in a ring. */
    private final int[][] counts = new int[2 * WINDOW][KINDS];

    private final int[] weights = new int[KINDS];

    /** The index at which the kind of text that starts a range ends, or the range's end. */
    public int next(byte[] text, int from, int to) {
        int probes = (to - from) / STEP;
        for (int after = LEAST_PROBES, counted = 0; after <= probes - LEAST_PROBES; after++) {
            int first = Math.max(0, after - WINDOW);
            int end = Math.min(probes, after + WINDOW);
            for (; counted < end; counted++) {
                count(text, startOf(counted, from), counts[counted % counts.length]);
            }
            if (end - first > WINDOW && areUnlike(first, after, end)) {
                weigh(first, after, end);
                return turn(text, startOf(after - 1, from), startOf(after, from) + PROBE);
            }
        }
        return to;
    }

    private static int startOf(int probe, int from) {
        return from + probe * STEP + STEP / 2;
    }

    private static void count(byte[] text, int from, int[] counts) {
        Arrays.fill(counts, 0);
        for (int at = from; at < from + PROBE; at++) {
            counts[kind(text[at])]++;
        }
    }

    private static int kind(byte value) {
        return KIND[value & 0xFF] & 0xFF;
    }

    private boolean areUnlike(int first, int after, int end) {
        for (int left = first; left < after; left++) {
            for (int right = after; right < end; right++) {
                if (distance(counts[left % counts.length], counts[right % counts.length]) < UNLIKE) {
                    return false;
                }
            }
        }
        return true;
    }

    private static int distance(int[] one, int[] other) {
        int sum = 0;
        for (int kind = 0; kind < KINDS; kind++) {
            sum += Math.abs(one[kind] - other[kind]);
        }
        return sum;
    }

    /** Gives each kind of byte a weight that is positive if it speaks for the text before the border. */
    private void weigh(int first, int after, int end) {
        for (int kind = 0; kind < KINDS; kind++) {
            int before = total(kind, first, after) * (end - after);
            int behind = total(kind, after, end) * (after - first);
            weights[kind] = PROBE * (before - behind) / (before + behind + 1);
        }
    }

    private int total(int kind, int from, int to) {
        int sum = 0;
        for (int probe = from; probe < to; probe++) {
            sum += counts[probe % counts.length][kind];
        }
        return sum;
    }

    /** The index up to which the weights add up to most. */
    private int turn(byte[] text, int from, int to) {
        int best = from;
        for (int at = from, sum = 0, most = 0; at < to; at++) {
            sum += weights[kind(text[at])];
            if (sum > most) {
                most = sum;
                best = at + 1;
            }
        }
        return best;
    }
}
