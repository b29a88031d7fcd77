package io.huffstream.cli.explain;

import io.huffstream.code.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Draws a code's tree as SVG. Each leaf has a slot of its own, and a branch sits midway between its children, so
 * nothing overlaps. A small tree grows downwards, as in a textbook. A large one grows to the right, one leaf a line,
 * so that it scrolls like a page.
 */
final class TreePicture<S> {
    /** How every picture starts. */
    static final String SIGNATURE = "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"huffman-tree\"";

    private static final int MAX_LEAVES_DOWNWARDS = 16;
    private static final int MARGIN = 16;
    private static final int CHARACTER_WIDTH = 8;
    private static final int LINE_HEIGHT = 16;
    private static final int PADDING = 8;
    private static final int BOX_HEIGHT = 22;

    /** A node and its place: a depth, and a slot counted in leaves. */
    private static final class Place {
        final @Nullable Place parent;
        final int depth;
        final char bit;
        final String weight;
        final @Nullable String symbol;
        double slot;
        int children;

        Place(@Nullable Place parent, char bit, String weight, @Nullable String symbol) {
            this.parent = parent;
            this.depth = parent == null ? 0 : parent.depth + 1;
            this.bit = bit;
            this.weight = weight;
            this.symbol = symbol;
        }
    }

    private record Pending<S>(Node<S> node, @Nullable Place parent, char bit) {}

    /** Parents before their children, and the 0 side first. */
    private final List<Place> places = new ArrayList<>();

    private final boolean downwards;
    private final int slotSize;
    private final int levelSize;
    private final int widestBranch;

    TreePicture(Node<S> root, Function<S, String> label) {
        downwards = layOut(root, label) <= MAX_LEAVES_DOWNWARDS;
        widestBranch = places.stream()
                .filter(place -> place.symbol == null)
                .mapToInt(this::width)
                .max()
                .orElseThrow();
        slotSize = downwards ? places.stream().mapToInt(this::width).max().orElseThrow() + 28 : BOX_HEIGHT + 4;
        levelSize = downwards ? 68 : widestBranch + 40;
    }

    /** Fills in the places, and returns the number of leaves. */
    private int layOut(Node<S> root, Function<S, String> label) {
        int leaves = 0;
        Deque<Pending<S>> stack = new ArrayDeque<>();
        stack.push(new Pending<>(root, null, ' '));
        while (!stack.isEmpty()) {
            Pending<S> next = stack.pop();
            Node<S> node = next.node();
            String symbol = node.isLeaf() ? label.apply(node.symbol()) : null;
            Place place = new Place(next.parent(), next.bit(), Labels.ofWeight(node.weight()), symbol);
            places.add(place);
            if (node.isLeaf()) {
                place.slot = leaves++;
            }
            for (char bit = '1'; bit >= '0'; bit--) {
                Node<S> child = bit == '1' ? node.one() : node.zero();
                if (child != null) {
                    stack.push(new Pending<>(child, place, bit));
                    place.children++;
                }
            }
        }
        for (int i = places.size() - 1; i >= 0; i--) {
            Place place = places.get(i);
            if (place.parent != null) {
                place.parent.slot += place.slot / place.parent.children;
            }
        }
        return leaves;
    }

    String toSvg() {
        int right = 0;
        int bottom = 0;
        StringBuilder edges = new StringBuilder();
        StringBuilder nodes = new StringBuilder();
        for (Place place : places) {
            right = Math.max(right, downwards ? x(place) + slotSize / 2 : left(place) + width(place));
            bottom = Math.max(bottom, top(place) + height(place));
            if (place.parent != null) {
                drawEdge(place.parent, place, edges, nodes);
            }
            drawNode(place, nodes);
        }
        return Labels.format("""
                %1$s width="%2$d" height="%3$d" viewBox="0 0 %2$d %3$d" role="img">
                <title>The tree of a Huffman code</title>
                <rect width="%2$d" height="%3$d" fill="#fff"/>
                <g fill="none" stroke="#7b8794" stroke-width="1.25">
                %4$s</g>
                <g font-family="Menlo, Consolas, monospace" font-size="13" text-anchor="middle" fill="#1f2933">
                %5$s</g>
                </svg>
                """, SIGNATURE, right + MARGIN, bottom + MARGIN, edges, nodes);
    }

