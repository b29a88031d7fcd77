package io.huffstream.testing.sections;

import static io.huffstream.reference.FieldColumn.BY_RECENCY;
import static io.huffstream.reference.FieldColumn.FROM_BEFORE;
import static io.huffstream.reference.FieldColumn.FROM_KEY_COLUMN;
import static io.huffstream.reference.FieldColumn.FROM_SAME_KEY;
import static io.huffstream.reference.FieldColumn.NUMBERS;
import static io.huffstream.reference.FieldColumn.ONE_STRING;
import static io.huffstream.reference.FieldColumn.STRING_BEFORE;
import static io.huffstream.reference.FieldColumn.STRING_BY_KEY;
import static io.huffstream.testing.Samples.concat;
import static io.huffstream.testing.Samples.of;
import static io.huffstream.testing.sections.FieldSection.DECIMAL;
import static io.huffstream.testing.sections.FieldSection.DIGITS;
import static io.huffstream.testing.sections.FieldSection.bytes;
import static io.huffstream.testing.sections.FieldSection.list;
import static io.huffstream.testing.sections.FieldSection.run;
import static io.huffstream.testing.sections.FieldSection.scale;

import io.huffstream.reference.Rule;
import io.huffstream.reference.Section;
import io.huffstream.testing.Frame;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;

/** The part of {@code InvalidFiles} for fields. Where it can, a frame stands for what it would without the rule. */
public final class InvalidFieldFiles {
    public static final Set<Rule> RULES = EnumSet.range(Rule.FORM_PAST_FIELDS, Rule.ROWS_END_EARLY);

    /** The frame's length allows four columns, and 42 strings or rows and fields. */
    private static final int FRAME = 256;

    /** A piece that leaves room for the text, which may not be longer than its section. */
    private static final String WIDE = "-".repeat(16);

    private static final byte[] PLAIN = of(ONE_STRING);
    private static final byte[] UNSCALED = scale(0, 0, 0, 1);

    private InvalidFieldFiles() {}

    public static byte[] breaking(Rule rule) {
        Frame frame = switch (rule) {
            case FORM_PAST_FIELDS ->
                Frame.ofSections(of(0), Frame.lastSection(Section.FIELDS + 1, Frame.stored(of(0))))
                        .inVersion(3);
            case FIELDS_WITHIN_APART ->
                ApartFiles.frame(
                        bytes(WIDE.repeat(4)),
                        concat(ApartFiles.head(1, 1, 0), of(0)),
                        Frame.lastSection(Section.FIELDS, rowsOf(4, WIDE).content()));
            case RESERVED_RUN -> spoiled(section -> section.textRun = text -> concat(of(2), Frame.stored(text)));
            case RESERVED_GUESS -> withColumn(concat(of(3), list(1, 0)), "a", "a");
            case RECENCY_WITHOUT_CODES -> withColumn(of(BY_RECENCY), "a", "a");
            case NUMBERS_IN_COLUMN_0 ->
                new FieldSection(2, 0)
                        .template(WIDE)
                        .column(concat(of(NUMBERS), UNSCALED))
                        .frame(WIDE + WIDE, FRAME);
            case GUESS_WITHOUT_NUMBERS -> withColumn(of(FROM_BEFORE), "a", "a");
            case RESERVED_COLUMN_FLAG -> withColumn(of(0x80), "a", "a");

            case NO_ROWS -> spoiled(section -> section.rows = 0);
            case FIELDS_PAST_SECTION ->
                new FieldSection(2, 4)
                        .template("{1}{1}")
                        .column(PLAIN)
                        .column(PLAIN, "a")
                        .frame("aaaa", FRAME);
            case FIELDS_PAST_SHARE_OF_FRAME -> rowsOf(43, "a").frame("a".repeat(43), FRAME);
            case NO_COLUMN_OF_TEMPLATES -> spoiled(section -> section.columns = 0);
            case MORE_COLUMNS_THAN_FIELDS -> rowsOf(2, WIDE).column(PLAIN, "a").frame(WIDE + WIDE, FRAME);
            case COLUMNS_PAST_SHARE_OF_FRAME -> rowsOf(3, "a").frame("aaa", 63);
            case COLUMNS_PAST_4096 -> withColumns(4097);
            case NO_PIECES -> spoiled(section -> section.pieces = 0);
            case TOO_MANY_PIECES -> rowsOf(2, WIDE).template("").template("").frame(WIDE + WIDE, FRAME);
            case NO_TEXT -> spoiled(section -> section.forgedText = "");
            case TEXT_PAST_SECTION -> rowsOf(1, "a").frame("a", FRAME);

            case STRING_WITHOUT_END -> spoiled(section -> section.forgedText = WIDE + "||a|b");
            case STRINGS_PAST_SHARE_OF_FRAME -> withAStringForEachField();
            case FEWER_STRINGS_THAN_PIECES -> spoiled(section -> section.forgedText = WIDE + "|");
            case LIST_SYMBOL_TOO_LARGE -> withResidues(concat(run(of(236, 0)), new byte[8]));
            case LIST_PADDING -> withResidues(concat(run(of(128, 0)), of(0x80)));
            case SLOT_PAST_COLUMNS -> spoiled(section -> section.forgedSlots = list(2, 0));
            case TEMPLATE_WITHOUT_END -> spoiled(section -> section.forgedSlots = list(0, 1));
            case TEMPLATES_RUN_OUT ->
                new FieldSection(3, 0)
                        .template(WIDE)
                        .column(concat(of(STRING_BEFORE), list(1, 0, 1)))
                        .frame(WIDE + WIDE, FRAME);
            case TEMPLATE_LEFT -> rowsOf(2, WIDE).template("").frame(WIDE + WIDE, FRAME);
            case MORE_FIELDS_THAN_CLAIMED -> spoiled(section -> section.fields--);
            case FEWER_FIELDS_THAN_CLAIMED -> spoiled(section -> section.fields++);
            case COLUMN_WITHOUT_FIELDS -> spoiled(section -> section.column(PLAIN, "b"));

            case KEY_AHEAD -> withColumn(concat(of(STRING_BY_KEY, 2), list(1, 0)), "a", "a");
            case FIRST_CODE_NOT_NEW -> withColumn(concat(of(STRING_BEFORE), list(0, 1)), "a", "a");
            case INDEX_PAST_STRINGS -> withColumn(concat(of(STRING_BEFORE), list(1, 3)), "a", "a");
            case RECENCY_PAST_FIELDS -> withColumn(concat(of(STRING_BEFORE | BY_RECENCY), list(1, 3)), "a", "a");
            case STRINGS_RUN_OUT -> withColumn(concat(of(STRING_BEFORE), list(1, 1)), "", "");
            case STRING_LEFT -> spoiled(section -> section.forgedText = WIDE + "||a|b|");

            case EXPONENT_PAST_18 -> withScale(scale(19, 0, 0, 1));
            case PLACES_PAST_EXPONENT -> withScale(scale(0, 1, 0, 1));
            case NUMBER_VARINT_TOO_LONG -> withScale(concat(of(0, 0, '.', 0), bytes("\200".repeat(9)), of(1)));
            case NUMBER_VARINT_PADDED -> withScale(of(0, 0, '.', 0x80, 0, 1));
            case NUMBER_KEY_AHEAD -> withNumberKey(FROM_SAME_KEY, 2);
            case NUMBER_FROM_ITSELF -> withNumberKey(FROM_KEY_COLUMN, 1);
            case NUMBER_FROM_STRINGS -> withNumberKey(FROM_KEY_COLUMN, 0);
            case PICTURE_WITHOUT_KIND -> withColumn(concat(of(NUMBERS), UNSCALED), "", "");
            case UNKNOWN_KIND_OF_PICTURE -> withNumber(0, "\3" + "0", "0");
            case PICTURE_WITHOUT_DIGITS -> withNumber(0, DIGITS + "a", "a");
            case NEGATIVE_DIGITS -> withNumber(-1, DIGITS + "0", "/");
            case NUMBER_PAST_DIGITS -> withNumber(10, DIGITS + "0", "0");
            case PICTURE_WITHOUT_ZERO -> withNumber(0, DECIMAL + "1", "1");
            case DECIMAL_TOO_LARGE -> withNumber(-1_000_000_000_000_000_000L, DECIMAL + "0", "-1" + "0".repeat(18));
            case ROWS_PAST_SECTION -> rowsOf(2, "ab").frame("aba", FRAME);
            case ROWS_END_EARLY -> rowsOf(2, "ab").frame("abab\0", FRAME);
            default -> throw new IllegalArgumentException(rule + " is no rule of fields");
        };
        return frame.toBytes();
    }

