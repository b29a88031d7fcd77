package io.huffstream.internal.matches;

import io.huffstream.internal.bits.Bytes;

/** Follows chains for the best match, and puts it off while one of the next positions has a better one. */
final class ChainFinder extends Finder {
    /** A match this long ends the search. */
    private static final int ENOUGH = 256;

    /** A match that saves less is not worth the reader's time. */
    private static final int LEAST_GAIN = 2;

    private final Chains chains;
    private final int depth;
    private final int patience;
    private final int[] recents = {Phrase.FIRST_RECENT, Phrase.SECOND_RECENT, Phrase.THIRD_RECENT};

    /** The links that the chunk may yet follow. It keeps data with endless chains from being slow. */
    private int credit;

    private int bestGain;
    private int bestStart;
    private int bestEnd;
    private int bestOffset;

    ChainFinder(Chains chains, int depth, int patience, byte[] source, int from, int length) {
        super(source, from, length);
        this.chains = chains;
        this.depth = depth;
        this.patience = patience;
    }

    @Override
    int find(int limit, int[] phrases) {
        int at = position;
        int count = 0;
        credit = CHUNK * (2 + depth / 16);
        while (at - limit < 0) {
            bestGain = LEAST_GAIN;
            bestEnd = at + Phrase.MIN_MATCH;
            if (!improve(at, 0)) {
                at += 1 + (at - anchor >>> 8);
                continue;
            }
            for (int ahead = 1; ahead <= patience && bestEnd - at < ENOUGH && at + ahead < limit; ahead++) {
                if (improve(at + ahead, 2 * ahead - 1)) {
                    at += ahead;
                    ahead = 0;
                }
            }
            if (bestOffset != recents[0] && bestEnd - at >= BY_CHANCE + Integer.BYTES) {
                preferRecent(at + BY_CHANCE);
            }
            count = add(phrases, count, bestStart, bestEnd, bestOffset);
            use(bestOffset);
            if (bestEnd - at > ENOUGH) {
                chains.skipTo(bestEnd - ENOUGH);
            }
            at = bestEnd;
        }
        position = at;
        return count;
    }

    /** Looks for a match here that gains more than the best by a handicap, and says whether there is one. */
    private boolean improve(int at, int handicap) {
        byte[] bytes = source;
        int needed = bestGain + handicap;
        int bar = needed;
        int head = Bytes.getInt(bytes, at);
        for (int offset : recents) {
            if (offset <= at - from && (Bytes.getInt(bytes, at - offset) ^ head) << 8 == 0) {
                int stop = matchEnd(bytes, at + Phrase.MIN_MATCH, offset, end);
                bar = offer(at, stop, offset, 4 * (stop - at) - 2, bar);
            }
        }
        chains.moveTo(at, credit > 0 ? depth : 2);
        credit -= chains.steps;
        // Only a match that reaches as far as the best can win.
        for (int known = bestEnd; known - at < ENOUGH; known = chains.matchEnd) {
            int offset = chains.longer(at, known);
            if (offset == 0) {
                break;
            }
            bar = offer(at, chains.matchEnd, offset, gain(chains.matchEnd - at, offset), bar);
        }
        credit += chains.steps;
        return bar > needed;
    }

    /** Takes a recent offset's match that starts a little later, if it gains more than the best. */
    private void preferRecent(int at) {
        int word = Bytes.getInt(source, at);
        for (int offset : recents) {
            if (offset <= at - from && Bytes.getInt(source, at - offset) == word) {
                int stop = matchEnd(source, at + Integer.BYTES, offset, end);
                int backwards = bestStart - matchStart(bestStart, bestOffset);
                offer(at, stop, offset, 4 * (stop - matchStart(at, offset)) - 2, bestGain + 4 * backwards + LEAST_GAIN);
                return;
            }
        }
    }

    /** What a match with a new offset saves, in quarters of a byte. */
    private static int gain(int length, int offset) {
        return 4 * length - (Integer.SIZE - Integer.numberOfLeadingZeros(offset)) - 3;
    }

    private int offer(int start, int stop, int offset, int gain, int bar) {
        if (gain <= bar) {
            return bar;
        }
        bestGain = gain;
        bestStart = start;
        bestEnd = stop;
        bestOffset = offset;
        return gain;
    }

    private void use(int offset) {
        if (offset != recents[0]) {
            recents[2] = offset == recents[1] ? recents[2] : recents[1];
            recents[1] = recents[0];
            recents[0] = offset;
        }
    }
}
