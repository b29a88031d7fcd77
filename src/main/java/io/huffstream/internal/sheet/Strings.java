package io.huffstream.internal.sheet;

import java.util.Arrays;

/** A list of strings that lie in one array. Each is a span: {@code | start:32 | length:32 |}. */
final class Strings {
    static final byte[] NO_BYTES = {};

    private static final int LEAST_ROOM = 64;

    byte[] pool = NO_BYTES;
    int count;
    private long[] spans = new long[0];

    static long span(int from, int to) {
        return (long) from << Integer.SIZE | to - from;
    }

    static int startOf(long span) {
        return (int) (span >>> Integer.SIZE);
    }

    /** Starts anew on strings that lie in this array. */
    void reset(byte[] bytes) {
        pool = bytes;
        count = 0;
    }

    /** Makes room to add so many. */
    void reserve(int more) {
        if (spans.length - count < more) {
            spans = Arrays.copyOf(spans, Math.max(count + count / 2 + LEAST_ROOM, count + more));
        }
    }

    /** Lets a pool of their own grow to at least this length. */
    byte[] poolOf(int length) {
        if (pool.length < length) {
            pool = Arrays.copyOf(pool, length + length / 2);
        }
        return pool;
    }

    void add(long span) {
        spans[count++] = span;
    }

    long span(int string) {
        return spans[string];
    }

    int start(int string) {
        return startOf(spans[string]);
    }

    int length(int string) {
        return (int) spans[string];
    }

    /** The bytes of some strings, each with one more for its end. */
    int textLength(int first, int strings) {
        int sum = strings;
        for (int string = first; string < first + strings; string++) {
            sum += length(string);
        }
        return sum;
    }
}
