package io.huffstream.code.internal;

import java.util.Arrays;

/**
 * Larmore and Hirschberg's package-merge: the code of least cost among those no deeper than a limit.
 *
 * <p>Each depth has a list, sorted by weight, of the leaves and of packages, which are the pairs of the list one
 * deeper. The first 2n - 2 items of the shallowest list are taken, a taken package takes its pair, and a leaf's length
 * is the number of lists it is taken from. That needs only one bit an item: leaf or package.
 */
final class PackageMerge {
    private long[] packages;
    private long[] nextPackages;
    private long[] isPackage = new long[0];

    PackageMerge(int capacity) {
        packages = new long[capacity + 1];
        nextPackages = new long[capacity + 1];
    }

    void run(long[] leaves, int count, int maxLength, int[] lengths) {
        int words = (2 * count + 63) >>> 6;
        int size = Math.multiplyExact(words, maxLength);
        if (isPackage.length < size) {
            isPackage = new long[size];
        }
        Arrays.fill(isPackage, 0, size, 0);
        buildLists(leaves, count, maxLength, words);

        int taken = 2 * count - 2;
        int unfinished = count;
        for (int length = 0; length < maxLength; length++) {
            int takenPackages = packagesAmong(taken, (maxLength - 1 - length) * words);
            Arrays.fill(lengths, taken - takenPackages, unfinished, length);
            unfinished = taken - takenPackages;
            taken = 2 * takenPackages;
        }
        Arrays.fill(lengths, 0, unfinished, maxLength);
    }

    /** Builds the lists, deepest first. Each starts as the one before it did, and only the rest is merged anew. */
    private void buildLists(long[] leaves, int count, int maxLength, int words) {
        int packageCount = 0;
        int settledPackages = 0;
        int settledLeaves = 0;
        for (int row = 0; row < maxLength * words; row += words) {
            while (settledPackages > 0
                    && settledLeaves < count
                    && leaves[settledLeaves] <= packages[settledPackages - 1]) {
                settledLeaves++;
            }
            int start = (settledLeaves + settledPackages) & ~1;
            if (start > 0) {
                System.arraycopy(isPackage, row - words, isPackage, row, (start >>> 6) + 1);
                isPackage[row + (start >>> 6)] &= (1L << start) - 1;
                System.arraycopy(packages, 0, nextPackages, 0, start / 2);
            }
            int nextCount = (count + packageCount) / 2;
            packages[packageCount] = Long.MAX_VALUE;
            merge(leaves, count, row, start, count + packageCount);

            settledPackages = start / 2;
            while (settledPackages < packageCount && nextPackages[settledPackages] == packages[settledPackages]) {
                settledPackages++;
            }
            long[] spare = packages;
            packages = nextPackages;
            nextPackages = spare;
            packageCount = nextCount;
        }
    }

    /** Merges items {@code start} to {@code end} of one list, without a branch on weights, and pairs them up. */
    private void merge(long[] leaves, int count, int row, int start, int end) {
        long[] from = packages;
        long[] to = nextPackages;
        long[] bits = isPackage;
        int pack = packagesAmong(start, row);
        long heaviest = leaves[count - 1];
        long previous = 0;
        for (int item = start; item < end; item++) {
            int leaf = item - pack;
            long leafWeight = leaf < count ? leaves[leaf] : Long.MAX_VALUE;
            long difference = from[pack] - leafWeight;
            long packageIsLighter = difference >>> 63;
            long weight = leafWeight + (difference & -packageIsLighter);
            pack += (int) packageIsLighter;
            bits[row + (item >>> 6)] |= packageIsLighter << item;
            // The odd item overwrites what the even one left. A package is compared with leaves
            // only, so capping it at the heaviest leaf changes no order and rules out overflow.
            long excess = previous + weight - heaviest;
            to[item >>> 1] = heaviest + (excess & excess >> 63);
            previous = weight;
        }
    }

    private int packagesAmong(int items, int row) {
        int total = Long.bitCount(isPackage[row + (items >>> 6)] & (1L << items) - 1);
        for (int word = 0; word < items >>> 6; word++) {
            total += Long.bitCount(isPackage[row + word]);
        }
        return total;
    }
}
