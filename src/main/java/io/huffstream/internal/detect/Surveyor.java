package io.huffstream.internal.detect;

import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.block.Effort;
import io.huffstream.internal.block.Estimator;
import io.huffstream.internal.planes.Layout;
import java.util.Arrays;

/**
 * Makes a section's {@link Survey}. Eight histograms of a sample, one for each place modulo eight, sum to those of
 * every narrower width, whatever the alignment of the numbers.
 */
public final class Surveyor {
    /** Shorter sections have too little to pay for several block headers. */
    static final int LEAST_LENGTH = 256;

    private static final int PIECE = 256;
    private static final int LEAST_PIECES = 16;

    /** The sample leaves out the section's ends, so that each of its bytes has two neighbours. */
    private static final int MARGIN = 8;

    /** The sample has one byte in so many. */
    private static final int SCALE = 32;

    private static final int EXACT_SCALE = 2;

    private static final int PERIOD_PROBES = 512;
    private static final long HIGH_NIBBLES = 0xF0F0F0F0F0F0F0F0L;

    // Each of these is one part in so many.
    /** More planes take more time, so they must save this much. */
    private static final int GAIN_OF_WIDER = 40;

    /** Planes that save less are nearly always beaten by block borders. */
    private static final int SLIGHT_GAIN = 22;

    /** What borders may save in executables and the like. Planes that save more are taken for numbers. */
    private static final int DRIFT_OF_BYTES = 6;

    private static final int DRIFT_OF_DOUBTFUL_PLANES = 4;
    private static final int DRIFT_OF_NUMBERS = 32;

    /** An array of few values may have no control byte by chance. What planes shrink so much is not taken for text. */
    private static final int GAIN_THAT_IS_NO_TEXT = 3;

    /** A plane that would save less is stored. */
    private static final int GAIN_OF_NOISE = 100;

    private final Estimator estimator;

    /** The histogram of plane p at width w is number w + p. */
    private final int[][] histograms = new int[2 * Layout.MAX_WIDTH][Estimator.SYMBOLS];

    private final int[] costs = new int[2 * Layout.MAX_WIDTH];
    private final int[] rotatedSign = new int[Estimator.SYMBOLS];
    private final int[] rotatedSecond = new int[Estimator.SYMBOLS];

    /** The sample of running text. */
    private final byte[] words = new byte[1024];

    /** Pieces of a section. They start a multiple of eight apart, so that each keeps its alignment. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Sample(byte[] source, int from, int length, int pieces, int stride) {
        static Sample of(byte[] source, int from, int length, int scale) {
            int pieces = Math.max(LEAST_PIECES, length / scale / PIECE);
            return new Sample(source, from, length, pieces, (length - 2 * MARGIN) / pieces & ~7);
        }

        int start(int piece) {
            return from + MARGIN + piece * stride;
        }

        int pieceLength() {
            return Math.min(PIECE, stride);
        }

        int bytes() {
            return pieces * pieceLength();
        }

        Chance chance() {
            int busy = 0;
            for (int piece = 0; piece < pieces; piece++) {
                int start = start(piece);
                int end = start + pieceLength();
                busy += Arrays.equals(source, start, end, source, start + Long.BYTES, end + Long.BYTES) ? 0 : 1;
            }
            return new Chance(length / bytes(), pieces, busy);
        }
    }

    public Surveyor(Estimator estimator) {
        this.estimator = estimator;
    }

    /** A forced width of 0 leaves the layout open. */
    public Survey survey(byte[] source, int from, int length, int forcedWidth, Effort effort) {
        if (length < LEAST_LENGTH) {
            return Survey.unsampled(length, false, Layout.of(length == 0 ? 1 : Math.max(forcedWidth, 1)));
        }
        if (forcedWidth == 0 && !effort.exact() && TextProbe.isShortText(source, from, length)) {
            return Survey.unsampled(length, true, Layout.PLAIN);
        }
        estimator.use(effort);
        Sample sample = Sample.of(source, from, length, effort.exact() ? EXACT_SCALE : SCALE);
        boolean text = TextProbe.isText(source, from, length, !effort.thorough())
                && !TextProbe.hasLinesAlike(source, from, length);
        if (text && forcedWidth == 0 && !effort.exact() && !hasPeriod(sample)) {
            return ofRunningText(sample);
        }
        count(sample);
        int plainByChance = price(sample, 1);
        int width = forcedWidth > 0 ? forcedWidth : cheapestWidth(sample, plainByChance);
        int gain = plainByChance - (forcedWidth > 0 ? price(sample, width) : sum(width));
        Survey.Kind kind = kind(sample, width, gain, plainByChance, forcedWidth > 0, effort);
        boolean numbers = kind == Survey.Kind.NUMBERS;
        // Rotating takes time, so it must save a twentieth of a percent.
        Layout layout = kind != Survey.Kind.BYTES
                ? chooseRotation(sample, width, effort.exact() ? 0 : length / 256)
                : Layout.of(width);
        int noisy = noisyPlanes(width, length);
        Chance chance = sample.chance();
        Price plain = chance.price(inOrder(sample, Layout.PLAIN) / 8, numbers ? DRIFT_OF_NUMBERS : DRIFT_OF_BYTES);
        Price inLayout = layout.width() == 1
                ? plain
                : chance.price(inOrder(sample, layout) / 8, numbers ? DRIFT_OF_NUMBERS : DRIFT_OF_DOUBTFUL_PLANES);
        text &= gain < plainByChance / GAIN_THAT_IS_NO_TEXT;
        return new Survey(kind, text, plain, layout, inLayout, effort.exact() ? 0 : noisy, chance);
    }

