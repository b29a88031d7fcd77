package io.huffstream.internal.fields;

import io.huffstream.internal.bits.Bytes;

/**
 * Copies a grid's rows together, from pieces and fields that all lie in its pool. Each piece first becomes a step, so
 * that one load tells all about it. Most separators fit in the step itself.
 *
 * <pre>
 * A step:  | length:24 | column after it:16 | the piece's bytes if they fit, or else its start:24 |
 * </pre>
 */
final class Assembler {
    private static final int COLUMN_SHIFT = 24;
    private static final int LENGTH_SHIFT = 40;
    private static final int PAYLOAD = (1 << COLUMN_SHIFT) - 1;
    private static final int LONGEST_IN_STEP = COLUMN_SHIFT / Byte.SIZE;

    /** What a copy moves at once. Nearly all strings fit, so the branch on their length is predictable. */
    private static final int STRIDE = 4 * Long.BYTES;

    /** What a piece and a field may write before the room is checked again. */
    private static final int MARGIN = 2 * STRIDE;

    /** Short calls get the loop compiled as a whole method soon, and not only where it is entered midway. */
    private static final int ROWS_PER_CALL = 64;

    private Assembler() {}

    /** Returns whether the rows fill {@code target[at..end)} exactly. It writes nothing outside that. */
    static boolean assemble(Grid grid, byte[] target, int at, int end) {
        makeSteps(grid);
        int[] next = grid.rewind();
        int early = rowsBeforeMargin(grid);
        for (int row = 0; row < early && at >= 0; row += ROWS_PER_CALL) {
            at = copyInStrides(grid, row, Math.min(row + ROWS_PER_CALL, early), next, target, at, end - MARGIN);
        }
        for (int row = early; row < grid.head(0).count && at >= 0; row++) {
            at = copyExactly(grid, grid.ids[row], next, target, at, end);
        }
        return at == end;
    }

    private static void makeSteps(Grid grid) {
        grid.makeValues();
        for (int piece = 0; piece < grid.pieces; piece++) {
            int start = grid.starts[piece];
            long length = grid.length(piece);
            int payload = length <= LONGEST_IN_STEP ? Bytes.getInt(grid.pool, start) & PAYLOAD : start;
            grid.values[piece] = length << LENGTH_SHIFT | (long) grid.columnAfter[piece] << COLUMN_SHIFT | payload;
        }
    }

    /** How many rows have so many bytes after them, in pieces alone, that they end before the margin. */
    private static int rowsBeforeMargin(Grid grid) {
        int row = grid.head(0).count;
        for (int after = 0; row > 0 && after < MARGIN; ) {
            int piece = grid.ids[--row];
            do {
                after += grid.length(piece);
            } while (grid.columnAfter[piece++] != 0);
        }
        return row;
    }

    /** Returns the index after the rows, or -1 if they are seen to pass the limit. */
    private static int copyInStrides(Grid grid, int row, int to, int[] next, byte[] target, int at, int limit) {
        byte[] pool = grid.pool;
        int[] starts = grid.starts;
        long[] steps = grid.values;
        int[] ids = grid.ids;
        int piece = ids[row];
        while (at <= limit) {
            long step = steps[piece++];
            int length = (int) (step >>> LENGTH_SHIFT);
            if (length <= LONGEST_IN_STEP) {
                Bytes.putInt(target, at, (int) step);
            } else if (length <= STRIDE) {
                stride(pool, (int) step & PAYLOAD, target, at);
            } else if (length <= limit - at) {
                copy(pool, (int) step & PAYLOAD, target, at, length);
            } else {
                break;
            }
            at += length;
            int column = (char) (step >>> COLUMN_SHIFT);
            if (column == 0) {
                if (++row == to) {
                    return at;
                }
                piece = ids[row];
                continue;
            }
            int string = ids[next[column]++];
            int from = starts[string];
            length = starts[string + 1] - 1 - from;
            if (length <= STRIDE) {
                stride(pool, from, target, at);
            } else if (length <= limit - at) {
                copy(pool, from, target, at, length);
            } else {
                break;
            }
            at += length;
        }
        return -1;
    }

    /** Returns the index after the row, or -1 if it passes the end. */
    private static int copyExactly(Grid grid, int piece, int[] next, byte[] target, int at, int end) {
        at = append(grid, piece, target, at, end);
        while (at >= 0 && grid.columnAfter[piece] != 0) {
            at = append(grid, grid.ids[next[grid.columnAfter[piece++]]++], target, at, end);
            at = at < 0 ? at : append(grid, piece, target, at, end);
        }
        return at;
    }

    private static int append(Grid grid, int string, byte[] target, int at, int end) {
        int length = grid.length(string);
        if (length > end - at) {
            return -1;
        }
        System.arraycopy(grid.pool, grid.starts[string], target, at, length);
        return at + length;
    }

    /** It reads and writes a whole stride even for a shorter string. */
    static void copy(byte[] source, int from, byte[] target, int at, int length) {
        stride(source, from, target, at);
        // A difference keeps the compiler from unrolling a loop that seldom turns.
        for (int done = STRIDE; done - length < 0; done += STRIDE) {
            int offset = Math.min(done, length - STRIDE);
            stride(source, from + offset, target, at + offset);
        }
    }

    private static void stride(byte[] source, int from, byte[] target, int at) {
        Bytes.putLong(target, at, Bytes.getLong(source, from));
        Bytes.putLong(target, at + 8, Bytes.getLong(source, from + 8));
        Bytes.putLong(target, at + 16, Bytes.getLong(source, from + 16));
        Bytes.putLong(target, at + 24, Bytes.getLong(source, from + 24));
    }
}
