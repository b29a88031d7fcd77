package io.huffstream.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SymbolOrderTest {
    /** Hashes differently from run to run, as an enum does. */
    private record Salted(String name, int salt) {
        @Override
        public String toString() {
            return name;
        }
    }

    @Test
    void comparableSymbolsGetTheSameCodeInAnyMapOrder() {
        List<String> symbols = new ArrayList<>(List.of("a", "b", "c", "d", "e"));
        for (int seed = 0; seed < 20; seed++) {
            Collections.shuffle(symbols, new Random(seed));
            assertThat(HuffmanCode.of(ones(symbols))).hasToString("{a=00, b=01, c=10, d=110, e=111}");
        }
    }

    @Test
    void otherSymbolsInAnUnorderedMapGoByTheirText() {
        Random random = new Random(1);
        for (int run = 0; run < 20; run++) {
            Map<Salted, Integer> weights = new HashMap<>();
            List.of("a", "b", "c").forEach(name -> weights.put(new Salted(name, random.nextInt()), 1));
            assertThat(HuffmanCode.of(weights)).hasToString("{a=0, b=10, c=11}");
        }
    }

    @Test
    void symbolsWithNoOrderOfTheirOwnFollowAnOrderedMap() {
        List<List<Object>> alphabets = List.of(
                List.of(new Object(), new Object(), new Object()),
                List.of("z", "y", 1),
                List.of(new BigDecimal("2"), new BigDecimal("1.0"), new BigDecimal("1.00")));
        for (List<Object> symbols : alphabets) {
            HuffmanCode<Object> code = HuffmanCode.of(Collections.unmodifiableMap(ones(symbols)));
            assertThat(code.symbols()).isEqualTo(symbols);
            assertThat(PrefixCode.fromLengths(code.lengths())).isEqualTo(code);
        }
    }

    @Test
    void anOrderThatCouldChangeBetweenRunsIsRefused() {
        List<Map<Object, Integer>> maps =
                List.of(Map.of(new Object(), 1, new Object(), 1), Map.of(new Salted("a", 1), 1, new Salted("a", 2), 1));
        for (Map<Object, Integer> weights : maps) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> HuffmanCode.of(weights))
                    .withMessageContaining("LinkedHashMap");
        }
    }

    private static <S> Map<S, Integer> ones(List<S> symbols) {
        Map<S, Integer> weights = new LinkedHashMap<>();
        symbols.forEach(symbol -> weights.put(symbol, 1));
        return weights;
    }
}