    private Survey.Kind kind(Sample sample, int width, int gain, int plain, boolean forced, Effort effort) {
        if (width == 1) {
            return Survey.Kind.BYTES;
        } else if (gain > plain / DRIFT_OF_BYTES || noisyPlanes(width, sample.length) != 0) {
            return Survey.Kind.NUMBERS;
        }
        boolean slight = !effort.thorough() && gain < plain / SLIGHT_GAIN;
        return forced || effort.exact() || (!slight && hasPeriod(sample)) ? Survey.Kind.PERIODIC : Survey.Kind.BYTES;
    }

    /** Such text has no planes to find, and a few words tell what its bytes cost. */
    private Survey ofRunningText(Sample sample) {
        int stride = (sample.length - Long.BYTES) / (words.length / Long.BYTES);
        for (int i = 0; i < words.length; i += Long.BYTES) {
            Bytes.putLong(words, i, Bytes.getLong(sample.source, sample.from + i / Long.BYTES * stride));
        }
        Chance chance = new Chance(Math.max(1, sample.length / words.length), 1, 1);
        int bits = estimator.ofScattered(words, words.length, Math.max(words.length, sample.length));
        Price plain = chance.price(bits / 8, DRIFT_OF_BYTES);
        return new Survey(Survey.Kind.BYTES, true, plain, Layout.PLAIN, plain, 0, chance);
    }

    private int cheapestWidth(Sample sample, int plain) {
        int width = 1;
        int cost = plain;
        for (int wider = 2; wider <= Layout.MAX_WIDTH; wider *= 2) {
            int widerCost = price(sample, wider);
            if (widerCost < cost - cost / GAIN_OF_WIDER) {
                width = wider;
                cost = widerCost;
            }
        }
        return width;
    }

    private int noisyPlanes(int width, int length) {
        int storedBits = 8 * (length / width);
        int noisy = 0;
        for (int plane = 0; plane < width && width > 1; plane++) {
            noisy |= costs[width + plane] > storedBits - storedBits / GAIN_OF_NOISE ? 1 << plane : 0;
        }
        return noisy;
    }

    /**
     * Whether bytes resemble those eight on more than those nine on. Histograms of a sample also differ by
     * chance, and where a section's parts do.
     */
    private static boolean hasPeriod(Sample sample) {
        byte[] source = sample.source;
        int stride = (sample.length - 3 * Long.BYTES) / PERIOD_PROBES;
        int inStep = 0;
        int outOfStep = 0;
        for (int probe = 0; probe < PERIOD_PROBES; probe++) {
            int at = sample.from + probe * stride;
            long word = Bytes.getLong(source, at);
            inStep += Bytes.zeroBytes((word ^ Bytes.getLong(source, at + Long.BYTES)) & HIGH_NIBBLES);
            outOfStep += Bytes.zeroBytes((word ^ Bytes.getLong(source, at + Long.BYTES + 1)) & HIGH_NIBBLES);
        }
        return stride == 0 || inStep > outOfStep + PERIOD_PROBES / 8;
    }

