package io.huffstream.internal.matches;

import io.huffstream.internal.bits.Varint;
import io.huffstream.internal.block.Estimator;
import io.huffstream.internal.block.PlaneEncoder;
import io.huffstream.internal.block.Preset;
import io.huffstream.internal.scratch.Scratch;
import org.jspecify.annotations.Nullable;

/** Writes a section as phrases. It keeps only scratch space from one section to the next. */
public final class MatchEncoder {
    /**
     * A written section.
     *
     * @param end the index after it, or -1 if it has no matches or would not shrink
     * @param partBytes about how many of its bytes each part took
     * @param phrases how many matches it has
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Result(int end, long[] partBytes, int phrases) {}

    /**
     * What a quick search makes of slices of a section.
     *
     * @param partBytes about how many bytes each part would take
     * @param steady whether nearly all matches are at recent offsets, as those of the high bytes of numbers are
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Estimate(long[] partBytes, boolean steady) {}

    private final Scratch scratch;
    private final Estimator estimator;
    private final Tables tables = new Tables();
    private final PhrasePlanes planes = new PhrasePlanes();
    private int[] phrases = new int[0];
    private @Nullable RepeatProbe probe;

    public MatchEncoder(Scratch scratch, Estimator estimator) {
        this.scratch = scratch;
        this.estimator = estimator;
    }

    /** About how many bytes each part of a section of 8 KiB or more would take after a quick search. */
    public long[] estimate(byte[] source, int from, int length, int part) {
        return probe(source, from, length, part).partBytes();
    }

    /** The same, with what tells how far a better search may fall below it. */
    public Estimate probe(byte[] source, int from, int length, int part) {
        if (probe == null) {
            probe = new RepeatProbe(tables, planes, scratch, estimator);
        }
        return probe.estimate(source, from, length, part);
    }

    /** Writes a section, whose parts have {@code part} bytes each. */
    public Result encode(
            Search search, PlaneEncoder out, byte[] source, int from, int length, int part, byte[] target, int at) {
        if (phrases.length < Finder.capacity(length)) {
            phrases = new int[Finder.capacity(length)];
        }
        planes.start(from, length, scratch);
        Shares shares = new Shares((length + part - 1) / part);
        Finder finder = search.finder(tables, source, from, length);
        while (finder.hasMore()) {
            int start = finder.position;
            planes.add(source, phrases, finder.next(phrases));
            shares.countUpTo((start - from) / part, planes.literalsUpTo(finder.position), planes.phraseCount);
        }
        planes.addLiterals(source, from + length);
        if (planes.phraseCount == 0) {
            return new Result(-1, shares.of(0, 0), 0);
        }
        int literalsEnd = writeLiterals(out, target, at, at + length);
        int end = writePhrases(out, target, literalsEnd, at + length);
        return new Result(end, shares.of(literalsEnd - at, end - literalsEnd), planes.phraseCount);
    }

    private Preset literalPreset() {
        int probes = Math.min(planes.literalCount, 64);
        int digits = 0;
        for (int probe = 0, stride = planes.literalCount / probes; probe < probes; probe++) {
            digits += (planes.literals[probe * stride] - '0' & 0xFF) - 10 >>> 31;
        }
        return 6 * digits > probes ? Preset.FIGURES : Preset.WORDS;
    }

    private int writeLiterals(PlaneEncoder out, byte[] target, int at, int limit) {
        at = Varint.write((long) planes.phraseCount << 2 | planes.lowBits, target, at);
        at = Varint.write(planes.literalCount, target, at);
        return out.encodeWithin(literalPreset(), planes.literals, 0, planes.literalCount, target, at, limit);
    }

    private int writePhrases(PlaneEncoder out, byte[] target, int at, int limit) {
        at = out.encodeWithin(Preset.TOKENS, planes.tokens, 0, planes.phraseCount, target, at, limit);
        at = out.encodeWithin(Preset.LENGTHS, planes.lengths, 0, planes.phraseCount, target, at, limit);
        at = out.encodeWithin(Preset.OFFSETS, planes.symbols, 0, planes.symbolCount, target, at, limit);
        int bitBytes = (planes.bitCount + 7) / 8;
        if (at < 0 || at + Varint.size(planes.overflowSize) + planes.overflowSize + bitBytes > limit) {
            return -1;
        }
        at = Varint.write(planes.overflowSize, target, at);
        System.arraycopy(planes.overflows, 0, target, at, planes.overflowSize);
        System.arraycopy(planes.bits, 0, target, at + planes.overflowSize, bitBytes);
        return at + planes.overflowSize + bitBytes;
    }
}
