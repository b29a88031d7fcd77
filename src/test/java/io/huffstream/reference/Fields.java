package io.huffstream.reference;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.huffstream.reference.Rule.Broken;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Decodes one section: "Fields" in docs/format.md. A string has a char for each byte. */
final class Fields {
    /** Fixed text, and the column whose field comes after it, or 0. */
    private record Piece(String text, int slot) {}

    private final Bits in;
    private final Runs runs;
    private final int length;
    private final int frameLength;
    private final List<List<Piece>> templates = new ArrayList<>();
    private final List<FieldColumn> columns = new ArrayList<>();

    private Fields(Bits in, Blocks blocks, int length, int frameLength) {
        this.in = in;
        this.runs = new Runs(in, blocks);
        this.length = length;
        this.frameLength = frameLength;
    }

    static Section read(Bits in, Blocks blocks, int length, int frameLength) throws Broken {
        return new Section(
                Section.FIELDS, Layout.ONE_PLANE, null, new Fields(in, blocks, length, frameLength).decode());
    }

    private byte[] decode() throws Broken {
        int rows = in.count();
        Rule.NO_ROWS.brokenIf(rows == 0);
        int fields = in.count();
        Rule.FIELDS_PAST_SECTION.brokenIf(rows + fields > length);
        Rule.FIELDS_PAST_SHARE_OF_FRAME.brokenIf(rows + fields > frameLength / 6);
        int columnCount = in.count();
        Rule.NO_COLUMN_OF_TEMPLATES.brokenIf(columnCount == 0);
        Rule.MORE_COLUMNS_THAN_FIELDS.brokenIf(columnCount > fields + 1);
        Rule.COLUMNS_PAST_SHARE_OF_FRAME.brokenIf(columnCount > frameLength / 64);
        Rule.COLUMNS_PAST_4096.brokenIf(columnCount > 4096);
        int pieces = in.count();
        Rule.NO_PIECES.brokenIf(pieces == 0);
        Rule.TOO_MANY_PIECES.brokenIf(pieces > rows + fields);
        List<String> strings = readStrings();
        Rule.FEWER_STRINGS_THAN_PIECES.brokenIf(strings.size() < pieces);
        boolean ended = readTemplates(strings.subList(0, pieces), columnCount);

        int[] everyRow = new int[rows];
        Arrays.setAll(everyRow, row -> row);
        FieldColumn first = new FieldColumn(runs, columns, everyRow);
        Rule.TEMPLATE_WITHOUT_END.brokenIf(!ended);
        Rule.TEMPLATES_RUN_OUT.brokenIf(first.stringsUsed() > templates.size());
        Rule.TEMPLATE_LEFT.brokenIf(first.stringsUsed() < templates.size());
        columns.add(first);

        int[][] rowsOfFields = rowsOfFields(rows, fields, columnCount);
        int taken = pieces;
        for (int c = 1; c < columnCount; c++) {
            FieldColumn column = new FieldColumn(runs, columns, rowsOfFields[c]);
            Rule.STRINGS_RUN_OUT.brokenIf(column.stringsUsed() > strings.size() - taken);
            column.take(strings.subList(taken, taken + column.stringsUsed()));
            taken += column.stringsUsed();
            columns.add(column);
        }
        Rule.STRING_LEFT.brokenIf(taken < strings.size());
        return writeRows(rows);
    }

    private List<String> readStrings() throws Broken {
        int textLength = in.count();
        Rule.NO_TEXT.brokenIf(textLength == 0);
        Rule.TEXT_PAST_SECTION.brokenIf(textLength > length);
        int end = in.field(8);
        String text = new String(runs.run(textLength), ISO_8859_1);
        Rule.STRING_WITHOUT_END.brokenIf(text.charAt(textLength - 1) != end);
        List<String> strings = new ArrayList<>();
        for (int at = 0; at < textLength; at = text.indexOf(end, at) + 1) {
            strings.add(text.substring(at, text.indexOf(end, at)));
            Rule.STRINGS_PAST_SHARE_OF_FRAME.brokenIf(strings.size() > frameLength / 6);
        }
        return strings;
    }

    /** Returns whether the last piece ends a template. */
    private boolean readTemplates(List<String> pieces, int columnCount) throws Broken {
        long[] slots = runs.list(pieces.size());
        List<Piece> template = new ArrayList<>();
        for (int i = 0; i < slots.length; i++) {
            Rule.SLOT_PAST_COLUMNS.brokenIf(Long.compareUnsigned(slots[i], columnCount) >= 0);
            template.add(new Piece(pieces.get(i), (int) slots[i]));
            if (slots[i] == 0) {
                templates.add(template);
                template = new ArrayList<>();
            }
        }
        return template.isEmpty();
    }

    /** For each column but 0, the row of each of its fields. */
    private int[][] rowsOfFields(int rows, int fields, int columnCount) throws Broken {
        List<List<Integer>> found = new ArrayList<>();
        for (int c = 0; c < columnCount; c++) {
            found.add(new ArrayList<>());
        }
        int count = 0;
        for (int row = 0; row < rows; row++) {
            for (Piece piece : templateOf(row)) {
                if (piece.slot != 0) {
                    Rule.MORE_FIELDS_THAN_CLAIMED.brokenIf(++count > fields);
                    found.get(piece.slot).add(row);
                }
            }
        }
        Rule.FEWER_FIELDS_THAN_CLAIMED.brokenIf(count < fields);
        Rule.COLUMN_WITHOUT_FIELDS.brokenIf(found.stream().skip(1).anyMatch(List::isEmpty));
        return found.stream()
                .map(column -> column.stream().mapToInt(row -> row).toArray())
                .toArray(int[][]::new);
    }

    private List<Piece> templateOf(int row) {
        return templates.get(columns.get(0).stringOf(row));
    }

    private byte[] writeRows(int rows) throws Broken {
        StringBuilder out = new StringBuilder();
        int[] next = new int[columns.size()];
        for (int row = 0; row < rows; row++) {
            for (Piece piece : templateOf(row)) {
                out.append(piece.text);
                if (piece.slot != 0) {
                    out.append(columns.get(piece.slot).textOf(next[piece.slot]++));
                }
                Rule.ROWS_PAST_SECTION.brokenIf(out.length() > length);
            }
        }
        Rule.ROWS_END_EARLY.brokenIf(out.length() < length);
        return out.toString().getBytes(ISO_8859_1);
    }
}
