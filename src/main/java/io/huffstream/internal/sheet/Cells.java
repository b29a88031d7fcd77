package io.huffstream.internal.sheet;

/**
 * What the writer knows of each field, column after column. A lead cell stands before each column, with what a guess
 * takes where it has no field to go by: string 0, or the base.
 */
final class Cells {
    int[] rows = new int[0];
    int[] strings = new int[0];
    int[] pictures = new int[0];

    /** Where the field lies in the text. */
    long[] spans = new long[0];

    /** Its fingerprint, and once strings are known its number. A field without one has that of the field before. */
    long[] values = new long[0];

    boolean[] numbered = new boolean[0];

    /** Makes room for so many cells. What they hold is left over. */
    void makeRoom(int count) {
        if (rows.length < count) {
            int room = count + count / 8;
            rows = new int[room];
            strings = new int[room];
            pictures = new int[room];
            spans = new long[room];
            values = new long[room];
            numbered = new boolean[room];
        }
    }
}
