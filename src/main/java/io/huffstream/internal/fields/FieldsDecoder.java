package io.huffstream.internal.fields;

import io.huffstream.error.CorruptStreamException;
import io.huffstream.error.HuffmanException;
import io.huffstream.internal.bits.BodyCursor;
import io.huffstream.internal.block.PlaneDecoder;
import io.huffstream.internal.fields.Grid.Head;
import io.huffstream.internal.matches.MatchDecoder;
import java.util.Map;

/** Decodes a section of fields: its text, the templates, each column in turn, and then the rows. */
public final class FieldsDecoder {
    private final Grid grid = new Grid();
    private final Printer printer = new Printer(grid);
    private final ListDecoder lists;
    private final ColumnReader reader;

    // Of the last section.
    private int templates;
    private int textBytes;

    public FieldsDecoder(PlaneDecoder blocks, MatchDecoder matches) {
        lists = new ListDecoder(blocks, matches, grid);
        reader = new ColumnReader(grid, lists, new Keys(grid));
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
        grid.start(frameLength, columns, pieces, items);
        readText(in, textLength, length, fields);
        readTemplates(in, rows, fields, pieces);
        readColumns(in, pieces);

        printer.start(length + fields);
        for (int column = 1; column < columns; column++) {
            if (grid.head(column).hasNumbers()) {
                print(in, section, column);
            }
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

    private void readText(BodyCursor in, int textLength, int length, int fields) throws HuffmanException {
        byte end = (byte) in.readByte();
        grid.makePool(textLength + length + fields);
        int start = in.index();
        lists.readRun(in, grid.pool, textLength);
        textBytes = in.index() - start;
        grid.cutStrings(in, textLength, end, fields);
    }

    private void readTemplates(BodyCursor in, int rows, int fields, int pieces) throws HuffmanException {
        int start = in.index();
        if (pieces > grid.strings) {
            throw tooFewStrings(in, start);
        }
        int ends = readSlots(in, pieces);
        Head head = grid.head(0);
        head.from = 0;
        head.count = rows;
        head.firstString = 0;
        grid.spare = grid.atLeast(grid.spare, Math.max(rows, pieces + 1));
        templates = reader.readCodes(in, 0);
        head.codedBytes = in.index() - start;
        if (templates != ends || grid.columnAfter[pieces - 1] != 0) {
            throw in.corrupt("the rows have " + templates + " templates, and the pieces make other ones", start);
        }
        reader.guessStrings(0);
        if (!Templates.layOut(grid, templates, pieces, fields)) {
            throw in.corrupt("the rows do not have the fields that are claimed, or leave a column empty", start);
        }
    }

    /** Returns how many of the pieces end a template. */
    private int readSlots(BodyCursor in, int pieces) throws HuffmanException {
        int start = in.index();
        int[] slots = grid.ids;
        lists.readInts(in, slots, pieces);
        if (grid.columnAfter.length < pieces) {
            grid.columnAfter = new char[grid.capacity(grid.columnAfter.length, pieces)];
        }
        int ends = 0;
        for (int piece = 0; piece < pieces; piece++) {
            if (slots[piece] >= grid.columns) {
                throw in.corrupt("a template names a column that the section does not have", start);
            }
            grid.columnAfter[piece] = (char) slots[piece];
            ends += slots[piece] == 0 ? 1 : 0;
        }
        return ends;
    }

    private void readColumns(BodyCursor in, int pieces) throws HuffmanException {
        int next = pieces;
        for (int column = 1; column < grid.columns; column++) {
            Head head = grid.head(column);
            int start = in.index();
            head.firstString = next;
            int strings = reader.readCodes(in, column);
            if (strings > grid.strings - next) {
                throw tooFewStrings(in, start);
            }
            next += strings;
            reader.guessStrings(column);
            if (head.hasNumbers()) {
                reader.readNumbers(in, column, strings);
            }
            head.codedBytes = in.index() - start;
        }
        if (next != grid.strings) {
            throw in.corrupt("the text of fields has strings that no column takes");
        }
    }

    private void print(BodyCursor in, int section, int column) throws CorruptStreamException {
        Printer.Fault fault = printer.print(grid.head(column));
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
