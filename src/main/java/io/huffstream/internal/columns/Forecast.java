package io.huffstream.internal.columns;

/**
 * What a column is likely to take with a palette, leaving aside the palette's values and what matches may save.
 *
 * @param treatment the best with a palette
 * @param bytes those of its mask and places
 * @param masked whether a mask serves the places: its own, or that of sparse blocks where most fields are missing
 */
public record Forecast(Treatment treatment, long bytes, boolean masked) {}
