package io.huffstream.cli.explain;

import io.huffstream.code.HuffmanCode;
import io.huffstream.code.Merge;
import io.huffstream.code.Node;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The optimal code for some weights, as text. */
final class CodeReport<S> {
    private final List<S> unused;
    private final HuffmanCode<S> code;
    private final HuffmanCode<S> unlimited;
    private final Function<S, String> label;

    CodeReport(Map<S, ? extends Number> weights, int maxLength, Function<S, String> label) {
        this.code = HuffmanCode.of(weights, maxLength);
        this.unlimited = HuffmanCode.of(weights);
        this.unused = weights.keySet().stream()
                .filter(symbol -> code.length(symbol) == 0)
                .toList();
        this.label = label;
    }

    String svg() {
        return new TreePicture<>(code.tree(), label).toSvg();
    }

    void print(boolean withSteps, PrintStream out) {
        if (withSteps) {
            printSteps(out);
            out.println();
        }
        printCodewords(out);
        out.println();
        printTotals(out);
    }

    private void printSteps(PrintStream out) {
        List<Merge<S>> merges = code.merges();
        if (merges.isEmpty()) {
            out.println("One symbol needs no merges.");
            return;
        }
        out.println(
                code.equals(unlimited)
                        ? "Each step merges the two lightest trees."
                        : "Huffman's tree is too deep, so package-merge chose the lengths."
                                + " Each step merges the two lightest trees of the deepest level.");
        Map<Node<S>, String> steps = new HashMap<>();
        Function<Node<S>, String> describe = node -> (node.isLeaf() ? label.apply(node.symbol()) : steps.get(node))
                + " (" + Labels.ofWeight(node.weight()) + ")";
        Table table = new Table("rllr").row("step", "first", "second", "sum");
        for (Merge<S> merge : merges) {
            String step = "#" + (steps.size() + 1);
            steps.put(merge.result(), step);
            table.row(
                    step,
                    describe.apply(merge.first()),
                    describe.apply(merge.second()),
                    Labels.ofWeight(merge.result().weight()));
        }
        table.print(out);
    }

    private void printCodewords(PrintStream out) {
        Table table = new Table("lrrl").row("symbol", "weight", "length", "codeword");
        code.symbols().stream()
                .sorted(Comparator.comparingInt(code::length))
                .forEach(symbol -> table.row(
                        label.apply(symbol),
                        Labels.ofWeight(code.weight(symbol)),
                        Integer.toString(code.length(symbol)),
                        code.codeword(symbol).toString()));
        unused.forEach(symbol -> table.row(label.apply(symbol), "0", "-", "none"));
        table.print(out);
    }

    private void printTotals(PrintStream out) {
        BigDecimal fixed = code.fixedLengthCost();
        BigDecimal saving = fixed.subtract(code.cost()).divide(fixed, MathContext.DECIMAL64);
        BigDecimal fixedLength = fixed.divide(code.totalWeight(), MathContext.DECIMAL64);
        Table table = new Table("ll")
                .row("total bits", Labels.ofWeight(code.cost()))
                .row("bits per symbol", Labels.format("%.4f", code.expectedLength()))
                .row("entropy", Labels.format("%.4f", code.entropy()))
                .row("fixed-length bits", Labels.ofWeight(fixed) + " (" + fixedLength.intValue() + " per symbol)")
                .row("saving", Labels.percent(saving.doubleValue()));
        if (!code.equals(unlimited)) {
            table.row("bits with no limit", Labels.ofWeight(unlimited.cost()));
        }
        table.print(out);
    }
}
