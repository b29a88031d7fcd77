package io.huffstream.cli;

import static io.huffstream.files.Samples.names;
import static io.huffstream.testing.Samples.concat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.HuffmanCompressor;
import io.huffstream.HuffmanParameters;
import io.huffstream.cli.options.Options;
import io.huffstream.testing.Variant;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Matches, fields, records and the version of the format, as the command offers them. */
class FormatChoicesTest extends InProcess {
    private static final byte[] LOG = log();

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 9})
    void lzWritesWhatTheLibraryDoesAndNeedsNoOptionToRead(int level) {
        stdin = LOG;
        assertThat(run("--lz -" + level)).isZero();
        stdin = out.toByteArray();
        assertThat(stdin)
                .isEqualTo(compress(HuffmanParameters.builder().matches(true).level(level), LOG));
        assertThat(run("-d")).isZero();
        assertThat(out.toByteArray()).isEqualTo(LOG);
    }

    @ParameterizedTest
    @CsvSource({"--lz,1048576", "--lz --frame-size 256K,262144", "--lz=false,262144", "-9,262144"})
    void withMatchesAFrameIsOneMebibyteUnlessASizeIsSet(String arguments, int size) {
        assertThat(Options.parse(arguments.split(" ")).parameters(1).frameSize())
                .isEqualTo(size);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 24, 255})
    void aRecordMayHaveAnyWidth(int width) {
        assertThat(run("-c ~/a --planes " + width)).isZero();
        assertThat(out.toByteArray())
                .isEqualTo(compress(HuffmanParameters.builder().planeWidth(width), DATA));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--format-version 1 --lz | --lz needs format version 2",
                "--format-version=1 --planes 3 | 3 needs version 2",
                "--format-version 2 --max | --max needs format version 3, so it does not go with --format-version 2",
                "--max --lz --format-version 1 | --max needs format version 3",
                "--format-version 4 | must be 1, 2 or 3, not 4",
                "--format-version one | takes a whole number",
                "--planes 256 | from 1 to 255"
            })
    void aChoiceThatTheFormatCannotHoldIsWrongUsage(String arguments, String message) throws IOException {
        assertThat(run(arguments + " ~/a")).isEqualTo(2);
        assertThat(errors()).hasLineCount(1).contains(message);
        assertThat(names(directory)).containsExactly("a", "p.huf");
    }

    @Test
    void versionOneIsWrittenWhenAskedForAndAVerboseListingShowsIt() throws IOException {
        byte[] old = compress(HuffmanParameters.builder().formatVersion(1), DATA);
        assertThat(run("--format-version 1 ~/a")).isZero();
        assertThat(directory.resolve("a.huf")).hasBinaryContent(old);
        write("both.huf", concat(PACKED, old));
        assertThat(run("-lv ~/a.huf ~/p.huf ~/both.huf")).isZero();
        assertThat(out.toString(UTF_8).lines().map(line -> line.strip().split(" +")[4]))
                .containsExactly("Version", "1", "2", "1+2", "1+2");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 9})
    void maxWritesWhatTheLibraryDoesAndNeedsNoOptionToRead(int level) {
        byte[] table = Variant.HUFFMAN_MAX.text(50_000);
        stdin = table;
        assertThat(run("--max -" + level)).isZero();
        stdin = out.toByteArray();
        assertThat(stdin).isEqualTo(compress(HuffmanParameters.MAX.toBuilder().level(level), table));
        assertThat(run("-d")).isZero();
        assertThat(out.toByteArray()).isEqualTo(table);
    }

    @ParameterizedTest
    @CsvSource({
        "--max,true,true,3,4194304",
        "--max --lz --format-version 3,true,true,3,4194304",
        "--frame-size 256K --max,true,true,3,262144",
        "--max --max=false,false,false,2,262144",
        "--max-size 1M,false,false,2,262144",
        "--lz,false,true,2,1048576",
        "--format-version 3,false,false,3,262144"
    })
    void maxChoosesWhatIsNotGiven(String arguments, boolean fields, boolean matches, int version, int frameSize) {
        HuffmanParameters chosen = Options.parse(arguments.split(" ")).parameters(1);
        assertThat(List.<Object>of(chosen.fields(), chosen.matches(), chosen.formatVersion(), chosen.frameSize()))
                .containsExactly(fields, matches, version, frameSize);
    }

    @Test
    void aFileOfAllVersionsIsListedExplainedAndRead() throws IOException {
        byte[] table = Variant.HUFFMAN_MAX.text(20_000);
        byte[] max = compress(HuffmanParameters.MAX.toBuilder(), table);
        byte[] all = concat(
                max,
                compress(HuffmanParameters.builder().formatVersion(1), table),
                compress(HuffmanParameters.builder().matches(true), table));
        write("max.huf", max);
        write("all.huf", all);
        assertThat(run("-lv ~/max.huf ~/all.huf")).isZero();
        assertThat(out.toString(UTF_8).lines().map(line -> line.strip().split(" +")[4]))
                .containsExactly("Version", "3", "1+2+3", "1+2+3");
        assertThat(run("--explain ~/all.huf")).isZero();
        assertThat(out.toString(UTF_8))
                .containsOnlyOnce("format version 3")
                .containsPattern("frame 1 at byte 0: .*, format version 3")
                .contains("3 streams, 3 frames", "60,000 bytes in " + Text.number(all.length));
        assertThat(run("-dc ~/all.huf")).isZero();
        assertThat(out.toByteArray()).isEqualTo(concat(table, table, table));
    }

    static byte[] compress(HuffmanParameters.Builder parameters, byte[] data) {
        return new HuffmanCompressor(parameters.build()).compress(data);
    }

    static byte[] log() {
        Random random = new Random(1);
        StringBuilder log = new StringBuilder();
        while (log.length() < 300_000) {
            log.append("{\"level\":\"info\",\"service\":\"checkout\",\"message\":\"request served\",\"millis\":")
                    .append(random.nextInt(500))
                    .append("}\n");
        }
        return log.toString().getBytes(UTF_8);
    }
}
