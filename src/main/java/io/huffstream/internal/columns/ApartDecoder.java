package io.huffstream.internal.columns;

import io.huffstream.error.CorruptStreamException;
import io.huffstream.error.HuffmanException;
import io.huffstream.internal.bits.BodyCursor;
import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.scratch.Scratch;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Decodes a section of columns apart: for each column its mask, its palette and its rest, then its fields a chunk at a
 * time. Those three arrays take at most 2 1/8 times the column.
 */
public final class ApartDecoder {
    /** Decodes the arrays that a column was taken apart into. */
    @FunctionalInterface
    public interface Inner {
        /** Decodes sections to {@code target[at..end)}, which is not empty. */
        void decode(BodyCursor in, byte[] target, int at, int end) throws HuffmanException;
    }

    private final Inner inner;
    private final Scratch masks = new Scratch();
    private final Scratch palettes = new Scratch();
    private final Scratch rests = new Scratch();
    private final long[] chunk = new long[Strand.CHUNK];

    // Of the last section.
    private Shape shape = new Shape(1, false, 1, 0, 0);
    private int gapCount;
    private int valueCount;
    private int edgeBytes;
    private int maskBytes;
    private int paletteBytes;
    private int restBytes;

    public ApartDecoder(Inner inner) {
        this.inner = inner;
    }

    /** Whether the section of columns that goes on here has them apart. */
    public static boolean isNext(BodyCursor in) {
        return (in.peek() & Shape.APART) != 0;
    }

    /** Decodes a section to {@code length} bytes at {@code target[at]}. It touches nothing outside that range. */
    public void decode(BodyCursor in, byte[] target, int at, int length) throws HuffmanException {
        shape = Shape.readApart(in, length);
        gapCount = 0;
        valueCount = 0;
        maskBytes = 0;
        paletteBytes = 0;
        restBytes = 0;
        int first = at + shape.lead();
        edgeBytes = run(in, target, at, first);
        edgeBytes += run(in, target, first + shape.records(length) * shape.width(), at + length);
        for (int c = 0; c < shape.columns(); c++) {
            decodeColumn(in, Strand.of(shape, c, target, at, length));
        }
    }

    /** The last section, in words. */
    public String describe() {
        return String.format(Locale.ROOT, "records of %d bytes, %d-bit columns apart", shape.width(), 8 * size())
                + (valueCount > 0 ? String.format(Locale.ROOT, ", %,d values in palettes", valueCount) : "")
                + (gapCount > 0 ? String.format(Locale.ROOT, ", %,d gaps", gapCount) : "");
    }

    /** Where the last section's bytes went, but for its shape and a few bytes of each column. */
    public Map<String, Integer> parts() {
        Map<String, Integer> parts = new LinkedHashMap<>();
        parts.put("places and numbers", restBytes);
        parts.put("palettes", paletteBytes);
        parts.put("gaps", maskBytes);
        parts.put("bytes outside records", edgeBytes);
        return parts;
    }

    private int size() {
        return shape.fieldSize();
    }

    private void decodeColumn(BodyCursor in, Strand column) throws HuffmanException {
        int treatment = in.readByte();
        if (treatment >= Treatment.RESERVED) {
            throw in.reserved("treatment " + treatment);
        }
        boolean gaps = (treatment & Treatment.GAPS) != 0;
        int placeSize = 1 << (treatment >>> Treatment.PLACE_SHIFT) >>> 1;
        if (placeSize > size()) {
            throw in.corrupt("a column's places are wider than its fields", in.index() - 1);
        }
        long missing = gaps ? Column.readNumber(in, size()) : 0;
        byte[] mask = masks.take(gaps ? Exceptions.maskLength(column.count()) + Long.BYTES : 0);
        int kept = gaps ? readMask(in, mask, column.count()) : column.count();
        int values = placeSize > 0 ? readPaletteSize(in, kept) : 0;
        // Every value is loaded as a whole word.
        byte[] palette = palettes.take(values * size() + Long.BYTES);
        paletteBytes += run(in, palette, 0, values * size());
        int restSize = placeSize > 0 ? placeSize : size();
        Strand rest = Strand.packed(restSize, false, rests.take(kept * restSize), kept);
        int restStart = in.index();
        restBytes += run(in, rest.bytes(), 0, kept * restSize);

        for (int done = 0, taken = 0; done < column.count(); done += Strand.CHUNK) {
            int fields = Math.min(Strand.CHUNK, column.count() - done);
            int present = gaps ? ones(mask, done, fields) : fields;
            rest.load(taken, present, chunk);
            taken += present;
            if (placeSize > 0 && !lookUp(palette, values, placeSize, present)) {
                throw in.corrupt("a place lies past the end of its palette", restStart);
            }
            if (present < fields) {
                openGaps(mask, done, fields, present, missing);
            }
            column.store(done, fields, chunk);
        }
    }

    /** Returns how many fields are no gaps. A word of zeros follows the mask. */
    private int readMask(BodyCursor in, byte[] mask, int records) throws HuffmanException {
        int start = in.index();
        int length = Exceptions.maskLength(records);
        maskBytes += run(in, mask, 0, length);
        Bytes.putLong(mask, length, 0);
        if ((mask[records >>> 3] & 0xFF) >>> (records & 7) != 0) {
            throw in.corrupt("a mask of gaps has bits past its last record", start);
        }
        int kept = ones(mask, 0, records);
        gapCount += records - kept;
        return kept;
    }

    private int readPaletteSize(BodyCursor in, int kept) throws CorruptStreamException {
        int start = in.index();
        int values = in.readVarint("the size of a palette");
        if (values == 0 || values > kept) {
            throw in.corrupt("a palette claims " + values + " values for " + kept + " fields", start);
        }
        valueCount += values;
        return values;
    }

    /** Returns the bytes that it read. */
    private int run(BodyCursor in, byte[] target, int at, int end) throws HuffmanException {
        int start = in.index();
        if (at < end) {
            inner.decode(in, target, at, end);
        }
        return in.index() - start;
    }

    /** Turns the chunk's places into values, and returns whether the palette has them all. */
    private boolean lookUp(byte[] palette, int values, int placeSize, int count) {
        long[] words = chunk;
        long unsigned = (1L << 8 * placeSize) - 1;
        int size = size();
        for (int i = 0; i < count; i++) {
            long place = words[i] & unsigned;
            if (place >= values) {
                return false;
            }
            words[i] = Bytes.getLong(palette, (int) place * size);
        }
        return true;
    }

    /** Spreads the chunk's fields from the last one down, so that none is overwritten before it has moved. */
    private void openGaps(byte[] mask, int first, int fields, int present, long missing) {
        long[] words = chunk;
        int i = fields - 1;
        for (int left = present; left > 0; i--) {
            int bit = mask[first + i >>> 3] >>> (i & 7) & 1;
            words[i] = missing ^ (missing ^ words[left - 1]) & -bit;
            left -= bit;
        }
        Arrays.fill(words, 0, i + 1, missing);
    }

    /** The ones in whole words of a mask, from a bit that starts one. */
    private static int ones(byte[] mask, int first, int bits) {
        int ones = 0;
        for (int bit = first; bit < first + bits; bit += Long.SIZE) {
            ones += Long.bitCount(Bytes.getLong(mask, bit >>> 3));
        }
        return ones;
    }
}
