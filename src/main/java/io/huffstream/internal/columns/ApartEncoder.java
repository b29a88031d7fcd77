package io.huffstream.internal.columns;

import io.huffstream.internal.bits.Varint;
import io.huffstream.internal.scratch.Scratch;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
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

    private final Inner inner;
    private final Census census = new Census();
    private final Scratch masks = new Scratch();
    private final Scratch rests = new Scratch();
    private final Scratch palettes = new Scratch();
    private final long[] chunk = new long[Strand.CHUNK];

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

    /** Counts a column's values for {@link #price}, and returns them, or null if they are too many for a palette. */
    public @Nullable Census count(Strand column) {
        int most = Math.min(MOST_VALUES, column.count() - column.count() / LEAST_REPEATS);
        // Places that are as wide as their fields seldom pay for the time that trying them takes.
        most = column.shape().fieldSize() > Short.BYTES ? most : Math.min(most, 1 << Byte.SIZE);
        return census.count(column, most) ? census : null;
    }

    /** About the bytes of a column, from writing a sample. For a palette, it must be the column last counted. */
    public long price(Strand column, Treatment treatment) {
        Palette palette = palette(column, treatment);
        int chunks = (column.count() + Strand.CHUNK - 1) / Strand.CHUNK;
        int stretch =
                chunks <= CHUNKS_PRICED_WHOLE ? PRICED_RUN : Math.min(CHUNKS_OF_A_STRETCH, chunks / LEAST_STRETCHES);
        Pieces pieces = takeApart(column, treatment, palette, stretch);
        long sampled = (treatment.gaps() ? mask(pieces).remaining() : 0L)
                + rest(pieces).remaining();
        return sampled * column.count() / pieces.seen
                + (treatment.gaps() ? column.shape().fieldSize() : 0)
                + (palette != null ? values(palette, column.shape()).remaining() : 0);
    }

    /** Writes the section, and returns the index after it, or -1 if it would not shrink. */
    public int encode(
            Shape shape, List<Treatment> treatments, byte[] source, int from, int length, byte[] target, int at) {
        ByteBuffer out = ByteBuffer.wrap(target, at, length);
        out.position(shape.writeApart(target, at));
        int tail = shape.lead() + shape.records(length) * shape.width();
        boolean fits =
                put(run(source, from, shape.lead(), 0), out) && put(run(source, from + tail, length - tail, 0), out);
        for (int c = 0; c < shape.columns() && fits; c++) {
            fits = write(Strand.of(shape, c, source, from, length), treatments.get(c), out);
        }
        return fits ? out.position() : -1;
    }

    private boolean write(Strand column, Treatment treatment, ByteBuffer out) {
        if (treatment.palette() != Treatment.Order.NO_PALETTE && count(column) == null) {
            return false;
        }
        Palette palette = palette(column, treatment);
        Pieces pieces = takeApart(column, treatment, palette, PRICED_RUN);
        Shape shape = column.shape();
        int placeBits = palette == null ? 0 : Integer.numberOfTrailingZeros(palette.placeSize()) + 1;
        byte[] head = new byte[1 + Long.BYTES];
        head[0] = (byte) (placeBits << Treatment.PLACE_SHIFT | (treatment.gaps() ? Treatment.GAPS : 0));
        Fields.store(shape, new long[] {treatment.missing()}, 1, head, 1);
        boolean fits = put(ByteBuffer.wrap(head, 0, treatment.gaps() ? 1 + shape.fieldSize() : 1), out)
                && (!treatment.gaps() || put(mask(pieces), out));
        if (fits && palette != null) {
            fits = put(ByteBuffer.wrap(head, 0, Varint.write(palette.size(), head, 0)), out)
                    && put(values(palette, shape), out);
        }
        return fits && put(rest(pieces), out);
    }

    /** A column that is all gaps has no values, and so no palette. */
    private @Nullable Palette palette(Strand column, Treatment treatment) {
        if (treatment.palette() == Treatment.Order.NO_PALETTE) {
            return null;
        }
        Palette palette = new Palette(census, treatment, column.shape());
        return palette.size() > 0 ? palette : null;
    }

    /** Takes the first {@link #PRICED_RUN} of every {@code stretch} chunks. */
    private Pieces takeApart(Strand column, Treatment treatment, @Nullable Palette palette, int stretch) {
        int size = palette != null ? palette.placeSize() : column.shape().fieldSize();
        boolean bigEndian = palette == null && column.shape().bigEndian();
        Strand rest = Strand.packed(size, bigEndian, rests.take(size * column.count()), column.count());
        byte[] mask = masks.take(Exceptions.maskLength(column.count()));
        int seen = 0;
        int kept = 0;
        for (int start = 0; start < column.count(); start += Strand.CHUNK) {
            if (start / Strand.CHUNK % stretch >= PRICED_RUN) {
                continue;
            }
            int fields = Math.min(Strand.CHUNK, column.count() - start);
            column.load(start, fields, chunk);
            int present = treatment.gaps() ? closeGaps(treatment.missing(), fields, mask, seen / 8) : fields;
            if (palette != null) {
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
        Arrays.fill(mask, at, at + Exceptions.maskLength(fields), (byte) 0);
        int present = 0;
        for (int i = 0; i < fields; i++) {
            int bit = chunk[i] != missing ? 1 : 0;
            mask[at + (i >>> 3)] |= (byte) (bit << (i & 7));
            chunk[present] = chunk[i];
            present += bit;
        }
        return present;
    }

    private ByteBuffer mask(Pieces pieces) {
        return run(pieces.mask, 0, Exceptions.maskLength(pieces.seen), 0);
    }

    private ByteBuffer rest(Pieces pieces) {
        int size = pieces.rest.shape().fieldSize();
        return run(pieces.rest.bytes(), 0, pieces.kept * size, size > 1 ? size : 0);
    }

    private ByteBuffer values(Palette palette, Shape shape) {
        int size = shape.fieldSize();
        byte[] bytes = palettes.take(palette.size() * size);
        palette.writeTo(Strand.packed(size, shape.bigEndian(), bytes, palette.size()));
        return run(bytes, 0, palette.size() * size, size);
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
