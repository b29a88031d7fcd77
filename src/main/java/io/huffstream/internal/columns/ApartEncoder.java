package io.huffstream.internal.columns;

import io.huffstream.internal.bits.Varint;
import io.huffstream.internal.block.Effort;
import io.huffstream.internal.columns.Treatment.Order;
import io.huffstream.internal.scratch.Scratch;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Prices and writes a section of columns apart. It keeps only scratch space from one section to the next. */
public final class ApartEncoder {
    /** Codes the arrays that a column is taken apart into. */
    @FunctionalInterface
    public interface Inner {
        /**
         * The sections for some bytes, valid until the next call.
         *
         * @param width 0 if it is to be found
         * @param search whether matches are worth looking for
         */
        ByteBuffer write(byte[] source, int from, int length, int width, boolean search);
    }

    /** The most values that a palette is given, which holds its tables to a few megabytes. */
    private static final int MOST_VALUES = 1 << 17;

    /** A palette has nothing to gain unless one field in so many repeats another. */
    private static final int LEAST_REPEATS = 4;

    /** A place saves less of a field of four bytes. */
    private static final int LEAST_REPEATS_OF_INTS = 3;

    /** A column of up to so many chunks is tried whole. */
    private static final int CHUNKS_TRIED_WHOLE = 24;

    /** Of a longer one, a run of chunks is tried in each stretch. */
    private static final int TRIED_RUN = 2;

    private static final int LEAST_STRETCHES = 8;
    private static final int CHUNKS_OF_A_STRETCH = 32;

    /** A quick trial takes at most one chunk in so many. */
    private static final int SHARE_OF_A_QUICK_TRIAL = 4;

    private final Inner inner;
    private final Census census = new Census();
    private final Palette palette = new Palette(census);
    private final Forecaster forecaster = new Forecaster(census, palette);
    private final Scratch masks = new Scratch();
    private final Scratch rests = new Scratch();
    private final Scratch palettes = new Scratch();
    private final long[] chunk = new long[Strand.CHUNK];
    private final byte[] head = new byte[1 + Long.BYTES];

    /** The column that the census holds. */
    private @Nullable Position counted;

    /** Its palette as last written, which need not be written again. */
    private @Nullable Values values;

    private record Position(Shape shape, int first) {}

    private record Values(Treatment treatment, ByteBuffer sections) {}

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

    /** The most values that a column's palette may have. */
    public static int mostValues(Strand column) {
        int size = column.shape().fieldSize();
        int leastRepeats = column.count() / (size == Integer.BYTES ? LEAST_REPEATS_OF_INTS : LEAST_REPEATS);
        int most = Math.min(MOST_VALUES, column.count() - leastRepeats);
        // Places that are as wide as their fields seldom pay for the time that trying them takes.
        return size > Short.BYTES ? most : Math.min(most, 1 << Byte.SIZE);
    }

    /** Whether a {@link #trial} of a column is much quicker than writing it. */
    public static boolean isTrialQuick(Strand column) {
        return stretch(column) >= SHARE_OF_A_QUICK_TRIAL * TRIED_RUN;
    }

    /** Forgets the section before. It must come before any other call for a section. */
    public void startSection() {
        counted = null;
    }

    /** Null if the column has too many values for a palette. A missing value must be one of them. */
    public @Nullable Forecast forecast(Strand column, OptionalLong missing, Effort effort) {
        return count(column) ? forecaster.forecast(column.count(), missing, effort) : null;
    }

    /** The bytes of a treatment's palette. */
    public int bytesOfValues(Strand column, Treatment treatment) {
        return arrange(column, treatment) ? values(treatment, column.shape()).remaining() : 0;
    }

    /** About the bytes of a column, from writing a sample. */
    public long trial(Strand column, Treatment treatment, boolean search) {
        boolean placed = arrange(column, treatment);
        long bytes = (placed ? values(treatment, column.shape()).remaining() : 0L)
                + (treatment.gaps() ? column.shape().fieldSize() : 0);
        Pieces pieces = takeApart(column, treatment, placed, stretch(column));
        long sampled = (treatment.gaps() ? mask(pieces, search).remaining() : 0L)
                + rest(pieces, search).remaining();
        return bytes + sampled * column.count() / pieces.seen;
    }

    /**
     * Writes the section, and returns the index after it, or -1 if it would not shrink. A treatment with a palette
     * must come from a {@link #forecast}, here as in a trial.
     */
    public int encode(
            Shape shape, List<Treatment> treatments, byte[] source, int from, int length, byte[] target, int at) {
        ByteBuffer out = ByteBuffer.wrap(target, at, length);
        out.position(shape.writeApart(target, at));
        int tail = shape.lead() + shape.records(length) * shape.width();
        boolean fits = put(run(source, from, shape.lead(), 0, true), out)
                && put(run(source, from + tail, length - tail, 0, true), out);
        for (int c = 0; c < shape.columns() && fits; c++) {
            fits = write(Strand.of(shape, c, source, from, length), treatments.get(c), out);
        }
        return fits ? out.position() : -1;
    }

