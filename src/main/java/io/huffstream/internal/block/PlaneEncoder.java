package io.huffstream.internal.block;

import io.huffstream.internal.lanes.Lanes;
import org.jspecify.annotations.Nullable;

/** Writes a plane as blocks: it counts, chooses the borders, then codes. */
public final class PlaneEncoder {
    /** Borders are chosen in windows of this size, which bounds the counts' memory and the search's time. */
    private static final int WINDOW = 256 << 10;

    /** Lets the last planes be tried though the headers of the first have taken some of their room. */
    private static final int LEEWAY = 64;

    /** A single lane is slow to read, and a longer plane earns back a table of its own. */
    private static final int LONGEST_PRESET = 2048;

    /** Hardly a block with a code of its own takes fewer bytes. */
    private static final int LEAST_HEADER = 32;

    /** A mask is only sampled, and gets borders of its own. So its block may be less by one part in so many. */
    private static final int DOUBT_OF_SPARSE = 4;

    private final Estimate estimate = new Estimate();
    private final Granules granules = new Granules();
    private final BlockSplitter splitter;
    private final BlockEncoder blocks;
    private final int[] counts = new int[Lanes.SYMBOLS];
    private final Estimator estimator;
    private final CodeBuilder builder;
    private final LengthsWriter absolute;
    private Effort effort = Effort.COARSE;

    /** How many sparse blocks may yet lie one within another. */
    private int sparseDepth;

    private @Nullable SparseEncoder sparse;

    public PlaneEncoder() {
        estimator = new Estimator();
        builder = new CodeBuilder();
        absolute = new LengthsWriter(builder, false);
        splitter = new BlockSplitter(builder, absolute);
        blocks = new BlockEncoder(builder, absolute);
    }

    private PlaneEncoder(PlaneEncoder outer) {
        estimator = outer.estimator;
        builder = outer.builder;
        absolute = outer.absolute;
        splitter = new BlockSplitter(builder, absolute);
        blocks = outer.blocks;
    }

    /** The room that {@link #encode} needs beyond the plane's length, before it falls back on storing. */
    public static int slack(int length, Effort effort) {
        return (length / effort.granuleSize() + 1) * 2 * BlockKind.MAX_HEADER_BYTES + BlockEncoder.OVERRUN + LEEWAY;
    }

    /** Forgets the previous code. */
    public void startFrame(Effort effort) {
        use(effort, effort.sparse() ? Sparse.MAX_DEPTH : 0);
        estimator.use(effort);
        blocks.forgetCode();
    }

    void use(Effort effort, int sparseDepth) {
        this.effort = effort;
        this.sparseDepth = sparseDepth;
    }

    /** Writes a plane in no more bytes than one stored block takes, and returns the index after it. */
    public int encode(byte[] source, int from, int length, byte[] target, int at) {
        int end = at;
        for (int done = 0; done < length; done += WINDOW) {
            end = encodeWindow(source, from + done, Math.min(WINDOW, length - done), target, end);
        }
        if (end - at <= BlockKind.headerBytes(length) + length) {
            return end;
        }
        blocks.forgetCode();
        return BlockEncoder.store(source, from, length, target, at);
    }

    /**
     * Writes a plane unless, if stored, it would end well past a limit. Then, or if {@code at} is -1, it returns -1. So
     * a caller can write many planes and test once.
     */
    public int encodeWithin(byte[] source, int from, int length, byte[] target, int at, int limit) {
        return at < 0 || at + length > limit + LEEWAY ? -1 : encode(source, from, length, target, at);
    }

    /** Like {@link #encodeWithin}, but a short plane takes a preset code unless its own would be clearly better. */
    public int encodeWithin(Preset preset, byte[] source, int from, int length, byte[] target, int at, int limit) {
        if (at < 0 || length == 0 || length > LONGEST_PRESET || at + length > limit) {
            return encodeWithin(source, from, length, target, at, limit);
        }
        int size = 1 + preset.code.size(source, from, length);
        // An own code takes more time than all else in a short stream, so it must save a tenth.
        int bar = size - size / 10;
        if (size >= length || (bar > LEAST_HEADER && ownSize(source, from, length) < bar)) {
            return encode(source, from, length, target, at);
        }
        at = BlockKind.PRESET.writeHeader(length, target, at);
        target[at] = (byte) preset.id;
        return preset.code.encode(source, from, length, target, at + 1);
    }

