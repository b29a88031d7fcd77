package io.huffstream.testing.sections;

import static io.huffstream.testing.Frame.varint;
import static io.huffstream.testing.Samples.concat;
import static io.huffstream.testing.Samples.of;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.huffstream.reference.Section;
import io.huffstream.testing.BitString;
import io.huffstream.testing.Frame;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A section of fields, taken apart. A test may spoil any count. A string has a char for each byte. */
public final class FieldSection {
    // What starts a string in a column with numbers.
    public static final String NO_NUMBER = "\0";
    public static final String DIGITS = "\1";
    public static final String DECIMAL = "\2";

    public int rows;
    public int fields;
    public int columns;
    public int pieces;
    public char end = '|';

    /** Turns the text into a run. */
    public UnaryOperator<byte[]> textRun = FieldSection::run;

    /** If set, this stands in place of the strings and their ends. */
    public String forgedText;

    /** If set, this stands in place of the list of slots. */
    public byte[] forgedSlots;

    private final List<String> strings = new ArrayList<>();
    private final List<Integer> slots = new ArrayList<>();
    private final ByteArrayOutputStream columnBytes = new ByteArrayOutputStream();

    public FieldSection(int rows, int fields) {
        this.rows = rows;
        this.fields = fields;
    }

    /** Adds a template, in which {@code {2}} is a field of column 2. Templates come before columns. */
    public FieldSection template(String template) {
        String[] parts = (template + "{0").split("[{}]");
        for (int i = 0; i < parts.length; i += 2) {
            strings.add(parts[i]);
            slots.add(Integer.valueOf(parts[i + 1]));
            pieces++;
        }
        return this;
    }

    /** Adds a column, from its flags on, and the strings that it takes. */
    public FieldSection column(byte[] content, String... own) {
        columnBytes.writeBytes(content);
        strings.addAll(List.of(own));
        columns++;
        return this;
    }

    public byte[] content() {
        String text = forgedText != null ? forgedText : String.join(String.valueOf(end), strings) + end;
        return concat(
                concat(varint(rows), varint(fields), varint(columns), varint(pieces)),
                concat(varint(text.length()), of(end), textRun.apply(bytes(text))),
                forgedSlots != null
                        ? forgedSlots
                        : list(slots.stream().mapToLong(slot -> slot).toArray()),
                columnBytes.toByteArray());
    }

    /** A frame of this section alone. */
    public Frame frame(String decoded) {
        return Frame.ofSections(bytes(decoded), Frame.lastSection(Section.FIELDS, content()))
                .inVersion(3);
    }

    /** A frame of this section and then zeros, since a frame's length bounds the counts. */
    public Frame frame(String decoded, int frameLength) {
        int zeros = frameLength - decoded.length();
        return Frame.ofSections(
                        concat(bytes(decoded), new byte[zeros]),
                        Frame.section(Section.FIELDS, decoded.length(), content()),
                        Frame.lastSection(Section.PLAIN, Frame.single(zeros, 0)))
                .inVersion(3);
    }

    /** The part of a column from its exponent to its step, with a full stop for a point. */
    public static byte[] scale(int exponent, int leastPlaces, long base, long step) {
        return concat(of(exponent, leastPlaces, '.'), varint(zigzag(base)), varint(step));
    }

    /** What follows the step in a column that has a drift. */
    public static byte[] drift(long drift) {
        return varint(zigzag(drift));
    }

    public static long zigzag(long number) {
        return number << 1 ^ number >> 63;
    }

    public static byte[] bytes(String text) {
        return text.getBytes(ISO_8859_1);
    }

    /** A run that is a plane. */
    public static byte[] run(byte[] bytes) {
        return bytes.length == 0 ? bytes : concat(of(0), Frame.simplePlane(bytes));
    }

    public static byte[] run(MatchSection matches) {
        return concat(of(1), matches.content(Frame::storedPlane));
    }

    /** The integers are unsigned. */
    public static byte[] list(long... integers) {
        byte[] symbols = new byte[integers.length];
        BitString extras = new BitString();
        for (int i = 0; i < integers.length; i++) {
            long integer = integers[i];
            int top = 63 - Long.numberOfLeadingZeros(integer);
            int bits = top < 7 ? 0 : top < 24 ? top - 2 : top;
            symbols[i] =
                    (byte) (top < 7 ? integer : top < 24 ? 128 + 4 * (bits - 5) + (integer >> bits & 3) : 172 + top);
            for (int bit = 0; bit < bits; bit++) {
                extras.field((int) (integer >>> bit), 1);
            }
        }
        return concat(run(symbols), extras.toBytes());
    }
}
