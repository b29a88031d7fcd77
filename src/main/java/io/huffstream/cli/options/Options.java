package io.huffstream.cli.options;

import io.huffstream.HuffmanParameters;
import io.huffstream.HuffmanReadParameters;
import io.huffstream.cli.explain.ExplainOptions;
import io.huffstream.files.FileOperation;
import io.huffstream.files.OutputLayout;
import io.huffstream.internal.stream.Threads;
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
public final class Options {
    private static final Pattern SIZE = Pattern.compile("(\\d+)(?:([KMGT])I?)?B?");
    private static final String[] OUTPUTS = {"--output", "--output-dir", "--output-dir-flat", "--output-dir-mirror"};

    /** What a switch means when it is given {@code =false}. Any other is then as if it had not been given. */
    private static final Map<String, String> OPPOSITES = Map.of(
            "--keep", "--rm",
            "--compress", "--decompress",
            "--sparse", "--no-sparse",
            "--progress", "--no-progress",
            "--pass-through", "--no-pass-through");

    /** In the order given, with repeats. */
    private final List<String> given = new ArrayList<>();

    private final Map<String, List<String>> values = new HashMap<>();
    private final List<String> files;
    private final @Nullable ExplainOptions explain;

    private Options(ParseResult parsed, @Nullable ExplainOptions explain) {
        Map<String, Integer> repeats = new HashMap<>();
        for (OptionSpec option : parsed.matchedOptions()) {
            String[] names = option.names();
            String name = names[Math.min(1, names.length - 1)];
            int repeat = repeats.getOrDefault(name, 0);
            repeats.put(name, repeat + 1);
            values.put(name, option.originalStringValues());
            if (!Boolean.FALSE.equals(option.typedValues().get(repeat))) {
                given.add(name);
            } else {
                given.removeAll(List.of(name));
                if (OPPOSITES.containsKey(name)) {
                    given.add(OPPOSITES.get(name));
                }
            }
        }
        this.files = parsed.commandSpec().positionalParameters().get(0).originalStringValues();
        this.explain = explain != null && explain.requested() ? explain : null;
    }

    public static Options parse(String[] args) {
        Syntax syntax = new Syntax();
        String[] words = Spellings.plain(args, syntax);
        return new Options(syntax.parser().parseArgs(words), syntax.explain());
    }

    /** Refuses options that contradict each other, or that would be ignored to the user's surprise. */
    public void check() {
        exclusive("--list", "--test", "--bench");
        exclusive("--list", "--salvage", "--bench");
        exclusive("--bench", "--decompress");
        exclusive("--bench", "--recursive");
        exclusive("--output", "--recursive");
        exclusive(OUTPUTS);
        for (String output : OUTPUTS) {
            for (String other : List.of("--stdout", "--list", "--test", "--bench")) {
                exclusive(other, output);
            }
            if ("".equals(value(output))) {
                throw new IllegalArgumentException("the name of the output is empty");
            }
        }
        if (has("--robot") && !has("--list")) {
            throw new IllegalArgumentException("--robot goes with -l");
        }
        if (explain != null) {
            List<String> others = new ArrayList<>(List.of(OUTPUTS));
            others.addAll(List.of("--list", "--test", "--bench", "--salvage", "--recursive", "--rm"));
            others.retainAll(given);
            if (!others.isEmpty()) {
                throw new IllegalArgumentException("--explain does not go with " + others.get(0));
            }
        }
    }

    public boolean has(String option) {
        return given.contains(option);
    }

    /** The last value that the option was given. */
    public @Nullable String value(String option) {
        List<String> all = values.getOrDefault(option, List.of());
        return all.isEmpty() ? null : all.get(all.size() - 1);
    }

    public List<String> fileLists() {
        return values.getOrDefault("--filelist", List.of());
    }

    public List<String> files() {
        return files;
    }

    /** Null unless an explanation is asked for. */
    public @Nullable ExplainOptions explain() {
        return explain;
    }

