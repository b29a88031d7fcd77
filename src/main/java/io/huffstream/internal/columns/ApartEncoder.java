package io.huffstream.internal.columns;

import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.bits.Varint;
import io.huffstream.internal.columns.Treatment.Order;
import io.huffstream.internal.scratch.Scratch;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a section of columns apart. It keeps only scratch space from one section to the next. */
public final class ApartEncoder {
    /** Codes the arrays that a column is taken apart into. */
    @FunctionalInterface
    public interface Inner {
        /** The sections for some bytes, valid until the next call. A width of 0 is to be found. */
        ByteBuffer write(byte[] source, int from, int length, int width);
    }

    /** The most values that a palette is given, which holds its tables to a few megabytes. */
    private static final int MOST_VALUES = 1 << 17;

    /** A palette has nothing to gain unless one field in so many repeats another. */
    private static final int LEAST_REPEATS = 4;

    /** A column of up to so many chunks is priced whole. */
    private static final int CHUNKS_PRICED_WHOLE = 24;

    /** Of a longer one, a run of chunks is priced in each stretch. */
    private static final int PRICED_RUN = 2;

    private static final int LEAST_STRETCHES = 8;
    private static final int CHUNKS_OF_A_STRETCH = 32;

    /** With gaps or without, in each order. */
    private static final int TREATMENTS = 2 * Order.values().length;

    private final Inner inner;
    private final Census census = new Census();
    private final Palette palette = new Palette(census);
    private final Scratch masks = new Scratch();
    private final Scratch rests = new Scratch();
    private final Scratch palettes = new Scratch();
    private final long[] chunk = new long[Strand.CHUNK];
    private final byte[] head = new byte[1 + Long.BYTES];

    // What was written for the column at hand. Mask and rests are those of its sample.
    private final Written writtenMask = new Written();
    private final List<Written> writtenValues = perTreatment();
    private final List<Written> writtenRests = perTreatment();

    /** Counts the columns that were taken in hand. */
    private long turn;

    /**
     * A treatment, and about the bytes of a column in it.
     *
     * @param turn tells whether that column is still the one at hand
     */
    public record Priced(Treatment treatment, long bytes, long turn) {}

    /**
     * Some of a column's fields, taken apart.
     *
     * @param seen how many they are
     * @param kept how many of those are no gaps
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Pieces(int seen, byte[] mask, int kept, Strand rest) {}

    public ApartEncoder(Inner inner) {
        this.inner = inner;
    }

    private static List<Written> perTreatment() {
        return Stream.generate(Written::new).limit(TREATMENTS).toList();
    }

    /** The most values that a column's palette may have. */
    public static int mostValues(Strand column) {
        int most = Math.min(MOST_VALUES, column.count() - column.count() / LEAST_REPEATS);
        // Places that are as wide as their fields seldom pay for the time that trying them takes.
        return column.shape().fieldSize() > Short.BYTES ? most : Math.min(most, 1 << Byte.SIZE);
    }

    /** Takes a column in hand. If a palette is wanted and the values are few enough for one, it returns them. */
    public @Nullable Census start(Strand column, boolean paletteWanted) {
        turn++;
        forgetSample();
        writtenValues.forEach(Written::forget);
        if (!paletteWanted || !census.count(column, mostValues(column))) {
            return null;
        }
        palette.start();
        return census;
    }

    /** Prices the column at hand by writing a sample. All its treatments with gaps must miss the same value. */
    public Priced price(Strand column, Treatment treatment) {
        boolean placed = arrange(column, treatment);
        Pieces pieces = takeApart(column, treatment, placed, stretch(column));
        long sampled = (treatment.gaps() ? sampledMask(pieces).remaining() : 0L)
                + writtenRests.get(index(treatment)).keep(rest(pieces)).remaining();
        long bytes = sampled * column.count() / pieces.seen
                + (treatment.gaps() ? column.shape().fieldSize() : 0)
                + (placed ? values(treatment, column.shape()).remaining() : 0);
        return new Priced(treatment, bytes, turn);
    }

    /** Writes the section, and returns the index after it, or -1 if it would not shrink. */
    public int encode(Shape shape, List<Priced> columns, byte[] source, int from, int length, byte[] target, int at) {
        ByteBuffer out = ByteBuffer.wrap(target, at, length);
        out.position(shape.writeApart(target, at));
        int tail = shape.lead() + shape.records(length) * shape.width();
        boolean fits =
                put(run(source, from, shape.lead(), 0), out) && put(run(source, from + tail, length - tail, 0), out);
        for (int c = 0; c < shape.columns() && fits; c++) {
            fits = write(Strand.of(shape, c, source, from, length), columns.get(c), out);
        }
        return fits ? out.position() : -1;
    }

