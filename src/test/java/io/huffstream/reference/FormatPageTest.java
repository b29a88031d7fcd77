package io.huffstream.reference;

import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.testing.Codec;
import io.huffstream.testing.CodedBlock;
import io.huffstream.testing.Frame;
import io.huffstream.testing.Samples;
import io.huffstream.testing.sections.ApartFiles;
import io.huffstream.testing.sections.ValidFieldFiles;
import io.huffstream.testing.sections.ValidVersion2Files;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The examples are read from docs/format.md itself. */
class FormatPageTest {
    private static final Path PAGE = Path.of("docs/format.md");
    private static final byte[] WORD = Samples.ascii("abracadabra".repeat(4));
    private static final int[] CODE = CodedBlock.code('a', 1, 'b', 3, 'c', 3, 'd', 3, 'r', 3);

    @Test
    void theEmptyStreamIsWhatEveryWriterOfVersion1GivesForNothing() throws IOException {
        byte[] example = examples().get(0);
        Codec.assertDecodes(example, new byte[0]);
        assertThat(example).hasSize(20);
        assertThat(Codec.compress(new byte[0], Codec.VERSION_1)).isEqualTo(example);
        assertThat(new Frame(new byte[0]).toBytes()).isEqualTo(example);
    }

    @Test
    void theWorkedExampleDecodesWithTheCodeItStates() throws IOException {
        byte[] example = examples().get(1);
        assertThat(example).hasSize(45);
        assertThat(Codec.assertDecodes(example, WORD).blocks())
                .singleElement()
                .satisfies(block -> assertThat(block.lengths()).isEqualTo(CODE));
    }

    @Test
    void theWorkedExampleFollowsFromItsFields() throws IOException {
        CodedBlock block = CodedBlock.huffman(CODE, WORD);
        block.tokenLengths = new int[] {0, 2, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2};
        assertThat(new Frame(WORD, block.toBytes()).toBytes())
                .isEqualTo(examples().get(1));
    }

    @Test
    void theExampleOfColumnsDecodesToTheTimesAndPricesOfItsTable() throws IOException {
        List<String> times = cells("| **time**");
        List<String> prices = cells("| **price**");
        ByteBuffer records = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 1; i < times.size(); i++) {
            records.putInt(Integer.parseInt(times.get(i))).putFloat(Float.parseFloat(prices.get(i)));
        }
        byte[] example = examples().get(2);
        Codec.assertDecodes(example, records.array());
        assertThat(example)
                .hasSize(60)
                .isEqualTo(ValidVersion2Files.timesAndPrices().toBytes());
    }

    @Test
    void theExampleOfMatchesDecodesToThePhrasesOfItsTable() throws IOException {
        StringBuilder text = new StringBuilder();
        for (String token : List.of("0D", "01", "C1")) {
            List<String> phrase = cells("| `" + token + "`");
            text.append(phrase.get(1).replaceAll("[`\"]", ""));
            for (int i = 0; i < Integer.parseInt(phrase.get(2)); i++) {
                text.append(text.charAt(text.length() - Integer.parseInt(phrase.get(3))));
            }
            assertThat(text).endsWith(phrase.get(5).replaceAll("[`\"]", ""));
        }
        byte[] example = examples().get(3);
        Codec.assertDecodes(example, Samples.ascii(text + "?"));
        assertThat(example)
                .hasSize(54)
                .isEqualTo(ValidVersion2Files.toBeOrNotToBe().toBytes());
        assertThat(PAGE).content().contains("`" + text + "?`");
    }

    @Test
    void theExampleOfColumnsApartDecodesToTheReadingsOfItsTable() throws IOException {
        List<String> readings = cells("| **reading**");
        ByteBuffer fields = ByteBuffer.allocate(40).order(ByteOrder.LITTLE_ENDIAN);
        readings.stream().skip(1).forEach(reading -> fields.putFloat(Float.parseFloat(reading)));
        byte[] example = examples().get(4);
        Codec.assertDecodes(example, fields.array());
        assertThat(example).hasSize(57).isEqualTo(ApartFiles.readings().toBytes());
    }

    @Test
    void theExampleOfFieldsDecodesToTheRowsOfItsTable() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < 6; row++) {
            text.append(cells("| row " + row).get(8).replace("`", "")).append('\n');
        }
        byte[] example = examples().get(5);
        Codec.assertDecodes(example, Samples.ascii(text.toString()));
        assertThat(text).hasSize(202);
        assertThat(example).hasSize(146).isEqualTo(ValidFieldFiles.boilerLog().toBytes());
    }

    /** The cells of the table's row that starts so. */
    private static List<String> cells(String start) throws IOException {
        String row = Files.readAllLines(PAGE).stream()
                .filter(line -> line.startsWith(start))
                .findFirst()
                .orElseThrow();
        return Arrays.stream(row.split("\\|")).skip(1).map(String::strip).toList();
    }

    /** The bytes that start the lines of each code block that starts with the marker. */
    private static List<byte[]> examples() throws IOException {
        Pattern leadingBytes = Pattern.compile("(?m)^([0-9A-F]{2}( +|$))+");
        return Pattern.compile("```\n(F5 48[^`]*)```")
                .matcher(Files.readString(PAGE))
                .results()
                .map(block -> leadingBytes
                        .matcher(block.group(1))
                        .results()
                        .map(MatchResult::group)
                        .collect(Collectors.joining()))
                .map(hex -> HexFormat.of().parseHex(hex.replace(" ", "")))
                .toList();
    }
}