    private void drawEdge(Place parent, Place child, StringBuilder edges, StringBuilder labels) {
        int labelX;
        int labelY;
        if (downwards) {
            edges.append(Labels.format("<path d=\"M%d %dL%d %d\"/>\n", x(parent), y(parent), x(child), top(child)));
            labelX = (x(parent) + x(child)) / 2 + (child.bit == '0' ? -9 : 9);
            labelY = (y(parent) + top(child)) / 2 - 4;
        } else {
            int fork = x(parent) + widestBranch / 2 + 10;
            edges.append(Labels.format(
                    "<path d=\"M%d %dH%dV%dH%d\"/>\n", x(parent), y(parent), fork, y(child), left(child)));
            labelX = fork + 14;
            labelY = y(child) - 7;
        }
        labels.append(text(labelX, labelY, " class=\"bit\" fill=\"#b4500a\"", Character.toString(child.bit)));
    }

    private void drawNode(Place place, StringBuilder svg) {
        String symbol = place.symbol;
        svg.append(Labels.format(
                "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" %s/>\n",
                left(place),
                top(place),
                width(place),
                height(place),
                symbol == null
                        ? "rx=\"11\" fill=\"#f5f7fa\" stroke=\"#7b8794\""
                        : "rx=\"3\" fill=\"#e3f0fc\" stroke=\"#2a6fb0\""));
        int weightX = x(place);
        int weightY = y(place);
        if (symbol != null) {
            int symbolX = downwards ? x(place) : left(place) + PADDING + textWidth(symbol) / 2;
            svg.append(text(symbolX, y(place), " class=\"symbol\" font-weight=\"bold\"", symbol));
            if (downwards) {
                weightY += LINE_HEIGHT;
            } else {
                weightX = left(place) + width(place) - PADDING - textWidth(place.weight) / 2;
            }
        }
        svg.append(text(weightX, weightY, " class=\"weight\"", place.weight));
    }

    /** Text centred on a point. The baseline is set by hand, as not every viewer can centre it. */
    private static String text(int x, int y, String attributes, String content) {
        String escaped = content.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        return Labels.format("<text x=\"%d\" y=\"%d\"%s>%s</text>\n", x, y + 5, attributes, escaped);
    }

    private int x(Place place) {
        return MARGIN + (downwards ? along(place) : widestBranch / 2 + place.depth * levelSize);
    }

    /** The middle of a node's first line. */
    private int y(Place place) {
        return MARGIN + (downwards ? BOX_HEIGHT / 2 + place.depth * levelSize : along(place));
    }

    private int along(Place place) {
        return (int) ((place.slot + 0.5) * slotSize);
    }

    private int left(Place place) {
        return x(place) - (downwards || place.symbol == null ? width(place) : widestBranch) / 2;
    }

    private int top(Place place) {
        return y(place) - BOX_HEIGHT / 2;
    }

    private int width(Place place) {
        int weight = textWidth(place.weight);
        if (place.symbol == null) {
            return weight + 2 * PADDING;
        }
        int symbol = textWidth(place.symbol);
        return (downwards ? Math.max(symbol, weight) : symbol + 2 * CHARACTER_WIDTH + weight) + 2 * PADDING;
    }

    private int height(Place place) {
        return downwards && place.symbol != null ? BOX_HEIGHT + LINE_HEIGHT : BOX_HEIGHT;
    }

    private static int textWidth(String text) {
        return Labels.width(text) * CHARACTER_WIDTH;
    }
}
