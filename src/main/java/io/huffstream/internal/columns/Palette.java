package io.huffstream.internal.columns;

/** A column's distinct values in the order that a writer gives them, but for a missing one. */
final class Palette {
    /** The place of the missing value. */
    static final int GAP = -1;

    private final Census census;
    private final Radix radix = new Radix();

    /** The numbers of all values of the census, as those rise. */
    private int[] rising = new int[0];

    /** The number of the value in each place. */
    private int[] numbers = new int[0];

    /** The place of the value with each number. */
    private int[] places = new int[0];

    /** The next free place with each high byte. */
    private int[] nextPlaces = new int[0];

    private long[] keys = new long[0];
    private long[] spare = new long[0];
    private int size;

    Palette(Census census) {
        this.census = census;
    }

    /** Takes the values of the census, which must hold the whole column for as long as this is used. */
    void start(int fieldSize) {
        int distinct = census.distinct();
        if (rising.length < distinct) {
            // The count varies from frame to frame, and each new greatest must not need new arrays.
            int capacity = Integer.highestOneBit(2 * distinct - 1);
            rising = new int[capacity];
            numbers = new int[capacity];
            places = new int[capacity];
            nextPlaces = new int[(capacity >>> Byte.SIZE) + 1];
            keys = new long[capacity];
            spare = new long[capacity];
        }
        for (int number = 0; number < distinct; number++) {
            keys[number] = census.value(number);
        }
        radix.sort(keys, distinct, 0, spare);
        int falling = negativeFloats(fieldSize);
        for (int i = 0; i < distinct; i++) {
            rising[i < falling ? falling - 1 - i : i] = census.numberOf(keys[i]);
        }
    }

    /** Becomes the palette of a treatment. */
    void arrange(Treatment treatment) {
        size = 0;
        for (int i = 0; i < census.distinct(); i++) {
            int number = rising[i];
            if (treatment.gaps() && census.value(number) == treatment.missing()) {
                places[number] = GAP;
            } else {
                places[number] = size;
                numbers[size++] = number;
            }
        }
        if (treatment.palette() == Treatment.Order.BY_COUNT) {
            sortByCount();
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
        for (int place = 0; place < size; place++) {
            spare[place] = census.value(numbers[place]);
        }
        fields.store(0, size, spare);
    }

    /** Gives the places of so many fields of the column, from field {@code start} on. */
    void load(int start, int fields, long[] target) {
        for (int i = 0; i < fields; i++) {
            target[i] = places[census.numberAt(start + i)];
        }
    }

    /** Negative floats fall as their bits rise. Unlike negative integers, they seldom start with a byte of ones. */
    private int negativeFloats(int fieldSize) {
        boolean floats = fieldSize >= Float.BYTES && keys[0] >> Byte.SIZE * (fieldSize - 1) < -1;
        int negative = 0;
        while (floats && negative < census.distinct() && keys[negative] < 0) {
            negative++;
        }
        return negative;
    }

    /** Places that share a high byte cost about alike, so among those the values keep their order. */
    private void sortByCount() {
        for (int place = 0; place < size; place++) {
            keys[place] = (long) -census.countOf(numbers[place]) << Integer.SIZE | place;
        }
        radix.sort(keys, size, Integer.SIZE, spare);
        for (int rank = 0; rank < size; rank++) {
            int highByte = rank >>> Byte.SIZE;
            spare[(int) keys[rank]] = (long) highByte << Integer.SIZE | numbers[(int) keys[rank]];
            nextPlaces[highByte] = highByte << Byte.SIZE;
        }
        for (int i = 0; i < size; i++) {
            int place = nextPlaces[(int) (spare[i] >>> Integer.SIZE)]++;
            numbers[place] = (int) spare[i];
            places[(int) spare[i]] = place;
        }
    }
}
