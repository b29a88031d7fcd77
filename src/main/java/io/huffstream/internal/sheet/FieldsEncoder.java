package io.huffstream.internal.sheet;

import io.huffstream.internal.bits.Varint;
import io.huffstream.internal.bits.Zigzag;
import io.huffstream.internal.block.Estimator;
import io.huffstream.internal.block.PlaneEncoder;
import io.huffstream.internal.fields.Bounds;
import io.huffstream.internal.fields.Spelling;
import io.huffstream.internal.matches.MatchEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes rows as a section of fields. It keeps only scratch space from one section to the next. */
public final class FieldsEncoder {
    /** More than the counts at a section's start take, or all of a column but its lists. */
    private static final int MOST_HEAD = 48;

    private final Sheet sheet = new Sheet();
    private final TextBuilder text = new TextBuilder();
    private final ListEncoder lists;
    private final Guesser guesser;
    private final Planner planner;

    /** The used columns in an order that a reader can follow. */
    private final List<Column> order = new ArrayList<>();

    /** By its number, each column's place in that order. */
    private int[] places = new int[0];

    public FieldsEncoder(PlaneEncoder blocks, MatchEncoder matches, Estimator estimator) {
        lists = new ListEncoder(blocks, matches, estimator);
        guesser = new Guesser(sheet, lists);
        planner = new Planner(sheet, guesser);
    }

    /**
     * Writes the section, and returns the index after it, or -1 if it would not shrink or the format cannot hold it.
     */
    public int encode(Rows rows, Care care, int frameLength, byte[] target, int at) {
        try {
            sheet.gather(rows);
            guesser.makeRoom();
            putKeysFirst(planner.plan(rows, care));
            return write(rows, care, frameLength, target, at);
        } finally {
            sheet.release();
        }
    }

    /** How many columns the latest section has, with that of the templates. */
    public int columns() {
        return order.size();
    }

    private void putKeysFirst(List<Column> columns) {
        if (places.length < columns.size()) {
            places = new int[2 * columns.size()];
        }
        Arrays.fill(places, 0, columns.size(), 0);
        order.clear();
        order.add(columns.get(0));
        for (int number = 1; number < columns.size(); number++) {
            int start = order.size();
            for (int key = sheet.isUsed(number) ? number : 0;
                    key > 0 && places[key] == 0;
                    key = columns.get(key).leansOn()) {
                order.add(start, columns.get(key));
            }
            for (int place = start; place < order.size(); place++) {
                places[order.get(place).number] = place;
            }
        }
    }

    private int write(Rows rows, Care care, int frameLength, byte[] target, int at) {
        Strings pieces = sheet.templates.pieces;
        int length = rows.end() - rows.from;
        int limit = at + length - MOST_HEAD;
        int fields = 0;
        int strings = pieces.count;
        long textLength = pieces.textLength(0, pieces.count);
        for (int place = 1; place < order.size(); place++) {
            fields += order.get(place).count;
            strings += order.get(place).strings;
            textLength += order.get(place).textLength();
        }
        if (textLength > length || rows.rows + fields > length || strings > Bounds.items(frameLength) || at >= limit) {
            return -1;
        }
        int end = text.build(pieces, order, (int) textLength, strings);
        if (end < 0) {
            return -1;
        }

        at = Varint.write(rows.rows, target, at);
        at = Varint.write(fields, target, at);
        at = Varint.write(order.size(), target, at);
        at = Varint.write(pieces.count, target, at);
        at = Varint.write(textLength, target, at);
        target[at] = (byte) end;
        at = lists.writeText(text.text, (int) textLength, care, target, at + 1, limit);
        at = lists.writeIntegers(columnsAfterPieces(), care, target, at, limit);
        for (int place = 0; place < order.size() && at >= 0; place++) {
            at = writeColumn(order.get(place), care, target, at, limit);
        }
        return at;
    }

    private Integers columnsAfterPieces() {
        Templates templates = sheet.templates;
        Integers list = guesser.integers;
        for (int piece = 0; piece < templates.pieces.count; piece++) {
            list.values[piece] = places[templates.columnAfter[piece]];
        }
        list.take(templates.pieces.count);
        return list;
    }

    private int writeColumn(Column column, Care care, byte[] target, int at, int limit) {
        int guess = column.strings == 1 ? Spelling.ONE_STRING : Math.max(Guess.kind(column.guess), Spelling.PREVIOUS);
        target[at++] = (byte) (guess
                | (column.byRecency ? Spelling.BY_RECENCY : 0)
                | (column.hasNumbers ? Spelling.NUMBERS : 0)
                | Guess.kind(column.numberGuess) << Spelling.NUMBER_GUESS_SHIFT
                | (column.drift != 0 ? Spelling.DRIFT : 0));
        if (guess != Spelling.ONE_STRING) {
            at = writeKey(column.guess, target, at);
            at = lists.writeIntegers(guesser.codes(column), care, target, at, limit);
        }
        if (!column.hasNumbers || at < 0) {
            return at < limit ? at : -1;
        }
        target[at++] = (byte) column.exponent;
        target[at++] = (byte) column.leastPlaces;
        target[at++] = column.point;
        at = Varint.write(Zigzag.encode(column.base), target, at);
        at = Varint.write(guesser.step(column), target, at);
        at = column.drift == 0 ? at : Varint.write(Zigzag.encode(column.drift), target, at);
        at = writeKey(column.numberGuess, target, at);
        return lists.writeIntegers(guesser.residues(column), care, target, at, limit);
    }

    private int writeKey(int guess, byte[] target, int at) {
        return Guess.key(guess) < 0 ? at : Varint.write(places[Guess.key(guess)], target, at);
    }
}
