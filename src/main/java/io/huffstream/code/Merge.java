package io.huffstream.code;

/**
 * One step of building a code: two trees become one.
 *
 * @param <S> the type of the symbols
 * @param first the lighter tree: a leaf, or the result of an earlier step
 * @param second the other tree
 * @param result the branch over both
 */
public record Merge<S>(Node<S> first, Node<S> second, Node<S> result) {
    /** {@return the step as a sum, such as {@code f:5 + e:9 = (14)}} */
    @Override
    public String toString() {
        return first + " + " + second + " = " + result;
    }
}
