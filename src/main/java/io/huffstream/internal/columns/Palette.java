package io.huffstream.internal.columns;

import java.util.Arrays;

/** A column's distinct values in the order that a writer gives them, but for a missing one. */
final class Palette {
    private final Census census;
    private final long[] values;

    /** By a value's number in the census. */
    private final int[] places;

    /** The census must hold the whole column, for as long as this is used. */
    Palette(Census census, Treatment treatment, Shape shape) {
        this.census = census;
        long[] all = new long[census.distinct()];
        int size = 0;
        for (int number = 0; number < all.length; number++) {
            if (!treatment.gaps() || census.value(number) != treatment.missing()) {
                all[size++] = census.value(number);
            }
        }
        values = Arrays.copyOf(all, size);
        sortByValue(shape);
        if (treatment.palette() == Treatment.Order.BY_COUNT) {
            sortByCount();
        }
        places = new int[census.distinct()];
        for (int place = 0; place < size; place++) {
            places[census.numberOf(values[place])] = place;
        }
    }

    int size() {
        return values.length;
    }

    /** The bytes of a place. */
    int placeSize() {
        return size() <= 1 << Byte.SIZE ? Byte.BYTES : size() <= 1 << Short.SIZE ? Short.BYTES : Integer.BYTES;
    }

    void writeTo(Strand fields) {
        fields.store(0, size(), values.clone());
    }

    void toPlaces(long[] fields, int count) {
        for (int i = 0; i < count; i++) {
            fields[i] = places[census.numberOf(fields[i])];
        }
    }

    /** Negative floats fall as their bits rise. Unlike negative integers, they seldom start with a byte of ones. */
    private void sortByValue(Shape shape) {
        Arrays.sort(values);
        boolean floats = shape.fieldSize() >= Float.BYTES && size() > 0 && values[0] >> 8 * shape.fieldSize() - 8 < -1;
        int negative = 0;
        while (floats && negative < size() && values[negative] < 0) {
            negative++;
        }
        for (int low = 0, high = negative - 1; low < high; low++, high--) {
            long value = values[low];
            values[low] = values[high];
            values[high] = value;
        }
    }

    /** Places that share a high byte cost about alike, so among those the values keep their order. */
    private void sortByCount() {
        long[] ranked = new long[size()];
        for (int i = 0; i < ranked.length; i++) {
            ranked[i] = (long) -census.countOf(census.numberOf(values[i])) << Integer.SIZE | i;
        }
        Arrays.sort(ranked);
        for (int rank = 0; rank < ranked.length; rank++) {
            ranked[rank] = (long) (rank >>> Byte.SIZE) << Integer.SIZE | (int) ranked[rank];
        }
        Arrays.sort(ranked);
        long[] byValue = values.clone();
        for (int place = 0; place < ranked.length; place++) {
            values[place] = byValue[(int) ranked[place]];
        }
    }
}
