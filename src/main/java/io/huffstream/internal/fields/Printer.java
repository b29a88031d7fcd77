package io.huffstream.internal.fields;

import io.huffstream.internal.fields.Grid.Head;

/** Prints the numbers of a column into their pictures, at the end of the pool. */
final class Printer {
    /** Why a column could not be printed. */
    enum Fault {
        NONE,
        TOO_LONG,
        DOES_NOT_FIT
    }

    private static final long MOST = Spelling.power(Spelling.MAX_DIGITS);

    private final Grid grid;
    private final byte[] pool;
    private final int limit;
    private int at;

    /** It may print from {@code at} up to a limit, and the pool has {@link Grid#OVERRUN} bytes more. */
    Printer(Grid grid, int at, int limit) {
        this.grid = grid;
        this.pool = grid.pool;
        this.at = at;
        this.limit = limit;
    }

    /** Replaces each field's number by the place of its text. */
    Fault print(Head head) {
        long[] values = grid.values;
        int lastId = -1;
        long lastNumber = 0;
        long lastPlace = 0;
        for (int i = head.from, to = head.to(); i < to; i++) {
            int id = grid.ids[i];
            long number = values[i];
            if (id != lastId || number != lastNumber) {
                int picture = grid.starts[head.firstString + id] + 1;
                int length = grid.length(head.firstString + id) - 1;
                int start = at;
                Fault fault = switch (pool[picture - 1]) {
                    case Spelling.DIGITS ->
                        id == lastId
                                ? printDigits((int) (lastPlace >>> Integer.SIZE), length, number, lastNumber)
                                : printDigits(picture, length, number, -1);
                    case Spelling.DECIMAL -> printDecimal(head, picture, length, number);
                    default -> Fault.NONE;
                };
                if (fault != Fault.NONE) {
                    return fault;
                }
                lastPlace = at == start ? Assembler.place(picture, length) : Assembler.place(start, at - start);
                lastId = id;
                lastNumber = number;
            }
            values[i] = lastPlace;
        }
        return Fault.NONE;
    }

    /**
     * Starts from a text that shows another number, or -1 for a bare picture, and changes only the digits that differ.
     */
    private Fault printDigits(int from, int length, long number, long shown) {
        if (length > limit - at) {
            return Fault.TOO_LONG;
        }
        Assembler.copy(pool, from, pool, at, length);
        long rest = number;
        long same = shown;
        int places = 0;
        for (int i = at + length - 1; i >= at && rest != same && places < Spelling.MAX_DIGITS && rest >= 0; i--) {
            if (Spelling.isDigit(pool[i])) {
                long next = rest / 10;
                pool[i] = (byte) ('0' + rest - 10 * next);
                rest = next;
                same = same < 0 ? same : same / 10;
                places++;
            }
        }
        at += length;
        return number >= 0 && rest == Math.max(same, 0) && places > 0 ? Fault.NONE : Fault.DOES_NOT_FIT;
    }

    private Fault printDecimal(Head head, int picture, int length, long number) {
        int before = 0;
        while (before < length && pool[picture + before] != '0') {
            before++;
        }
        if (before == length || number >= MOST || number <= -MOST) {
            return Fault.DOES_NOT_FIT;
        }
        long rest = Math.abs(number);
        int places = head.exponent;
        for (; places > head.leastPlaces && rest % 10 == 0; places--) {
            rest /= 10;
        }
        int digits = Math.max(places + 1, digitsOf(rest));
        int size = (number < 0 ? 1 : 0) + digits + (places > 0 ? 1 : 0);
        if (length - 1 + size > limit - at) {
            return Fault.TOO_LONG;
        }
        if (before > 0) {
            Assembler.copy(pool, picture, pool, at, before);
        }
        at += before;
        pool[at] = '-';
        at += size;
        int i = at;
        for (int digit = 0; digit - digits < 0; digit++) {
            if (digit == places && places > 0) {
                pool[--i] = head.point;
            }
            long next = rest / 10;
            pool[--i] = (byte) ('0' + rest - 10 * next);
            rest = next;
        }
        if (before + 1 < length) {
            Assembler.copy(pool, picture + before + 1, pool, at, length - before - 1);
            at += length - before - 1;
        }
        return Fault.NONE;
    }

    /** 1233 / 4096 is just under the logarithm of 2. */
    private static int digitsOf(long value) {
        int digits = (Long.SIZE - Long.numberOfLeadingZeros(value)) * 1233 >>> 12;
        return value >= Spelling.power(digits) ? digits + 1 : digits;
    }
}
