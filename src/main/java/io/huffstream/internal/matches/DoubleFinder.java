package io.huffstream.internal.matches;

import io.huffstream.internal.bits.Bytes;

/**
 * Looks at two recent offsets, then in a table of long repeats, then in one of short repeats. Before it settles on a
 * match, it asks for one that goes on where this one fails, and whether a recent offset would serve as well.
 */
final class DoubleFinder extends Finder {
    private static final long LONG = multiplier(Long.BYTES);

    /** A longer match is still taken if it starts this much later. */
    private static final int SLOP = 2;

    /** What a literal is taken to cost. */
    private static final int LITERAL_BITS = 5;

    /** What a new offset is taken to cost beside its own bits. */
    private static final int SYMBOL_BITS = 2;

    /** The long repeats at even indices, and the short ones at odd. */
    private final int[] table;

    private final long shortMultiplier;

    /** How often a match may be traded for a longer one. */
    private final int trades;

    private int recent = Phrase.FIRST_RECENT;
    private int older = Phrase.FIRST_RECENT;

    DoubleFinder(int[] table, int shortBytes, int trades, byte[] source, int from, int length) {
        super(source, from, length);
        this.table = table;
        this.shortMultiplier = multiplier(shortBytes);
        this.trades = trades;
    }

    @Override
    int find(int limit, int[] phrases) {
        int count = 0;
        for (int offset = search(limit); offset > 0; offset = search(limit)) {
            count = lengthen(offset, phrases, count);
        }
        return count;
    }

    /** Moves to the next match of any length, and returns its offset, or 0 at the limit. */
    private int search(int limit) {
        byte[] bytes = source;
        int[] heads = table;
        int at = position;
        while (at - limit < 0) {
            long word = Bytes.getLong(bytes, at);
            int longSlot = longSlot(heads, word);
            int shortSlot = shortSlot(heads, word);
            int longCandidate = heads[longSlot];
            int shortCandidate = heads[shortSlot];
            heads[longSlot] = at;
            heads[shortSlot] = at;
            int offset;
            if (Bytes.getInt(bytes, at + 1 - recent) == (int) (word >>> 8)) {
                offset = recent;
                at++;
            } else if (Bytes.getInt(bytes, at + 1 - older) == (int) (word >>> 8)) {
                offset = older;
                at++;
            } else if (Bytes.getLong(bytes, longCandidate) == word) {
                offset = at - longCandidate;
            } else if (Bytes.getInt(bytes, shortCandidate) == (int) word) {
                offset = at - shortCandidate;
                long next = Bytes.getLong(bytes, at + 1);
                longCandidate = heads[longSlot(heads, next)];
                if (Bytes.getLong(bytes, longCandidate) == next) {
                    offset = ++at - longCandidate;
                }
            } else {
                // The longer nothing has matched, the larger the steps.
                at += 1 + (at - anchor >>> 8);
                continue;
            }
            position = at;
            return offset;
        }
        position = at;
        return 0;
    }

    private int lengthen(int offset, int[] phrases, int count) {
        byte[] bytes = source;
        int[] heads = table;
        int seen = position;
        int start = seen;
        int stop = matchEnd(bytes, seen + Integer.BYTES, offset, end);
        int known = recentAt(seen + BY_CHANCE);
        int knownStop = known == 0 || known == offset ? 0 : endIfAsGood(known, seen, stop, offset);
        if (knownStop > 0) {
            offset = known;
            start = seen + BY_CHANCE;
            stop = knownStop;
        }
        for (int left = trades; left != 0 && stop - start >= Long.BYTES - 1 && stop < end - MARGIN; left--) {
            int probe = stop - (Long.BYTES - 1);
            long tail = Bytes.getLong(bytes, probe);
            int slot = longSlot(heads, tail);
            int other = probe - heads[slot];
            heads[slot] = probe;
            int head = Math.min(start + SLOP, probe);
            if (other <= 0 || head - other < from || Bytes.getLong(bytes, probe - other) != tail) {
                break;
            }
            int otherStop = matchEnd(bytes, head, other, end);
            if (otherStop <= stop || LITERAL_BITS * (otherStop - stop) <= bits(other) - bits(offset)) {
                break;
            }
            offset = other;
            start = head;
            stop = otherStop;
        }
        if (stop < end - MARGIN) {
            insert(bytes, heads, seen + 1);
            insert(bytes, heads, seen + 2);
            insert(bytes, heads, stop - 2);
            insert(bytes, heads, stop - 1);
        }
        older = offset == recent ? older : recent;
        recent = offset;
        position = stop;
        return add(phrases, count, start, stop, recent);
    }

    /** The end of a recent offset's match, if that is shorter than the one seen by less than its offset costs; or 0. */
    private int endIfAsGood(int known, int seen, int stop, int offset) {
        int later = seen + BY_CHANCE;
        int bits = bits(offset);
        if (bits == 0 || stop - later < Integer.BYTES) {
            return 0;
        }
        int knownStop = matchEnd(source, later + Integer.BYTES, known, end);
        int shorterBy = stop - matchStart(seen, offset) - (knownStop - matchStart(later, known));
        return LITERAL_BITS * shorterBy < bits ? knownStop : 0;
    }

    private int bits(int offset) {
        return offset == recent || offset == older
                ? 0
                : Integer.SIZE - Integer.numberOfLeadingZeros(offset) + SYMBOL_BITS;
    }

    /** The recent offset at which four bytes match here, or 0. */
    private int recentAt(int at) {
        int word = Bytes.getInt(source, at);
        if (Bytes.getInt(source, at - recent) == word) {
            return recent;
        }
        return Bytes.getInt(source, at - older) == word ? older : 0;
    }

    private void insert(byte[] bytes, int[] heads, int at) {
        long word = Bytes.getLong(bytes, at);
        heads[longSlot(heads, word)] = at;
        heads[shortSlot(heads, word)] = at;
    }

    private static int longSlot(int[] heads, long word) {
        return hash(word, LONG) & ~1 & heads.length - 1;
    }

    private int shortSlot(int[] heads, long word) {
        return (hash(word, shortMultiplier) | 1) & heads.length - 1;
    }
}