    private void count(Sample sample) {
        for (int plane = 0; plane < Layout.MAX_WIDTH; plane++) {
            Arrays.fill(histograms[Layout.MAX_WIDTH + plane], 0);
        }
        countFourPlanes(sample, 0);
        countFourPlanes(sample, Integer.BYTES);
        for (int width = Layout.MAX_WIDTH / 2; width > 0; width /= 2) {
            for (int plane = 0; plane < width; plane++) {
                add(histograms[2 * width + plane], histograms[3 * width + plane], histograms[width + plane]);
            }
        }
    }

    /** Four tables take turns, so that a repeated byte waits less for its last increment. */
    private void countFourPlanes(Sample sample, int plane) {
        byte[] source = sample.source;
        int[] first = histograms[Layout.MAX_WIDTH + plane];
        int[] second = histograms[Layout.MAX_WIDTH + plane + 1];
        int[] third = histograms[Layout.MAX_WIDTH + plane + 2];
        int[] fourth = histograms[Layout.MAX_WIDTH + plane + 3];
        int pieceLength = sample.pieceLength();
        for (int piece = 0; piece < sample.pieces; piece++) {
            int start = sample.start(piece) + plane;
            for (int i = 0; i - pieceLength < 0; i += Layout.MAX_WIDTH) {
                int bytes = Bytes.getInt(source, start + i);
                first[bytes & 0xFF]++;
                second[bytes >>> 8 & 0xFF]++;
                third[bytes >>> 16 & 0xFF]++;
                fourth[bytes >>> 24]++;
            }
        }
    }

    private static void add(int[] a, int[] b, int[] sum) {
        for (int symbol = 0; symbol < Estimator.SYMBOLS; symbol++) {
            sum[symbol] = a[symbol] + b[symbol];
        }
    }

    /** The bits of a width's planes, by their histograms alone. Each is kept in {@link #costs}. */
    private int price(Sample sample, int width) {
        for (int plane = 0; plane < width; plane++) {
            costs[width + plane] = price(sample, histograms[width + plane], width);
        }
        return sum(width);
    }

    private int price(Sample sample, int[] counts, int width) {
        return estimator.ofCounts(counts, sample.bytes() / width, sample.length / width, null);
    }

    private int sum(int width) {
        int sum = 0;
        for (int plane = 0; plane < width; plane++) {
            sum += costs[width + plane];
        }
        return sum;
    }

    /** The bits of a layout's planes, with the order of their bytes seen too. That is left out for rotated ones. */
    private int inOrder(Sample sample, Layout layout) {
        int width = layout.width();
        int planeLength = sample.length / width;
        int sum = 0;
        for (int plane = 0; plane < width; plane++) {
            boolean rotated = layout.rotation() != Layout.Rotation.NONE
                    && (plane == layout.signPlane() || plane == layout.secondPlane());
            Estimator.View view = new Estimator.View(sample.source, sample.from + plane, planeLength, width);
            sum += rotated
                    ? costs[width + plane]
                    : estimator.ofCounts(histograms[width + plane], sample.bytes() / width, planeLength, view);
        }
        return sum;
    }

    /** The sign and exponent would be in the most orderly plane. Tries both of its neighbours as the second byte. */
    private Layout chooseRotation(Sample sample, int width, int leastGain) {
        int signPlane = 0;
        for (int plane = 1; plane < width; plane++) {
            signPlane = costs[width + plane] < costs[width + signPlane] ? plane : signPlane;
        }
        Layout best = Layout.of(width);
        if (costs[width + signPlane] <= Estimator.ofConstant()) {
            return best;
        }
        int bestGain = leastGain;
        int bestSignCost = 0;
        int bestSecondCost = 0;
        for (Layout.Rotation rotation : Layout.Rotation.values()) {
            if (rotation == Layout.Rotation.NONE) {
                continue;
            }
            Layout layout = new Layout(width, rotation, signPlane);
            countRotated(sample, layout);
            int signCost = price(sample, rotatedSign, width);
            int secondCost = price(sample, rotatedSecond, width);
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

    private void countRotated(Sample sample, Layout layout) {
        Arrays.fill(rotatedSign, 0);
        Arrays.fill(rotatedSecond, 0);
        int numbers = sample.pieceLength() / layout.width();
        for (int piece = 0; piece < sample.pieces; piece++) {
            countRotated(
                    sample.source,
                    sample.start(piece) + layout.signPlane(),
                    numbers,
                    layout.width(),
                    layout.rotation().step);
        }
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
