package io.huffstream.code;

import io.huffstream.code.internal.CodeLengths;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The positive weights of a map, in the order of their symbols, and their way to the algorithm's whole numbers. */
final class Weights<S> {
    private static final BigDecimal MAX_TOTAL = BigDecimal.valueOf(CodeLengths.MAX_TOTAL_WEIGHT);
    private static final BigDecimal MAX_DOUBLE = BigDecimal.valueOf(Double.MAX_VALUE);

    /** A total of this many digits fits a long, with room to round every weight up. */
    private static final int ROUNDED_DIGITS = 18;

    final List<S> symbols;
    final BigDecimal[] values;
    final BigDecimal total;

    /** Indices from lightest to heaviest. Of equals the last counts as lightest, so the first gets fewer bits. */
    final int[] lightestFirst;

    /** The weights as whole numbers, in ascending order. */
    private final long[] leaves;

    Weights(Map<? extends S, ? extends Number> map) {
        List<Map.Entry<S, Number>> entries = SymbolOrder.entries(map, weight -> !Decimals.isZero(weight));
        int count = entries.size();
        if (count == 0) {
            throw new IllegalArgumentException("no symbol has a weight above zero");
        }
        symbols = new ArrayList<>(count);
        values = new BigDecimal[count];
        boolean counts = true;
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 0; i < count; i++) {
            Map.Entry<S, Number> entry = entries.get(i);
            symbols.add(entry.getKey());
            values[i] = Decimals.weight(entry.getKey(), entry.getValue());
            sum = sum.add(values[i]);
            counts &= Decimals.isCount(entry.getValue());
        }
        if (sum.compareTo(counts ? MAX_TOTAL : MAX_DOUBLE) > 0) {
            throw overflow(counts ? MAX_TOTAL : MAX_DOUBLE);
        }
        total = Decimals.plain(sum);

        // A sum has as many decimal places as the longest of its terms.
        boolean exact = sum.movePointRight(sum.scale()).compareTo(MAX_TOTAL) <= 0;
        int places = exact ? sum.scale() : ROUNDED_DIGITS - (sum.precision() - sum.scale());
        long[] lastFirst = new long[count];
        for (int i = 0; i < count; i++) {
            BigDecimal units = values[i].scaleByPowerOfTen(places).setScale(0, RoundingMode.CEILING);
            lastFirst[count - 1 - i] = units.longValueExact();
        }
        lightestFirst = RadixSort.order(lastFirst);
        leaves = new long[count];
        for (int rank = 0; rank < count; rank++) {
            leaves[rank] = lastFirst[lightestFirst[rank]];
            lightestFirst[rank] = count - 1 - lightestFirst[rank];
        }
        if (!exact) {
            orderRoundedTies();
        }
    }

    /** The lengths of the cheapest code within the limit, in the order of the symbols. */
    int[] optimalLengths(int maxLength) {
        int count = leaves.length;
        if (maxLength < fixedLength()) {
            throw new IllegalArgumentException("a length limit of " + maxLength + " is too small for " + count
                    + (count == 1 ? " symbol" : " symbols") + "; the least is " + fixedLength());
        }
        if (count == 1) {
            return new int[] {1};
        }
        int[] byRank = new int[count];
        new CodeLengths(count).build(leaves, count, maxLength, byRank);
        int[] lengths = new int[count];
        for (int rank = 0; rank < count; rank++) {
            lengths[lightestFirst[rank]] = byRank[rank];
        }
        return lengths;
    }

    /** The fewest bits that give every symbol a codeword of the same length. */
    int fixedLength() {
        return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(values.length - 1));
    }

    /** Sorts weights that only rounding made equal, so that a heavier symbol never gets more bits. */
    private void orderRoundedTies() {
        int start = 0;
        for (int end = 1; end <= leaves.length; end++) {
            if (end < leaves.length && leaves[end] == leaves[start]) {
                continue;
            }
            if (end - start > 1) {
                int[] run = Arrays.stream(lightestFirst, start, end)
                        .boxed()
                        .sorted(Comparator.comparing(index -> values[index]))
                        .mapToInt(Integer::intValue)
                        .toArray();
                System.arraycopy(run, 0, lightestFirst, start, run.length);
            }
            start = end;
        }
    }

    private IllegalArgumentException overflow(BigDecimal limit) {
        int index = 0;
        BigDecimal sum = values[0];
        while (sum.compareTo(limit) <= 0) {
            sum = sum.add(values[++index]);
        }
        return new IllegalArgumentException(
                "the weights overflow: with " + SymbolOrder.name(symbols.get(index)) + " their sum passes " + limit);
    }
}
