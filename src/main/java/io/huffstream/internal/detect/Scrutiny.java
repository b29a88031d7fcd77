package io.huffstream.internal.detect;

/**
 * How hard to look for columns.
 *
 * @param longestSlice the most bytes of each slice of the sample
 * @param widest the widest record that is found unasked
 * @param rows how many lengths of a row are priced
 * @param gated whether to spare time: cheap tests first turn away weights and code, and short sections get short slices
 */
public record Scrutiny(int longestSlice, int widest, int rows, boolean gated) {
    private static final int SHORTEST_SLICE = 96;
    private static final int BYTES_FOR_EACH_OF_A_SLICE = 1024;

    int sliceBytes(int length) {
        return gated
                ? Math.min(longestSlice, Math.max(SHORTEST_SLICE, length / BYTES_FOR_EACH_OF_A_SLICE))
                : longestSlice;
    }
}
