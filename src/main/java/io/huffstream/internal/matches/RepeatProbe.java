package io.huffstream.internal.matches;

import io.huffstream.internal.block.Effort;
import io.huffstream.internal.block.Estimator;
import io.huffstream.internal.scratch.Scratch;

/** Estimates what a quick search for matches would make of a section, by running one on slices of it. */
final class RepeatProbe {
    /** One slice lies in each stretch of this length. */
    private static final int STRETCH = 64 << 10;

    /** The search first runs on as many bytes without counting, to find its recent offsets. */
    private static final int SLICE = 1 << 10;

    /** One position in so many of all that lies between the slices is noted. A prime meets every alignment. */
    private static final int NOTED = 17;

    /** A long repeat is looked for at so many positions, which meet several noted ones. */
    private static final int ASKED = 4 * NOTED;

    private static final int LONG_REPEAT = 256;

    /** Fewer phrases say little of the others. */
    private static final int LEAST_STEADY_PHRASES = 200;

    /** Phrases are steady if less than one in so many has a new offset. */
    private static final int SHARE_OF_NEW_OFFSETS = 8;

    private final Tables tables;
    private final PhrasePlanes planes;
    private final Scratch scratch;
    private final Estimator estimator;
    private final int[] phrases = new int[Finder.capacity(SLICE)];

    RepeatProbe(Tables tables, PhrasePlanes planes, Scratch scratch, Estimator estimator) {
        this.tables = tables;
        this.planes = planes;
        this.scratch = scratch;
        this.estimator = estimator;
    }

    MatchEncoder.Estimate estimate(byte[] source, int from, int length, int part) {
        int slices = Math.max(2, length / STRETCH);
        int stretch = length / slices;
        int[] table = tables.heads(length / 8, 16, from);
        QuickFinder finder = new QuickFinder(table, 6, 2, source, from, length);
        Shares shares = new Shares((length + part - 1) / part);
        int[] slicesIn = new int[(length + part - 1) / part];
        planes.start(from, length, scratch);
        for (int slice = 0, noted = from; slice < slices; slice++) {
            int start = from + slice * stretch + stretch / 2;
            finder.note(noted, start - SLICE, NOTED);
            noted = start + SLICE;
            finder.followLongRepeat(start - SLICE, start - SLICE + ASKED, LONG_REPEAT);
            finder.moveTo(start - SLICE);
            finder.find(start, phrases);
            int end = start + SLICE;
            if (finder.position < end) {
                planes.skipTo(finder.position);
                finder.moveTo(finder.position);
                planes.add(source, phrases, finder.find(end, phrases));
                planes.addLiterals(source, Math.max(end, finder.anchor));
            }
            shares.countUpTo((start - from) / part, planes.literalCount, planes.phraseCount);
            slicesIn[(start - from) / part]++;
        }

        int scale = stretch / SLICE;
        estimator.use(Effort.COARSE);
        long phraseBits = price(planes.tokens, planes.phraseCount, scale)
                + price(planes.lengths, planes.phraseCount, scale)
                + price(planes.symbols, planes.symbolCount, scale)
                + (planes.bitCount + 8L * planes.overflowSize) * scale;
        long[] bytes = shares.of(price(planes.literals, planes.literalCount, scale) / 8, phraseBits / 8);
        for (int p = 0; p < bytes.length; p++) {
            long own = Math.min(part, length - p * part);
            bytes[p] = slicesIn[p] == 0 ? bytes[p - 1] * own / part : bytes[p] * own / ((long) slicesIn[p] * stretch);
        }
        boolean steady = planes.phraseCount >= LEAST_STEADY_PHRASES
                && planes.symbolCount < planes.phraseCount / SHARE_OF_NEW_OFFSETS;
        return new MatchEncoder.Estimate(bytes, steady);
    }

    private long price(byte[] plane, int count, int scale) {
        return count == 0 ? 0 : estimator.ofSample(plane, count, count * scale);
    }
}
