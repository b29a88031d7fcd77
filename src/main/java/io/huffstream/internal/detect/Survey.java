package io.huffstream.internal.detect;

import io.huffstream.internal.planes.Layout;

/**
 * What a sample says of a section. All forms make their offers from it.
 *
 * @param kind what its bytes seem to be
 * @param text whether it is text, and not laid out as records
 * @param plain its size as one plane
 * @param layout the planes that suit the sample best, or {@link Layout#PLAIN}
 * @param inLayout its size in those
 * @param noisyPlanes a bit for each of those planes that is not worth counting
 * @param chance how far the sample may err
 */
public record Survey(
        Kind kind, boolean text, Price plain, Layout layout, Price inLayout, int noisyPlanes, Chance chance) {
    /** How a layout stands against plain bytes. */
    public enum Kind {
        /** Chance explains its gain, or block borders nearly always gain more. */
        BYTES,
        /** It has a period, as executables do, and either may win. */
        PERIODIC,
        /** It has the noise of low digits, or saves a lot. */
        NUMBERS
    }

    /** Of a section that is too short for a sample, and may have any size. */
    static Survey unsampled(int length, boolean text, Layout layout) {
        Price any = new Price(length, length);
        return new Survey(layout.width() > 1 ? Kind.PERIODIC : Kind.BYTES, text, any, layout, any, 0, Chance.NONE);
    }

    /** Whether its layout is worth an offer. */
    public boolean periodic() {
        return kind != Kind.BYTES;
    }
}
