package io.huffstream.internal.fields;

import java.util.Arrays;

/** Guesses what a column's strings will cost among the matches of the text. */
final class TextPrice {
    private static final int PROBES = 48;

    /**
     * A start that a string shares with the one before is a match from this length on, at the cost of so many bytes.
     */
    private static final int LEAST_SHARED = 5;

    private static final int BYTES_OF_A_MATCH = 3;

    private TextPrice() {}

    static long bits(Strings strings, int bitsOfAByte) {
        long bytes = 0;
        int probes = Math.min(PROBES, strings.count);
        for (int probe = 0; probe < probes; probe++) {
            int id = (int) ((long) probe * strings.count / probes);
            int shared = id == 0 ? 0 : sharedStart(strings, id);
            bytes += strings.lengths[id] + 1 - (shared >= LEAST_SHARED ? shared - BYTES_OF_A_MATCH : 0);
        }
        return bitsOfAByte * bytes * strings.count / probes;
    }

    private static int sharedStart(Strings strings, int id) {
        int length = Math.min(strings.lengths[id], strings.lengths[id - 1]);
        int own = strings.starts[id];
        int before = strings.starts[id - 1];
        int differs = Arrays.mismatch(strings.pool, own, own + length, strings.pool, before, before + length);
        return differs < 0 ? length : differs;
    }
}
