package io.huffstream.cli.explain;

import io.huffstream.internal.choice.Form;
import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.Map;

/** What the sections of compressed input hold, and where the bytes of their columns, matches and fields went. */
final class SectionSums {
    /** Each section of columns or fields may have its own words, and memory must not grow with the input. */
    private static final int MOST_FINDINGS = 12;

    private static final int MOST_PARTS = 40;

    private static final class Finding {
        long decoded;
        long encoded;
    }

    private final Map<String, Finding> findings = new LinkedHashMap<>();
    private final Map<String, Long> parts = new LinkedHashMap<>();
    private long decoded;

    void add(Form form, String description, int decodedLength, int codedBytes, Map<String, Integer> itsParts) {
        decoded += decodedLength;
        String name = form == Form.MATCHES ? "matches" : description;
        if ((form == Form.COLUMNS || form == Form.FIELDS)
                && findings.size() >= MOST_FINDINGS
                && !findings.containsKey(name)) {
            name = form == Form.COLUMNS ? "other records" : "other rows of fields";
        }
        if (decodedLength > 0) {
            Finding finding = findings.computeIfAbsent(name, key -> new Finding());
            finding.decoded += decodedLength;
            finding.encoded += codedBytes;
        }
        itsParts.forEach((part, bytes) -> {
            boolean listed = form != Form.FIELDS || parts.size() < MOST_PARTS || parts.containsKey(part);
            parts.merge(listed ? part : "other columns", (long) bytes, Long::sum);
        });
    }

    long decoded() {
        return decoded;
    }

    /** Prints nothing if there were only plain bytes and planes, which the frames' own lines describe. */
    void print(long size, PrintStream out) {
        if (parts.isEmpty()) {
            return;
        }
        Table found = new Table("rrl").row("decoded", "encoded", "found");
        findings.forEach((name, finding) ->
                found.row(Labels.format("%,d", finding.decoded), Labels.format("%,d", finding.encoded), name));
        out.println();
        found.print(out);

        Table spent = new Table("lrr").row("spent on", "bytes", "share");
        parts.forEach((name, bytes) -> {
            if (bytes > 0) {
                spent.row(name, Labels.format("%,d", bytes), Labels.format("%.2f%%", 100.0 * bytes / size));
            }
        });
        out.println();
        spent.print(out);
    }
}
