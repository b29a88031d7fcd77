package io.huffstream.internal.columns;

/**
 * What is done to a column that is coded apart.
 *
 * <pre>
 * Its first byte:  | reserved:5 | size of a place:2 | gaps:1 |
 * </pre>
 *
 * @param gaps whether one value is left out, and a mask says where
 * @param missing that value
 * @param palette whether the other fields become places in a palette, and how that is sorted
 */
public record Treatment(boolean gaps, long missing, Order palette) {
    /** The fields as they are. */
    public static final Treatment NONE = new Treatment(false, 0, Order.NO_PALETTE);

    static final int GAPS = 1;
    static final int PLACE_SHIFT = 1;
    static final int RESERVED = 1 << 3;

    /** How a writer sorts a palette. A reader need not know. */
    public enum Order {
        NO_PALETTE,
        /** Near values get near places, and the palette has small differences. */
        BY_VALUE,
        /** The commonest values get the places of one byte. */
        BY_COUNT
    }
}
