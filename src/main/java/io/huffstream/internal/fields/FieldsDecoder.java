package io.huffstream.internal.fields;

import io.huffstream.error.CorruptStreamException;
import io.huffstream.error.HuffmanException;
import io.huffstream.internal.bits.BodyCursor;
import io.huffstream.internal.block.PlaneDecoder;
import io.huffstream.internal.fields.Grid.Head;
import io.huffstream.internal.matches.MatchDecoder;
import java.util.Arrays;
import java.util.Map;

/** Decodes a section of fields: its text, the templates, each column in turn, and then the rows. */
public final class FieldsDecoder {
    private final Grid grid = new Grid();
    private final ListDecoder lists;
    private final ColumnReader reader;

    // Of the last section.
    private int templates;
    private int textBytes;

    public FieldsDecoder(PlaneDecoder blocks, MatchDecoder matches) {
        lists = new ListDecoder(blocks, matches);
        reader = new ColumnReader(grid, lists);
    }

    /** Decodes a section to {@code length} bytes at {@code target[at]}. It touches nothing outside that range. */
    public void decode(BodyCursor in, int frameLength, byte[] target, int at, int length) throws HuffmanException {
        int section = in.index();
        int rows = in.readVarint("the number of rows");
        int fields = in.readVarint("the number of fields");
        int columns = in.readVarint("the number of columns");
        int pieces = in.readVarint("the number of pieces");
        int textLength = in.readVarint("the length of the text");
        int items = rows + fields;
        if (rows == 0 || items > Math.min(length, Bounds.items(frameLength)) || pieces == 0 || pieces > items) {
            throw in.corrupt(
                    "a section of " + length + " bytes claims " + rows + " rows, " + fields + " fields and " + pieces
                            + " pieces",
                    section);
        }
        if (columns == 0 || columns > Math.min(fields + 1, Bounds.columns(frameLength))) {
            throw in.corrupt("a section claims " + columns + " columns of fields", section);
        }
        if (textLength == 0 || textLength > length) {
            throw in.corrupt("a section of " + length + " bytes claims a text of " + textLength, section);
        }
        grid.start(columns);
        readText(in, textLength, length, Bounds.items(frameLength));
        grid.makeRoom(items, Math.max(rows, pieces));
        readTemplates(in, rows, fields, pieces);
        readColumns(in, pieces);

        Printer printer = new Printer(grid, textLength, textLength + length);
        for (int column = 1; column < columns; column++) {
            place(in, section, printer, column);
        }
        if (!Assembler.assemble(grid, target, at, at + length)) {
            throw notFilled(in, section);
        }
    }

    /** The last section, in words. */
    public String describe() {
        return new Account(grid).describe(templates);
    }

    /** Where the last section's bytes went, but for its few counts. */
    public Map<String, Integer> parts() {
        return new Account(grid).parts(textBytes);
    }

    private void readText(BodyCursor in, int textLength, int length, int mostStrings) throws HuffmanException {
        byte end = (byte) in.readByte();
        if (grid.pool.length < textLength + length + Grid.OVERRUN) {
            grid.pool = new byte[textLength + length + Grid.OVERRUN];
        }
        int start = in.index();
        lists.readRun(in, grid.pool, textLength);
        textBytes = in.index() - start;
        grid.cutStrings(in, textLength, end, mostStrings);
    }

    private void readTemplates(BodyCursor in, int rows, int fields, int pieces) throws HuffmanException {
        int start = in.index();
        if (pieces > grid.strings) {
            throw tooFewStrings(in, start);
        }
        lists.readIntegers(in, grid.values, 0, pieces);
        grid.columnAfter = grid.columnAfter.length < pieces ? new char[pieces] : grid.columnAfter;
        int ends = 0;
        for (int piece = 0; piece < pieces; piece++) {
            if (grid.values[piece] < 0 || grid.values[piece] >= grid.columns) {
                throw in.corrupt("a template names a column that the section does not have", start);
            }
            grid.columnAfter[piece] = (char) grid.values[piece];
            ends += grid.values[piece] == 0 ? 1 : 0;
        }
        Head head = grid.head(0);
        head.from = 0;
        head.count = rows;
        head.inEveryRow = true;
        templates = reader.readCodes(in, 0);
        head.codedBytes = in.index() - start;
        if (templates != ends || grid.columnAfter[pieces - 1] != 0) {
            throw in.corrupt("the rows have " + templates + " templates, and the pieces make other ones", start);
        }
        if (!countFields(rows, fields, pieces)) {
            throw in.corrupt("the rows do not have the fields that are claimed, or leave a column empty", start);
        }
    }

    /** Lays the columns out by what the rows' templates ask of each, and returns whether the counts agree. */
    private boolean countFields(int rows, int fields, int pieces) {
        int[] uses = grid.byKey;
        int[] firstPiece = grid.spare;
        Arrays.fill(uses, 0, templates, 0);
        for (int row = 0; row < rows; row++) {
            uses[grid.ids[row]]++;
        }
        for (int column = 1; column < grid.columns; column++) {
            grid.head(column).count = 0;
            grid.head(column).next = -1;
            grid.head(column).inEveryRow = true;
        }
        int left = fields;
        firstPiece[0] = 0;
        for (int piece = 0, template = 0; piece < pieces - 1 && left >= 0; piece++) {
            if (grid.columnAfter[piece] == 0) {
                firstPiece[++template] = piece + 1;
            } else {
                Head head = grid.head(grid.columnAfter[piece]);
                head.inEveryRow &= head.next != template;
                head.next = template;
                head.count += uses[template];
                left -= uses[template];
            }
        }
        if (left != 0) {
            return false;
        }
        for (int row = 0; row < rows; row++) {
            grid.ids[row] = firstPiece[grid.ids[row]];
        }
        // A row's id is now a piece, and may serve as a key.
        int longest = pieces;
        for (int column = 1; column < grid.columns; column++) {
            Head head = grid.head(column);
            head.from = grid.head(column - 1).to();
            head.inEveryRow &= head.count == rows;
            longest = Math.max(longest, head.count);
            if (head.count == 0) {
                return false;
            }
        }
        grid.makeRoom(rows + fields, longest);
        return true;
    }

    private void readColumns(BodyCursor in, int pieces) throws HuffmanException {
        int next = pieces;
        for (int column = 1; column < grid.columns; column++) {
            Head head = grid.head(column);
            int start = in.index();
            int strings = reader.readCodes(in, column);
            if (strings > grid.strings - next) {
                throw tooFewStrings(in, start);
            }
            head.firstString = next;
            next += strings;
            if (head.hasNumbers()) {
                reader.readNumbers(in, column, strings);
            }
            head.codedBytes = in.index() - start;
        }
        if (next != grid.strings) {
            throw in.corrupt("the text of fields has strings that no column takes");
        }
    }

    private void place(BodyCursor in, int section, Printer printer, int column) throws CorruptStreamException {
        Head head = grid.head(column);
        if (!head.hasNumbers()) {
            Assembler.placeStrings(grid, head);
            return;
        }
        Printer.Fault fault = printer.print(head);
        if (fault == Printer.Fault.TOO_LONG) {
            throw notFilled(in, section);
        } else if (fault == Printer.Fault.DOES_NOT_FIT) {
            throw in.corrupt("a number of column " + column + " does not fit its picture", section);
        }
    }

    private static CorruptStreamException tooFewStrings(BodyCursor in, int at) {
        return in.corrupt("the text of fields has too few strings", at);
    }

    private static CorruptStreamException notFilled(BodyCursor in, int section) {
        return in.corrupt("the rows give more or fewer bytes than their section has", section);
    }
}
