package io.huffstream.internal.detect;

import io.huffstream.internal.planes.Layout;

/**
 * A layout as a sample suggests it.
 *
 * @param layout the cheapest in the sample
 * @param bits what the section would cost in it
 * @param odds how far to trust that it beats plain bytes
 */
public record Guess(Layout layout, long bits, Odds odds) {
    /** How a layout stands against plain bytes. */
    public enum Odds {
        /** It is plain, or chance explains its gain, or block borders nearly always gain more. */
        POOR,
        /** Both must be priced. */
        FAIR,
        /** It is forced, or has the noise of low digits, or saves a lot. */
        CERTAIN
    }

    public boolean isCertain() {
        return odds == Odds.CERTAIN;
    }

    /** Whether one byte fills most of the section. A sample prices that at a bit a byte or more, far too high. */
    public boolean isSparse(int length) {
        return bits < 2L * length;
    }
}
