package io.huffstream.code;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/**
 * The prefix code that takes the fewest bits for symbols of given weights, with canonical codewords.
 *
 * <pre>{@code
 * HuffmanCode<String> code = HuffmanCode.of(Map.of("sun", 0.6, "rain", 0.3, "snow", 0.1));
 * Bits bits = code.encode(List.of("sun", "snow", "sun"));   // 0110
 * }</pre>
 *
 * <p>A symbol of weight zero gets no codeword. One symbol alone gets the codeword {@code 0}, so that the bits still say
 * how often it occurs. Of two equal weights, the <a href="package-summary.html#order">earlier symbol</a> never gets the
 * longer codeword, and of all optimal codes this is one whose longest codeword is shortest.
 *
 * <p>Weights may be any {@link Number}, and need not add up to 1.
 *
 * <ul>
 *   <li>Counts ({@code Integer}, {@code Long}, {@code BigInteger} and the like) are exact. Their sum must be less than
 *       {@link Long#MAX_VALUE}.
 *   <li>A {@code Double} or {@code Float} stands for the decimal that it was written as, so 0.1 and 0.2 together tie
 *       with 0.3. Decimals are exact while 18 digits reach from the first digit of the sum to the last digit of
 *       any weight. Beyond that the lengths are chosen for weights rounded up at the sum's 18th digit: every positive
 *       weight keeps a codeword, and a heavier symbol never gets a longer one. The sum must not pass
 *       {@link Double#MAX_VALUE}, nor a positive weight be under 1e-1000.
 * </ul>
 *
 * <p>Weights and costs are reported exactly, as decimals with no trailing zeros after the point.
 *
 * @param <S> the type of the symbols
 */
public final class HuffmanCode<S> extends PrefixCode<S> {
    private static final double LOG_OF_2 = StrictMath.log(2);

    private final Weights<S> weights;

    private HuffmanCode(Weights<S> weights, int maxLength) {
        super(weights.symbols, Canonical.codewords(weights.symbols, weights.optimalLengths(maxLength)));
        this.weights = weights;
    }

    /**
     * Builds the optimal code, by Huffman's algorithm, in O(n log n) time.
     *
     * @param <S> the type of the symbols
     * @param weights each symbol's count or probability
     * @return the code
     * @throws IllegalArgumentException if a weight is negative, NaN or infinite, none is positive, or they overflow
     */
    public static <S> HuffmanCode<S> of(Map<? extends S, ? extends Number> weights) {
        return of(weights, Integer.MAX_VALUE);
    }

    /**
     * Builds the optimal code among those with no codeword over a limit. That is Huffman's code if it fits, and
     * otherwise the result of package-merge, which takes a further O(n &times; maxLength) time.
     *
     * @param <S> the type of the symbols
     * @param weights each symbol's count or probability
     * @param maxLength the most bits that a codeword may have
     * @return the code
     * @throws IllegalArgumentException as {@link #of(Map)} does, or if the limit leaves fewer codewords than symbols
     */
    public static <S> HuffmanCode<S> of(Map<? extends S, ? extends Number> weights, int maxLength) {
        return new HuffmanCode<>(new Weights<S>(weights), maxLength);
    }

    /**
     * {@return a symbol's weight, which is zero if it has no codeword}
     *
     * @param symbol the symbol
     */
    public BigDecimal weight(S symbol) {
        int index = indexOf(symbol);
        return index < 0 ? BigDecimal.ZERO : weightAt(index);
    }

    /** {@return the sum of the weights} */
    public BigDecimal totalWeight() {
        return weights.total;
    }

    /** {@return the sum of weight times length over all symbols: for counts, the bits in the whole message} */
    public BigDecimal cost() {
        BigDecimal cost = BigDecimal.ZERO;
        for (int index = 0; index < weights.values.length; index++) {
            cost = cost.add(weightAt(index).multiply(BigDecimal.valueOf(lengthAt(index))));
        }
        return Decimals.plain(cost);
    }

    /** {@return the cost of the shortest code that gives the same symbols equal lengths, of at least one bit} */
    public BigDecimal fixedLengthCost() {
        return Decimals.plain(weights.total.multiply(BigDecimal.valueOf(weights.fixedLength())));
    }

    /** {@return the mean number of bits a symbol: the cost over the total weight} */
    public double expectedLength() {
        return cost().divide(weights.total, MathContext.DECIMAL128).doubleValue();
    }

    /** {@return the entropy of the weights in bits a symbol, below which no code's expected length can be} */
    public double entropy() {
        // Scaling the total to about 1 keeps weights of any size within the range of a double.
        int exponent = weights.total.scale() - weights.total.precision();
        double total = weights.total.scaleByPowerOfTen(exponent).doubleValue();
        double entropy = 0;
        for (int index : weights.lightestFirst) {
            double share = weightAt(index).scaleByPowerOfTen(exponent).doubleValue() / total;
            if (share > 0) {
                entropy -= share * (StrictMath.log(share) / LOG_OF_2);
            }
        }
        // Where the two are equal, rounding must not put the bound above the code.
        return Math.min(entropy, expectedLength());
    }

    /**
     * Lists the steps that build the code, one fewer than there are symbols. In Huffman's code each joins the two
     * lightest trees. Where a length limit rules that out, each joins the two lightest of the deepest level.
     *
     * <p>The last result has every symbol at the depth of its codeword. Within a level it may differ from
     * {@link #tree}, which is arranged to spell the canonical codewords.
     *
     * @return the steps in order, in a new unmodifiable list
     */
    public List<Merge<S>> merges() {
        int[] order = weights.lightestFirst;
        List<Merge<S>> merges = new ArrayList<>(order.length - 1);
        Queue<Node<S>> trees = new ArrayDeque<>();
        int rank = 0;
        for (int depth = lengthAt(order[0]); merges.size() < order.length - 1; depth--) {
            List<Node<S>> level = new ArrayList<>();
            for (; rank < order.length && lengthAt(order[rank]) == depth; rank++) {
                BigDecimal weight = weightAt(order[rank]);
                while (!trees.isEmpty() && trees.element().weight().compareTo(weight) < 0) {
                    level.add(trees.remove());
                }
                level.add(Node.leaf(weights.symbols.get(order[rank]), weight));
            }
            level.addAll(trees);
            trees.clear();
            for (int i = 0; i < level.size(); i += 2) {
                Node<S> result = Node.branch(level.get(i), level.get(i + 1));
                merges.add(new Merge<>(level.get(i), level.get(i + 1), result));
                trees.add(result);
            }
        }
        return Collections.unmodifiableList(merges);
    }

    @Override
    BigDecimal weightAt(int index) {
        return weights.values[index];
    }
}