    private boolean write(Strand column, Treatment treatment, ByteBuffer out) {
        boolean placed = arrange(column, treatment);
        Pieces pieces = takeApart(column, treatment, placed, TRIED_RUN);
        Shape shape = column.shape();
        int placeBits = placed ? Integer.numberOfTrailingZeros(palette.placeSize()) + 1 : 0;
        head[0] = (byte) (placeBits << Treatment.PLACE_SHIFT | (treatment.gaps() ? Treatment.GAPS : 0));
        chunk[0] = treatment.missing();
        Fields.store(shape, chunk, 1, head, 1);
        boolean fits = put(ByteBuffer.wrap(head, 0, treatment.gaps() ? 1 + shape.fieldSize() : 1), out)
                && (!treatment.gaps() || put(mask(pieces, true), out));
        if (fits && placed) {
            fits = put(ByteBuffer.wrap(head, 0, Varint.write(palette.size(), head, 0)), out)
                    && put(values(treatment, shape), out);
        }
        return fits && put(rest(pieces, true), out);
    }

    /** Has the census hold a column, and returns whether its values are few enough for that. */
    private boolean count(Strand column) {
        Position position = new Position(column.shape(), column.first());
        if (!position.equals(counted)) {
            counted = null;
            values = null;
            if (census.count(column, mostValues(column))) {
                palette.start(column.shape().fieldSize());
                counted = position;
            }
        }
        return counted != null;
    }

    /** The sample has a run of chunks in each stretch of so many. */
    private static int stretch(Strand column) {
        int chunks = (column.count() + Strand.CHUNK - 1) / Strand.CHUNK;
        return chunks <= CHUNKS_TRIED_WHOLE ? TRIED_RUN : Math.min(CHUNKS_OF_A_STRETCH, chunks / LEAST_STRETCHES);
    }

    /** Whether the fields become places. A column that is all gaps has no values, and so no palette. */
    private boolean arrange(Strand column, Treatment treatment) {
        if (treatment.palette() == Order.NO_PALETTE || !count(column)) {
            return false;
        }
        palette.arrange(treatment);
        return palette.size() > 0;
    }

    /** Takes the first {@link #TRIED_RUN} of every {@code stretch} chunks. */
    private Pieces takeApart(Strand column, Treatment treatment, boolean placed, int stretch) {
        int size = placed ? palette.placeSize() : column.shape().fieldSize();
        boolean bigEndian = !placed && column.shape().bigEndian();
        int most = Math.min(column.count(), (column.count() / (stretch * Strand.CHUNK) + 1) * TRIED_RUN * Strand.CHUNK);
        Strand rest = Strand.packed(size, bigEndian, rests.take(size * most), most);
        byte[] mask = masks.take(Exceptions.maskLength(most) + Long.BYTES);
        long missing = placed ? Palette.GAP : treatment.missing();
        int seen = 0;
        int kept = 0;
        for (int start = 0; start < column.count(); start += Strand.CHUNK) {
            if (start / Strand.CHUNK % stretch >= TRIED_RUN) {
                continue;
            }
            int fields = Math.min(Strand.CHUNK, column.count() - start);
            if (placed) {
                palette.load(start, fields, chunk);
            } else {
                column.load(start, fields, chunk);
            }
            int present = treatment.gaps() ? Gaps.close(chunk, fields, missing, mask, seen / Byte.SIZE) : fields;
            rest.store(kept, present, chunk);
            seen += fields;
            kept += present;
        }
        return new Pieces(seen, mask, kept, rest);
    }

    private ByteBuffer mask(Pieces pieces, boolean search) {
        return run(pieces.mask, 0, Exceptions.maskLength(pieces.seen), 0, search);
    }

    private ByteBuffer rest(Pieces pieces, boolean search) {
        int size = pieces.rest.shape().fieldSize();
        return run(pieces.rest.bytes(), 0, pieces.kept * size, size > 1 ? size : 0, search);
    }

    /** The sections of the palette as it is arranged. No value repeats, so matches have little to find. */
    private ByteBuffer values(Treatment treatment, Shape shape) {
        if (values == null || !values.treatment.equals(treatment)) {
            int size = shape.fieldSize();
            byte[] bytes = palettes.takeAmply(palette.size() * size);
            palette.writeTo(Strand.packed(size, shape.bigEndian(), bytes, palette.size()));
            ByteBuffer sections = run(bytes, 0, palette.size() * size, size, false);
            int length = sections.remaining();
            bytes = palettes.takeAmply(length);
            sections.get(bytes, 0, length);
            values = new Values(treatment, ByteBuffer.wrap(bytes, 0, length));
        }
        return values.sections.rewind();
    }

    private ByteBuffer run(byte[] source, int from, int length, int width, boolean search) {
        return length == 0 ? ByteBuffer.allocate(0) : inner.write(source, from, length, width, search);
    }

    private static boolean put(ByteBuffer bytes, ByteBuffer out) {
        boolean fits = bytes.remaining() <= out.remaining();
        if (fits) {
            out.put(bytes);
        }
        return fits;
    }
}
