package io.huffstream.internal.fields;

import io.huffstream.internal.fields.Grid.Head;
import java.util.Arrays;

/** Works out what the rows' templates say of the other columns, without visiting a field. */
final class Templates {
    /** The group of a column that has several fields in some row. It is akin to no other. */
    private static final int NO_GROUP = -1;

    private Templates() {}

    /** Gives each column its place and kin, and each row its first piece. Returns whether the counts agree. */
    static boolean layOut(Grid grid, int templates, int pieces, int fields) {
        if (!countFields(grid, templates, pieces, fields)) {
            return false;
        }
        pointRowsAtPieces(grid, pieces);
        findKin(grid, pieces);
        int longest = 0;
        for (int column = 1; column < grid.columns; column++) {
            Head head = grid.head(column);
            head.from = grid.head(column - 1).to();
            longest = Math.max(longest, head.count);
            if (head.count == 0) {
                return false;
            }
        }
        grid.spare = grid.atLeast(grid.spare, longest);
        return true;
    }

    private static boolean countFields(Grid grid, int templates, int pieces, int fields) {
        int[] uses = grid.spare;
        Arrays.fill(uses, 0, templates, 0);
        for (int row = 0, rows = grid.head(0).count; row < rows; row++) {
            uses[grid.ids[row]]++;
        }
        for (int column = 1; column < grid.columns; column++) {
            grid.head(column).count = 0;
        }
        int left = fields;
        for (int piece = 0, template = 0; piece < pieces && left >= 0; piece++) {
            if (grid.columnAfter[piece] == 0) {
                template++;
            } else {
                grid.head(grid.columnAfter[piece]).count += uses[template];
                left -= uses[template];
            }
        }
        return left == 0;
    }

    private static void pointRowsAtPieces(Grid grid, int pieces) {
        int[] firstPiece = grid.spare;
        firstPiece[0] = 0;
        for (int piece = 1, template = 0; piece < pieces; piece++) {
            if (grid.columnAfter[piece - 1] == 0) {
                firstPiece[++template] = piece;
            }
        }
        for (int row = 0, rows = grid.head(0).count; row < rows; row++) {
            grid.ids[row] = firstPiece[grid.ids[row]];
        }
    }

    /**
     * All columns start in group 0. Each template then moves those that it names from their group to a new one, whose
     * number is one more than that of the piece before the first of them. The groups that remain are the kin.
     */
    private static void findKin(Grid grid, int pieces) {
        int[] movedTo = grid.spare;
        Arrays.fill(movedTo, 0, pieces + 1, 0);
        for (int column = 0; column < grid.columns; column++) {
            grid.head(column).kin = 0;
        }
        for (int piece = 0, first = 0; piece < pieces; piece++) {
            Head head = grid.head(grid.columnAfter[piece]);
            if (head.kin == NO_GROUP || head.kin > first) {
                head.kin = NO_GROUP;
            } else {
                if (movedTo[head.kin] <= first) {
                    movedTo[head.kin] = piece + 1;
                }
                head.kin = movedTo[head.kin];
            }
            first = grid.columnAfter[piece] == 0 ? piece + 1 : first;
        }
        int[] eldest = grid.spare;
        Arrays.fill(eldest, 0, pieces + 1, Integer.MAX_VALUE);
        for (int column = 0; column < grid.columns; column++) {
            Head head = grid.head(column);
            if (head.kin == NO_GROUP) {
                head.kin = column;
            } else {
                eldest[head.kin] = Math.min(eldest[head.kin], column);
                head.kin = eldest[head.kin];
            }
        }
    }
}
