package io.huffstream.internal.block;

/**
 * How hard to look for a plane's blocks.
 *
 * @param granuleSize block borders fall on multiples of this
 * @param borderBits what a border must save beyond its header, to pay for the time of another code
 * @param exact whether to price blocks by building their codes rather than by estimate, and to count even noisy planes
 * @param sparse whether the format has sparse blocks
 */
public record Effort(int granuleSize, int borderBits, boolean exact, boolean sparse) {
    /** Few borders, each of which saves a lot. */
    public static final Effort COARSE = estimated(64 << 10, 4096);

    private static final int SHORT_FRAME = 64 << 10;

    public static Effort estimated(int granuleSize, int borderBits) {
        return new Effort(granuleSize, borderBits, false, true);
    }

    public static Effort exact(int granuleSize) {
        return new Effort(granuleSize, 0, true, true);
    }

    /** Whether small savings are worth their time. */
    public boolean thorough() {
        return borderBits == 0;
    }

    /** A short frame gets finer granules, since it would have few places for a border. */
    public Effort forFrame(int length) {
        return length < SHORT_FRAME ? new Effort(granuleSize / 4, borderBits, exact, sparse) : this;
    }

    /** This effort within version 1 of the format. */
    public Effort withoutSparse() {
        return new Effort(granuleSize, borderBits, exact, false);
    }

    /** The bits that a mask must save in a block, of whose bytes so many are the common one. */
    int leastSparseSaving(int most, int total) {
        return thorough() ? total / 16 : Estimate.leastSparseSaving(most, total);
    }
}
