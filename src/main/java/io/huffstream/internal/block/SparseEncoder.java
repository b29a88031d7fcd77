package io.huffstream.internal.block;

import io.huffstream.internal.lanes.Lanes;
import io.huffstream.internal.scratch.Scratch;

/** Writes a run as sparse blocks, and tells when that pays. */
final class SparseEncoder {
    private static final int LONG_SINGLE = 8 << 10;

    private final Scratch mask = new Scratch();
    private final Scratch others = new Scratch();

    /** Writes the two planes of a sparse block, while the counts of the plane around it wait. */
    private final PlaneEncoder inner;

    SparseEncoder(PlaneEncoder inner) {
        this.inner = inner;
    }

    /** The byte that makes a counted block worth a mask, or -1. A long block of one byte is better left single. */
    static int commonByte(Estimator estimator, int[] counts, byte[] source, int from, int size) {
        int common = 0;
        while (common < Lanes.SYMBOLS && counts[common] <= size / 5 * 2) {
            common++;
        }
        if (common == Lanes.SYMBOLS || size < Sparse.LEAST_LENGTH) {
            return -1;
        }
        int most = counts[common];
        if (most == size) {
            return size < LONG_SINGLE ? common : -1;
        }
        return estimator.isSparse(new Estimator.View(source, from, size, 1), (byte) common, most) ? common : -1;
    }

    /** Writes a run in which {@code depth} sparse blocks may lie one within another, and returns the index after it. */
    int encode(Effort effort, int depth, byte[] source, int from, int length, byte common, byte[] target, int at) {
        for (int done = 0; done < length; done += Sparse.MAX_LENGTH) {
            int size = Math.min(Sparse.MAX_LENGTH, length - done);
            byte[] bits = mask.take(Sparse.maskCapacity(size));
            Sparse.mask(source, from + done, size, common, bits);
            int count = Sparse.count(bits, 0, size);
            if (count > size - size / 4 || size < Sparse.LEAST_LENGTH) {
                // The common byte lies elsewhere in the block, and a mask could make this part grow.
                inner.use(effort, 0);
                at = inner.encode(source, from + done, size, target, at);
                continue;
            }
            at = (count == 0 ? BlockKind.SINGLE : BlockKind.SPARSE).writeHeader(size, target, at);
            target[at++] = common;
            if (count > 0) {
                byte[] rest = others.take(count);
                Sparse.gather(source, from + done, size, bits, rest);
                inner.use(effort, depth - 1);
                at = inner.encode(bits, 0, Sparse.maskLength(size), target, at);
                inner.use(effort, 0);
                at = inner.encode(rest, 0, count, target, at);
            }
        }
        return at;
    }
}
