package io.huffstream.code;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Predicate;

/** Reads any kind of number as the decimal that its author meant. */
final class Decimals {
    /** Sums are exact, so the range of exponents bounds their size. */
    private static final BigDecimal SMALLEST = new BigDecimal("1e-1000");

    private static final BigDecimal LARGEST = new BigDecimal("1e1000");

    private Decimals() {}

    /** Whether the number is of a type that counts. */
    static boolean isCount(Number number) {
        return fitsLong(number) || number instanceof BigInteger;
    }

    static boolean isZero(Number number) {
        return number instanceof BigDecimal decimal ? decimal.signum() == 0 : number.doubleValue() == 0;
    }

    /** Checks a weight that is not zero, and returns it as a decimal. */
    static BigDecimal weight(Object symbol, Number number) {
        BigDecimal weight;
        if (fitsLong(number)) {
            weight = BigDecimal.valueOf(number.longValue());
        } else if (number instanceof BigInteger integer) {
            weight = new BigDecimal(integer);
        } else if (number instanceof BigDecimal decimal) {
            weight = decimal;
        } else if (!Double.isFinite(number.doubleValue())) {
            throw refuse(symbol, number, "is not a finite number");
        } else if (number instanceof Float) {
            weight = shortest(number, 6, decimal -> decimal.floatValue() == number.floatValue());
        } else {
            weight = shortest(number, 15, decimal -> decimal.doubleValue() == number.doubleValue());
        }
        if (weight.signum() < 0) {
            throw refuse(symbol, number, "is negative");
        }
        if (weight.compareTo(SMALLEST) < 0 || weight.compareTo(LARGEST) > 0) {
            throw refuse(symbol, number, "is outside the range from 1e-1000 to 1e1000");
        }
        return plain(weight);
    }

    /** Gives each value one form, so that {@code equals} works: 100 and 0.5, never 1E+2 or 0.50. */
    static BigDecimal plain(BigDecimal value) {
        BigDecimal stripped = value.scale() > 0 ? value.stripTrailingZeros() : value;
        return stripped.scale() < 0 ? stripped.setScale(0, RoundingMode.UNNECESSARY) : stripped;
    }

    /**
     * Rounds to the fewest digits that give the same number back. {@code Double.toString} would do, if its digits did
     * not depend on the JDK's version. Any decimal of up to {@code safeDigits} survives, so the search starts there.
     */
    private static BigDecimal shortest(Number number, int safeDigits, Predicate<BigDecimal> isSame) {
        BigDecimal exact = new BigDecimal(number.doubleValue());
        for (int digits = safeDigits; digits < 17; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (isSame.test(rounded)) {
                return rounded;
            }
        }
        return exact.round(new MathContext(17, RoundingMode.HALF_EVEN));
    }

    private static boolean fitsLong(Number number) {
        return number instanceof Long
                || number instanceof Integer
                || number instanceof Short
                || number instanceof Byte
                || number instanceof AtomicLong
                || number instanceof AtomicInteger
                || number instanceof LongAdder
                || number instanceof LongAccumulator;
    }

    private static IllegalArgumentException refuse(Object symbol, Number number, String fault) {
        return new IllegalArgumentException("the weight of " + SymbolOrder.name(symbol) + " " + fault + ": " + number);
    }
}
