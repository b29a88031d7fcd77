package io.huffstream.reference;

import io.huffstream.reference.Rule.Broken;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Decodes one section: "Columns apart" in docs/format.md. */
public final class ColumnsApart {
    /** In the section's fields byte. */
    public static final int APART = 8;

    // In a treatment.
    public static final int GAPS = 1;
    public static final int PLACES_OF_1 = 2;
    public static final int PLACES_OF_2 = 4;
    public static final int PLACES_OF_4 = 6;

    /** Reads an inner array. */
    interface Arrays {
        byte[] read(int length) throws Broken;
    }

    private final Bits in;
    private final Arrays arrays;
    private final int size;
    private final int records;

    private ColumnsApart(Bits in, Arrays arrays, int size, int records) {
        this.in = in;
        this.arrays = arrays;
        this.size = size;
        this.records = records;
    }

    static Section read(Bits in, Arrays arrays, int length) throws Broken {
        int fields = in.field(8);
        Rule.BIG_ENDIAN_APART.brokenIf((fields & 4) != 0);
        Rule.RESERVED_FIELDS_BIT.brokenIf(fields >> 4 != 0);
        int size = 1 << (fields & 3);
        int columns = in.field(8);
        int width = columns * size;
        Rule.NO_COLUMNS.brokenIf(columns == 0);
        Rule.RECORD_TOO_WIDE.brokenIf(width > 255);
        int lead = in.count();
        Rule.NO_RECORD.brokenIf(lead + width > length);
        int records = (length - lead) / width;
        int tail = (length - lead) % width;

        byte[] bytes = new byte[length];
        System.arraycopy(arrays.read(lead), 0, bytes, 0, lead);
        System.arraycopy(arrays.read(tail), 0, bytes, length - tail, tail);
        List<Integer> treatments = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            treatments.add(in.field(8));
            byte[] made = new ColumnsApart(in, arrays, size, records).readColumn(treatments.get(column));
            for (int i = 0; i < records; i++) {
                System.arraycopy(made, i * size, bytes, lead + i * width + column * size, size);
            }
        }
        return new Section(Section.COLUMNS, Layout.ONE_PLANE, null, treatments, bytes);
    }

    /** The column's fields, end to end. */
    private byte[] readColumn(int treatment) throws Broken {
        Rule.RESERVED_TREATMENT.brokenIf(treatment >> 3 != 0);
        int placeSize = List.of(0, 1, 2, 4).get(treatment >> 1);
        Rule.PLACES_TOO_WIDE.brokenIf(placeSize > size);
        byte[] missing = new byte[size];
        BitSet mask = new BitSet();
        mask.set(0, records);
        if ((treatment & GAPS) != 0) {
            for (int p = 0; p < size; p++) {
                missing[p] = (byte) in.field(8);
            }
            mask = BitSet.valueOf(arrays.read((records + 7) / 8));
            Rule.GAP_MASK_PADDING.brokenIf(mask.length() > records);
        }
        int count = mask.cardinality();
        byte[] others = placeSize == 0 ? arrays.read(count * size) : readThroughPalette(count, placeSize);
        byte[] column = new byte[records * size];
        for (int i = 0, next = 0; i < records; i++) {
            System.arraycopy(mask.get(i) ? others : missing, mask.get(i) ? size * next++ : 0, column, i * size, size);
        }
        return column;
    }

    private byte[] readThroughPalette(int count, int placeSize) throws Broken {
        int values = in.count();
        Rule.EMPTY_PALETTE.brokenIf(values == 0);
        Rule.PALETTE_TOO_LARGE.brokenIf(values > count);
        byte[] palette = arrays.read(values * size);
        Bits places = new Bits(arrays.read(count * placeSize), 0, count * placeSize, Rule.BLOCKS_END_EARLY);
        byte[] fields = new byte[count * size];
        for (int i = 0; i < count; i++) {
            long place = places.number(placeSize);
            Rule.PLACE_PAST_PALETTE.brokenIf(place >= values);
            System.arraycopy(palette, (int) place * size, fields, i * size, size);
        }
        return fields;
    }
}
