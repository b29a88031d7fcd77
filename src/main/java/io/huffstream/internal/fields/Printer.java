package io.huffstream.internal.fields;

import io.huffstream.internal.fields.Grid.Head;

/**
 * Prints the numbers of a column into their pictures. The results are new strings, at the end of the pool. Successive
 * fields with one picture go to one call, which looks at the picture once, prints a repeated number once, and returns
 * the next field.
 */
final class Printer {
    /** Why a column could not be printed. */
    enum Fault {
        NONE,
        TOO_LONG,
        DOES_NOT_FIT
    }

    // In place of the next field.
    private static final int NO_ROOM = -1;
    private static final int NO_FIT = -2;

    private static final long MOST = Spelling.power(Spelling.MAX_DIGITS);

    private final Grid grid;

    /** The latest string. */
    private int string;

    /** No field may start so late in the pool that its picture would pass this. */
    private int limit;

    Printer(Grid grid) {
        this.grid = grid;
    }

    /** The strings may take so many bytes, each with one more for its end. */
    void start(int room) {
        string = grid.strings - 1;
        limit = grid.starts[grid.strings] + room;
    }

    /** Replaces each field's picture by its text. */
    Fault print(Head head) {
        int field = head.from;
        while (field >= 0 && field < head.to()) {
            int picture = grid.ids[field];
            int from = grid.starts[picture] + 1;
            int length = grid.length(picture) - 1;
            field = switch (grid.pool[from - 1]) {
                case Spelling.DIGITS ->
                    length <= Marks.SPAN
                            ? printDigits(field, head.to(), from, length)
                            : printLongPicture(field, from, length);
                case Spelling.DECIMAL -> printDecimals(head, field, from, length);
                default -> printBare(field, head.to(), from, length);
            };
        }
        return field >= 0 ? Fault.NONE : field == NO_ROOM ? Fault.TOO_LONG : Fault.DOES_NOT_FIT;
    }

    private int printBare(int field, int to, int from, int length) {
        int at = grid.starts[++string];
        if (length > limit - at) {
            return NO_ROOM;
        }
        Assembler.copy(grid.pool, from, grid.pool, at, length);
        grid.starts[string + 1] = at + length + 1;
        int[] ids = grid.ids;
        int picture = ids[field];
        do {
            ids[field++] = string;
        } while (field < to && ids[field] == picture);
        return field;
    }

    private int printDigits(int field, int to, int from, int length) {
        byte[] pool = grid.pool;
        int[] ids = grid.ids;
        int[] starts = grid.starts;
        long[] values = grid.values;
        long places = Marks.ofDigits(pool, from, length);
        while (Long.bitCount(places) > Spelling.MAX_DIGITS) {
            places &= places - 1;
        }
        int count = Long.bitCount(places);
        long bound = count == 0 ? 0 : Spelling.power(count);
        boolean atEnd = Long.numberOfTrailingZeros(places) == length - count;
        int picture = ids[field];
        int at = starts[string + 1];
        // What a field starts as: the picture, or the text before it.
        int model = from;
        long last = ~values[field];
        do {
            long number = values[field];
            if (number != last) {
                if (length > limit - at) {
                    return NO_ROOM;
                } else if (number < 0 || number >= bound) {
                    return NO_FIT;
                }
                Assembler.copy(pool, model, pool, at, length);
                if (atEnd) {
                    Digits.put(pool, at + length - count, number, count);
                } else {
                    Digits.scatter(pool, at, places, number, model == from ? Digits.NONE_SHOWN : last);
                    model = at;
                }
                at += length + 1;
                starts[++string + 1] = at;
                last = number;
            }
            ids[field++] = string;
        } while (field < to && ids[field] == picture);
        return field;
    }

    /** Prints one field, whose picture is too long for its digits to be marked in a word. */
    private int printLongPicture(int field, int from, int length) {
        int at = grid.starts[++string];
        if (length > limit - at) {
            return NO_ROOM;
        }
        byte[] pool = grid.pool;
        System.arraycopy(pool, from, pool, at, length);
        long rest = grid.values[field];
        int count = 0;
        for (int i = at + length - 1; i >= at && count < Spelling.MAX_DIGITS; i--) {
            if (Spelling.isDigit(pool[i])) {
                pool[i] = (byte) ('0' + rest % 10);
                rest /= 10;
                count++;
            }
        }
        grid.starts[string + 1] = at + length + 1;
        grid.ids[field] = string;
        return count > 0 && rest == 0 && grid.values[field] >= 0 ? field + 1 : NO_FIT;
    }

    private int printDecimals(Head head, int field, int from, int length) {
        byte[] pool = grid.pool;
        int[] ids = grid.ids;
        int[] starts = grid.starts;
        long[] values = grid.values;
        int before = 0;
        while (before - length < 0 && pool[from + before] != '0') {
            before++;
        }
        int after = length - before - 1;
        if (after < 0) {
            return NO_FIT;
        }
        int picture = ids[field];
        int to = head.to();
        int at = starts[string + 1];
        long last = ~values[field];
        do {
            long number = values[field];
            if (number != last) {
                if (number >= MOST || number <= -MOST) {
                    return NO_FIT;
                } else if (length > limit - at) {
                    return NO_ROOM;
                }
                if (before > 0) {
                    Assembler.copy(pool, from, pool, at, before);
                }
                at = Digits.putDecimal(pool, at + before, number, head);
                if (after > 0) {
                    Assembler.copy(pool, from + before + 1, pool, at, after);
                }
                at += after + 1;
                starts[++string + 1] = at;
                last = number;
            }
            ids[field++] = string;
        } while (field < to && ids[field] == picture);
        return field;
    }
}
