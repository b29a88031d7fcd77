package io.huffstream.code;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** Slow and obvious ways to find the least cost, in numbers that cannot overflow. */
public final class Reference {
    private Reference() {}

    /** Tries every assignment of lengths that satisfies Kraft's inequality. */
    public static BigInteger bruteForceCost(long[] weights, int maxLength) {
        int limit = Math.min(maxLength, weights.length - 1);
        return search(weights, 0, limit, 1L << limit);
    }

    private static BigInteger search(long[] weights, int next, int limit, long room) {
        if (next == weights.length) {
            return BigInteger.ZERO;
        }
        BigInteger best = null;
        for (int length = limit; length >= 1 && 1L << limit - length <= room; length--) {
            BigInteger rest = search(weights, next + 1, limit, room - (1L << limit - length));
            if (rest != null) {
                BigInteger cost = rest.add(BigInteger.valueOf(weights[next]).multiply(BigInteger.valueOf(length)));
                best = best == null ? cost : best.min(cost);
            }
        }
        return best;
    }

    /** The sum of the merges, with a heap. */
    public static BigInteger huffmanCost(long[] weights) {
        PriorityQueue<BigInteger> heap = new PriorityQueue<>(big(weights));
        BigInteger cost = BigInteger.ZERO;
        while (heap.size() > 1) {
            BigInteger sum = heap.remove().add(heap.remove());
            heap.add(sum);
            cost = cost.add(sum);
        }
        return cost;
    }

    /** The coin collector's problem: the cost is the sum of the first 2n - 2 items of the last list. */
    public static BigInteger packageMergeCost(long[] weights, int maxLength) {
        List<BigInteger> leaves = big(weights);
        List<BigInteger> list = List.of();
        for (int round = 0; round < maxLength; round++) {
            List<BigInteger> next = new ArrayList<>(leaves);
            for (int i = 0; i + 1 < list.size(); i += 2) {
                next.add(list.get(i).add(list.get(i + 1)));
            }
            next.sort(Comparator.naturalOrder());
            list = next;
        }
        return list.stream().limit(2L * weights.length - 2).reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** 1, 1, 2, 3, 5 and so on, which give the deepest tree for their sum. */
    public static long[] fibonacci(int count) {
        long[] weights = new long[count];
        for (int i = 0; i < count; i++) {
            weights[i] = i < 2 ? 1 : weights[i - 1] + weights[i - 2];
        }
        return weights;
    }

    /** The fewest bits that tell this many symbols apart. */
    public static int leastLimit(int count) {
        return BigInteger.valueOf(count - 1).bitLength();
    }

    static Map<Integer, Long> numbered(long... weights) {
        Map<Integer, Long> map = new LinkedHashMap<>();
        for (long weight : weights) {
            map.put(map.size(), weight);
        }
        return map;
    }

    private static List<BigInteger> big(long[] weights) {
        return Arrays.stream(weights).mapToObj(BigInteger::valueOf).toList();
    }
}
