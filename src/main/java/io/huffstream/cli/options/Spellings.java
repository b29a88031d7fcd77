package io.huffstream.cli.options;

import io.huffstream.HuffmanParameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Rewrites what zstd takes and the parser would misread. To the parser {@code -19} is {@code -1} and then {@code -9},
 * and an option that may have a value would take the file after it.
 */
final class Spellings {
    private static final Set<String> MAY_HAVE_A_NUMBER = Set.of("--fast", "--long");

    private final Syntax syntax;
    private final List<String> words = new ArrayList<>();

    private Spellings(Syntax syntax) {
        this.syntax = syntax;
    }

    /** The same command line, for the parser of {@code syntax}. */
    static String[] plain(String[] args, Syntax syntax) {
        Spellings spellings = new Spellings(syntax);
        int next = 0;
        while (next < args.length && !args[next].equals("--")) {
            String word = args[next++];
            if (spellings.add(word, next < args.length ? args[next] : null) && next < args.length) {
                spellings.words.add(args[next++]);
            }
        }
        spellings.words.addAll(Arrays.asList(args).subList(next, args.length));
        return spellings.words.toArray(new String[0]);
    }

    /** Returns whether the next word is this one's value. */
    private boolean add(String word, @Nullable String next) {
        if (word.startsWith("--")) {
            return addLong(word);
        } else if (!isOperand(word)) {
            return addCluster(word, next);
        }
        words.add(word);
        return false;
    }

    private boolean addLong(String word) {
        int equals = word.indexOf('=');
        String name = equals < 0 ? word : word.substring(0, equals);
        OptionSpec option = syntax.find(name);
        if (equals < 0) {
            words.add(word);
            return option != null && takesValue(option);
        }
        String value = word.substring(equals + 1);
        boolean switched = value.equalsIgnoreCase("true") || value.equalsIgnoreCase("false");
        if (option == null || takesValue(option) || switched) {
            words.add(word);
        } else if (name.equals("--adapt") || (MAY_HAVE_A_NUMBER.contains(name) && isNumber(value))) {
            words.add(name);
        } else {
            String allowed = MAY_HAVE_A_NUMBER.contains(name) ? "a whole number" : "only true or false";
            throw new IllegalArgumentException(name + " takes " + allowed + ", not '" + value + "'");
        }
        return false;
    }

    private boolean addCluster(String cluster, @Nullable String next) {
        int at = 1;
        while (at < cluster.length()) {
            int end = digitsEnd(cluster, at);
            String name = end > at ? level(cluster.substring(at, end)) : "-" + cluster.charAt(at);
            OptionSpec option = syntax.find(name);
            if (option == null) {
                throw new IllegalArgumentException(
                        "Unknown option: '" + name + "'" + (name.equals(cluster) ? "" : " in '" + cluster + "'"));
            }
            end = Math.max(end, at + 1);
            if (name.equals("-o") && next != null && isOperand(next)) {
                checkAttachedOutput(cluster, cluster.substring(end), next);
            }
            // As in zstd, more flags may follow the count of threads.
            at = name.equals("-T") ? digitsEnd(cluster, end) : end;
            if (at == end && (takesValue(option) || cluster.startsWith("=", at))) {
                words.add(name + cluster.substring(at));
                return at == cluster.length();
            }
            words.add(name + cluster.substring(end, at));
        }
        return false;
    }

    /** To zstd {@code -of out} is {@code -o out -f}. To the parser it compresses {@code out} to {@code f}. */
    private void checkAttachedOutput(String cluster, String attached, String operand) {
        if (!attached.isEmpty() && isAllFlags(attached)) {
            throw new IllegalArgumentException("'" + cluster + "' is ambiguous: write '-o " + operand + " -" + attached
                    + "' if the output is " + operand + ", or '-o " + attached + "' if it is " + attached);
        }
    }

    /** Levels count as flags, and so does an option with its number, such as {@code T4}. */
    private boolean isAllFlags(String letters) {
        for (int at = digitsEnd(letters, 0); at < letters.length(); at = digitsEnd(letters, at + 1)) {
            String name = "-" + letters.charAt(at);
            OptionSpec option = name.equals("-o") ? null : syntax.find(name);
            if (option == null || (takesValue(option) && digitsEnd(letters, at + 1) == at + 1)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isOperand(String word) {
        return !word.startsWith("-") || word.length() == 1;
    }

    /** As in zstd, level 0 is the default. */
    private static String level(String digits) {
        int level = 0;
        for (int i = 0; i < digits.length(); i++) {
            level = Math.min(10 * level + digits.charAt(i) - '0', 9);
        }
        return "-" + (level == 0 ? HuffmanParameters.DEFAULT.level() : level);
    }

    private static boolean takesValue(OptionSpec option) {
        return option.arity().max() > 0;
    }

    static boolean isNumber(String text) {
        return !text.isEmpty() && digitsEnd(text, 0) == text.length();
    }

    private static int digitsEnd(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
