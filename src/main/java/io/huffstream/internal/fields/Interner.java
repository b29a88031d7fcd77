package io.huffstream.internal.fields;

import io.huffstream.internal.bits.Bytes;
import java.util.Arrays;

/** Gives equal strings of one column the same id. It serves one column after another. */
final class Interner {
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;
    private static final int FIRST_BITS = 6;

    /** A string that is not found so soon is added again. The format allows that, and collisions then cost no time. */
    private static final int MOST_PROBES = 16;

    /** Entry: {@code | hash:32 | id + 1:32 |}, or 0. */
    private long[] table = new long[0];

    private long[] older = new long[0];
    private int bits;
    private Strings strings = new Strings(new byte[0]);

    /** Turns to a new column, whose strings lie in this array. */
    Strings start(byte[] pool) {
        strings = new Strings(pool);
        clear(FIRST_BITS);
        return strings;
    }

    int intern(int start, int length) {
        byte[] pool = strings.pool;
        int hash = hash(pool, start, length);
        int mask = (1 << bits) - 1;
        int slot = hash >>> -bits;
        for (int probe = 0; probe - MOST_PROBES < 0; probe++, slot = slot + 1 & mask) {
            long entry = table[slot];
            if (entry == 0) {
                return add(slot, hash, start, length);
            }
            int id = (int) entry - 1;
            if ((int) (entry >>> Integer.SIZE) == hash
                    && strings.lengths[id] == length
                    && same(pool, strings.starts[id], start, length)) {
                return id;
            }
        }
        return strings.add(start, length);
    }

    private int add(int slot, int hash, int start, int length) {
        int id = strings.add(start, length);
        table[slot] = (long) hash << Integer.SIZE | id + 1;
        if (3 * strings.count > 1 << bits) {
            grow();
        }
        return id;
    }

    private void grow() {
        long[] entries = table;
        int size = 1 << bits;
        table = older;
        older = entries;
        clear(bits + 1);
        int mask = (1 << bits) - 1;
        for (int i = 0; i < size; i++) {
            int slot = (int) (entries[i] >>> -bits);
            for (int probe = 0; probe < MOST_PROBES && entries[i] != 0; probe++, slot = slot + 1 & mask) {
                if (table[slot] == 0) {
                    table[slot] = entries[i];
                    break;
                }
            }
        }
    }

    private void clear(int newBits) {
        bits = newBits;
        if (table.length < 1 << bits) {
            table = new long[1 << bits];
        } else {
            Arrays.fill(table, 0, 1 << bits, 0);
        }
    }

    private static int hash(byte[] pool, int start, int length) {
        long hash = length;
        int at = start;
        for (int last = start + length - Long.BYTES; at - last < 0; at += Long.BYTES) {
            hash = Long.rotateLeft((hash ^ Bytes.getLong(pool, at)) * MULTIPLIER, 29);
        }
        return (int) ((hash ^ head(pool, at, start + length - at)) * MULTIPLIER >>> Integer.SIZE);
    }

    private static boolean same(byte[] pool, int first, int second, int length) {
        return length <= Long.BYTES
                ? head(pool, first, length) == head(pool, second, length)
                : Arrays.equals(pool, first, first + length, pool, second, second + length);
    }

    /** Up to eight bytes, in the top of a word. */
    private static long head(byte[] pool, int at, int length) {
        long word =
                pool.length - at >= Long.BYTES ? Bytes.getLong(pool, at) : Bytes.peekBits(pool, 8L * at, pool.length);
        return word << Long.SIZE - Byte.SIZE * length & -length >> 31;
    }
}
