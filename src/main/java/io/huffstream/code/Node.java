package io.huffstream.code;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A node of a code's tree: a leaf with a symbol, or a branch. A node is equal only to itself.
 *
 * @param <S> the type of the symbols
 */
@SuppressWarnings("exports") // Users need no JSpecify for its annotations here.
public final class Node<S> {
    private final @Nullable S symbol;
    private final @Nullable Node<S> zero;
    private final @Nullable Node<S> one;
    private final BigDecimal weight;

    private Node(@Nullable S symbol, @Nullable Node<S> zero, @Nullable Node<S> one, BigDecimal weight) {
        this.symbol = symbol;
        this.zero = zero;
        this.one = one;
        this.weight = weight;
    }

    static <S> Node<S> leaf(S symbol, BigDecimal weight) {
        return new Node<>(symbol, null, null, weight);
    }

    static <S> Node<S> branch(@Nullable Node<S> zero, @Nullable Node<S> one) {
        return new Node<>(null, zero, one, Decimals.plain(weightOf(zero).add(weightOf(one))));
    }

    private static BigDecimal weightOf(@Nullable Node<?> node) {
        return node == null ? BigDecimal.ZERO : node.weight;
    }

    /** {@return whether this node has a symbol, and no children} */
    public boolean isLeaf() {
        return symbol != null;
    }

    /**
     * {@return the symbol of this leaf}
     *
     * @throws IllegalStateException if this is a branch
     */
    public S symbol() {
        if (symbol == null) {
            throw new IllegalStateException("a branch has no symbol");
        }
        return symbol;
    }

    /** {@return the child that a 0 leads to, or null if no codeword goes that way} */
    public @Nullable Node<S> zero() {
        return zero;
    }

    /** {@return the child that a 1 leads to, or null if no codeword goes that way} */
    public @Nullable Node<S> one() {
        return one;
    }

    /** {@return the sum of the weights at and below this node, which is zero in a code given without weights} */
    public BigDecimal weight() {
        return weight;
    }

    /** {@return a leaf's symbol and weight, as in {@code a:45}, or a branch's weight, as in {@code (55)}} */
    @Override
    public String toString() {
        return symbol == null ? "(" + weight + ")" : symbol + ":" + weight;
    }
}
