package io.huffstream.reference;

import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.testing.Codec;
import io.huffstream.testing.CodedBlock;
import io.huffstream.testing.Frame;
import io.huffstream.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The examples are read from docs/format.md itself. */
class FormatPageTest {
    private static final byte[] WORD = Samples.ascii("abracadabra".repeat(4));
    private static final int[] CODE = CodedBlock.code('a', 1, 'b', 3, 'c', 3, 'd', 3, 'r', 3);

    @Test
    void theEmptyStreamIsWhatEveryWriterGivesForNothing() throws IOException {
        byte[] example = examples().get(0);
        Codec.assertDecodes(example, new byte[0]);
        assertThat(example).hasSize(20);
        assertThat(Codec.compress(new byte[0])).isEqualTo(example);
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

    /** The bytes that start the lines of each code block that starts with the marker. */
    private static List<byte[]> examples() throws IOException {
        Pattern leadingBytes = Pattern.compile("(?m)^([0-9A-F]{2}( +|$))+");
        return Pattern.compile("```\n(F5 48[^`]*)```")
                .matcher(Files.readString(Path.of("docs/format.md")))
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
