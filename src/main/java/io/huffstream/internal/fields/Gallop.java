package io.huffstream.internal.fields;

/** A search in steps that double, so that a short column takes little time beside a long key. */
public final class Gallop {
    private Gallop() {}

    /** The first index in {@code rising[from..to)} whose value is over a bound, or {@code to}. */
    public static int after(int[] rising, int from, int to, int bound) {
        int step = 1;
        while (from + step <= to && rising[from + step - 1] <= bound) {
            from += step;
            step *= 2;
        }
        for (step /= 2; step > 0; step /= 2) {
            if (from + step <= to && rising[from + step - 1] <= bound) {
                from += step;
            }
        }
        return from;
    }
}
