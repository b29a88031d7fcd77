package io.huffstream.code;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A code's tree in one array. Building it proves the code prefix-free, and walking it decodes. */
final class Trie<S> {
    private static final int ROOT = 0;
    private static final int NONE = 0;

    private final List<S> symbols;

    /*
     * The children of branch b are at 2b and 2b + 1. Each is NONE, a branch with a greater number than b,
     * or the complement of a symbol's index.
     */
    private final int[] children;

    Trie(List<S> symbols, Bits[] codewords) {
        this.symbols = symbols;
        int[] slots = new int[2 * codewords.length];
        int branches = 1;
        for (int index = 0; index < codewords.length; index++) {
            Bits codeword = codewords[index];
            int slot = 2 * ROOT + codeword.bit(0);
            for (int depth = 1; depth < codeword.length(); depth++) {
                if (slots[slot] < 0) {
                    throw clash(codewords, ~slots[slot], index);
                }
                if (slots[slot] == NONE) {
                    if (2 * branches == slots.length) {
                        slots = Arrays.copyOf(slots, Math.multiplyExact(2, slots.length));
                    }
                    slots[slot] = branches++;
                }
                slot = 2 * slots[slot] + codeword.bit(depth);
            }
            if (slots[slot] != NONE) {
                throw clash(codewords, index, firstLeaf(slots, slots[slot]));
            }
            slots[slot] = ~index;
        }
        children = Arrays.copyOf(slots, 2 * branches);
    }

    List<S> decode(Bits bits) {
        List<S> decoded = new ArrayList<>();
        int branch = ROOT;
        int start = 0;
        for (int i = 0; i < bits.length(); i++) {
            int child = children[2 * branch + bits.bit(i)];
            if (child == NONE) {
                throw new IllegalArgumentException(
                        "no codeword starts with " + bits.subSequence(start, i + 1) + ", found at bit " + start);
            }
            if (child < 0) {
                decoded.add(symbols.get(~child));
                branch = ROOT;
                start = i + 1;
            } else {
                branch = child;
            }
        }
        if (start < bits.length()) {
            throw new IllegalArgumentException("the bits end inside a codeword: "
                    + bits.subSequence(start, bits.length()) + " is left over at bit " + start);
        }
        return Collections.unmodifiableList(decoded);
    }

    /** Builds the nodes, children before their parents, and returns the root. */
    Node<S> toNodes(IntFunction<BigDecimal> weights) {
        int last = children.length / 2 - 1;
        List<Node<S>> lastFirst = new ArrayList<>(last + 1);
        IntFunction<@Nullable Node<S>> node = child -> {
            if (child == NONE) {
                return null;
            }
            return child < 0 ? Node.leaf(symbols.get(~child), weights.apply(~child)) : lastFirst.get(last - child);
        };
        for (int branch = last; branch >= ROOT; branch--) {
            lastFirst.add(Node.branch(node.apply(children[2 * branch]), node.apply(children[2 * branch + 1])));
        }
        return lastFirst.get(last);
    }

    private static int firstLeaf(int[] slots, int node) {
        int child = node;
        while (child > 0) {
            child = slots[2 * child] != NONE ? slots[2 * child] : slots[2 * child + 1];
        }
        return ~child;
    }

    private IllegalArgumentException clash(Bits[] codewords, int prefix, int other) {
        return new IllegalArgumentException("not a prefix code: the codeword " + codewords[prefix] + " of "
                + SymbolOrder.name(symbols.get(prefix))
                + (codewords[prefix].equals(codewords[other]) ? " is the same as" : " is a prefix of")
                + " the codeword " + codewords[other] + " of " + SymbolOrder.name(symbols.get(other)));
    }
}
