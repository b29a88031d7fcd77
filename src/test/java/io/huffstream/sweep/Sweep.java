package io.huffstream.sweep;

import io.huffstream.HuffmanCompressor;
import io.huffstream.HuffmanDecompressor;
import io.huffstream.HuffmanParameters;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Measures what a user could gain by second-guessing the writer. */
public final class Sweep {
    /** The share of cases that must keep every rule. */
    public static final double LEAST_SHARE = 0.99;

    /** No case may pass a limit by this factor. */
    public static final double WORST = 1.5;

    /** A ratio of two sizes, and the most that it may be. */
    public enum Rule {
        WIDTH("Told nothing", "told the width", 1.15),
        MATCHES("With matches", "without", 1.05),
        LEVEL_9("Level 9", "level 5", 1.05),
        LEVEL_9_WITH_MATCHES("Level 9 with matches", "level 5", 1.05),
        LEVEL_5("Level 5", "level 1", 1.10),
        LEVEL_5_WITH_MATCHES("Level 5 with matches", "level 1", 1.15),
        NAN("Decimals with NaN", "without NaN", 1.6);

        public final String what;
        public final String against;
        public final double limit;

        Rule(String what, String against, double limit) {
            this.what = what;
            this.against = against;
            this.limit = limit;
        }
    }

    /** How one case stands to one rule. */
    public record Finding(Case input, int length, Rule rule, int size, int other) {
        /** The ratio, after 100 bytes and a thousandth of the input are allowed for. */
        public double ratio() {
            return (size - 100 - length / 1000.0) / other;
        }

        /** The ratio over its limit. */
        public double strain() {
            return ratio() / rule.limit;
        }
    }

    private Sweep() {}

    public static List<Case> generated(long seed, int length) {
        return Stream.concat(ArrayFamilies.of(seed, length).stream(), TextFamilies.of(seed, length).stream())
                .toList();
    }

    /** The share of the cases that keep all their rules. */
    public static double shareKept(List<Finding> findings) {
        double broken = findings.stream()
                .filter(f -> f.strain() > 1)
                .map(Finding::input)
                .distinct()
                .count();
        return 1 - broken / findings.stream().map(Finding::input).distinct().count();
    }

    /** Holds a case to each rule that applies to it. Every result must also round-trip. */
    public static List<Finding> measure(Case input) {
        byte[] data = input.data().get();
        int usual = size(data, level(5));
        int matched = size(data, level(5).matches(true));
        List<Finding> findings = new ArrayList<>();
        Adder adder = (rule, size, other) -> findings.add(new Finding(input, data.length, rule, size, other));
        if (input.width() > 0) {
            adder.add(Rule.WIDTH, usual, size(data, level(5).planeWidth(input.width())));
        }
        adder.add(Rule.MATCHES, matched, usual);
        adder.add(Rule.LEVEL_9, size(data, level(9)), usual);
        adder.add(Rule.LEVEL_9_WITH_MATCHES, size(data, level(9).matches(true)), matched);
        adder.add(Rule.LEVEL_5, usual, size(data, level(1)));
        adder.add(Rule.LEVEL_5_WITH_MATCHES, matched, size(data, level(1).matches(true)));
        if (input.withoutNaN() != null) {
            adder.add(Rule.NAN, usual, size(input.withoutNaN().get(), level(5)));
        }
        return findings;
    }

    private interface Adder {
        void add(Rule rule, int size, int other);
    }

    private static HuffmanParameters.Builder level(int level) {
        return HuffmanParameters.builder().level(level);
    }

    private static int size(byte[] data, HuffmanParameters.Builder parameters) {
        byte[] file = new HuffmanCompressor(parameters.build()).compress(data);
        try {
            if (!Arrays.equals(data, new HuffmanDecompressor().decompress(file))) {
                throw new IllegalStateException("other bytes came back with " + parameters.build());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.length;
    }
}
