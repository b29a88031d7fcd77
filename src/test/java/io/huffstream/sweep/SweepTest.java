package io.huffstream.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.sweep.Sweep.Finding;
import io.huffstream.sweep.Sweep.Rule;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A quick part of the sweep. {@code bin/bench suite sweep} runs all of it, on longer inputs and with the corpus. */
class SweepTest {
    /** It shares no factor with the lengths of the families' inner loops. */
    private static final int EVERY = 11;

    @Test
    @Tag("slow")
    void aUserGainsLittleBySecondGuessingTheWriter() {
        List<Case> all = Sweep.generated(1, 256 << 10);
        List<Finding> findings = IntStream.range(0, all.size())
                .filter(i -> i % EVERY == 0)
                .parallel()
                .mapToObj(all::get)
                .flatMap(input -> Sweep.measure(input).stream())
                .toList();
        assertThat(findings).extracting(Finding::rule).contains(Rule.values());
        assertThat(findings)
                .filteredOn(finding -> finding.strain() > Sweep.WORST)
                .isEmpty();
        assertThat(Sweep.shareKept(findings))
                .as(
                        "%s",
                        findings.stream()
                                .filter(finding -> finding.strain() > 1)
                                .toList())
                .isGreaterThanOrEqualTo(Sweep.LEAST_SHARE);
    }

    @Test
    void aCaseThatBreaksAnyRuleCountsOnce() {
        Case sound = new Case("family", "sound", 0, () -> new byte[0]);
        Case broken = new Case("family", "broken", 0, () -> new byte[0]);
        // Of 100,000 bytes, 200 are allowed for.
        assertThat(Sweep.shareKept(List.of(
                        new Finding(sound, 100_000, Rule.MATCHES, 1249, 1000),
                        new Finding(broken, 100_000, Rule.MATCHES, 1251, 1000),
                        new Finding(broken, 100_000, Rule.WIDTH, 5000, 1000),
                        new Finding(broken, 100_000, Rule.NAN, 1000, 1000))))
                .isEqualTo(0.5);
    }
}
