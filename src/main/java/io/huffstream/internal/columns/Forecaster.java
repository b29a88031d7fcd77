package io.huffstream.internal.columns;

import io.huffstream.internal.bits.Zigzag;
import io.huffstream.internal.block.Effort;
import io.huffstream.internal.block.Estimator;
import io.huffstream.internal.columns.Treatment.Order;
import java.util.OptionalLong;

/** Picks the order of a column's palette, and whether it has gaps, from histograms of some runs of its places. */
final class Forecaster {
    /** The fields of a run. Its mask is whole words. */
    private static final int RUN = 128;

    private static final int LEAST_RUNS = 32;
    private static final int FIELDS_FOR_A_RUN = 64 * RUN;

    /** Places are priced as they are, and by their differences up to this order. */
    private static final int HIGHEST_ORDER = 2;

    /** The places that share a high byte. */
    private static final int PLACES_OF_A_BYTE = 1 << Byte.SIZE;

    /** A mask is slower to read, and must save one part in so many. */
    private static final int GAIN_OF_A_MASK = 100;

    private final Census census;
    private final Palette palette;
    private final Estimator estimator = new Estimator();
    private final long[] run = new long[RUN];
    private long[] sample = new long[0];

    /** Where each run starts in the sample. */
    private int[] starts = new int[0];

    private byte[] plane = new byte[0];
    private byte[] mask = new byte[0];

    Forecaster(Census census, Palette palette) {
        this.census = census;
        this.palette = palette;
    }

    /** The palette must have been started, and is left in any arrangement. */
    Forecast forecast(int fields, OptionalLong missing, Effort effort) {
        estimator.use(effort);
        Treatment best = new Treatment(missing.isPresent(), missing.orElse(0), Order.BY_VALUE);
        long bytes = price(best, fields);
        if (mayGainByCount(fields)) {
            Treatment byCount = new Treatment(best.gaps(), best.missing(), Order.BY_COUNT);
            long counted = price(byCount, fields);
            best = counted < bytes ? byCount : best;
            bytes = Math.min(counted, bytes);
        }
        if (best.gaps()) {
            Treatment whole = new Treatment(false, 0, best.palette());
            long withoutGaps = price(whole, fields);
            if (bytes >= withoutGaps - withoutGaps / GAIN_OF_A_MASK) {
                return new Forecast(whole, withoutGaps, 2 * missingFields(best) > fields);
            }
        }
        return new Forecast(best, bytes, best.gaps());
    }

    private int missingFields(Treatment treatment) {
        return census.countOf(census.numberOf(treatment.missing()));
    }

    /** An order by count can gain only where places have two bytes, and most fields are of the commoner values. */
    private boolean mayGainByCount(int fields) {
        int twiceTheMean = 2 * fields / census.distinct();
        int common = 0;
        for (int number = 0; number < census.distinct(); number++) {
            common += census.countOf(number) > twiceTheMean ? census.countOf(number) : 0;
        }
        return census.distinct() > PLACES_OF_A_BYTE && 2 * common > fields;
    }

    /** The bytes of mask and places. */
    private long price(Treatment treatment, int fields) {
        palette.arrange(treatment);
        int runs = Math.min(Math.max(LEAST_RUNS, fields / FIELDS_FOR_A_RUN), Math.max(1, fields / RUN));
        int length = Math.min(RUN, fields);
        if (sample.length < runs * RUN) {
            sample = new long[runs * RUN];
            starts = new int[runs];
            plane = new byte[runs * RUN];
            mask = new byte[runs * RUN / Byte.SIZE];
        }
        int kept = 0;
        for (int i = 0; i < runs; i++) {
            palette.load(i * (fields / runs), length, run);
            int present = treatment.gaps() ? Gaps.close(run, length, Palette.GAP, mask, i * RUN / Byte.SIZE) : length;
            System.arraycopy(run, 0, sample, kept, present);
            starts[i] = kept;
            kept += present;
        }
        int places = fields;
        long bits = 0;
        if (treatment.gaps()) {
            places -= missingFields(treatment);
            bits = estimator.ofSample(mask, Exceptions.maskLength(runs * length), Exceptions.maskLength(fields));
        }
        int highestOrder = treatment.palette() == Order.BY_VALUE ? HIGHEST_ORDER : 0;
        return (bits + (kept == 0 ? 0 : bitsOfPlaces(runs, kept, places, highestOrder))) / Byte.SIZE;
    }

    /** It spoils the sample. */
    private long bitsOfPlaces(int runs, int kept, int places, int highestOrder) {
        long least = bitsOfPlanes(kept, places, false);
        for (int order = 1; order <= highestOrder; order++) {
            Residues.differences(sample, sample, kept, sample[0]);
            if (order == 1) {
                joinRuns(runs, kept);
            }
            long bits = bitsOfPlanes(kept, places, true);
            if (bits >= least) {
                break;
            }
            least = bits;
        }
        return least;
    }

    /** The column has no such leap as the sample's differences have from one run to the next. */
    private void joinRuns(int runs, int kept) {
        for (int i = 1; i < runs; i++) {
            if (starts[i] > 0 && starts[i] < kept) {
                sample[starts[i]] = sample[starts[i] - 1];
            }
        }
    }

    private long bitsOfPlanes(int kept, int places, boolean zigzag) {
        int spareBits = Integer.SIZE - Byte.SIZE * palette.placeSize();
        long bits = 0;
        for (int shift = 0; shift < Byte.SIZE * palette.placeSize(); shift += Byte.SIZE) {
            for (int i = 0; i < kept; i++) {
                int value = (int) sample[i] << spareBits >> spareBits;
                plane[i] = (byte) ((zigzag ? Zigzag.encode(value) : value) >> shift);
            }
            bits += estimator.ofSample(plane, kept, places);
        }
        return bits;
    }
}
