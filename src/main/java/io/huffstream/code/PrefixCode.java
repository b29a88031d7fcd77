package io.huffstream.code;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A code in which no codeword starts another, so that bits decode in one way only. It need not be complete: some bits
 * may start no codeword. For the optimal code, see {@link HuffmanCode}.
 *
 * <p>Symbols are told apart by {@code equals}, and must not be null. Two codes are equal if they give the same symbols
 * the same codewords.
 *
 * @param <S> the type of the symbols
 */
@SuppressWarnings("exports") // Users need no JSpecify for its annotations here.
public sealed class PrefixCode<S> permits HuffmanCode {
    private static final int MAX_GIVEN_LENGTH = 65_535;

    private final List<S> symbols;
    private final Bits[] codewords;
    private final Map<S, Integer> indices;

    // Many callers need neither, so both are built on first use. Any trie will do, but nodes have identity.
    private final Object lock = new Object();
    private volatile @Nullable Trie<S> trie;
    private @Nullable Node<S> root;

    PrefixCode(List<S> symbols, Bits[] codewords) {
        this.symbols = Collections.unmodifiableList(symbols);
        this.codewords = codewords;
        this.indices = new HashMap<>(symbols.size() + symbols.size() / 3 + 1);
        for (int index = 0; index < symbols.size(); index++) {
            if (indices.put(symbols.get(index), index) != null) {
                throw new IllegalArgumentException(SymbolOrder.name(symbols.get(index)) + " is given twice");
            }
        }
    }

    /**
     * Builds the canonical code with the given lengths. Codewords count up from all zeros, shorter ones first, and
     * those of one length in the <a href="package-summary.html#order">order of their symbols</a>.
     *
     * @param <S> the type of the symbols
     * @param lengths each symbol's length in bits, up to 65,535, or 0 for no codeword
     * @return the code
     * @throws IllegalArgumentException if a length is out of range, all are 0, or they are too short for a prefix code
     */
    public static <S> PrefixCode<S> fromLengths(Map<? extends S, Integer> lengths) {
        List<Map.Entry<S, Integer>> entries = SymbolOrder.entries(lengths, length -> length != 0);
        if (entries.isEmpty()) {
            throw new IllegalArgumentException("no symbol has a length above zero");
        }
        for (Map.Entry<S, Integer> entry : entries) {
            if (entry.getValue() < 0 || entry.getValue() > MAX_GIVEN_LENGTH) {
                throw new IllegalArgumentException("the length of " + SymbolOrder.name(entry.getKey())
                        + " is not between 0 and " + MAX_GIVEN_LENGTH + ": " + entry.getValue());
            }
        }
        List<S> symbols = entries.stream().map(Map.Entry::getKey).toList();
        int[] values = entries.stream().mapToInt(Map.Entry::getValue).toArray();
        return new PrefixCode<>(symbols, Canonical.codewords(symbols, values));
    }

    /**
     * Takes a code as it is given.
     *
     * @param <S> the type of the symbols
     * @param codewords each symbol's codeword, as {@link Bits} or as text such as {@code "1101"}
     * @return the code
     * @throws IllegalArgumentException if there are no codewords, one is empty or not made of 0 and 1, or one is a
     *     prefix of another; the message then names both
     */
    public static <S> PrefixCode<S> fromCodewords(Map<? extends S, ? extends CharSequence> codewords) {
        List<Map.Entry<S, CharSequence>> entries = SymbolOrder.entries(codewords, codeword -> true);
        if (entries.isEmpty()) {
            throw new IllegalArgumentException("a code needs at least one codeword");
        }
        PrefixCode<S> code = new PrefixCode<>(
                entries.stream().map(Map.Entry::getKey).toList(),
                entries.stream()
                        .map(entry -> parse(entry.getKey(), entry.getValue()))
                        .toArray(Bits[]::new));
        code.trie = new Trie<>(code.symbols, code.codewords);
        return code;
    }

