package io.huffstream.bench.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The points of the chart that one line joins.
 *
 * @param labels what is written at some of them, by contender
 */
public record Series(String title, String colour, List<String> contenders, Map<String, String> labels) {
    private static final List<Integer> ALL_LEVELS =
            IntStream.rangeClosed(1, 9).boxed().toList();

    public static final Series HUFFMAN = levels("huffman", "huffman, levels 1 to 9", "#ea580c", ALL_LEVELS, 1, 5, 9);
    public static final Series HUFFMAN_LZ =
            levels("huffman-lz", "huffman-lz, levels 1 to 9", "#1d4ed8", ALL_LEVELS, 1, 5, 9);
    public static final Series HUFFMAN_MAX =
            levels("huffman-max", "huffman-max, levels 1 to 9", "#be185d", ALL_LEVELS, 1, 5, 9);

    static final Series GZIP = point("gzip -6", "#047857", "factory:gz", "gzip");

    static Series point(String title, String colour, String contender, String label) {
        return new Series(title, colour, List.of(contender), Map.of(contender, label));
    }

    static Series zstd(String title, int... levels) {
        return levels("zstd", title, "#475569", IntStream.of(levels).boxed().toList(), levels);
    }

    private static Series levels(String name, String title, String colour, List<Integer> levels, int... labelled) {
        return new Series(
                title,
                colour,
                levels.stream().map(level -> name + "-" + level).toList(),
                IntStream.of(labelled).boxed().collect(Collectors.toMap(level -> name + "-" + level, String::valueOf)));
    }

    /** The first curve is drawn wider, so that it still shows where the second lies on it. */
    double extraWidth() {
        return equals(HUFFMAN) ? 1.2 : 0;
    }

    String stroke() {
        return "stroke='%s' stroke-width='%.1f'".formatted(colour, 1.5 + 2 * extraWidth());
    }
}
