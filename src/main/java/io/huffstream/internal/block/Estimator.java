package io.huffstream.internal.block;

import io.huffstream.internal.bits.Bytes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the bits that {@link PlaneEncoder} would spend on a plane, from its counts or a sample. Where one byte
 * prevails it looks at the mask, as a plane of its own, and so sees runs and short periods.
 */
public final class Estimator {
    /** The size of a histogram. */
    public static final int SYMBOLS = Estimate.SYMBOLS;

    /** A mask is sampled in this many places, for eight of its bytes each. */
    private static final int MASK_PLACES = 32;

    /** So short a sample is gone through twice in less time than a histogram once. */
    private static final int FEW = 64;

    private static final int SEVERAL = 8;
    private static final int SHARE_OF_BURSTS = Estimate.BY_CHANCE / 16;

    /** The header of a stored block. */
    private static final int STORED_BITS = 24;

    private final Estimate estimate = new Estimate();
    private final int depth;

    /** Two tables take turns, so that a repeated byte waits less for its last increment. All 0 between calls. */
    private final int[] tables = new int[2 * SYMBOLS];

    private final int[] counts = new int[SYMBOLS];
    private final byte[] firsts = new byte[FEW];
    private final byte[] mask = new byte[MASK_PLACES * Long.BYTES];
    private @Nullable Estimator forMasks;
    private Effort effort = Effort.COARSE;

    /** Where a plane's bytes can be seen in their order: {@code count} of them, a stride apart. */
    @SuppressWarnings("ArrayRecordComponent")
    public record View(byte[] source, int from, int count, int stride) {}

    public Estimator() {
        this(Sparse.MAX_DEPTH);
    }

    private Estimator(int depth) {
        this.depth = depth;
    }

    /** Sets which blocks the plane would be given. */
    public void use(Effort given) {
        effort = given;
    }

    /** The bits of a plane of which this is a sample, made of runs of neighbours. */
    public int ofSample(byte[] sample, int count, int planeLength) {
        return ofSample(sample, count, planeLength, true);
    }

    /** The same, if the bytes lay by chance. */
    public int ofScattered(byte[] sample, int count, int planeLength) {
        return ofSample(sample, count, planeLength, false);
    }

    private int ofSample(byte[] sample, int count, int planeLength, boolean inOrder) {
        boolean few = count <= FEW;
        estimate.judge(counts, few ? countFew(sample, count) : count(sample, count), count);
        if (!estimate.isDominated() || !mayBeSparse(planeLength)) {
            return bits(planeLength, -1, null);
        }
        int index = indexOf(counts, estimate.most());
        return bits(planeLength, few ? firsts[index] & 0xFF : index, inOrder ? new View(sample, 0, count, 1) : null);
    }

    private boolean mayBeSparse(int planeLength) {
        return effort.sparse() && depth > 0 && planeLength >= Sparse.LEAST_LENGTH;
    }

    /** The bits of a plane of which {@code total} bytes were counted. Without a view, its bytes lie by chance. */
    public int ofCounts(int[] counts, int total, int planeLength, @Nullable View view) {
        estimate.judge(counts, SYMBOLS, total);
        return bits(planeLength, estimate.isDominated() ? indexOf(counts, estimate.most()) : -1, view);
    }

    /** The bits of a plane that is one byte throughout. */
    public static int ofConstant() {
        return Estimate.SINGLE_BITS;
    }

    /** Whether a block would be sparse, of whose bytes so many are the common one. */
    boolean isSparse(View block, byte common, int most) {
        int least = effort.leastSparseSaving(most, block.count);
        return Estimate.sparseSaving(most, block.count, Estimate.BY_CHANCE) > least
                || Estimate.sparseSaving(most, block.count, maskShare(block, common, most, block.count))
                        > least + least / 4;
    }

