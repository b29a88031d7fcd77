package io.huffstream.internal.block;

import io.huffstream.internal.lanes.Lanes;

/**
 * Chooses block borders. Every granule starts as a block, and the neighbours that gain most by sharing a code merge,
 * until no pair gains.
 */
final class BlockSplitter {
    private final CodeBuilder builder;
    private final LengthsWriter lengthsWriter;
    private final Estimate estimate = new Estimate();
    private final int[] counts = new int[Lanes.SYMBOLS];
    private final byte[] lengths = new byte[Lanes.SYMBOLS];

    private Effort effort = Effort.COARSE;
    private boolean sparse;

    // A block goes by its first granule.
    private int[] next = new int[0];
    private int[] cost = new int[0];
    private int[] costWithNext = new int[0];

    BlockSplitter(CodeBuilder builder, LengthsWriter lengthsWriter) {
        this.builder = builder;
        this.lengthsWriter = lengthsWriter;
    }

    void split(Granules granules, Effort effort, boolean sparse) {
        this.effort = effort;
        this.sparse = sparse;
        int count = granules.count();
        if (next.length < count) {
            next = new int[count];
            cost = new int[count];
            costWithNext = new int[count];
        }
        for (int block = 0; block < count; block++) {
            next[block] = block + 1;
        }
        if (count == 1) {
            return;
        }
        for (int block = 0; block < count; block++) {
            cost[block] = price(granules, block, block + 1);
            priceWithNext(granules, block);
        }
        boolean merged = true;
        while (merged) {
            merged = mergeBestPair(granules);
        }
    }

    /** The granule after the block that starts with this one. */
    int end(int block) {
        return next[block];
    }

    private boolean mergeBestPair(Granules granules) {
        int best = -1;
        int beforeBest = -1;
        int bestGain = -effort.borderBits() - 1;
        for (int before = -1, block = 0; next[block] < granules.count(); before = block, block = next[block]) {
            int gain = cost[block] + cost[next[block]] - costWithNext[block];
            if (gain > bestGain) {
                bestGain = gain;
                best = block;
                beforeBest = before;
            }
        }
        if (best < 0) {
            return false;
        }
        cost[best] = costWithNext[best];
        next[best] = next[next[best]];
        priceWithNext(granules, best);
        if (beforeBest >= 0) {
            priceWithNext(granules, beforeBest);
        }
        return true;
    }

    private void priceWithNext(Granules granules, int block) {
        if (next[block] < granules.count()) {
            costWithNext[block] = price(granules, block, next[next[block]]);
        }
    }

    /** The bits of one block that holds granules {@code from} up to {@code to}. */
    private int price(Granules granules, int from, int to) {
        int length = granules.start(to) - granules.start(from);
        granules.estimate(from, to, estimate);
        int kindBits = 8 * BlockKind.headerBytes(length);
        int coded = estimate.headerBits() + estimate.payloadBits();
        if (effort.exact() && estimate.present() > 1) {
            granules.counts(from, to, counts);
            coded = kindBits
                    + Lanes.COUNT * (Lanes.sizeBits(length) + 4)
                    + builder.build(counts, Lanes.MAX_CODE_LENGTH, lengths)
                    + lengthsWriter.plan(lengths, lengths);
        }
        return Math.min(coded - (sparse ? estimate.sparseSaving() : 0), kindBits + 8 * length);
    }
}
