package io.huffstream.internal.matches;

import io.huffstream.internal.bits.Bytes;

/**
 * Turns a section into phrases, a chunk at a time. What it finds depends on the section's bytes alone, and not on where
 * they lie or on an earlier section.
 */
abstract class Finder {
    /** The positions that one call looks at. Short calls are compiled sooner, and their phrases stay in the cache. */
    static final int CHUNK = 16 << 10;

    /** No search starts this close to the end, so that it may read whole words a few bytes ahead. */
    static final int MARGIN = 12;

    /** A recent offset is tried again this far into a match, past the bytes that a new offset may have by chance. */
    static final int BY_CHANCE = 3;

    static final int HASH_BITS = 17;

    private static final long MULTIPLIER = 0x9E3779B185EBCA87L;

    final byte[] source;
    final int from;
    final int end;

    /** The next position to look at. */
    int position;

    /** The end of the last match. */
    int anchor;

    Finder(byte[] source, int from, int length) {
        this.source = source;
        this.from = from;
        this.end = from + length;
        this.position = from + 1;
        this.anchor = from;
    }

    /** The size of an array that holds the phrases of any chunk of a section. */
    static int capacity(int length) {
        return Math.min(length, CHUNK) + 4 * Phrase.FIELDS;
    }

    final boolean hasMore() {
        // A step may pass the greatest int at the end of a huge array, and a difference is still right then.
        return end - MARGIN - position > 0;
    }

    /** Finds the next chunk's phrases, and returns how much of the array they fill. */
    final int next(int[] phrases) {
        return find(position + Math.min(CHUNK, end - MARGIN - position), phrases);
    }

    /** Goes on from another position, as if a match had ended there. */
    final void moveTo(int at) {
        position = at;
        anchor = at;
    }

    /** Finds phrases until {@link #position} reaches the limit. */
    abstract int find(int limit, int[] phrases);

    /**
     * Adds a match that was seen at {@code at}, and returns the new count. Where it also covers the match before, it
     * takes that one's place.
     */
    final int add(int[] phrases, int count, int at, int stop, int offset) {
        int start = matchStart(at, offset);
        if (start == anchor && count > 0) {
            int earlier = phrases[count - Phrase.FIELDS];
            if (earlier - offset >= from
                    && Bytes.getInt(source, earlier - offset) == Bytes.getInt(source, earlier)
                    && matchEnd(source, earlier, offset, end) >= start) {
                start = earlier;
                count -= Phrase.FIELDS;
            }
        }
        phrases[count] = start;
        phrases[count + 1] = stop;
        phrases[count + 2] = offset;
        anchor = stop;
        return count + Phrase.FIELDS;
    }

    /** Moves a match's start back over equal literals, by a word at most. */
    final int matchStart(int at, int offset) {
        if (at - offset - from < Long.BYTES) {
            return at;
        }
        long difference = Bytes.getLong(source, at - Long.BYTES) ^ Bytes.getLong(source, at - offset - Long.BYTES);
        return Math.max(at - (Long.numberOfLeadingZeros(difference) >>> 3), anchor);
    }

    /** What makes {@link #hash} depend on so many of a word's first bytes. */
    static long multiplier(int bytes) {
        return MULTIPLIER << Long.SIZE - 8 * bytes;
    }

    static int hash(long word, long multiplier) {
        return (int) (word * multiplier >>> Long.SIZE - HASH_BITS);
    }

    /**
     * The first index from {@code at} on, and at most {@code end}, whose byte differs from the one an offset before. It
     * takes four words without a branch, since a match's length cannot be predicted.
     */
    static int matchEnd(byte[] source, int at, int offset, int end) {
        // The loop tests a difference. Otherwise the compiler prepares it for many rounds, which it seldom has.
        while (end - at >= 4 * Long.BYTES) {
            int origin = at - offset;
            int first = sameBits(source, at, origin);
            first += sameBits(source, at + 8, origin + 8) & -(first >>> 6);
            int second = sameBits(source, at + 16, origin + 16);
            second += sameBits(source, at + 24, origin + 24) & -(second >>> 6);
            int bits = first + (second & -(first >>> 7));
            if (bits < 4 * Long.SIZE) {
                return at + (bits >>> 3);
            }
            at += 4 * Long.BYTES;
        }
        return lastBytes(source, at, offset, end);
    }

    private static int sameBits(byte[] source, int at, int origin) {
        return Long.numberOfTrailingZeros(Bytes.getLong(source, at) ^ Bytes.getLong(source, origin));
    }

    private static int lastBytes(byte[] source, int at, int offset, int end) {
        while (at < end && source[at] == source[at - offset]) {
            at++;
        }
        return at;
    }
}
