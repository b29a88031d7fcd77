package io.huffstream.internal.choice;

import io.huffstream.internal.columns.ApartEncoder;
import io.huffstream.internal.columns.Forecast;
import io.huffstream.internal.columns.Shape;
import io.huffstream.internal.columns.Strand;
import io.huffstream.internal.columns.Treatment;
import io.huffstream.internal.columns.Treatment.Order;
import io.huffstream.internal.detect.Price;
import io.huffstream.internal.detect.Repeats;
import io.huffstream.internal.detect.Repeats.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes the offers of one frame as columns apart. A lone column gets one with a palette and one with gaps alone, and
 * the contest settles those. Of several columns, each gets the treatment that suits a sample.
 *
 * @param wary whether a forecast, which knows no matches, is too little to turn an offer down
 */
record ApartOffers(Section section, ApartEncoder encoder, boolean wary) {
    // Each of these is one part in so many.
    /** A sample shows few of the repeats that matches find, and pays for its codes more often. */
    private static final int DOUBT = 4;

    /** A further step is slower to read, and must save this much. */
    private static final int GAIN_OF_A_STEP = 100;

    /** Writing a frame again takes as long as all before it, so a forecast must promise this much. */
    private static final int GAIN_OF_A_FORECAST = 64;

    /** Values that are no gaps cost at least this much more than their places. */
    private static final int LOSS_OF_VALUES = 32;

    /** The same where a mask saves the places nothing, and could only save the palette. */
    private static final int LOSS_WITHOUT_GAPS = 2;

    /** Matches are not thought to leave less of a short column's places. */
    private static final int LEFT_BY_MATCHES = 8;

    void add(Shape shape, Repeats repeats, List<Offer> offers) {
        List<Finding> findings = new ArrayList<>();
        boolean recur = false;
        for (int c = 0; c < shape.columns(); c++) {
            findings.add(repeats.examine(column(shape, c)));
            recur |= findings.get(c).recur();
        }
        if (recur && shape.columns() == 1) {
            addLone(column(shape, 0), findings.get(0), offers);
        } else if (recur) {
            offers.add(several(shape, findings));
        }
    }

    private void addLone(Strand column, Finding found, List<Offer> offers) {
        Forecast forecast = forecast(column, found);
        boolean byTrial = wary && ApartEncoder.isTrialQuick(column);
        long places = forecast == null || byTrial ? 0 : least(forecast);
        if (forecast != null) {
            Treatment placed = forecast.treatment();
            LongSupplier withValues = () -> places + encoder.bytesOfValues(column, placed);
            offers.add(lone(column, placed, places, byTrial ? () -> leastByTrial(column, placed) : withValues));
        }
        if (found.missing().isPresent()) {
            Treatment gaps = new Treatment(true, found.missing().getAsLong(), Order.NO_PALETTE);
            int loss = forecast == null || forecast.masked() ? LOSS_OF_VALUES : LOSS_WITHOUT_GAPS;
            offers.add(lone(column, gaps, places + places / loss, () -> leastByTrial(column, gaps)));
        }
    }

    private Offer lone(Strand column, Treatment treatment, long least, LongSupplier closerLook) {
        return new Apart(this, column.shape(), List.of(treatment), new Price(least, 0), closerLook);
    }

    private long least(Forecast forecast) {
        long bytes = forecast.bytes();
        return wary ? bytes / LEFT_BY_MATCHES : bytes + bytes / GAIN_OF_A_FORECAST;
    }

    private long leastByTrial(Strand column, Treatment treatment) {
        long bytes = ApartEncoder.isTrialQuick(column) ? encoder.trial(column, treatment, wary) : 0;
        return bytes - bytes / DOUBT;
    }

    private Offer several(Shape shape, List<Finding> findings) {
        List<Treatment> treatments = new ArrayList<>();
        long bytes = 0;
        for (int c = 0; c < shape.columns(); c++) {
            Strand column = column(shape, c);
            Treatment best = Treatment.NONE;
            long least = encoder.trial(column, best, wary);
            for (Treatment treatment : simplestFirst(column, findings.get(c))) {
                long tried = encoder.trial(column, treatment, wary);
                if (tried < least - least / GAIN_OF_A_STEP) {
                    best = treatment;
                    least = tried;
                }
            }
            treatments.add(best);
            bytes += least;
        }
        return new Apart(this, shape, treatments, new Price(bytes, bytes / DOUBT), () -> 0);
    }

    private List<Treatment> simplestFirst(Strand column, Finding found) {
        List<Treatment> treatments = new ArrayList<>();
        found.missing().ifPresent(missing -> treatments.add(new Treatment(true, missing, Order.NO_PALETTE)));
        Forecast forecast = forecast(column, found);
        if (forecast != null) {
            treatments.add(forecast.treatment());
        }
        return treatments;
    }

    private @Nullable Forecast forecast(Strand column, Finding found) {
        return found.fewValues() ? encoder.forecast(column, found.missing(), section.effort()) : null;
    }

    private Strand column(Shape shape, int column) {
        return Strand.of(shape, column, section.source(), section.from(), section.length());
    }

    private record Apart(ApartOffers by, Shape shape, List<Treatment> treatments, Price price, LongSupplier closerLook)
            implements Offer {
        @Override
        public long leastOnACloserLook() {
            return closerLook.getAsLong();
        }

        @Override
        public Draft write(byte[] target, int at, int toBeat) {
            Section frame = by.section;
            int start = frame.writeHeader(Form.COLUMNS, target, at);
            int end = by.encoder.encode(shape, treatments, frame.source(), frame.from(), frame.length(), target, start);
            return Draft.ofSections(at, end);
        }
    }
}
