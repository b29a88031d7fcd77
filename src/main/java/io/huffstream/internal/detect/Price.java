package io.huffstream.internal.detect;

/**
 * An estimated size.
 *
 * @param bytes the likeliest
 * @param doubt by how much the true size may be less
 */
public record Price(long bytes, long doubt) {
    public static final Price NOTHING = new Price(0, 0);

    public long least() {
        return Math.max(0, bytes - doubt);
    }

    public Price plus(Price other) {
        return new Price(bytes + other.bytes, doubt + other.doubt);
    }

    /** The same size, with so much doubt at least that it may be this low. */
    public Price downTo(long least) {
        return new Price(bytes, Math.max(doubt, bytes - least));
    }
}
