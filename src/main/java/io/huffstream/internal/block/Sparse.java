package io.huffstream.internal.block;

import io.huffstream.internal.bits.Bytes;
import java.util.Arrays;

/** Takes the common byte out of a run, which leaves a mask and the other bytes, and puts it back. */
final class Sparse {
    static final int MAX_LENGTH = 64 << 10;

    /** No shorter block can pay for a mask's header. */
    static final int LEAST_LENGTH = 256;

    /** How many sparse blocks may lie one within another. */
    static final int MAX_DEPTH = 3;

    /** The bytes that {@link #expand} restores at a time. */
    static final int CHUNK = 1024;

    private static final int PROBES = 64;
    private static final long ONES = 0x0101010101010101L;

    private Sparse() {}

    static int maskLength(int length) {
        return (length + 7) / 8;
    }

    /** The room for a mask, which is read in whole words. */
    static int maskCapacity(int length) {
        return maskLength(length) + Long.BYTES;
    }

    /** The byte that seven eighths of a sample are, or -1. */
    static int overwhelming(byte[] source, int from, int length) {
        if (length < LEAST_LENGTH) {
            return -1;
        }
        int stride = (length - Long.BYTES) / PROBES;
        byte first = source[from + length / 4];
        byte common = first == source[from + length / 2] ? first : source[from + length / 4 * 3];
        long pattern = (common & 0xFF) * ONES;
        int others = 0;
        for (int probe = 0; probe < PROBES && others <= PROBES; probe++) {
            others += Long.bitCount(Bytes.nonZero(Bytes.getLong(source, from + probe * stride) ^ pattern));
        }
        return others <= PROBES ? common & 0xFF : -1;
    }

    /** Fills an array with runs of eight bytes of a plane's mask, spread over it, and returns how many bytes it got. */
    static int sampleMask(Estimator.View plane, byte common, byte[] sample) {
        byte[] source = plane.source();
        int stride = plane.stride();
        // Bytes that lie apart take longer to gather.
        int count = Math.min(plane.count() / 8, stride == 1 ? sample.length : sample.length / 4);
        int gap = (plane.count() / 8 - count) / Math.max(1, count / 8);
        long pattern = (common & 0xFF) * ONES;
        for (int i = 0; i < count; i++) {
            int at = plane.from() + 8 * stride * (i + i / 8 * gap);
            sample[i] = (byte)
                    nonZeroBits((stride == 1 ? Bytes.getLong(source, at) : gather(source, at, stride)) ^ pattern);
        }
        return count;
    }

    private static long gather(byte[] source, int at, int stride) {
        long word = 0;
        for (int i = 0; i < Long.BYTES; i++) {
            word |= (source[at + i * stride] & 0xFFL) << 8 * i;
        }
        return word;
    }

    /** A bit for each byte that is not 0. */
    static int nonZeroBits(long word) {
        return (int) Bytes.topBits(Bytes.nonZero(word));
    }

    /** Sets a bit for each byte that is not the common one, and clears the rest of the mask's last word. */
    static void mask(byte[] source, int from, int length, byte common, byte[] mask) {
        long pattern = (common & 0xFF) * ONES;
        int whole = length / 8;
        for (int i = 0; i < whole; i++) {
            long word = Bytes.getLong(source, from + 8 * i) ^ pattern;
            mask[i] = (byte) nonZeroBits(word);
        }
        long rest = 0;
        for (int i = 8 * whole; i < length; i++) {
            rest |= source[from + i] != common ? 1L << (i & 7) : 0;
        }
        Bytes.putLong(mask, whole, rest);
    }

    /** Copies the bytes that the mask marks. */
    static void gather(byte[] source, int from, int length, byte[] mask, byte[] others) {
        int count = 0;
        for (int i = 0; i < length; i += Long.SIZE) {
            long bits = Bytes.getLong(mask, i >>> 3);
            if (bits == -1) {
                System.arraycopy(source, from + i, others, count, Long.SIZE);
                count += Long.SIZE;
                continue;
            }
            for (; bits != 0; bits &= bits - 1) {
                others[count++] = source[from + i + Long.numberOfTrailingZeros(bits)];
            }
        }
    }

    /**
     * The set bits from bit {@code from}, which starts a word, to the end of the word that holds bit {@code to - 1}.
     */
    static int count(byte[] mask, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i += Long.SIZE) {
            count += Long.bitCount(Bytes.getLong(mask, i >>> 3));
        }
        return count;
    }

    /**
     * Restores a run in place, from the other bytes at its end. A chunk cannot reach those that later chunks need,
     * since they are no more than the bytes after it.
     */
    static void expand(byte[] target, int at, int length, int otherCount, byte common, byte[] mask, byte[] chunk) {
        int next = at + length - otherCount;
        for (int from = 0; from < length; from += CHUNK) {
            int to = Math.min(from + CHUNK, length);
            int count = count(mask, from, to);
            System.arraycopy(target, next, chunk, 0, count);
            next += count;
            Arrays.fill(target, at + from, at + to, common);
            if (count > 0) {
                scatter(chunk, mask, from, to, target, at);
            }
        }
    }

    private static void scatter(byte[] others, byte[] mask, int from, int to, byte[] target, int at) {
        int next = 0;
        for (int i = from; i < to; i += Long.SIZE) {
            long bits = Bytes.getLong(mask, i >>> 3);
            if (bits == -1) {
                System.arraycopy(others, next, target, at + i, Long.SIZE);
                next += Long.SIZE;
                continue;
            }
            for (; bits != 0; bits &= bits - 1) {
                target[at + i + Long.numberOfTrailingZeros(bits)] = others[next++];
            }
        }
    }
}
