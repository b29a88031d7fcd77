package io.huffstream.code.internal;

/**
 * Huffman's algorithm on sorted weights, in linear time: the two lightest trees merge until one is left.
 *
 * <p>Merged trees appear in order of weight, so a second queue takes the place of a heap. On a tie the leaf goes first,
 * which gives the shallowest of the optimal trees. Merges are numbered from 0, and the last one is the root.
 */
public final class Merges {
    private final long[] weights;
    private final int[] parentOfLeaf;
    private final int[] parentOfMerge;
    private final int[] depthOfMerge;

    /** Makes room for up to {@code capacity} leaves. */
    public Merges(int capacity) {
        weights = new long[capacity];
        parentOfLeaf = new int[capacity + 1];
        parentOfMerge = new int[capacity];
        depthOfMerge = new int[capacity];
    }

    /** Merges {@code count} leaves, at least two, whose weights are as {@link CodeLengths#build} asks. */
    public void run(long[] leaves, int count) {
        int leaf = 0;
        int tree = 0;
        for (int merge = 0; merge < count - 1; merge++) {
            weights[merge] = Long.MAX_VALUE;
            long sum = 0;
            // Which queue is lighter cannot be predicted, so nothing branches on it. Both heads get
            // this parent, and the one that stays gets another later.
            for (int child = 0; child < 2; child++) {
                long leafWeight = leaf < count ? leaves[leaf] : Long.MAX_VALUE;
                long difference = weights[tree] - leafWeight;
                long treeIsLighter = difference >> 63;
                sum += leafWeight + (difference & treeIsLighter);
                parentOfLeaf[leaf] = merge;
                parentOfMerge[tree] = merge;
                tree -= (int) treeIsLighter;
                leaf += 1 + (int) treeIsLighter;
            }
            weights[merge] = sum;
        }
        depthOfMerge[count - 2] = 0;
        for (int merge = count - 3; merge >= 0; merge--) {
            depthOfMerge[merge] = depthOfMerge[parentOfMerge[merge]] + 1;
        }
    }

    /** The length of a leaf's codeword. No leaf is deeper than leaf 0. */
    public int depthOfLeaf(int leaf) {
        return depthOfMerge[parentOfLeaf[leaf]] + 1;
    }
}
