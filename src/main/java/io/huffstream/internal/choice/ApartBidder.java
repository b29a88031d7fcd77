package io.huffstream.internal.choice;

import io.huffstream.internal.columns.ApartEncoder;
import io.huffstream.internal.columns.Census;
import io.huffstream.internal.columns.Shape;
import io.huffstream.internal.columns.Strand;
import io.huffstream.internal.columns.Treatment;
import io.huffstream.internal.columns.Treatment.Order;
import io.huffstream.internal.detect.Price;
import io.huffstream.internal.detect.Repeats;
import io.huffstream.internal.detect.Survey;
import java.util.ArrayList;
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

    private record Priced(Treatment treatment, long bytes) {}

    ApartBidder(Chooser chooser) {
        inner = new InnerWriter(chooser);
    }

    @Override
    public void bid(Span span, List<Offer> offers) {
        Section section = span.section();
        if (section.coding().version() < FIRST_VERSION
                || section.coding().planeWidth() == 1
                || section.length() < LEAST_LENGTH
                || span.parts().stream().allMatch(part -> part.survey().text())) {
            return;
        }
        if (repeats == null || encoder == null) {
            repeats = new Repeats();
            encoder = new ApartEncoder(inner);
        }
        inner.use(section.coding());
        for (Shape shape : shapes(span, repeats)) {
            if (shape.records(section.length()) >= LEAST_RECORDS) {
                bid(section, shape, repeats, encoder, offers);
            }
        }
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
        List<Strand> columns = new ArrayList<>();
        for (int c = 0; c < shape.columns(); c++) {
            columns.add(Strand.of(shape, c, section.source(), section.from(), section.length()));
        }
        if (columns.stream().noneMatch(repeats::recur)) {
            return;
        }
        List<Treatment> treatments = new ArrayList<>();
        long bytes = 0;
        for (Strand column : columns) {
            Priced best = cheapest(column, repeats, encoder);
            if (best == null) {
                return;
            }
            treatments.add(best.treatment);
            bytes += best.bytes;
        }
        offers.add(new Apart(this, encoder, section, shape, treatments, new Price(bytes, bytes / DOUBT)));
    }

    /** Null for a lone column that has neither a palette nor gaps, which other forms hold as well. */
    private static @Nullable Priced cheapest(Strand column, Repeats repeats, ApartEncoder encoder) {
        List<Order> orders = orders(repeats.recur(column) ? encoder.count(column) : null, column.count());
        List<Treatment> treatments = new ArrayList<>();
        orders.forEach(order -> treatments.add(new Treatment(false, 0, order)));
        repeats.missing(column)
                .ifPresent(missing -> orders.forEach(order -> treatments.add(new Treatment(true, missing, order))));
        if (column.shape().columns() == 1) {
            treatments.remove(Treatment.NONE);
        }
        Priced best = null;
        for (Treatment treatment : treatments) {
            long bytes = encoder.price(column, treatment);
            if (best == null || bytes < best.bytes - best.bytes / GAIN_OF_A_STEP) {
                best = new Priced(treatment, bytes);
            }
        }
        return best;
    }

    /** An order by count can gain only where places have two bytes, and most fields are of the commoner values. */
    private static List<Order> orders(@Nullable Census census, int fields) {
        if (census == null) {
            return List.of(Order.NO_PALETTE);
        }
        int common = 0;
        for (int number = 0; number < census.distinct(); number++) {
            common += census.countOf(number) > 2 * fields / census.distinct() ? census.countOf(number) : 0;
        }
        return census.distinct() > PLACES_OF_A_BYTE && 2 * common > fields
                ? List.of(Order.values())
                : List.of(Order.NO_PALETTE, Order.BY_VALUE);
    }

    private record Apart(
            ApartBidder by, ApartEncoder encoder, Section section, Shape shape, List<Treatment> treatments, Price price)
            implements Offer {
        @Override
        public Draft write(byte[] target, int at, int toBeat) {
            by.inner.use(section.coding());
            int start = section.writeHeader(Form.COLUMNS, target, at);
            return Draft.ofSections(
                    at,
                    encoder.encode(
                            shape, treatments, section.source(), section.from(), section.length(), target, start));
        }
    }
}
