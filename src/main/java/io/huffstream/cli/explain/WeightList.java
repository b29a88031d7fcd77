package io.huffstream.cli.explain;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the value of {@code --weights}, as people type it and as a shell leaves it once the quotes are gone. */
final class WeightList {
    /** The ways to write a symbol, up to its equals sign, in the order in which they are tried. */
    private static final List<Pattern> SYMBOLS = List.of(
            Pattern.compile("\\s*+'([^']++)'\\s*+="),
            Pattern.compile("\\s*+\"([^\"]++)\"\\s*+="),
            Pattern.compile("\\s*+([,=])\\s*+="),
            Pattern.compile("\\s*(\\s)="),
            Pattern.compile("\\s*+([^,=]*[^,=\\s])\\s*+="));

    /** A weight and what ends it: a comma, the end, or spaces before a one-word symbol. */
    private static final Pattern WEIGHT =
            Pattern.compile("\\s*+([^,\\s]*+)(?:\\s*+,|\\s*+\\z|\\s++(?=['\"]|[^,=\\s]++\\s*+=))");

    private static final Pattern COUNT = Pattern.compile("[-+]?[0-9]+");
    private static final Pattern FRACTION = Pattern.compile("([-+]?[0-9]+)/(0*[1-9][0-9]*)");

    private WeightList() {}

    /** Returns the weights in the order typed. Whole numbers come as counts, so that they stay exact. */
    static Map<String, Number> parse(String text) {
        if (text.isBlank()) {
            throw new IllegalArgumentException("no weights given; write them as a=45,b=13");
        }
        return text.contains("=") ? parseNamed(text) : parseBare(text);
    }

    private static Map<String, Number> parseNamed(String text) {
        Map<String, Number> weights = new LinkedHashMap<>();
        int end = text.stripTrailing().length();
        int position = 0;
        while (position < end) {
            Matcher symbol = symbolAt(text, position);
            Matcher weight = WEIGHT.matcher(text).region(symbol.end(), text.length());
            if (!weight.lookingAt()) {
                throw notANumber(symbol.group(1), upToComma(text, symbol.end()));
            }
            if (weights.put(symbol.group(1), number(symbol.group(1), weight.group(1))) != null) {
                throw new IllegalArgumentException("'" + symbol.group(1) + "' is given twice");
            }
            position = weight.end();
        }
        return weights;
    }

    private static Matcher symbolAt(String text, int position) {
        for (Pattern pattern : SYMBOLS) {
            Matcher symbol = pattern.matcher(text).region(position, text.length());
            if (symbol.lookingAt()) {
                return symbol;
            }
        }
        throw new IllegalArgumentException("expected SYMBOL=WEIGHT at character " + (position + 1) + ", but found '"
                + upToComma(text, position) + "'");
    }

    /** Names weights that come without symbols a to z, or with more of them, s01 and so on. */
    private static Map<String, Number> parseBare(String text) {
        List<String> items =
                Pattern.compile("\\s*,\\s*|\\s+").splitAsStream(text.strip()).toList();
        String numbered = "s%0" + Integer.toString(items.size()).length() + "d";
        Map<String, Number> weights = new LinkedHashMap<>();
        for (int i = 0; i < items.size(); i++) {
            String symbol = items.size() <= 26 ? Character.toString('a' + i) : Labels.format(numbered, i + 1);
            weights.put(symbol, number(symbol, items.get(i)));
        }
        return weights;
    }

    private static Number number(String symbol, String text) {
        if (text.isEmpty()) {
            throw new IllegalArgumentException("the weight of '" + symbol + "' is missing");
        }
        if (COUNT.matcher(text).matches()) {
            return new BigInteger(text);
        }
        Matcher fraction = FRACTION.matcher(text);
        if (fraction.matches()) {
            return new BigDecimal(fraction.group(1)).divide(new BigDecimal(fraction.group(2)), MathContext.DECIMAL128);
        }
        try {
            return text.endsWith("%")
                    ? new BigDecimal(text.substring(0, text.length() - 1)).scaleByPowerOfTen(-2)
                    : new BigDecimal(text);
        } catch (NumberFormatException | ArithmeticException e) {
            throw notANumber(symbol, text);
        }
    }

    private static String upToComma(String text, int position) {
        int comma = text.indexOf(',', position);
        return text.substring(position, comma < 0 ? text.length() : comma).strip();
    }

    private static IllegalArgumentException notANumber(String symbol, String text) {
        return new IllegalArgumentException("the weight of '" + symbol + "' is not a number: " + text);
    }
}
