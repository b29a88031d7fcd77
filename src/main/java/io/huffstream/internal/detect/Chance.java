package io.huffstream.internal.detect;

/**
 * How far chance may take a section's sample from the truth.
 *
 * @param scale the sample has one byte in so many
 * @param pieces the pieces that it is made of
 * @param busyPieces those in which the data changes at all
 */
public record Chance(int scale, int pieces, int busyPieces) {
    /** Of a section that is seen whole. */
    static final Chance NONE = new Chance(1, 1, 1);

    /** What one event costs, times the square of the standard deviations that are allowed for. */
    private static final double EVENT_BYTES = 3;

    private static final double DEVIATIONS_OF_BURSTS = 2;

    /**
     * Gives an estimate its doubt beside others from the same sample. A cheap sample holds few events, and their number
     * errs by about its root.
     *
     * @param drift the size may also be less by one part in so many, since a sample shows no block borders
     */
    Price price(long bytes, int drift) {
        return new Price(bytes, bytes / drift + (long) StrictMath.sqrt(EVENT_BYTES * bytes * (scale - 1)));
    }

    /** Adds the doubt that all estimates from the sample share: where data comes in bursts, few pieces are busy. */
    public Price withBursts(Price price) {
        double share = DEVIATIONS_OF_BURSTS * StrictMath.sqrt((pieces - busyPieces) / (pieces * (busyPieces + 1.0)));
        return price.downTo(price.bytes() - (long) (share * price.bytes()));
    }
}
