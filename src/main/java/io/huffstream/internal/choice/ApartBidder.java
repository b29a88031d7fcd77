package io.huffstream.internal.choice;

import io.huffstream.internal.columns.ApartEncoder;
import io.huffstream.internal.columns.ApartEncoder.Priced;
import io.huffstream.internal.columns.Census;
import io.huffstream.internal.columns.Shape;
import io.huffstream.internal.columns.Strand;
import io.huffstream.internal.columns.Treatment;
import io.huffstream.internal.columns.Treatment.Order;
import io.huffstream.internal.detect.Price;
import io.huffstream.internal.detect.Repeats;
import io.huffstream.internal.detect.Survey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Offers a frame as columns apart, with palettes and gaps. Each column gets the treatment that suits a sample. */
final class ApartBidder implements Bidder<Span> {
    private static final int FIRST_VERSION = 3;

    /** Fewer records cannot pay for a palette or a mask. */
    private static final int LEAST_RECORDS = 64;

    /** In a shorter frame, the trials take many times the memory of the data, to save a few bytes. */
    private static final int LEAST_LENGTH = 2 << 10;

    /** The places that share a high byte. */
    private static final int PLACES_OF_A_BYTE = 256;

    // Each of these is one part in so many.
    /** A sample shows few of the repeats that matches find, and pays for its codes more often. */
    private static final int DOUBT = 4;

    /** A further step is slower to read, and must save this much. */
    private static final int GAIN_OF_A_STEP = 100;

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
        List<Offer> own = new ArrayList<>();
        // The plain array comes last, so that what its trials wrote is still at hand.
        List<Shape> shapes = shapes(span, repeats);
        for (int i = shapes.size() - 1; i >= 0; i--) {
            if (shapes.get(i).records(section.length()) >= LEAST_RECORDS) {
                bid(section, shapes.get(i), repeats, encoder, own);
            }
        }
        own.sort(Comparator.comparingLong(offer -> offer.price().bytes()));
        offers.addAll(own);
    }

    private static boolean isText(Span span) {
        for (Part part : span.parts()) {
            if (!part.survey().text()) {
                return false;
            }
        }
        return true;
    }

    /** The records of a forced width; or else a plain array, and the records that the likeliest columns have. */
    private static List<Shape> shapes(Span span, Repeats repeats) {
        Section section = span.section();
        int width = section.coding().planeWidth();
        List<Shape> shapes = new ArrayList<>();
        if (width == 0) {
            Survey middle = span.parts().get(span.parts().size() / 2).survey();
            int layoutWidth = middle.layout().width();
            Shape array = repeats.array(section.source(), section.from(), section.length(), layoutWidth);
            if (array != null) {
                shapes.add(array);
            }
        } else if (width % 2 == 0) {
            int size = Math.min(Long.BYTES, Integer.lowestOneBit(width));
            shapes.add(new Shape(size, false, width / size, 0, 0));
        }
        if (span.offers().get(0).get(0) instanceof ColumnsBidder.Columns columns) {
            Shape found = columns.plan().shape();
            Shape flat = found.with(found.columns(), 0);
            boolean plain = found.columns() == 1 && !found.bigEndian();
            if (found.fieldSize() >= Integer.BYTES && !plain && !shapes.contains(flat)) {
                shapes.add(flat);
            }
        }
        return shapes;
    }

    private void bid(Section section, Shape shape, Repeats repeats, ApartEncoder encoder, List<Offer> offers) {
        List<Repeats.Finding> findings = new ArrayList<>();
        boolean recur = false;
        for (int c = 0; c < shape.columns(); c++) {
            findings.add(repeats.examine(column(section, shape, c)));
            recur |= findings.get(c).recur();
        }
        if (!recur) {
            return;
        }
        List<Priced> columns = new ArrayList<>();
        long bytes = 0;
        for (int c = 0; c < shape.columns(); c++) {
            Priced best = cheapest(column(section, shape, c), findings.get(c), encoder);
            if (best == null) {
                return;
            }
            columns.add(best);
            bytes += best.bytes();
        }
        offers.add(new Apart(this, encoder, section, shape, columns, new Price(bytes, bytes / DOUBT)));
    }

    private static Strand column(Section section, Shape shape, int column) {
        return Strand.of(shape, column, section.source(), section.from(), section.length());
    }

    /**
     * Null for a lone column that has neither a palette nor gaps, which other forms hold as well. The orders are
     * compared with gaps if there may be any, and only the best is also tried without.
     */
    private static @Nullable Priced cheapest(Strand column, Repeats.Finding found, ApartEncoder encoder) {
        List<Order> orders = orders(encoder.start(column, found.fewValues()), column.count());
        boolean gaps = found.missing().isPresent();
        long missing = found.missing().orElse(0);
        Priced placed = null;
        for (Order order : orders) {
            placed = better(placed, encoder.price(column, new Treatment(gaps, missing, order)));
        }
        Priced best = column.shape().columns() > 1 ? encoder.price(column, Treatment.NONE) : null;
        if (gaps) {
            if (placed != null) {
                best = better(best, encoder.price(column, new Treatment(false, 0, placed.treatment().palette())));
            }
            best = better(best, encoder.price(column, new Treatment(true, missing, Order.NO_PALETTE)));
        }
        return placed == null ? best : better(best, placed);
    }

    private static Priced better(@Nullable Priced simpler, Priced other) {
        return simpler == null || other.bytes() < simpler.bytes() - simpler.bytes() / GAIN_OF_A_STEP ? other : simpler;
    }

    /** An order by count can gain only where places have two bytes, and most fields are of the commoner values. */
    private static List<Order> orders(@Nullable Census census, int fields) {
        if (census == null) {
            return List.of();
        }
        int common = 0;
        for (int number = 0; number < census.distinct(); number++) {
            common += census.countOf(number) > 2 * fields / census.distinct() ? census.countOf(number) : 0;
        }
        return census.distinct() > PLACES_OF_A_BYTE && 2 * common > fields
                ? List.of(Order.BY_VALUE, Order.BY_COUNT)
                : List.of(Order.BY_VALUE);
    }

    private record Apart(
            ApartBidder by, ApartEncoder encoder, Section section, Shape shape, List<Priced> columns, Price price)
            implements Offer {
        @Override
        public Draft write(byte[] target, int at, int toBeat) {
            by.inner.use(section.coding());
            int start = section.writeHeader(Form.COLUMNS, target, at);
            return Draft.ofSections(
                    at,
                    encoder.encode(
                            shape, columns, section.source(), section.from(), section.length(), target, start));
        }
    }
}
