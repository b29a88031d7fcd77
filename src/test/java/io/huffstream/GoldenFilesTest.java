package io.huffstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.huffstream.reference.Block;
import io.huffstream.reference.Header;
import io.huffstream.reference.ReferenceDecoder;
import io.huffstream.reference.ReferenceDecoder.Outcome;
import io.huffstream.reference.Rule;
import io.huffstream.testing.Codec;
import io.huffstream.testing.InvalidFiles;
import io.huffstream.testing.RandomFrames;
import io.huffstream.testing.TestData;
import io.huffstream.testing.Threading;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The files in testdata that every release must open, and those that it must refuse. */
class GoldenFilesTest {
    record Golden(String name, String sha256) {
        byte[] read() throws IOException {
            return Files.readAllBytes(TestData.VALID.resolve(name));
        }
    }

    static List<Golden> valid() throws IOException {
        return Files.readAllLines(TestData.DIGESTS).stream()
                .map(line -> new Golden(line.substring(66) + ".huf", line.substring(0, 64)))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("valid")
    void bothDecodersGiveTheRecordedDigest(Golden golden) throws IOException {
        byte[] file = golden.read();
        Outcome outcome = Codec.agree(file);
        assertNull(outcome.broken());
        assertEquals(golden.sha256, TestData.sha256(outcome.bytes()));
        Codec.agreeOnEveryRead(outcome, file, Threading.OWN_POOL);
    }

    @ParameterizedTest
    @EnumSource
    void bothDecodersRefuseTheFileThatBreaksEachRule(Rule rule) throws IOException {
        byte[] file = Files.readAllBytes(TestData.INVALID.resolve(rule.fileName()));
        assertArrayEquals(InvalidFiles.breaking(rule), file);
        assertEquals(rule, Codec.agreeEveryWay(file).broken());
    }

    @Test
    void eachRefusalNamesItsCauseAndItsPlace() throws IOException {
        StringBuilder messages = new StringBuilder();
        for (Rule rule : Rule.values()) {
            byte[] file = InvalidFiles.breaking(rule);
            IOException e = assertThrows(IOException.class, () -> new HuffmanDecompressor().decompress(file));
            messages.append(rule).append('\t').append(e.getMessage()).append('\n');
        }
        try (InputStream expected = getClass().getResourceAsStream("refusals.tsv")) {
            assertEquals(new String(expected.readAllBytes(), StandardCharsets.UTF_8), messages.toString());
        }
    }

    @Test
    void theValidFilesCoverEveryBlockKindLayoutAndFlag() throws IOException {
        List<Header> headers = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        for (Golden golden : valid()) {
            Outcome outcome = ReferenceDecoder.decode(golden.read());
            headers.addAll(outcome.headers());
            blocks.addAll(outcome.blocks());
        }
        assertThat(blocks).extracting(Block::kind).contains(Block.STORED, Block.SINGLE, Block.HUFFMAN, Block.REUSE);
        assertThat(blocks).anyMatch(Block::relative);
        assertThat(headers).extracting(Header::layout).containsAll(RandomFrames.allLayouts());
        assertThat(headers).extracting(Header::last).contains(true, false);
        assertThat(headers).anyMatch(Header::escaped).anyMatch(header -> header.start() > 0 && header.offset() == 0);
    }

    @Test
    void noFileIsLeftOutOfTheTests() throws IOException {
        assertThat(streams(TestData.VALID))
                .hasSameElementsAs(valid().stream().map(Golden::name).toList());
        assertThat(streams(TestData.INVALID))
                .hasSameElementsAs(
                        Arrays.stream(Rule.values()).map(Rule::fileName).toList());
    }

    private static List<String> streams(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> name.endsWith(".huf"))
                    .toList();
        }
    }
}