    private static Bits parse(Object symbol, CharSequence codeword) {
        if (codeword.length() == 0) {
            throw new IllegalArgumentException("the codeword of " + SymbolOrder.name(symbol) + " is empty");
        }
        try {
            return Bits.of(codeword);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "in the codeword of " + SymbolOrder.name(symbol) + ", " + e.getMessage(), e);
        }
    }

    /** {@return the symbols that have a codeword, in <a href="package-summary.html#order">order</a>} */
    public final List<S> symbols() {
        return symbols;
    }

    /**
     * {@return a symbol's codeword}
     *
     * @param symbol the symbol
     * @throws IllegalArgumentException if it has none
     */
    public final Bits codeword(S symbol) {
        int index = indexOf(symbol);
        if (index < 0) {
            throw new IllegalArgumentException(SymbolOrder.name(symbol) + " has no codeword");
        }
        return codewords[index];
    }

    /**
     * {@return the number of bits in a symbol's codeword, or 0 if it has none}
     *
     * @param symbol the symbol
     */
    public final int length(S symbol) {
        int index = indexOf(symbol);
        return index < 0 ? 0 : lengthAt(index);
    }

    /** {@return every codeword, in a new unmodifiable map from which {@link #fromCodewords} rebuilds this code} */
    public final Map<S, Bits> codewords() {
        return toMap(index -> codewords[index]);
    }

    /** {@return every length, in a new unmodifiable map from which {@link #fromLengths} builds the canonical code} */
    public final Map<S, Integer> lengths() {
        return toMap(this::lengthAt);
    }

    /** {@return the root of the tree in which the path to each leaf spells its codeword} */
    public final Node<S> tree() {
        synchronized (lock) {
            if (root == null) {
                root = trie().toNodes(this::weightAt);
            }
            return root;
        }
    }

    /**
     * Joins the codewords of a sequence of symbols.
     *
     * @param message the symbols
     * @return the bits
     * @throws IllegalArgumentException if a symbol has no codeword, or there are more bits than an {@code int} counts
     */
    public final Bits encode(Iterable<? extends S> message) {
        Bits.Builder bits = new Bits.Builder();
        int position = 0;
        for (S symbol : message) {
            int index = indexOf(symbol);
            if (index < 0) {
                throw new IllegalArgumentException(
                        SymbolOrder.name(symbol) + ", at index " + position + " of the message, has no codeword");
            }
            bits.append(codewords[index]);
            position++;
        }
        return bits.build();
    }

    /**
     * Splits bits into codewords.
     *
     * @param bits {@link Bits}, or text such as {@code "1101"}
     * @return the symbols, in an unmodifiable list
     * @throws IllegalArgumentException if the bits end inside a codeword, go where no codeword does, or are not bits
     */
    public final List<S> decode(CharSequence bits) {
        return trie().decode(Bits.of(bits));
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof PrefixCode<?> code && codewords().equals(code.codewords());
    }

    @Override
    public final int hashCode() {
        return codewords().hashCode();
    }

    /** {@return the codewords, as in <code>{a=0, b=10, c=11}</code>} */
    @Override
    public final String toString() {
        return codewords().toString();
    }

    final int indexOf(S symbol) {
        return indices.getOrDefault(symbol, -1);
    }

    final int lengthAt(int index) {
        return codewords[index].length();
    }

    BigDecimal weightAt(int index) {
        return BigDecimal.ZERO;
    }

    private Trie<S> trie() {
        Trie<S> built = trie;
        if (built == null) {
            built = new Trie<>(symbols, codewords);
            trie = built;
        }
        return built;
    }

    private <V> Map<S, V> toMap(IntFunction<V> values) {
        Map<S, V> map = new LinkedHashMap<>();
        for (int index = 0; index < symbols.size(); index++) {
            map.put(symbols.get(index), values.apply(index));
        }
        return Collections.unmodifiableMap(map);
    }
}
