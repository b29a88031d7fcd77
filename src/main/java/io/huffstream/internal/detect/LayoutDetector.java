package io.huffstream.internal.detect;

import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.block.Effort;
import io.huffstream.internal.block.Estimate;
import io.huffstream.internal.planes.Layout;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds a frame's layout from a sample of it. Eight histograms, one for each place modulo eight, sum to those of every
 * narrower width, whatever the alignment of the numbers.
 */
public final class LayoutDetector {
    private static final int PIECE = 256;
    private static final int PERIOD_PROBES = 512;
    private static final long HIGH_NIBBLES = 0xF0F0F0F0F0F0F0F0L;
    private static final int LEAST_PIECES = 16;

    /** The sample leaves out the frame's ends, so that each of its bytes has two neighbours. */
    private static final int MARGIN = 8;

    /** Shorter frames have too little to pay for several block headers. */
    public static final int LEAST_LENGTH = 256;

    private static final int[] NO_COUNTS = new int[Estimate.SYMBOLS];

    /** The histogram of plane p at width w is number w + p. */
    private final int[][] histograms = new int[2 * Layout.MAX_WIDTH][Estimate.SYMBOLS];

    private final int[] costs = new int[2 * Layout.MAX_WIDTH];
    private final int[] rotatedSign = new int[Estimate.SYMBOLS];
    private final int[] rotatedSecond = new int[Estimate.SYMBOLS];

    private final Estimate estimate = new Estimate();
    private final byte[] alphabet = new byte[Estimate.SYMBOLS + 1];

    private int alphabetSize;
    private int length;
    private int pieces;
    private int stride;
    private int pieceLength;

    /** Returns null for a short text, which needs no sample. A forced width of 0 leaves the choice open. */
    public @Nullable Guess detect(byte[] source, int from, int length, int forcedWidth, Effort effort) {
        if (forcedWidth == 0 && !effort.exact() && TextProbe.isShortText(source, from, length)) {
            return null;
        }
        Layout layout = choose(source, from, length, forcedWidth, effort);
        return new Guess(
                layout, bits(layout), forcedWidth != 0 ? Guess.Odds.CERTAIN : odds(layout, effort, source, from));
    }

    private Layout choose(byte[] source, int from, int length, int forcedWidth, Effort effort) {
        this.length = length;
        pieces = Math.max(LEAST_PIECES, length / (effort.exact() ? 2 : 32) / PIECE);
        // Pieces start a multiple of eight apart, so that each keeps the frame's alignment.
        stride = (length - 2 * MARGIN) / pieces & ~7;
        pieceLength = Math.min(PIECE, stride);
        sample(source, from + MARGIN);
        alphabetSize = Estimate.listAlphabet(histograms[1], alphabet);

        int width = forcedWidth == 0 ? 1 : forcedWidth;
        long cost = price(width);
        for (int wider = 2; forcedWidth == 0 && wider <= Layout.MAX_WIDTH; wider *= 2) {
            // A sample errs, and more planes take more time, so they must win clearly.
            long widerCost = price(wider);
            if (widerCost < cost - cost / 40) {
                width = wider;
                cost = widerCost;
            }
        }
        // Rotating takes time, so it must save a twentieth of a percent.
        int leastGain = effort.exact() ? 0 : length / 256;
        return width == 1 ? Layout.PLAIN : chooseRotation(source, from + MARGIN, width, leastGain);
    }

    /** A bit for each plane that the last sample found too noisy to be worth counting. */
    public int noisyPlanes(Layout layout) {
        int storedBits = 8 * (length / layout.width());
        int noisy = 0;
        for (int plane = 0; plane < layout.width(); plane++) {
            noisy |= costs[layout.width() + plane] > storedBits - storedBits / 100 ? 1 << plane : 0;
        }
        return noisy;
    }

    private Guess.Odds odds(Layout layout, Effort effort, byte[] source, int from) {
        if (layout.width() == 1) {
            return Guess.Odds.POOR;
        }
        if (effort.exact()) {
            return Guess.Odds.FAIR;
        }
        if (noisyPlanes(layout) != 0 || 6 * bits(layout) < 5L * costs[1]) {
            return Guess.Odds.CERTAIN;
        }
        boolean slight = !effort.thorough() && bits(layout) > costs[1] - costs[1] / 22;
        return !slight && hasPeriod(source, from, length) ? Guess.Odds.FAIR : Guess.Odds.POOR;
    }

    /**
     * Whether bytes resemble those eight on more than those nine on. Histograms of a sample also differ by
     * chance, and where a section's parts do.
     */
    private static boolean hasPeriod(byte[] source, int from, int length) {
        int stride = (length - 3 * Long.BYTES) / PERIOD_PROBES;
        int inStep = 0;
        int outOfStep = 0;
        for (int probe = 0; probe < PERIOD_PROBES; probe++) {
            int at = from + probe * stride;
            long word = Bytes.getLong(source, at);
            inStep += Bytes.zeroBytes((word ^ Bytes.getLong(source, at + Long.BYTES)) & HIGH_NIBBLES);
            outOfStep += Bytes.zeroBytes((word ^ Bytes.getLong(source, at + Long.BYTES + 1)) & HIGH_NIBBLES);
        }
        return stride == 0 || inStep > outOfStep + PERIOD_PROBES / 8;
    }