    private boolean write(Strand column, Priced priced, ByteBuffer out) {
        Treatment treatment = priced.treatment;
        boolean paletteWanted = treatment.palette() != Order.NO_PALETTE;
        if (priced.turn != turn && start(column, paletteWanted) == null && paletteWanted) {
            return false;
        }
        if (stretch(column) > PRICED_RUN) {
            forgetSample();
        }
        boolean placed = arrange(column, treatment);
        Pieces pieces = takeApart(column, treatment, placed, PRICED_RUN);
        Shape shape = column.shape();
        int placeBits = placed ? Integer.numberOfTrailingZeros(palette.placeSize()) + 1 : 0;
        head[0] = (byte) (placeBits << Treatment.PLACE_SHIFT | (treatment.gaps() ? Treatment.GAPS : 0));
        chunk[0] = treatment.missing();
        Fields.store(shape, chunk, 1, head, 1);
        boolean fits = put(ByteBuffer.wrap(head, 0, treatment.gaps() ? 1 + shape.fieldSize() : 1), out);
        if (fits && treatment.gaps()) {
            ByteBuffer known = writtenMask.get();
            fits = put(known != null ? known : mask(pieces), out);
        }
        if (fits && placed) {
            fits = put(ByteBuffer.wrap(head, 0, Varint.write(palette.size(), head, 0)), out)
                    && put(values(treatment, shape), out);
        }
        ByteBuffer known = writtenRests.get(index(treatment)).get();
        return fits && put(known != null ? known : rest(pieces), out);
    }

    private void forgetSample() {
        writtenMask.forget();
        writtenRests.forEach(Written::forget);
    }

    private static int index(Treatment treatment) {
        return 2 * treatment.palette().ordinal() + (treatment.gaps() ? 1 : 0);
    }

    /** The sample has a run of chunks in each stretch of so many. */
    private static int stretch(Strand column) {
        int chunks = (column.count() + Strand.CHUNK - 1) / Strand.CHUNK;
        return chunks <= CHUNKS_PRICED_WHOLE ? PRICED_RUN : Math.min(CHUNKS_OF_A_STRETCH, chunks / LEAST_STRETCHES);
    }

    /** Whether the fields become places. A column that is all gaps has no values, and so no palette. */
    private boolean arrange(Strand column, Treatment treatment) {
        if (treatment.palette() == Order.NO_PALETTE) {
            return false;
        }
        palette.arrange(treatment, column.shape());
        return palette.size() > 0;
    }

    /** Takes the first {@link #PRICED_RUN} of every {@code stretch} chunks. */
    private Pieces takeApart(Strand column, Treatment treatment, boolean placed, int stretch) {
        int size = placed ? palette.placeSize() : column.shape().fieldSize();
        boolean bigEndian = !placed && column.shape().bigEndian();
        Strand rest = Strand.packed(size, bigEndian, rests.take(size * column.count()), column.count());
        byte[] mask = masks.take(Exceptions.maskLength(column.count()) + Long.BYTES);
        int seen = 0;
        int kept = 0;
        for (int start = 0; start < column.count(); start += Strand.CHUNK) {
            if (start / Strand.CHUNK % stretch >= PRICED_RUN) {
                continue;
            }
            int fields = Math.min(Strand.CHUNK, column.count() - start);
            column.load(start, fields, chunk);
            int present = treatment.gaps() ? closeGaps(treatment.missing(), fields, mask, seen / 8) : fields;
            if (placed) {
                palette.toPlaces(chunk, present);
            }
            rest.store(kept, present, chunk);
            seen += fields;
            kept += present;
        }
        return new Pieces(seen, mask, kept, rest);
    }

    /** Moves the chunk's other fields together, and returns how many they are. */
    private int closeGaps(long missing, int fields, byte[] mask, int at) {
        long[] values = chunk;
        int present = 0;
        for (int start = 0; start < fields; start += Long.SIZE) {
            long word = 0;
            for (int i = start, end = Math.min(fields, start + Long.SIZE); i < end; i++) {
                long value = values[i];
                long difference = value ^ missing;
                long bit = (difference | -difference) >>> Long.SIZE - 1;
                word |= bit << i;
                values[present] = value;
                present += (int) bit;
            }
            Bytes.putLong(mask, at + start / Byte.SIZE, word);
        }
        return present;
    }

    private ByteBuffer sampledMask(Pieces pieces) {
        ByteBuffer known = writtenMask.get();
        return known != null ? known : writtenMask.keep(mask(pieces));
    }

    private ByteBuffer mask(Pieces pieces) {
        return run(pieces.mask, 0, Exceptions.maskLength(pieces.seen), 0);
    }

    private ByteBuffer rest(Pieces pieces) {
        int size = pieces.rest.shape().fieldSize();
        return run(pieces.rest.bytes(), 0, pieces.kept * size, size > 1 ? size : 0);
    }

    private ByteBuffer values(Treatment treatment, Shape shape) {
        Written written = writtenValues.get(index(treatment));
        ByteBuffer known = written.get();
        if (known != null) {
            return known;
        }
        int size = shape.fieldSize();
        byte[] bytes = palettes.take(Integer.highestOneBit(2 * palette.size() - 1) * size);
        palette.writeTo(Strand.packed(size, shape.bigEndian(), bytes, palette.size()));
        return written.keep(run(bytes, 0, palette.size() * size, size));
    }

    private ByteBuffer run(byte[] source, int from, int length, int width) {
        return length == 0 ? ByteBuffer.allocate(0) : inner.write(source, from, length, width);
    }

    private static boolean put(ByteBuffer bytes, ByteBuffer out) {
        boolean fits = bytes.remaining() <= out.remaining();
        if (fits) {
            out.put(bytes);
        }
        return fits;
    }
}
