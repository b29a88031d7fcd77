package io.huffstream.internal.sheet;

import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.block.Effort;
import io.huffstream.internal.block.Estimator;
import io.huffstream.internal.block.PlaneEncoder;
import io.huffstream.internal.fields.Spelling;
import io.huffstream.internal.matches.MatchEncoder;
import io.huffstream.internal.matches.Search;
import io.huffstream.internal.scratch.Scratch;
import java.util.Arrays;

/**
 * Writes and prices runs of bytes and lists of integers. Each write returns the index after it; or -1 if that would
 * pass a limit, or if it was given -1.
 */
final class ListEncoder {
    /** A plane that takes fewer bytes leaves matches nothing to gain. */
    private static final int LEAST_FOR_MATCHES = 48;

    /** Matches are slower to read, and must save one part in so many. */
    private static final int GAIN_OF_MATCHES = 24;

    /** Repeats are looked for in so many symbols, and one word in so many must be one. */
    private static final int PROBED = 4096;

    private static final int SHARE_OF_REPEATS = 4;
    private static final int PROBE_BITS = 11;

    private final PlaneEncoder blocks;
    private final MatchEncoder matches;
    private final Estimator estimator;
    private final Scratch rival = new Scratch();
    private final int[] seen = new int[1 << PROBE_BITS];

    ListEncoder(PlaneEncoder blocks, MatchEncoder matches, Estimator estimator) {
        this.blocks = blocks;
        this.matches = matches;
        this.estimator = estimator;
    }

    /** The bits of a list, of which these are the first integers and one in {@code scale}. */
    long price(Integers list, double scale) {
        if (list.count == 0) {
            return 0;
        }
        estimator.use(Effort.COARSE);
        return estimator.ofSample(list.symbols, list.count, (int) (list.count * scale))
                + (long) (list.extraBits * scale);
    }

    int writeIntegers(Integers list, Care care, byte[] target, int at, int limit) {
        if (list.count == 0 || at < 0) {
            return at;
        }
        byte[] run = list.symbols;
        int end = writePlane(run, list.count, care, target, at, limit);
        if (end - at > LEAST_FOR_MATCHES && repeats(run, list.count)) {
            int bar = end - (end - at) / GAIN_OF_MATCHES;
            end = tryMatches(run, list.count, care.symbols(), Effort.COARSE, target, at, bar, end);
        }
        return end < 0 || end + list.extraBits / Byte.SIZE >= limit ? -1 : list.writeExtraBits(target, end);
    }

    /** Text takes matches unless it has none. */
    int writeText(byte[] text, int length, Care care, byte[] target, int at, int limit) {
        int end = tryMatches(text, length, care.text(), care.blocks(), target, at, limit, -1);
        return end >= 0 ? end : writePlane(text, length, care, target, at, limit);
    }

    private int writePlane(byte[] run, int length, Care care, byte[] target, int at, int limit) {
        byte[] bytes = start(care.blocks(), length);
        return put(Spelling.AS_PLANE, bytes, blocks.encode(run, 0, length, bytes, 0), target, at, limit);
    }

    private int tryMatches(
            byte[] run, int length, Search search, Effort effort, byte[] target, int at, int limit, int otherwise) {
        byte[] bytes = start(effort, length);
        int size =
                matches.encode(search, blocks, run, 0, length, length, bytes, 0).end();
        int end = put(Spelling.AS_MATCHES, bytes, size, target, at, limit);
        return end < 0 ? otherwise : end;
    }

    /** Starts a run of this length, and returns room for it. */
    private byte[] start(Effort effort, int length) {
        Effort own = effort.forFrame(length);
        blocks.startFrame(own);
        return rival.take(length + PlaneEncoder.slack(length, own));
    }

    private static int put(int how, byte[] bytes, int size, byte[] target, int at, int limit) {
        if (size < 0 || at + size >= limit) {
            return -1;
        }
        target[at] = (byte) how;
        System.arraycopy(bytes, 0, target, at + 1, size);
        return at + 1 + size;
    }

    /** Whether words of symbols come again. Those that are mostly 0 do by chance, and masks serve them. */
    private boolean repeats(byte[] run, int count) {
        Arrays.fill(seen, 0);
        int words = 0;
        int again = 0;
        int from = Math.max(0, (count - PROBED) / 2);
        for (int at = from; at < Math.min(from + PROBED, count - Long.BYTES); at++) {
            long word = Bytes.getLong(run, at);
            if (Bytes.zeroBytes(word) < Long.BYTES - 2) {
                long hash = word * 0x9E3779B97F4A7C15L;
                int slot = (int) (hash >>> -PROBE_BITS);
                int tag = (int) (hash >>> 20) | 1;
                again += seen[slot] == tag ? 1 : 0;
                seen[slot] = tag;
                words++;
            }
        }
        return SHARE_OF_REPEATS * again > words;
    }
}
