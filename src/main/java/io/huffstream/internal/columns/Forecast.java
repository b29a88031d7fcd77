package io.huffstream.internal.columns;

/**
 * What a column is likely to take with a palette, leaving aside the palette's values and what matches may save.
 *
 * @param treatment the best with a palette
 * @param bytes those of its mask and places
 */
public record Forecast(Treatment treatment, long bytes) {}