    private int ownSize(byte[] source, int from, int length) {
        granules.count(source, from, length, length);
        granules.estimate(0, 1, estimate);
        return (estimate.headerBits() + estimate.payloadBits()) / 8;
    }

    /** Writes a plane as one stored block, without counting it. */
    public static int store(byte[] source, int from, int length, byte[] target, int at) {
        return BlockEncoder.store(source, from, length, target, at);
    }

    /** About the fewest bytes that {@link #encode} would write, at a third of its cost. */
    public int leastBytes(byte[] source, int from, int length) {
        int bits = 0;
        for (int done = 0; done < length; done += WINDOW) {
            int size = Math.min(WINDOW, length - done);
            granules.count(source, from + done, size, effort.granuleSize());
            if (isSparse(granules.totals(), source, from + done, size)) {
                bits += leastBits(granules.totals(), source, from + done, size);
                continue;
            }
            splitter.split(granules, effort, sparseDepth > 0);
            for (int block = 0; block < granules.count(); block = splitter.end(block)) {
                int start = granules.start(block);
                granules.counts(block, splitter.end(block), counts);
                bits += leastBits(counts, source, from + done + start, granules.start(splitter.end(block)) - start);
            }
        }
        return bits / 8;
    }

    private int leastBits(int[] histogram, byte[] source, int from, int length) {
        int bits = estimator.ofCounts(histogram, length, length, new Estimator.View(source, from, length, 1));
        return isSparse(histogram, source, from, length)
                ? bits - bits / (effort.thorough() ? DOUBT_OF_SPARSE : 8 * DOUBT_OF_SPARSE)
                : bits;
    }

    private boolean isSparse(int[] histogram, byte[] source, int from, int length) {
        return sparseDepth > 0 && SparseEncoder.commonByte(estimator, histogram, source, from, length) >= 0;
    }

    private int encodeWindow(byte[] source, int from, int length, byte[] target, int at) {
        // Counting is wasted on a plane that a glance shows to be sparse.
        int common = sparseDepth > 0 ? Sparse.overwhelming(source, from, length) : -1;
        if (common < 0) {
            granules.count(source, from, length, effort.granuleSize());
            common =
                    sparseDepth > 0 ? SparseEncoder.commonByte(estimator, granules.totals(), source, from, length) : -1;
        }
        return common >= 0
                ? encodeSparse(source, from, length, (byte) common, target, at)
                : encodeBlocks(source, from, length, target, at);
    }

    private int encodeBlocks(byte[] source, int from, int length, byte[] target, int at) {
        splitter.split(granules, effort, sparseDepth > 0);
        int common = -1;
        int waiting = 0;
        for (int block = 0; block < granules.count(); block = splitter.end(block)) {
            int start = from + granules.start(block);
            int size = granules.start(splitter.end(block)) - granules.start(block);
            granules.counts(block, splitter.end(block), counts);
            int own = sparseDepth > 0 ? SparseEncoder.commonByte(estimator, counts, source, start, size) : -1;
            // Sparse neighbours are joined, since a mask and its other bytes get borders of their own.
            if (waiting > 0 && own != common) {
                at = encodeSparse(source, start - waiting, waiting, (byte) common, target, at);
                waiting = 0;
            }
            common = own;
            if (own >= 0) {
                waiting += size;
            } else {
                // A stored block is many times faster, which is worth a quarter of a percent.
                int leastSaving = effort.exact() ? 0 : size / 400;
                at = blocks.encode(source, start, size, counts, leastSaving, target, at);
            }
        }
        return waiting > 0 ? encodeSparse(source, from + length - waiting, waiting, (byte) common, target, at) : at;
    }

    private int encodeSparse(byte[] source, int from, int length, byte common, byte[] target, int at) {
        if (sparse == null) {
            sparse = new SparseEncoder(new PlaneEncoder(this));
        }
        return sparse.encode(effort, sparseDepth, source, from, length, common, target, at);
    }
}
