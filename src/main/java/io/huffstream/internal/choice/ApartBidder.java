package io.huffstream.internal.choice;

import io.huffstream.internal.columns.ApartEncoder;
import io.huffstream.internal.columns.Shape;
import io.huffstream.internal.detect.Repeats;
import io.huffstream.internal.detect.Survey;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Offers a frame as columns apart, with palettes and gaps, in each shape whose values may recur. */
final class ApartBidder implements Bidder<Span> {
    private static final int FIRST_VERSION = 3;

    /** Fewer records cannot pay for a palette or a mask. */
    private static final int LEAST_RECORDS = 64;

    /** In a shorter frame, the trials take many times the memory of the data, to save a few bytes. */
    private static final int LEAST_LENGTH = 2 << 10;

    /** Of so many parts of one array, one may look unlike the others. */
    private static final int STRAYS = 5;

    private final InnerWriter inner;

    // Made on first need, which the older versions never have.
    private @Nullable Repeats repeats;
    private @Nullable ApartEncoder encoder;

    ApartBidder(Chooser chooser) {
        inner = new InnerWriter(chooser);
    }

    @Override
    public void bid(Span span, List<Offer> offers) {
        Section section = span.section();
        if (section.coding().version() < FIRST_VERSION
                || section.coding().planeWidth() == 1
                || section.length() < LEAST_LENGTH
                || isText(span)) {
            return;
        }
        if (repeats == null || encoder == null) {
            repeats = new Repeats();
            encoder = new ApartEncoder(inner);
        }
        inner.use(section.coding());
        encoder.startSection();
        boolean matchesLead = offers.get(0) instanceof MatchesBidder.Matches;
        boolean thorough = section.effort().thorough();
        ApartOffers maker = new ApartOffers(section, encoder, matchesLead || thorough);
        // Tars and executables have recurring values too. Writing those would take thrice the time, for 3% at most.
        boolean strict = matchesLead && !thorough && section.coding().planeWidth() == 0;
        List<Offer> own = new ArrayList<>();
        for (Shape shape : shapes(span, repeats, strict)) {
            if (shape.records(section.length()) >= LEAST_RECORDS) {
                maker.add(shape, repeats, own);
            }
        }
        // The first offer is always written, as in version 2. What these save may then spare a search for matches.
        offers.addAll(matchesLead ? offers.size() : 1, own);
    }

    private static boolean isText(Span span) {
        for (Part part : span.parts()) {
            if (!part.survey().text()) {
                return false;
            }
        }
        return true;
    }

    /**
     * The records of a forced width; or else a plain array, and the records that the likeliest columns have.
     *
     * @param strict whether the whole frame must look like one array
     */
    private static List<Shape> shapes(Span span, Repeats repeats, boolean strict) {
        Section section = span.section();
        int width = section.coding().planeWidth();
        Shape found = span.offers().get(0).get(0) instanceof ColumnsBidder.Columns columns
                ? columns.plan().shape()
                : null;
        List<Shape> shapes = new ArrayList<>();
        if (strict && isMixed(span)) {
            return shapes;
        }
        if (width == 0) {
            Survey middle = span.parts().get(span.parts().size() / 2).survey();
            int layoutWidth = middle.layout().width();
            Shape array = repeats.array(section.source(), section.from(), section.length(), layoutWidth);
            if (array != null
                    && (found == null || isInStep(array, found))
                    && (!strict || repeats.keepsToFields(array))) {
                shapes.add(array);
            }
        } else if (width % 2 == 0) {
            int size = Math.min(Long.BYTES, Integer.lowestOneBit(width));
            shapes.add(new Shape(size, false, width / size, 0, 0));
        }
        if (found != null) {
            Shape flat = found.with(found.columns(), 0);
            boolean plain = found.columns() == 1 && !found.bigEndian();
            if (found.fieldSize() >= Integer.BYTES && !plain && !shapes.contains(flat)) {
                shapes.add(flat);
            }
        }
        return shapes;
    }

    /** Whether only some parts hold numbers, and they differ in their widths, as in an executable. */
    private static boolean isMixed(Span span) {
        int parts = span.parts().size();
        int numbers = span.partsOfNumbers();
        int alike = 0;
        for (Part part : span.parts()) {
            alike += part.survey().layout().width()
                            == span.parts().get(parts / 2).survey().layout().width()
                    ? 1
                    : 0;
        }
        return Math.min(numbers, parts - numbers) > parts / STRAYS && parts - alike > parts / STRAYS;
    }

    /** Pixels of three bytes recur as fields of four too, but as many more values. */
    private static boolean isInStep(Shape array, Shape records) {
        return records.width() % array.width() == 0 || array.width() % records.width() == 0;
    }
}
