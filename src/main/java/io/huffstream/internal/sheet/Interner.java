package io.huffstream.internal.sheet;

import io.huffstream.internal.bits.Bytes;
import java.util.Arrays;

/** Gives equal strings of one column the same id. It serves one column after another. */
final class Interner {
    /** A string that is not found so soon is added again. The format allows that, and collisions then cost no time. */
    private static final int MOST_PROBES = 16;

    /** The table has over so many entries for each string that the column may have. */
    private static final int SPARSITY = 3;

    /** An entry is the stamp plus an id. Those of earlier columns are below the stamp, so none is ever cleared. */
    private int[] table = new int[0];

    private long[] fingerprints = new long[0];
    private int stamp = 1;
    private int bits;
    private Strings strings = new Strings();
    private int first;
    private int count;

    /** Turns to a column of at most so many strings, which are added to a list. */
    void start(Strings list, int most) {
        stamp += count;
        if (stamp > Integer.MAX_VALUE / 2) {
            Arrays.fill(table, 0);
            stamp = 1;
        }
        bits = Integer.SIZE - Integer.numberOfLeadingZeros(SPARSITY * most | 1);
        if (table.length < 1 << bits) {
            fingerprints = new long[(1 << bits) / SPARSITY + 1];
            table = new int[1 << bits];
        }
        list.reserve(most);
        strings = list;
        first = list.count;
        count = 0;
    }

    /** How many strings the column has so far. */
    int count() {
        return count;
    }

    /** The id of a range of the list's pool. */
    int intern(int from, int to) {
        return intern(Fingerprint.of(strings.pool, from, to), Strings.span(from, to));
    }

    int intern(long fingerprint, long span) {
        int slot = Fingerprint.slot(fingerprint, bits);
        for (int probe = 0; probe < MOST_PROBES; probe++, slot = slot + 1 & (1 << bits) - 1) {
            int id = table[slot] - stamp;
            if (id < 0) {
                table[slot] = stamp + count;
                break;
            }
            if (fingerprints[id] == fingerprint
                    && (Fingerprint.isWhole(fingerprint) || same(strings.pool, strings.span(first + id), span))) {
                return id;
            }
        }
        fingerprints[count] = fingerprint;
        strings.add(span);
        return count++;
    }

    /** For strings of a word or more. */
    private static boolean same(byte[] pool, long one, long other) {
        int length = (int) one;
        if (length != (int) other) {
            return false;
        }
        int a = Strings.startOf(one);
        int b = Strings.startOf(other);
        long differences = Bytes.getLong(pool, a) ^ Bytes.getLong(pool, b);
        int last = length - Long.BYTES;
        for (int at = Long.BYTES; at - last < 0; at += Long.BYTES) {
            differences |= Bytes.getLong(pool, a + at) ^ Bytes.getLong(pool, b + at);
        }
        return (differences | Bytes.getLong(pool, a + last) ^ Bytes.getLong(pool, b + last)) == 0;
    }
}
