package io.huffstream.cli;

import io.huffstream.HuffmanParameters;
import io.huffstream.HuffmanReadParameters;
import io.huffstream.cli.explain.ExplainOptions;
import io.huffstream.files.FileOperation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** What the user asked for. Options go by their long names. Wrong usage is an {@link IllegalArgumentException}. */
final class Options {
    private static final Pattern LONG_LEVEL = Pattern.compile("-[cdfklqrtvz]*(\\d\\d+|0).*");
    private static final Pattern SIZE = Pattern.compile("(\\d+)(?:([KMGT])I?)?B?");

    /** In the order given, with repeats. */
    private final List<String> given = new ArrayList<>();

    private final Map<String, String> values = new HashMap<>();
    private final List<String> files;
    private final @Nullable ExplainOptions explain;
    private int level = HuffmanParameters.DEFAULT.level();

    private Options(ParseResult parsed, @Nullable ExplainOptions explain) {
        for (OptionSpec option : parsed.matchedOptions()) {
            String[] names = option.names();
            String name = names[Math.min(1, names.length - 1)];
            given.add(name);
            if (Character.isDigit(names[0].charAt(1))) {
                level = names[0].charAt(1) - '0';
            }
            for (String value : option.originalStringValues()) {
                values.put(name, value);
            }
        }
        this.files = parsed.commandSpec().positionalParameters().get(0).originalStringValues();
        this.explain = explain != null && explain.requested() ? explain : null;
    }

    static Options parse(String[] args) {
        Syntax syntax = new Syntax();
        ExplainOptions explain = null;
        for (int i = 0; i < args.length && !args[i].equals("--"); i++) {
            // To the parser, zstd's -12 would be -1 and then -2.
            Matcher level = LONG_LEVEL.matcher(args[i]);
            if (level.matches()) {
                throw new IllegalArgumentException("levels go from -1 to -9, so there is no -" + level.group(1));
            }
            // The mixin is slow to load, so it waits for an option that could be its own.
            if (explain == null && args[i].startsWith("--") && !syntax.knows(args[i].split("=", 2)[0])) {
                explain = syntax.addExplain();
            }
        }
        return new Options(syntax.parser().parseArgs(args), explain);
    }

    /** Refuses options that contradict each other, or that would be ignored to the user's surprise. */
    void check() {
        exclusive("--list", "--test", "--bench");
        exclusive("--list", "--salvage", "--bench");
        exclusive("--stdout", "--output", "--output-dir");
        exclusive("--bench", "--decompress");
        exclusive("--bench", "--recursive");
        exclusive("--output", "--recursive");
        for (String reading : List.of("--list", "--test", "--bench")) {
            exclusive(reading, "--output", "--output-dir");
        }
        if (has("--robot") && !has("--list")) {
            throw new IllegalArgumentException("--robot goes with -l");
        }
        if (has("--output") && files.size() > 1) {
            throw new IllegalArgumentException("-o takes the result of one file; use --output-dir or -c for several");
        }
        if ("".equals(value("--output")) || "".equals(value("--output-dir"))) {
            throw new IllegalArgumentException("the name of the output is empty");
        }
        for (String other : List.of(
                "--list", "--test", "--bench", "--salvage", "--output", "--output-dir", "--recursive", "--rm")) {
            if (explain != null && has(other)) {
                throw new IllegalArgumentException("--explain does not go with " + other);
            }
        }
    }

    boolean has(String option) {
        return given.contains(option);
    }

    @Nullable
    String value(String option) {
        return values.get(option);
    }

    List<String> files() {
        return files;
    }

    /** Null unless an explanation is asked for. */
    @Nullable
    ExplainOptions explain() {
        return explain;
    }

    FileOperation operation() {
        if (has("--list")) {
            return FileOperation.LIST;
        } else if (has("--salvage")) {
            return FileOperation.SALVAGE;
        } else if (has("--test")) {
            return FileOperation.VERIFY;
        }
        return isLater("--decompress", "--compress") ? FileOperation.DECOMPRESS : FileOperation.COMPRESS;
    }

    boolean removeSource() {
        return isLater("--rm", "--keep");
    }

    /** 0 by default; each -v adds one, and each -q takes one away. */
    int verbosity() {
        int verbosity = 0;
        for (String option : given) {
            verbosity += option.equals("--verbose") ? 1 : option.equals("--quiet") ? -1 : 0;
        }
        return verbosity;
    }

    HuffmanParameters parameters(int defaultThreads) {
        return HuffmanParameters.builder()
                .level(level)
                .frameSize(saturated(size("--frame-size", HuffmanParameters.DEFAULT.frameSize())))
                .planeWidth(number("--planes", 0))
                .threads(number("--threads", defaultThreads))
                .build();
    }

    HuffmanReadParameters readParameters(int defaultThreads) {
        return HuffmanReadParameters.builder()
                .memoryLimitKiB(has("--memory") ? saturated(size("--memory", 0) / 1024) : -1)
                .maxDecodedSize(size("--max-size", Long.MAX_VALUE))
                .threads(number("--threads", defaultThreads))
                .build();
    }

    private boolean isLater(String option, String opposite) {
        return given.lastIndexOf(option) > given.lastIndexOf(opposite);
    }

    private void exclusive(String... options) {
        List<String> present = new ArrayList<>(List.of(options));
        present.retainAll(given);
        if (present.size() > 1) {
            throw new IllegalArgumentException(present.get(0) + " does not go with " + present.get(1));
        }
    }

    private int number(String option, int otherwise) {
        String text = value(option);
        try {
            return text == null ? otherwise : Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(option + " takes a whole number, not '" + text + "'", e);
        }
    }

    /** As for zstd, K, KB and KiB are all 1,024. */
    private long size(String option, long otherwise) {
        String text = value(option);
        if (text == null) {
            return otherwise;
        }
        Matcher size = SIZE.matcher(text.toUpperCase(Locale.ROOT));
        if (!size.matches()) {
            throw new IllegalArgumentException(option + " takes a size such as 65536, 64K or 2G, not '" + text + "'");
        }
        int shift = size.group(2) == null ? 0 : 10 * ("KMGT".indexOf(size.group(2)) + 1);
        try {
            return Math.multiplyExact(Long.parseLong(size.group(1)), 1L << shift);
        } catch (NumberFormatException | ArithmeticException e) {
            throw new IllegalArgumentException(option + " " + text + " is too large", e);
        }
    }

    private static int saturated(long value) {
        return (int) Math.min(value, Integer.MAX_VALUE);
    }
}
