package io.huffstream.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Predicate;

/** Puts a map's symbols in an order that is the same on every run, by the rules in the package's documentation. */
final class SymbolOrder {
    private SymbolOrder() {}

    /** Lists the entries whose values are wanted. The others have no say in the order. */
    static <S, V> List<Map.Entry<S, V>> entries(Map<? extends S, ? extends V> map, Predicate<V> wanted) {
        List<Map.Entry<S, V>> entries = new ArrayList<>(map.size());
        map.forEach((symbol, value) -> {
            Objects.requireNonNull(symbol, "a symbol is null");
            Objects.requireNonNull(value, () -> "the value for " + name(symbol) + " is null");
            if (wanted.test(value)) {
                entries.add(Map.entry(symbol, value));
            }
        });
        List<Map.Entry<S, V>> sorted = new ArrayList<>(entries);
        if (sortNaturally(sorted)) {
            return sorted;
        }
        if (map.entrySet().spliterator().hasCharacteristics(Spliterator.ORDERED)) {
            return entries;
        }
        if (entries.stream().allMatch(entry -> hasOwnText(entry.getKey()))
                && sortStrictly(entries, Comparator.comparing(Object::toString))) {
            return entries;
        }
        throw new IllegalArgumentException("the symbols have no order that is the same on every run;"
                + " make them Comparable, or pass them in a LinkedHashMap or a TreeMap");
    }

    /** A symbol as messages show it. */
    static String name(Object symbol) {
        return "'" + symbol + "'";
    }

    @SuppressWarnings("unchecked") // As in TreeMap, only the call shows whether two objects compare.
    private static <S, V> boolean sortNaturally(List<Map.Entry<S, V>> entries) {
        try {
            return sortStrictly(entries, (a, b) -> ((Comparable<S>) a).compareTo(b));
        } catch (ClassCastException notComparable) {
            return false;
        }
    }

    /** Sorts, and says whether the order told all symbols apart. */
    private static <S, V> boolean sortStrictly(List<Map.Entry<S, V>> entries, Comparator<S> order) {
        entries.sort(Map.Entry.comparingByKey(order));
        for (int i = 1; i < entries.size(); i++) {
            if (order.compare(entries.get(i - 1).getKey(), entries.get(i).getKey()) == 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasOwnText(Object symbol) {
        return !symbol.toString().equals(symbol.getClass().getName() + "@" + Integer.toHexString(symbol.hashCode()));
    }
}
