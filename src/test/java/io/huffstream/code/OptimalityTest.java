package io.huffstream.code;

import static io.huffstream.code.Reference.bruteForceCost;
import static io.huffstream.code.Reference.numbered;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

@PropertyDefaults(tries = 300)
class OptimalityTest {
    @Provide
    Arbitrary<long[]> few() {
        return weights(7);
    }

    @Provide
    Arbitrary<long[]> many() {
        return weights(120);
    }

    private static Arbitrary<long[]> weights(int maxCount) {
        return Arbitraries.of(
                        Arbitraries.longs().between(1, 4),
                        Arbitraries.longs().between(1, 1000),
                        Arbitraries.integers().between(0, 12).map(power -> 1L << power),
                        Arbitraries.longs().between(1, Long.MAX_VALUE / 128))
                .flatMap(weight -> weight.array(long[].class).ofMinSize(2).ofMaxSize(maxCount));
    }

    @Property
    void noPrefixCodeIsCheaperThanHuffmans(@ForAll("few") long[] weights) {
        assertThat(HuffmanCode.of(numbered(weights)).cost().toBigIntegerExact())
                .isEqualTo(bruteForceCost(weights, Integer.MAX_VALUE));
    }

    @Property
    void noPrefixCodeWithinTheLimitIsCheaper(@ForAll("few") long[] weights) {
        for (int limit = Reference.leastLimit(weights.length); limit < weights.length; limit++) {
            HuffmanCode<Integer> code = HuffmanCode.of(numbered(weights), limit);
            assertThat(longest(code)).isLessThanOrEqualTo(limit);
            assertThat(code.cost().toBigIntegerExact()).isEqualTo(bruteForceCost(weights, limit));
        }
    }

    @Property
    void noOptimalCodeIsShallower(@ForAll("few") long[] weights) {
        HuffmanCode<Integer> code = HuffmanCode.of(numbered(weights));
        if (longest(code) > Reference.leastLimit(weights.length)) {
            assertThat(bruteForceCost(weights, longest(code) - 1))
                    .isGreaterThan(code.cost().toBigIntegerExact());
        }
    }

    @Property
    void expectedLengthLiesWithinOneBitAboveTheEntropy(@ForAll("many") long[] weights) {
        HuffmanCode<Integer> code = HuffmanCode.of(numbered(weights));
        double entropy = 0;
        for (long weight : weights) {
            double share = weight / code.totalWeight().doubleValue();
            entropy -= share * Math.log(share) / Math.log(2);
        }
        assertThat(code.entropy()).isBetween(entropy - 1e-12, entropy + 1e-12);
        assertThat(code.expectedLength()).isBetween(code.entropy(), code.entropy() + 1);
    }

    @Property
    void everyMergeTakesTheTwoLightestTrees(@ForAll("many") long[] weights) {
        HuffmanCode<Integer> code = HuffmanCode.of(numbered(weights));
        PriorityQueue<BigDecimal> heap =
                new PriorityQueue<>(code.symbols().stream().map(code::weight).toList());
        for (Merge<Integer> merge : code.merges()) {
            assertThat(merge.first().weight()).isEqualTo(heap.remove());
            assertThat(merge.second().weight()).isEqualTo(heap.remove());
            heap.add(merge.result().weight());
        }
        assertThat(heap).containsExactly(code.totalWeight());
    }

    @Property
    void theTreeSpellsTheCodewordsAndTheMergesGiveTheLengths(
            @ForAll("many") long[] weights, @ForAll @IntRange(max = 8) int slack) {
        HuffmanCode<Integer> code = HuffmanCode.of(numbered(weights), Reference.leastLimit(weights.length) + slack);
        assertThat(PrefixCode.fromCodewords(paths(code.tree(), ""))).isEqualTo(code);
        List<Merge<Integer>> merges = code.merges();
        assertThat(merges).hasSize(weights.length - 1);
        assertThat(PrefixCode.fromCodewords(paths(merges.get(merges.size() - 1).result(), ""))
                        .lengths())
                .isEqualTo(code.lengths());
        assertThat(PrefixCode.fromLengths(code.lengths())).isEqualTo(code);
    }

    @Property
    void aMessageWithTheseCountsTakesTheCostAndDecodes(@ForAll("many") long[] weights) {
        List<Integer> message = new ArrayList<>();
        Map<Integer, Long> counts = new HashMap<>();
        for (int symbol = 0; symbol < weights.length; symbol++) {
            counts.put(symbol, 1 + weights[symbol] % 50);
            message.addAll(Collections.nCopies(counts.get(symbol).intValue(), symbol));
        }
        HuffmanCode<Integer> code = HuffmanCode.of(counts);
        Bits bits = code.encode(message);
        assertThat(bits.length()).isEqualTo(code.cost().intValueExact());
        assertThat(code.decode(Bits.of(bits.toByteArray(), bits.length()))).isEqualTo(message);
    }

    @Property
    void decimalsGiveTheSameCodeAsTheCountsTheyScale(@ForAll("many") long[] weights) {
        Map<Integer, Long> counts = numbered(weights);
        counts.replaceAll((symbol, count) -> 1 + count % 1000);
        Map<Integer, Double> doubles = new HashMap<>();
        Map<Integer, Float> floats = new HashMap<>();
        counts.forEach((symbol, count) -> doubles.put(symbol, count / 1000.0));
        counts.forEach((symbol, count) -> floats.put(symbol, count / 1000f));
        assertThat(HuffmanCode.of(doubles)).isEqualTo(HuffmanCode.of(counts)).isEqualTo(HuffmanCode.of(floats));
    }

    private static int longest(PrefixCode<?> code) {
        return Collections.max(code.lengths().values());
    }

    private static Map<Integer, String> paths(Node<Integer> node, String path) {
        if (node.isLeaf()) {
            return Map.of(node.symbol(), path);
        }
        assertThat(node.weight()).isEqualTo(node.zero().weight().add(node.one().weight()));
        Map<Integer, String> paths = new HashMap<>(paths(node.zero(), path + "0"));
        paths.putAll(paths(node.one(), path + "1"));
        return paths;
    }
}