    /** Two rows, with a field of each column but 0. It is valid up to 4,096 columns. */
    public static Frame withColumns(int count) {
        StringBuilder template = new StringBuilder();
        for (int column = 1; column < count; column++) {
            template.append('{').append(column).append('}');
        }
        FieldSection section = new FieldSection(2, 2 * (count - 1))
                .template(template.toString())
                .column(PLAIN);
        for (int column = 1; column < count; column++) {
            section.column(PLAIN, "aaa");
        }
        return section.frame("aaa".repeat(section.fields), 64 * count);
    }

    /** Two rows of 20 fields are as many as may be, but their strings and the pieces are more. */
    private static Frame withAStringForEachField() {
        long[] codes = new long[40];
        Arrays.fill(codes, 1);
        String[] strings = new String[codes.length];
        Arrays.fill(strings, "");
        return new FieldSection(2, 40)
                .template(WIDE.repeat(4) + "{1}".repeat(20))
                .column(PLAIN)
                .column(concat(of(STRING_BEFORE), list(codes)), strings)
                .frame(WIDE.repeat(8), FRAME);
    }

    /** Rows of one piece. */
    private static FieldSection rowsOf(int rows, String piece) {
        return new FieldSection(rows, 0).template(piece).column(PLAIN);
    }

    /** Two rows of one field, whose column is still to come. */
    private static FieldSection twoRows() {
        return new FieldSection(2, 2).template(WIDE + "{1}").column(PLAIN);
    }

    private static Frame spoiled(Consumer<FieldSection> fault) {
        FieldSection section = twoRows().column(PLAIN, "a");
        fault.accept(section);
        return section.frame((WIDE + "a").repeat(2), FRAME);
    }

    /** Both fields stand for {@code text}. */
    private static Frame withColumn(byte[] column, String string, String text) {
        return twoRows().column(column, string).frame((WIDE + text).repeat(2), FRAME);
    }

    private static Frame withScale(byte[] scale) {
        return withColumn(concat(of(NUMBERS), scale, list(0, 0)), DIGITS + "0", "0");
    }

    /** The step is 0, so that any residue would do. */
    private static Frame withResidues(byte[] residues) {
        return withColumn(concat(of(NUMBERS), scale(0, 0, 0, 0), residues), DIGITS + "0", "0");
    }

    private static Frame withNumberKey(int guess, int key) {
        return withColumn(concat(of(NUMBERS | guess), UNSCALED, of(key), list(0, 0)), DIGITS + "0", "0");
    }

    private static Frame withNumber(long number, String string, String text) {
        return withColumn(concat(of(NUMBERS), scale(0, 0, number, 1), list(0, 0)), string, text);
    }
}
