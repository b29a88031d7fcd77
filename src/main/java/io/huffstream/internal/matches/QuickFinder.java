package io.huffstream.internal.matches;

import io.huffstream.internal.bits.Bytes;

/** Takes the first match it sees: at two recent offsets, or from one table. It looks at two positions a step. */
final class QuickFinder extends Finder {
    private final int[] table;
    private final long multiplier;
    private final int step;
    private int recent = Phrase.FIRST_RECENT;
    private int older = Phrase.FIRST_RECENT;

    /**
     * A step may pass over positions, since a match is also followed backwards.
     *
     * @param hashed the bytes that select a table's entry, at most 7
     */
    QuickFinder(int[] table, int hashed, int step, byte[] source, int from, int length) {
        super(source, from, length);
        this.table = table;
        this.multiplier = multiplier(hashed);
        this.step = step;
    }

    /** Enters positions a stride apart in the table, without looking for matches there. */
    void note(int start, int stop, int stride) {
        int[] heads = table;
        int mask = heads.length - 1;
        for (int at = start; at < stop; at += stride) {
            heads[hash(Bytes.getLong(source, at), multiplier) & mask] = at;
        }
    }

    /**
     * Makes recent the first offset in the table, for the positions up to {@code stop}, at which so many bytes match.
     * The search itself does not ask the table for as long as short matches at a recent offset go on.
     */
    void followLongRepeat(int start, int stop, int length) {
        for (int at = start; at < stop; at++) {
            int offset = at - table[hash(Bytes.getLong(source, at), multiplier) & table.length - 1];
            if (repeats(at, offset, length)) {
                // A run of one number is matched better from nearby.
                if (offset != recent && !repeats(at, Long.BYTES, length)) {
                    older = recent;
                    recent = offset;
                }
                return;
            }
        }
    }

    private boolean repeats(int at, int offset, int length) {
        return offset > 0 && matchEnd(source, at, offset, at + length) == at + length;
    }

    @Override
    int find(int limit, int[] phrases) {
        byte[] bytes = source;
        int[] heads = table;
        int mask = heads.length - 1;
        int at = position;
        int count = 0;
        while (at - limit < 0) {
            long word = Bytes.getLong(bytes, at);
            int slot = hash(word, multiplier) & mask;
            int nextSlot = hash(word >>> 8, multiplier) & mask;
            int candidate = heads[slot];
            int nextCandidate = heads[nextSlot];
            heads[slot] = at;
            heads[nextSlot] = at + 1;
            int offset;
            if (Bytes.getInt(bytes, at + 2 - recent) == (int) (word >>> 16)) {
                at += 2;
                offset = recent;
            } else if (Bytes.getInt(bytes, at + 2 - older) == (int) (word >>> 16)) {
                at += 2;
                offset = older;
            } else if (Bytes.getInt(bytes, candidate) == (int) word) {
                offset = at - candidate;
            } else if (Bytes.getInt(bytes, nextCandidate) == (int) (word >>> 8)) {
                offset = ++at - nextCandidate;
            } else {
                // The longer nothing has matched, the larger the steps.
                at += step + (at - anchor >>> 6);
                continue;
            }
            older = offset == recent ? older : recent;
            recent = offset;
            int stop = matchEnd(bytes, at + Integer.BYTES, offset, end);
            count = add(phrases, count, at, stop, offset);
            at = stop;
            if (at < limit) {
                heads[hash(Bytes.getLong(bytes, at - 2), multiplier) & mask] = at - 2;
            }
        }
        position = at;
        return count;
    }
}
