package io.huffstream.testing.sections;

import static io.huffstream.reference.ColumnsApart.APART;
import static io.huffstream.reference.ColumnsApart.GAPS;
import static io.huffstream.reference.ColumnsApart.PLACES_OF_1;
import static io.huffstream.reference.ColumnsApart.PLACES_OF_2;
import static io.huffstream.reference.ColumnsApart.PLACES_OF_4;
import static io.huffstream.testing.Frame.lastSection;
import static io.huffstream.testing.Frame.section;
import static io.huffstream.testing.Frame.stored;
import static io.huffstream.testing.Samples.ascii;
import static io.huffstream.testing.Samples.concat;
import static io.huffstream.testing.Samples.littleEndian;
import static io.huffstream.testing.Samples.of;

import io.huffstream.reference.Recipe;
import io.huffstream.reference.Rule;
import io.huffstream.reference.Section;
import io.huffstream.testing.CodedBlock;
import io.huffstream.testing.Frame;
import io.huffstream.testing.sections.ValidVersion2Files.Sample;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;

/** How the files of testdata for columns apart are made. What they stand for is written out, not worked out. */
public final class ApartFiles {
    private static final byte[] ZERO = {0};

    private ApartFiles() {}

    public static Map<String, Sample> valid() {
        Map<String, Frame> frames = new LinkedHashMap<>();
        frames.put("empty", new Frame(new byte[0]).inVersion(3));
        frames.put("apart-example", readings());
        frames.put("apart-every-treatment", everyTreatment());
        frames.put("apart-every-inner-form", everyInnerForm());
        frames.put("apart-reuses-a-code", reusingACode());
        frames.put("apart-all-gaps", frame(ascii("nanana"), head(2, 1, 0), of(GAPS), ascii("na"), plain(ZERO)));
        frames.put(
                "apart-escaped",
                frame(Frame.marker(), head(8, 1, 0), of(GAPS), Frame.marker(), plain(ZERO))
                        .escape());
        Map<String, Sample> samples = new LinkedHashMap<>();
        frames.forEach((name, frame) -> samples.put(name, new Sample(frame.decoded, frame.toBytes())));
        byte[] word = ascii("word ");
        samples.put(
                "streams-of-every-version",
                new Sample(
                        concat(word, word, readings().decoded, word),
                        concat(
                                Frame.storing(word).toBytes(),
                                Frame.stream(Frame.storing(word).inVersion(3), readings()),
                                Frame.storing(word).inVersion(2).toBytes())));
        return samples;
    }

    /** The example of columns apart in docs/format.md. */
    public static Frame readings() {
        double nan = Double.NaN;
        return frame(
                floats(0.5, 1.25, nan, nan, 1.25, 8, 0.5, nan, 8, 8),
                head(4, 1, 0),
                of(GAPS | PLACES_OF_1),
                floats(nan),
                plain(of(0b01110011, 0b11)),
                of(3),
                plain(floats(0.5, 1.25, 8)),
                plain(of(0, 1, 1, 2, 0, 2, 2)));
    }

    /** The part of {@code InvalidFiles} for these rules. The frames stand for zeros. */
    public static byte[] breaking(Rule rule) {
        byte[] head = head(1, 1, 0);
        Frame frame = switch (rule) {
            case BIG_ENDIAN_APART -> frame(ZERO, of(APART | 4, 1, 0), of(0), plain(ZERO));
            case APART_WITHIN_APART -> frame(ZERO, head, of(0), of(Section.COLUMNS), head, of(0), plain(ZERO));
            case RESERVED_TREATMENT -> frame(ZERO, head, of(8), plain(ZERO));
            case PLACES_TOO_WIDE -> frame(ZERO, head, of(PLACES_OF_2, 1), plain(ZERO), plain(of(0, 0)));
            case GAP_MASK_PADDING -> frame(ZERO, head, of(GAPS, 0), plain(of(2)));
            case EMPTY_PALETTE -> frame(ZERO, head, of(PLACES_OF_1, 0), plain(ZERO));
            case PALETTE_TOO_LARGE -> frame(ZERO, head, of(PLACES_OF_1, 2), plain(of(0, 1)), plain(ZERO));
            case PLACE_PAST_PALETTE -> frame(ZERO, head, of(PLACES_OF_1, 1), plain(ZERO), plain(of(1)));
            default -> throw new IllegalArgumentException(rule + " is no rule of columns apart");
        };
        return frame.toBytes();
    }

