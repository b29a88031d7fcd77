package io.huffstream.code.internal;

import org.jspecify.annotations.Nullable;

/** Finds the codeword lengths of an optimal prefix code. Reusable, by one thread at a time. */
public final class CodeLengths {
    /** The greatest sum of weights. */
    public static final long MAX_TOTAL_WEIGHT = Long.MAX_VALUE - 1;

    private final int capacity;
    private final Merges merges;
    private @Nullable PackageMerge packageMerge;
    private @Nullable BandMerge bandMerge;

    /** Makes room for up to {@code capacity} symbols. */
    public CodeLengths(int capacity) {
        this.capacity = capacity;
        this.merges = new Merges(capacity);
    }

    /**
     * Builds Huffman's code, or if that is too deep, the cheapest code within the limit.
     *
     * @param weights positive and ascending, with a sum of at most {@link #MAX_TOTAL_WEIGHT}
     * @param count the number of weights: at least 2, and at most 2 to the power of {@code maxLength}
     * @param maxLength the longest codeword allowed
     * @param lengths receives the length for each weight
     */
    public void build(long[] weights, int count, int maxLength, int[] lengths) {
        if (BandMerge.suits(count, maxLength)) {
            if (bandMerge == null) {
                bandMerge = new BandMerge();
            }
            if (bandMerge.run(weights, count, maxLength, lengths)) {
                return;
            }
        }
        merges.run(weights, count);
        if (merges.depthOfLeaf(0) <= maxLength) {
            for (int leaf = 0; leaf < count; leaf++) {
                lengths[leaf] = merges.depthOfLeaf(leaf);
            }
            return;
        }
        if (packageMerge == null) {
            packageMerge = new PackageMerge(capacity);
        }
        packageMerge.run(weights, count, maxLength, lengths);
    }
}