    /** What the last sample says that its layout costs. */
    private long bits(Layout layout) {
        long cost = 0;
        for (int plane = 0; plane < layout.width(); plane++) {
            cost += costs[layout.width() + plane];
        }
        return cost;
    }

    private void sample(byte[] source, int from) {
        for (int plane = 0; plane < Layout.MAX_WIDTH; plane++) {
            int[] counts = histograms[Layout.MAX_WIDTH + plane];
            Arrays.fill(counts, 0);
            for (int piece = 0; piece < pieces; piece++) {
                int start = from + piece * stride + plane;
                for (int i = 0; i < pieceLength; i += 8) {
                    counts[source[start + i] & 0xFF]++;
                }
            }
        }
        for (int width = Layout.MAX_WIDTH / 2; width > 0; width /= 2) {
            for (int plane = 0; plane < width; plane++) {
                add(histograms[2 * width + plane], histograms[3 * width + plane], histograms[width + plane]);
            }
        }
    }

    private static void add(int[] a, int[] b, int[] sum) {
        for (int symbol = 0; symbol < Estimate.SYMBOLS; symbol++) {
            sum[symbol] = a[symbol] + b[symbol];
        }
    }

    private long price(int width) {
        long sum = 0;
        for (int plane = 0; plane < width; plane++) {
            costs[width + plane] = pricePlane(histograms[width + plane], pieces * pieceLength / width, width);
            sum += costs[width + plane];
        }
        return sum;
    }

    /** The bits of a whole plane, judged by the counts of {@code sampled} of its bytes. */
    private int pricePlane(int[] counts, int sampled, int width) {
        int planeLength = length / width;
        estimate.judge(counts, NO_COUNTS, alphabet, alphabetSize, sampled);
        // A sample looks more orderly than its source, by 0.72 bits a symbol present (Miller and Madow).
        long bias = 3L * (estimate.present() - 1) * (planeLength - sampled) / 4;
        long payload = ((long) estimate.payloadBits() * planeLength + bias) / sampled;
        return (int) Math.min(payload + estimate.headerBits(), 8L * planeLength);
    }

    /** The sign and exponent would be in the most orderly plane. Tries both of its neighbours as the second byte. */
    private Layout chooseRotation(byte[] source, int from, int width, int leastGain) {
        int signPlane = 0;
        for (int plane = 1; plane < width; plane++) {
            signPlane = costs[width + plane] < costs[width + signPlane] ? plane : signPlane;
        }
        // Rotation makes symbols that the sample does not have.
        for (alphabetSize = 0; alphabetSize < Estimate.SYMBOLS; alphabetSize++) {
            alphabet[alphabetSize] = (byte) alphabetSize;
        }
        Layout best = Layout.of(width);
        int bestGain = leastGain;
        int bestSignCost = 0;
        int bestSecondCost = 0;
        for (Layout.Rotation rotation : Layout.Rotation.values()) {
            if (rotation == Layout.Rotation.NONE) {
                continue;
            }
            Layout layout = new Layout(width, rotation, signPlane);
            int sampled = sampleRotated(source, from, layout);
            int signCost = pricePlane(rotatedSign, sampled, width);
            int secondCost = pricePlane(rotatedSecond, sampled, width);
            int gain = costs[width + signPlane] + costs[width + layout.secondPlane()] - signCost - secondCost;
            if (gain > bestGain) {
                best = layout;
                bestGain = gain;
                bestSignCost = signCost;
                bestSecondCost = secondCost;
            }
        }
        if (best.rotation() != Layout.Rotation.NONE) {
            costs[width + signPlane] = bestSignCost;
            costs[width + best.secondPlane()] = bestSecondCost;
        }
        return best;
    }

    private int sampleRotated(byte[] source, int from, Layout layout) {
        Arrays.fill(rotatedSign, 0);
        Arrays.fill(rotatedSecond, 0);
        int step = layout.rotation().step;
        int numbers = pieceLength / layout.width();
        for (int piece = 0; piece < pieces; piece++) {
            countRotated(source, from + piece * stride + layout.signPlane(), numbers, layout.width(), step);
        }
        return pieces * pieceLength / layout.width();
    }

    private void countRotated(byte[] source, int from, int numbers, int width, int step) {
        int[] signs = rotatedSign;
        int[] seconds = rotatedSecond;
        for (int number = 0; number < numbers; number++) {
            int sign = source[from + number * width];
            int second = source[from + number * width + step];
            signs[(sign << 1 | second >>> 31) & 0xFF]++;
            seconds[sign & 0x80 | second & 0x7F]++;
        }
    }
}
