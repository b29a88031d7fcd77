package io.huffstream.format;

import static io.huffstream.reference.FieldColumn.DRIFT;
import static io.huffstream.reference.FieldColumn.NUMBERS;
import static io.huffstream.reference.FieldColumn.ONE_STRING;
import static io.huffstream.reference.FieldColumn.STRING_BY_KEY;
import static io.huffstream.testing.Samples.concat;
import static io.huffstream.testing.Samples.of;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffstream.HuffmanCompressorInputStream;
import io.huffstream.fuzz.BlockFuzzer;
import io.huffstream.reference.ReferenceDecoder;
import io.huffstream.reference.Refusal;
import io.huffstream.reference.Rule;
import io.huffstream.reference.Section;
import io.huffstream.testing.Allocation;
import io.huffstream.testing.Codec;
import io.huffstream.testing.Frame;
import io.huffstream.testing.Source;
import io.huffstream.testing.TestData;
import io.huffstream.testing.sections.FieldSection;
import io.huffstream.testing.sections.FieldTexts;
import io.huffstream.testing.sections.InvalidFieldFiles;
import io.huffstream.testing.sections.MatchSection;
import io.huffstream.testing.sections.RandomFields;
import io.huffstream.testing.sections.ValidFieldFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading sections of fields that no writer would make. */
class ReadingFieldsTest {
    static Set<String> names() {
        return ValidFieldFiles.all().keySet();
    }

    @Test
    void version2ReservesThem() {
        byte[] file = ValidFieldFiles.boilerLog().inVersion(2).toBytes();
        assertEquals(Rule.RESERVED_SECTION_BIT, Codec.agree(file).broken());
    }

    @ParameterizedTest
    @EnumSource
    void theGoldenFilesFromTheWriterHaveThem(FieldTexts text) throws IOException {
        String name = "written-1.2-" + text.name().toLowerCase(Locale.ROOT) + ".huf";
        byte[] file = Files.readAllBytes(TestData.VALID.resolve(name));
        assertThat(ReferenceDecoder.decode(file).sections())
                .extracting(Section::form)
                .contains(Section.FIELDS);
    }

    @ParameterizedTest
    @MethodSource("names")
    void aBodyThatIsCutAnywhereIsCorrupt(String name) {
        Frame sound = ValidFieldFiles.all().get(name);
        for (int at = 0; at < sound.body.length; at++) {
            Frame cut = Frame.ofSections(sound.decoded, Arrays.copyOf(sound.body, at))
                    .inVersion(3);
            assertEquals(Refusal.CORRUPT, Codec.agree(cut.toBytes()).refusal());
        }
    }

    /** Without the checksum, so that the bytes are compared where the body is still valid. */
    @ParameterizedTest
    @MethodSource("names")
    void bothDecodersAgreeOnEveryFlippedBitOfABody(String name) {
        Frame sound = ValidFieldFiles.all().get(name);
        byte[] file = sound.toBytes();
        byte[] input = BlockFuzzer.input(ReferenceDecoder.decode(file).headers().get(0), file);
        for (int bit = 8 * (input.length - sound.body.length); bit < 8 * input.length; bit++) {
            byte[] flipped = input.clone();
            flipped[bit / 8] ^= (byte) (1 << bit % 8);
            assertDoesNotThrow(() -> BlockFuzzer.fuzzerTestOneInput(flipped), "bit " + bit);
        }
    }

    @Test
    void bothDecodersReadRandomSectionsAlike() {
        for (int seed = 0; seed < 300; seed++) {
            Frame frame = new RandomFields(seed).frame();
            Codec.assertDecodes(frame.toBytes(), frame.decoded);
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void aSectionMadeByHandGivesTheTextThatItStandsFor(String name) {
        Frame frame = ValidFieldFiles.all().get(name);
        Codec.assertDecodes(frame.toBytes(), frame.decoded);
    }

    @ParameterizedTest
    @ValueSource(ints = {DRIFT, DRIFT | NUMBERS})
    void aDriftIsReservedWithoutAGuessToDriftFrom(int flags) {
        byte[] column = concat(of(flags), FieldSection.scale(0, 0, 0, 1), FieldSection.drift(0), FieldSection.list(1));
        byte[] file = new FieldSection(1, 1)
                .template("{1}")
                .column(of(ONE_STRING))
                .column(column, FieldSection.DIGITS + "0")
                .frame("1".repeat(8), 128)
                .toBytes();
        assertEquals(Rule.RESERVED_COLUMN_FLAG, Codec.agree(file).broken());
    }

    @Test
    void aSectionMayHave4096Columns() {
        Frame frame = InvalidFieldFiles.withColumns(4096);
        Codec.assertDecodes(frame.toBytes(), frame.decoded);
    }

    /** The rows have 2^32 + 2^16 fields, which is what the section claims if they are counted in 32 bits. */
    @Test
    @Timeout(10)
    void manyRowsOfALongTemplateAreRefusedWithoutVisitingTheirFields() {
        FieldSection section = new FieldSection(65_537, 65_536)
                .template("{1}".repeat(65_536))
                .column(of(ONE_STRING))
                .column(of(ONE_STRING), "");
        section.forgedSlots = concat(of(0), Frame.single(65_536, 1), Frame.stored(of(0)));
        byte[] file = section.frame("\0".repeat(1 << 20)).toBytes();
        assertThat(file).hasSizeLessThan(100);
        assertEquals(Rule.MORE_FIELDS_THAN_CLAIMED, Codec.agree(file).broken());
    }

    @Test
    @Timeout(10)
    void manyRowsOfALongPieceAreRefusedWithoutBeingWritten() {
        FieldSection section = new FieldSection(1 << 16, 0)
                .template("a".repeat((1 << 16) + 16))
                .column(of(ONE_STRING));
        byte[] file = section.frame("a".repeat(1 << 20)).toBytes();
        assertEquals(Rule.ROWS_PAST_SECTION, Codec.agree(file).broken());
    }

    /** As many pieces, fields and strings as may be, a key that needs each field's row, and the shortest matches. */
    @ParameterizedTest
    @ValueSource(ints = {8 << 10, 1 << 20})
    void aCostlyFrameDecodesWithinTwelveTimesItsSizeAnd64KiB(int length) {
        int fields = length / 6 - 2;
        long[] codes = new long[fields];
        codes[0] = 1;
        FieldSection section = new FieldSection(1, fields)
                .template("a".repeat(length - 2 * fields) + "{1}".repeat(fields))
                .column(of(ONE_STRING))
                .column(concat(of(STRING_BY_KEY, 0), FieldSection.list(codes)), "aa");
        section.textRun = ReadingFieldsTest::inShortMatches;
        Frame frame = section.frame("a".repeat(length));
        byte[] file = frame.toBytes();
        Codec.assertDecodes(file, frame.decoded);
        long allocated = Allocation.fromScratch(() -> {
            try (InputStream in = new HuffmanCompressorInputStream(new Source(file))) {
                assertEquals(length, in.skip(Long.MAX_VALUE));
            }
        });
        assertThat(allocated).isLessThanOrEqualTo(12L * length + (64 << 10));
    }

    private static byte[] inShortMatches(byte[] text) {
        MatchSection matches = new MatchSection(0);
        for (int at = 0; at < text.length; ) {
            if (at > 0 && at + 3 <= text.length && Arrays.equals(text, at, at + 3, text, at - 1, at + 2)) {
                matches.repeat(1, 3);
                at += 3;
            } else {
                matches.literals(of(text[at++]));
            }
        }
        return FieldSection.run(matches);
    }
}
