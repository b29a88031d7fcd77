package io.huffstream.internal.fields;

import io.huffstream.internal.bits.Varint;
import io.huffstream.internal.bits.Zigzag;
import io.huffstream.internal.block.Estimator;
import io.huffstream.internal.block.PlaneEncoder;
import io.huffstream.internal.fields.Column.Guess;
import io.huffstream.internal.fields.Column.Numbers;
import io.huffstream.internal.matches.MatchEncoder;
import io.huffstream.internal.scratch.Scratch;
import java.util.ArrayList;
import java.util.List;

/** Writes rows as a section of fields. It keeps only scratch space from one section to the next. */
public final class FieldsEncoder {
    /** More than the counts at a section's start take, or all of a column but its lists. */
    private static final int MOST_HEAD = 32;

    private final Interner interner = new Interner();
    private final Guesser guesser = new Guesser();
    private final Scratch scratch = new Scratch();
    private final ListEncoder lists;

    public FieldsEncoder(PlaneEncoder blocks, MatchEncoder matches, Estimator estimator) {
        lists = new ListEncoder(blocks, matches, estimator);
    }

    /**
     * Writes the section, and returns the index after it, or -1 if it would not shrink or the format cannot hold it.
     */
    public int encode(Rows rows, Care care, int frameLength, byte[] target, int at) {
        try {
            return write(new Sheet(rows, interner, scratch), care, frameLength, target, at);
        } finally {
            // It must not keep the source.
            interner.start(new byte[0]);
        }
    }

    private int write(Sheet sheet, Care care, int frameLength, byte[] target, int at) {
        Rows rows = sheet.rows;
        int length = rows.end() - rows.from;
        int limit = at + length - MOST_HEAD;
        int longest = 0;
        for (Column column : sheet.columns) {
            longest = Math.max(longest, column.count());
        }
        guesser.makeRoom(longest);
        Column[] columns = new Planner(sheet, interner, guesser, lists, care).plan();
        int[] places = new int[columns.length];
        List<Column> order = keysFirst(columns, places);
        long[] pieces = columnsAfterPieces(sheet, places);

        int fields = 0;
        int strings = pieces.length;
        long textLength = piecesLength(sheet);
        for (Column column : order.subList(1, order.size())) {
            fields += column.count();
            strings += column.strings.count;
            textLength += column.strings.textLength();
        }
        if (textLength > length || rows.rows + fields > length || strings > Bounds.items(frameLength) || at >= limit) {
            return -1;
        }
        TextBuilder text = buildText(sheet, order, (int) textLength, strings);
        int end = text.finish();
        if (end < 0) {
            return -1;
        }

        for (int count : new int[] {rows.rows, fields, order.size(), pieces.length, text.length}) {
            at = Varint.write(count, target, at);
        }
        target[at] = (byte) end;
        at = lists.writeText(text.text, text.length, care, target, at + 1, limit);
        at = lists.writeIntegers(pieces, pieces.length, care, target, at, limit);
        for (int i = 0; i < order.size() && at >= 0; i++) {
            at = writeColumn(order.get(i), columns, places, care, target, at, limit);
        }
        return at;
    }

    /** The used columns in an order that a reader can follow. Each one's place in it goes to {@code places}. */
    private static List<Column> keysFirst(Column[] columns, int[] places) {
        List<Column> order = new ArrayList<>(List.of(columns[0]));
        for (Column column : columns) {
            int start = order.size();
            for (int key = column.count() > 0 ? column.number : 0;
                    key > 0 && places[key] == 0;
                    key = columns[key].leansOn()) {
                order.add(start, columns[key]);
            }
            for (int place = start; place < order.size(); place++) {
                places[order.get(place).number] = place;
            }
        }
        return order;
    }

    private static long[] columnsAfterPieces(Sheet sheet, int[] places) {
        int[] count = {0};
        sheet.forEachPiece((from, length, column) -> count[0]++);
        long[] pieces = new long[count[0]];
        count[0] = 0;
        sheet.forEachPiece((from, length, column) -> pieces[count[0]++] = places[column]);
        return pieces;
    }

    private static int piecesLength(Sheet sheet) {
        int[] sum = {0};
        sheet.forEachPiece((from, length, column) -> sum[0] += length + 1);
        return sum[0];
    }

    private TextBuilder buildText(Sheet sheet, List<Column> order, int length, int count) {
        // The templates' keys lay in this buffer, and have served.
        TextBuilder text = new TextBuilder(scratch.take(length), count);
        sheet.forEachPiece((from, bytes, column) -> text.add(sheet.rows.source, from, bytes));
        for (Column column : order.subList(1, order.size())) {
            Strings strings = column.strings;
            for (int id = 0; id < strings.count; id++) {
                text.add(strings.pool, strings.starts[id], strings.lengths[id]);
            }
        }
        return text;
    }

    private int writeColumn(
            Column column, Column[] columns, int[] places, Care care, byte[] target, int at, int limit) {
        Numbers numbers = column.numbers;
        int guess = column.strings.count == 1 ? Spelling.ONE_STRING : Math.max(column.guess.kind(), Spelling.PREVIOUS);
        target[at++] = (byte) (guess
                | (column.byRecency ? Spelling.BY_RECENCY : 0)
                | (numbers != null ? Spelling.NUMBERS | column.numberGuess.kind() << Spelling.NUMBER_GUESS_SHIFT : 0));
        if (guess != Spelling.ONE_STRING) {
            at = writeKey(column.guess, places, target, at);
            guesser.makeCodes(
                    column, column.guess, columns[Math.max(0, column.guess.key())], column.byRecency, column.count());
            at = lists.writeIntegers(guesser.integers, column.count(), care, target, at, limit);
        }
        if (numbers == null || at < 0) {
            return at < limit ? at : -1;
        }
        Column key = columns[Math.max(0, column.numberGuess.key())];
        target[at++] = (byte) numbers.format().exponent();
        target[at++] = (byte) numbers.format().leastPlaces();
        target[at++] = numbers.format().point();
        at = Varint.write(Zigzag.encode(numbers.base()), target, at);
        at = Varint.write(Guesser.step(column, column.numberGuess, key), target, at);
        at = writeKey(column.numberGuess, places, target, at);
        int count = guesser.makeResidues(column, column.numberGuess, key, column.count());
        return lists.writeIntegers(guesser.integers, count, care, target, at, limit);
    }

    private static int writeKey(Guess guess, int[] places, byte[] target, int at) {
        return guess.key() < 0 ? at : Varint.write(places[guess.key()], target, at);
    }
}
