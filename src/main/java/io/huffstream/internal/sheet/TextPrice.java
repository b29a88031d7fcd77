package io.huffstream.internal.sheet;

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

    static long bits(Column column, int bitsOfAByte) {
        long bytes = 0;
        int probes = Math.min(PROBES, column.strings);
        for (int probe = 0; probe < probes; probe++) {
            int id = (int) ((long) probe * column.strings / probes);
            int shared = id == 0 ? 0 : sharedStart(column, id);
            bytes += column.length(id) + 1 - (shared >= LEAST_SHARED ? shared - BYTES_OF_A_MATCH : 0);
        }
        return bitsOfAByte * bytes * column.strings / probes;
    }

    private static int sharedStart(Column column, int id) {
        int length = Math.min(column.length(id), column.length(id - 1));
        int own = column.start(id);
        int before = column.start(id - 1);
        byte[] pool = column.list.pool;
        int differs = Arrays.mismatch(pool, own, own + length, pool, before, before + length);
        return differs < 0 ? length : differs;
    }
}
