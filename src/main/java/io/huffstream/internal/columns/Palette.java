package io.huffstream.internal.columns;

/** A column's distinct values in the order that a writer gives them, but for a missing one. */
final class Palette {
    private final Census census;
    private final Radix radix = new Radix();

    /** All values of the census as signed numbers, rising. */
    private long[] sorted = new long[0];

    private long[] values = new long[0];
    private long[] ranked = new long[0];
    private long[] spare = new long[0];

    /** By a value's number in the census. */
    private int[] places = new int[0];

    /** The next free place with each high byte. */
    private int[] nextPlaces = new int[0];

    private int size;

    Palette(Census census) {
        this.census = census;
    }

    /** Takes the values of the census, which must hold the whole column for as long as this is used. */
    void start() {
        int distinct = census.distinct();
        if (sorted.length < distinct) {
            int capacity = Integer.highestOneBit(2 * distinct - 1);
            sorted = new long[capacity];
            values = new long[capacity];
            ranked = new long[capacity];
            spare = new long[capacity];
            places = new int[capacity];
            nextPlaces = new int[(capacity >>> Byte.SIZE) + 1];
        }
        for (int number = 0; number < distinct; number++) {
            sorted[number] = census.value(number);
        }
        radix.sort(sorted, distinct, 0, spare);
    }

    /** Becomes the palette of a treatment. */
    void arrange(Treatment treatment, Shape shape) {
        size = 0;
        for (int i = 0; i < census.distinct(); i++) {
            if (!treatment.gaps() || sorted[i] != treatment.missing()) {
                values[size++] = sorted[i];
            }
        }
        turnNegativeFloats(shape);
        if (treatment.palette() == Treatment.Order.BY_COUNT) {
            sortByCount();
        }
        for (int place = 0; place < size; place++) {
            places[census.numberOf(values[place])] = place;
        }
    }

    int size() {
        return size;
    }

    /** The bytes of a place. */
    int placeSize() {
        return size <= 1 << Byte.SIZE ? Byte.BYTES : size <= 1 << Short.SIZE ? Short.BYTES : Integer.BYTES;
    }

    void writeTo(Strand fields) {
        System.arraycopy(values, 0, spare, 0, size);
        fields.store(0, size, spare);
    }

    void toPlaces(long[] fields, int count) {
        for (int i = 0; i < count; i++) {
            fields[i] = places[census.numberOf(fields[i])];
        }
    }

    /** Negative floats fall as their bits rise. Unlike negative integers, they seldom start with a byte of ones. */
    private void turnNegativeFloats(Shape shape) {
        boolean floats = shape.fieldSize() >= Float.BYTES && size > 0 && values[0] >> 8 * shape.fieldSize() - 8 < -1;
        int negative = 0;
        while (floats && negative < size && values[negative] < 0) {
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
        for (int i = 0; i < size; i++) {
            ranked[i] = (long) -census.countOf(census.numberOf(values[i])) << Integer.SIZE | i;
        }
        radix.sort(ranked, size, Integer.SIZE, spare);
        for (int rank = 0; rank < size; rank++) {
            int highByte = rank >>> Byte.SIZE;
            spare[(int) ranked[rank]] = highByte;
            nextPlaces[highByte] = highByte << Byte.SIZE;
        }
        for (int i = 0; i < size; i++) {
            ranked[nextPlaces[(int) spare[i]]++] = values[i];
        }
        System.arraycopy(ranked, 0, values, 0, size);
    }
}