    private int bits(int planeLength, int common, @Nullable View view) {
        int total = estimate.total();
        long payload = estimate.payloadBits() + (long) estimate.biasBits() * (planeLength - total) / planeLength;
        long bits = estimate.headerBits() + payload * planeLength / total;
        if (common >= 0 && mayBeSparse(planeLength)) {
            int block = Math.min(planeLength, Sparse.MAX_LENGTH);
            int most = (int) ((long) estimate.most() * block / total);
            int share = view == null ? Estimate.BY_CHANCE : maskShare(view, (byte) common, most, block);
            int saving = Estimate.sparseSaving(most, block, share);
            bits -= saving > effort.leastSparseSaving(most, block) ? (long) saving * planeLength / block : 0;
        }
        return (int) Math.min(bits, 8L * planeLength + STORED_BITS);
    }

    /** What the mask of a block costs, as a share of what it would if its bits lay by chance. */
    private int maskShare(View view, byte common, int most, int block) {
        int count = Sparse.sampleMask(view, common, mask);
        int others = 0;
        for (int i = 0; i < count; i++) {
            others += Integer.bitCount(mask[i] & 0xFF);
        }
        int maskLength = Math.max(count, Sparse.maskLength(block));
        long byChance = (long) Estimate.twoWayBits(8 * count - others, others) * maskLength / Math.max(1, count);
        if (byChance == 0) {
            // If chance would have shown the sample several other bytes, they lie in bursts that it has missed.
            return 8L * count * (block - most) > (long) SEVERAL * block ? SHARE_OF_BURSTS : Estimate.BY_CHANCE;
        }
        if (forMasks == null) {
            forMasks = new Estimator(depth - 1);
        }
        forMasks.use(effort);
        long share = forMasks.ofSample(mask, count, maskLength) * (long) Estimate.BY_CHANCE / byChance;
        // So small a sample may be an eighth too cheap.
        return share < Estimate.BY_CHANCE - Estimate.BY_CHANCE / 8 ? (int) share : Estimate.BY_CHANCE;
    }

    /** Counts the symbols that a sample has, in the order of {@link #firsts}, and returns their number. */
    private int countFew(byte[] sample, int length) {
        int[] places = tables;
        int size = 0;
        for (int i = 0; i < length; i++) {
            int symbol = sample[i] & 0xFF;
            if (places[symbol] == 0) {
                firsts[size] = sample[i];
                counts[size++] = 0;
                places[symbol] = size;
            }
            counts[places[symbol] - 1]++;
        }
        for (int i = 0; i < size; i++) {
            places[firsts[i] & 0xFF] = 0;
        }
        return size;
    }

    /** Counts a sample into {@link #counts}, and returns a symbol from which on all would be 0. */
    private int count(byte[] sample, int length) {
        int[] both = tables;
        long any = 0;
        int i = 0;
        for (; i <= length - Long.BYTES; i += Long.BYTES) {
            long word = Bytes.getLong(sample, i);
            any |= word;
            if (word == Long.rotateLeft(word, 8)) {
                both[(int) word & 0xFF] += Long.BYTES;
            } else {
                countFour((int) word, both);
                countFour((int) (word >>> 32), both);
            }
        }
        for (; i < length; i++) {
            any |= sample[i] & 0xFF;
            both[sample[i] & 0xFF]++;
        }
        any |= any >>> 32;
        any |= any >>> 16;
        int end = ((int) (any | any >>> 8) & 0xFF) + 1;
        for (int symbol = 0; symbol < end; symbol++) {
            counts[symbol] = both[symbol] + both[SYMBOLS + symbol];
        }
        Arrays.fill(both, 0, end, 0);
        Arrays.fill(both, SYMBOLS, SYMBOLS + end, 0);
        return end;
    }

    private static void countFour(int bytes, int[] tables) {
        tables[bytes & 0xFF]++;
        tables[SYMBOLS + (bytes >>> 8 & 0xFF)]++;
        tables[bytes >>> 16 & 0xFF]++;
        tables[SYMBOLS + (bytes >>> 24)]++;
    }

    private static int indexOf(int[] counts, int count) {
        int index = 0;
        while (counts[index] != count) {
            index++;
        }
        return index;
    }
}