    /** A frame of one section of columns. */
    public static Frame frame(byte[] decoded, byte[]... content) {
        return Frame.ofSections(decoded, lastSection(Section.COLUMNS, concat(content)))
                .inVersion(3);
    }

    /** The fields that start a section of columns apart. */
    public static byte[] head(int size, int columns, int lead) {
        return concat(of(APART | Integer.numberOfTrailingZeros(size), columns), Frame.varint(lead));
    }

    /** An inner array as one plain section. */
    public static byte[] plain(byte[] array) {
        return lastSection(Section.PLAIN, Frame.simplePlane(array));
    }

    /** Three records of eight columns, between a tail and a lead that is long enough to pay for them. */
    private static Frame everyTreatment() {
        String lead = " ".repeat(64);
        byte[] palette = concat(of(2), plain(ascii("no, yes,")));
        return frame(
                ascii(lead + "one,----no, ----yes,yes,no, no, " + "two,1st,yes,yes,yes,----no, yes,"
                        + "six,2nd,no, no, no, no, yes,----" + "tail"),
                concat(head(4, 8, lead.length()), plain(ascii(lead)), plain(ascii("tail"))),
                concat(of(0), plain(ascii("one,two,six,"))),
                concat(gaps(0, 0b110), plain(ascii("1st,2nd,"))),
                concat(of(PLACES_OF_1), palette, plain(of(0, 1, 0))),
                concat(gaps(PLACES_OF_1, 0b110), palette, plain(of(1, 0))),
                concat(of(PLACES_OF_2), palette, plain(littleEndian(2, 1, 1, 0))),
                concat(gaps(PLACES_OF_2, 0b101), palette, plain(littleEndian(2, 1, 0))),
                concat(of(PLACES_OF_4), palette, plain(littleEndian(4, 0, 0, 1))),
                concat(gaps(PLACES_OF_4, 0b011), palette, plain(littleEndian(4, 0, 1))));
    }

    private static byte[] gaps(int places, int mask) {
        return concat(of(GAPS | places), ascii("----"), plain(of(mask)));
    }

    /** The palette is columns, and the places are matches, planes and plain bytes in turn. */
    private static Frame everyInnerForm() {
        ColumnSection tens = new ColumnSection(2).column(new Recipe(1 | Recipe.STEP | Recipe.PLANE, 0, 10, 0), 1, 1, 1);
        MatchSection twice = new MatchSection(0).literals(of(0, 1, 2)).match(3, 3);
        return frame(
                littleEndian(2, 10, 20, 30, 10, 20, 30, 30, 10, 30, 20, 20),
                concat(head(2, 1, 0), of(PLACES_OF_1, 3)),
                lastSection(Section.COLUMNS, tens.content(Frame::simplePlane)),
                section(Section.MATCHES, 6, twice.content(Frame::storedPlane)),
                section(Section.PLANES, 4, concat(of(1), stored(of(2, 2)), stored(of(0, 1)))),
                plain(of(1)));
    }

    /** The code of the section before serves an inner array, and then the section after. */
    private static Frame reusingACode() {
        byte[] word = ascii("abba");
        int[] code = CodedBlock.code('a', 1, 'b', 1);
        byte[] reused = lastSection(Section.PLAIN, CodedBlock.reuse(code, word).toBytes());
        return Frame.ofSections(
                        concat(word, word, word),
                        section(Section.PLAIN, 4, CodedBlock.huffman(code, word).toBytes()),
                        section(Section.COLUMNS, 4, concat(head(1, 1, 0), of(0), reused)),
                        reused)
                .inVersion(3);
    }

    private static byte[] floats(double... values) {
        return littleEndian(
                4,
                DoubleStream.of(values)
                        .mapToLong(value -> Float.floatToIntBits((float) value))
                        .toArray());
    }
}
