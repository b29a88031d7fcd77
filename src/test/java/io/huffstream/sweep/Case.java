package io.huffstream.sweep;

import java.util.function.Supplier;

/**
 * One input of the sweep.
 *
 * @param family the kind of data, of which this is one point in the range
 * @param width the true width of its records, or 0 if it has none
 * @param withoutNaN the same decimals with no value missing, or null if it is not decimals with NaN
 */
public record Case(String family, String name, int width, Supplier<byte[]> data, Supplier<byte[]> withoutNaN) {
    public Case(String family, String name, int width, Supplier<byte[]> data) {
        this(family, name, width, data, null);
    }

    @Override
    public String toString() {
        return family + ": " + name;
    }
}
