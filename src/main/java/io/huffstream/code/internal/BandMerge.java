package io.huffstream.code.internal;

import java.util.Arrays;

/**
 * A short cut through {@link PackageMerge} for a block's counts, which either finds the same code or gives up.
 *
 * <p>A leaf's length is nearly always Shannon's or one less, so of each depth's list only one octave of weights is in
 * doubt: its band. Lighter items are raised to the band's floor and heavier ones lowered to its ceiling, which leaves
 * each leaf in a single merge. If the cheapest choice then takes all that was raised and nothing that was lowered, no
 * other choice gains by the true weights, and so it is the cheapest for those too.
 */
final class BandMerge {
    /** Fewer leaves take less time to merge than to sort into bands. */
    private static final int LEAST_LEAVES = 17;

    private static final int MOST_LEAVES = 256;
    private static final int MOST_LENGTH = 16;
    private static final int MOST_TOTAL = 1 << 19;

    /** Weights are in fixed point, since the deepest bands may lie below 1. */
    private static final int FRACTION_BITS = 8;

    /** Two of these end each list. It outweighs every item, and two of them do not overflow. */
    private static final int END = (1 << 30) - 1;

    private final int[] leaves = new int[MOST_LEAVES + 2];

    /** The packages made in each band, the deepest first. A band has up to two for its edges, and two ends. */
    private final int[] packages = new int[MOST_LEAVES + 4 * MOST_LENGTH];

    /** For each of those, the leaves that its band's list has before it. */
    private final int[] leavesBefore = new int[packages.length];

    // For each length: the items under its band, its first package, and the first that holds a lowered item.
    private final int[] raised = new int[MOST_LENGTH + 1];
    private final int[] firstPackage = new int[MOST_LENGTH + 1];
    private final int[] firstLowered = new int[MOST_LENGTH + 1];

    /** Whether {@link #run} may be tried. A tighter limit would bend most lengths out of their bands. */
    static boolean suits(int count, int maxLength) {
        return count >= LEAST_LEAVES && count <= MOST_LEAVES && maxLength <= MOST_LENGTH && 4 * count <= 1 << maxLength;
    }

    /** Takes what {@link CodeLengths#build} does, and returns whether it found the lengths. */
    boolean run(long[] weights, int count, int maxLength, int[] lengths) {
        long total = 0;
        for (int leaf = 0; leaf < count; leaf++) {
            total += weights[leaf];
            leaves[leaf] = (int) weights[leaf] << FRACTION_BITS;
        }
        if (total > MOST_TOTAL) {
            return false;
        }
        leaves[count] = END;
        leaves[count + 1] = END;
        mergeBands(deepestFloor((int) total << FRACTION_BITS, count, maxLength), count, maxLength);
        return takeItems(count, maxLength, lengths);
    }

    /** The weight that fills one longest codeword, once lighter leaves have one each and a dominant leaf has half. */
    private int deepestFloor(int total, int count, int maxLength) {
        int room = 1 << maxLength;
        if (leaves[count - 1] > total / 5 * 2) {
            total -= leaves[count - 1];
            room /= 2;
        }
        int light = 0;
        for (int floor = total / room; leaves[light] < floor; light++) {
            total -= leaves[light];
        }
        return Math.max(1, total / (room - light));
    }

    private void mergeBands(int floor, int count, int maxLength) {
        int leaf = firstFrom(floor, 0, count);
        int under = 0;
        int from = 0;
        int to = 0;
        for (int length = maxLength; length > 1; length--, floor *= 2) {
            int end = firstFrom(2 * floor, leaf, count);
            under = under / 2 + leaf;
            raised[length] = under;
            packages[to] = END;
            packages[to + 1] = END;
            int made = to + 2;
            firstPackage[length] = made;
            leavesBefore[made] = leaf;
            int items = under % 2 + end - leaf + to - from;
            int heaviest = Math.max(end > leaf ? leaves[end - 1] : floor, to > from ? packages[to - 1] : floor);
            if (under % 2 != 0 && items > 1) {
                // The last raised item is paired with the band's first.
                int isPackage = packages[from] - leaves[leaf] >>> 31;
                packages[made++] = floor + Math.min(leaves[leaf], packages[from]);
                from += isPackage;
                leaf += 1 - isPackage;
                leavesBefore[made] = leaf;
                items -= 2;
            }
            pairUp(leaf, from, made, items / 2);
            made += items / 2;
            firstLowered[length] = made;
            if (items % 2 != 0) {
                packages[made++] = heaviest + 2 * floor;
            }
            leaf = end;
            from = firstPackage[length];
            to = made;
        }
    }

    /** The first leaf of at least a weight. */
    private int firstFrom(int weight, int from, int to) {
        for (int span = to - from; span > 0; span >>>= 1) {
            from += (span + 1) / 2 & leaves[from + span / 2] - weight >> 31;
        }
        return from;
    }

    /** Takes the two lightest items at a time, leaves first on a tie. Nothing branches on a weight. */
    private void pairUp(int leaf, int from, int made, int pairs) {
        int[] leafWeights = leaves;
        int[] weights = packages;
        for (int end = made + pairs; made - end < 0; ) {
            int firstLeaf = leafWeights[leaf];
            int first = weights[from];
            int secondPackageSaves = weights[from + 1] - firstLeaf;
            int firstPackageSaves = first - leafWeights[leaf + 1];
            int both = secondPackageSaves >> 31;
            int some = firstPackageSaves >> 31;
            weights[made++] = firstLeaf + first + (secondPackageSaves & both) - (firstPackageSaves & ~some);
            from -= both + some;
            leaf += 2 + both + some;
            leavesBefore[made] = leaf;
        }
    }

    /** Every leaf is taken at length 1, and two packages fewer. */
    private boolean takeItems(int count, int maxLength, int[] lengths) {
        int takenPackages = count - 2;
        int unfinished = count;
        for (int length = 2; length <= maxLength; length++) {
            int taken = 2 * takenPackages;
            int end = firstPackage[length] + takenPackages - raised[length] / 2;
            if (taken < raised[length] || end > firstLowered[length]) {
                return false;
            }
            int takenLeaves = leavesBefore[end];
            Arrays.fill(lengths, takenLeaves, unfinished, length - 1);
            unfinished = takenLeaves;
            takenPackages = taken - takenLeaves;
        }
        Arrays.fill(lengths, 0, unfinished, maxLength);
        return true;
    }
}
