package io.huffstream.internal.block;

/**
 * What a level means.
 *
 * @param granuleSize block borders fall on multiples of this
 * @param borderBits what a border must save beyond its header, to pay for the time of another code
 * @param exact whether to price blocks by building their codes rather than by estimate, and to count even noisy planes
 * @param sparse whether the format has sparse blocks
 */
public record Effort(int granuleSize, int borderBits, boolean exact, boolean sparse) {
    private static final int SHORT_FRAME = 64 << 10;

    private static final Effort[] LEVELS = {
        new Effort(64 << 10, 4096, false, true),
        new Effort(32 << 10, 1024, false, true),
        new Effort(16 << 10, 1024, false, true),
        new Effort(8 << 10, 1024, false, true),
        new Effort(8 << 10, 384, false, true),
        new Effort(4 << 10, 64, false, true),
        new Effort(2 << 10, 0, false, true),
        new Effort(2 << 10, 0, true, true),
        new Effort(512, 0, true, true),
    };

    /** Whether small savings are worth their time, as they are from level 7 on. */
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

    public static Effort ofLevel(int level) {
        return LEVELS[level - 1];
    }
}
