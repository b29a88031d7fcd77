package io.huffstream.bench.suite;

import io.huffstream.bench.measure.Inputs;
import io.huffstream.bench.measure.Sample;
import io.huffstream.bench.report.Page;
import io.huffstream.bench.report.Table;
import io.huffstream.sweep.Case;
import io.huffstream.sweep.Sweep;
import io.huffstream.sweep.Sweep.Finding;
import io.huffstream.sweep.Sweep.Rule;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a user could gain by second-guessing the writer, on generated families and the corpus. Nothing is timed. */
final class SweepSuite {
    private static final int LISTED = 20;

    /** The widths of the corpus's arrays that have several numbers to a record. */
    private static final Map<String, Integer> RECORDS = Map.of(
            "arrays/astronaut.rgb",
            3,
            "arrays/audio-stereo.i16",
            4,
            "arrays/ecg-12lead.i16",
            24,
            "arrays/lidar-points.rec30",
            30);

    /** The width of any other array is that of its numbers, which its suffix gives in bits. */
    private static final Pattern SUFFIX = Pattern.compile("\\.b?[if](\\d+)$");

    private SweepSuite() {}

    static void run(Setup setup, Page page) throws IOException {
        List<Case> cases = new ArrayList<>(Sweep.generated(setup.seed, setup.sweepBytes));
        int generated = cases.size();
        for (Sample sample : new Inputs(setup.corpus().root(), "/", 1).samples()) {
            cases.add(new Case("corpus", sample.name(), width(sample), sample::data));
        }
        List<Finding> findings = cases.parallelStream()
                .flatMap(input -> Sweep.measure(input).stream())
                .sorted(Comparator.comparingDouble(Finding::strain).reversed())
                .toList();

        page.add("%,d generated cases of %,d bytes from seed %d, and %,d files. Each ratio allows for 100 bytes and a"
                .concat(" thousandth of the input.")
                .formatted(generated, setup.sweepBytes, setup.seed, cases.size() - generated));
        double kept = Sweep.shareKept(findings);
        double worst = findings.get(0).strain();
        Table targets = new Table("what", "target", "measured", "holds");
        targets.add(
                "Cases that keep every rule",
                "%.0f%%".formatted(100 * Sweep.LEAST_SHARE),
                "%.1f%%".formatted(100 * kept),
                holds(kept >= Sweep.LEAST_SHARE));
        targets.add(
                "The worst ratio over its limit",
                "at most " + Sweep.WORST,
                "%.2f".formatted(worst),
                holds(worst <= Sweep.WORST));
        page.add(targets).add("The rules", rules(findings)).add("The worst cases", worstCases(findings));
    }

    private static String holds(boolean holds) {
        return holds ? "yes" : "**no**";
    }

    private static int width(Sample sample) {
        Matcher suffix = SUFFIX.matcher(sample.name());
        int ofNumbers = suffix.find() ? Integer.parseInt(suffix.group(1)) / Byte.SIZE : 0;
        return RECORDS.getOrDefault(sample.name(), ofNumbers);
    }

    private static Table rules(List<Finding> worstFirst) {
        Table table = new Table("this", "over that", "limit", "cases", "over the limit", "worst");
        for (Rule rule : Rule.values()) {
            List<Finding> own = worstFirst.stream()
                    .filter(finding -> finding.rule() == rule)
                    .toList();
            table.add(
                    rule.what,
                    rule.against,
                    "%.2f".formatted(rule.limit),
                    "%,d".formatted(own.size()),
                    "%,d"
                            .formatted(own.stream()
                                    .filter(finding -> finding.strain() > 1)
                                    .count()),
                    "%.2f".formatted(own.get(0).ratio()));
        }
        return table.leftColumns(2);
    }

    private static Table worstCases(List<Finding> worstFirst) {
        Table table = new Table("input", "rule", "bytes", "against", "ratio");
        for (Finding finding : worstFirst.subList(0, LISTED)) {
            table.add(
                    finding.input().toString(),
                    finding.rule().what + " over " + finding.rule().against,
                    "%,d".formatted(finding.size()),
                    "%,d".formatted(finding.other()),
                    "%.2f".formatted(finding.ratio()));
        }
        return table.leftColumns(2);
    }
}