    public FileOperation operation() {
        if (has("--list")) {
            return FileOperation.LIST;
        } else if (has("--salvage")) {
            return FileOperation.SALVAGE;
        } else if (has("--test")) {
            return FileOperation.VERIFY;
        }
        return isLater("--decompress", "--compress") ? FileOperation.DECOMPRESS : FileOperation.COMPRESS;
    }

    public boolean removeSource() {
        return isLater("--rm", "--keep");
    }

    /** 0 by default; each -v adds one, and each -q takes one away. */
    public int verbosity() {
        int verbosity = 0;
        for (String option : given) {
            verbosity += option.equals("--verbose") ? 1 : option.equals("--quiet") ? -1 : 0;
        }
        return verbosity;
    }

    /** Whichever of the three options named it. */
    public @Nullable String outputDirectory() {
        return value(
                switch (outputLayout()) {
                    case TREES -> "--output-dir";
                    case FLAT -> "--output-dir-flat";
                    case MIRROR -> "--output-dir-mirror";
                });
    }

    public OutputLayout outputLayout() {
        return has("--output-dir-flat")
                ? OutputLayout.FLAT
                : has("--output-dir-mirror") ? OutputLayout.MIRROR : OutputLayout.TREES;
    }

    /** The later of {@code --name} and {@code --no-name}, or {@code otherwise} if neither is given. */
    public boolean isOn(String name, boolean otherwise) {
        return has("--" + name) || has("--no-" + name) ? isLater("--" + name, "--no-" + name) : otherwise;
    }

    /** Whether {@code --max} is given or could be: it takes no older version of the format. */
    public boolean allowsMax() {
        int needed = HuffmanParameters.MAX.formatVersion();
        return number("--format-version", needed) >= needed;
    }

    /** What is not given is left to the builder, whose defaults follow {@code --lz} and {@code --max}. */
    public HuffmanParameters parameters(int defaultThreads) {
        HuffmanParameters.Builder builder = HuffmanParameters.builder()
                .level(level())
                .fields(has("--max"))
                .planeWidth(number("--planes", 0))
                .threads(threads(defaultThreads));
        if (has("--lz")) {
            builder.matches(true);
        }
        if (has("--format-version")) {
            int version = number("--format-version", 0);
            builder.formatVersion(version);
            checkVersion("--max", HuffmanParameters.MAX.formatVersion(), version);
            checkVersion("--lz", 2, version);
        }
        if (has("--frame-size")) {
            builder.frameSize(saturated(size("--frame-size", 0)));
        }
        return builder.build();
    }

    public HuffmanReadParameters readParameters(int defaultThreads) {
        return HuffmanReadParameters.builder()
                .zeroPadding(true)
                .memoryLimitKiB(has("--memory") ? saturated(size("--memory", 0) / 1024) : -1)
                .maxDecodedSize(size("--max-size", Long.MAX_VALUE))
                .threads(threads(defaultThreads))
                .build();
    }

    private void checkVersion(String option, int needed, int version) {
        if (has(option) && version < needed) {
            throw new IllegalArgumentException(option + " needs format version " + needed
                    + ", so it does not go with --format-version " + version);
        }
    }

    private int level() {
        int level = HuffmanParameters.DEFAULT.level();
        for (String option : given) {
            if (option.equals("--fast") || option.equals("--best")) {
                level = option.equals("--fast") ? 1 : 9;
            } else if (Spellings.isNumber(option.substring(1))) {
                level = option.charAt(1) - '0';
            }
        }
        return level;
    }

    /** A count above the most that the library starts means that most. */
    private int threads(int otherwise) {
        if (isLater("--single-thread", "--threads")) {
            return 1;
        }
        String text = value("--threads");
        return text != null && Spellings.isNumber(text)
                ? (int) Math.min(Double.parseDouble(text), Threads.MAX_COUNT)
                : number("--threads", otherwise);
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
