package io.huffstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import io.huffstream.reference.Block;
import io.huffstream.reference.Header;
import io.huffstream.reference.Recipe;
import io.huffstream.reference.ReferenceDecoder;
import io.huffstream.reference.ReferenceDecoder.Outcome;
import io.huffstream.reference.Refusal;
import io.huffstream.reference.Rule;
import io.huffstream.reference.Section;
import io.huffstream.testing.Codec;
import io.huffstream.testing.InvalidFiles;
import io.huffstream.testing.RandomFrames;
import io.huffstream.testing.TestData;
import io.huffstream.testing.Threading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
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
        assertEquals(Files.readString(TestData.REFUSALS), TestData.refusals());
    }

    @Test
    void theValidFilesCoverEveryBlockKindLayoutFlagFormAndStep() throws IOException {
        List<Header> headers = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        List<Section> sections = new ArrayList<>();
        for (Golden golden : valid()) {
            Outcome outcome = ReferenceDecoder.decode(golden.read());
            headers.addAll(outcome.headers());
            blocks.addAll(outcome.blocks());
            sections.addAll(outcome.sections());
        }
        assertThat(blocks)
                .extracting(Block::kind)
                .contains(Block.STORED, Block.SINGLE, Block.SPARSE, Block.HUFFMAN, Block.PRESET, Block.REUSE);
        assertThat(blocks).anyMatch(Block::relative);
        assertThat(headers).extracting(Header::layout).containsAll(RandomFrames.allLayouts());
        assertThat(headers).extracting(Header::last).contains(true, false);
        assertThat(headers).anyMatch(Header::escaped).anyMatch(header -> header.start() > 0 && header.offset() == 0);
        assertThat(headers)
                .anyMatch(header -> header.previous() != 0)
                .anyMatch(header -> header.inSections() && header.escaped());
        assertThat(sections)
                .extracting(Section::form)
                .contains(Section.PLAIN, Section.PLANES, Section.COLUMNS, Section.MATCHES);
        assertThat(sections).flatExtracting(Section::treatments).contains(0, 1, 2, 3, 4, 5, 6, 7);
        List<Section.Shape> shapes =
                sections.stream().map(Section::shape).filter(Objects::nonNull).toList();
        assertThat(shapes).extracting(Section.Shape::size).contains(1, 2, 4, 8);
        assertEquals(
                (1 << 14) - 1,
                shapes.stream()
                        .flatMap(shape -> shape.recipes().stream())
                        .mapToInt(Recipe::bits)
                        .reduce(0, (a, b) -> a | b));
    }

    @ParameterizedTest
    @MethodSource("valid")
    void aReaderOfVersion1RefusesLaterOnesAsUnsupportedAfterAllThatComesBefore(Golden golden) throws IOException {
        byte[] file = golden.read();
        Outcome outcome = ReferenceDecoder.decodeVersion1(file);
        assertEquals(
                golden.name.matches("(v2|v3|written-1\\.[12])-.*") ? Refusal.UNSUPPORTED : null, outcome.refusal());
        assertEquals(endOfVersion(1, file), outcome.end());
    }

    @ParameterizedTest
    @MethodSource("valid")
    void aReaderOfVersion2RefusesVersion3AsUnsupportedAfterAllThatComesBefore(Golden golden) throws IOException {
        byte[] file = golden.read();
        Outcome outcome = ReferenceDecoder.decodeVersion2(file);
        assertEquals(golden.name.matches("(v3|written-1\\.2)-.*") ? Refusal.UNSUPPORTED : null, outcome.refusal());
        assertEquals(endOfVersion(2, file), outcome.end());
    }

    /** Where the first frame of a later version starts, or the file ends. */
    private static int endOfVersion(int version, byte[] file) {
        return ReferenceDecoder.decode(file).headers().stream()
                .filter(header -> header.version() > version)
                .findFirst()
                .map(Header::start)
                .orElse(file.length);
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
