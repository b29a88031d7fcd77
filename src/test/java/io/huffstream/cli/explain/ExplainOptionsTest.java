package io.huffstream.cli.explain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainOptionsTest {
    private static final String SIX = "a=45,b=13,c=12,d=16,e=9,f=5";

    @TempDir
    Path folder;

    @Test
    void nothingIsRequestedWithoutAnOption() {
        assertThat(new ExplainOptions().requested()).isFalse();
    }

    @Test
    void probabilitiesGiveTheKnownTotals() throws IOException {
        assertThat(Explain.run("--explain", "--weights", "a=.1, b=.2, c=.13, d=.09, e=.4, f=.08, g=0"))
                .contains("bits per symbol    2.3700\n", "saving             21.0%\n")
                .containsPattern("\ng +0 +- +none\n");
    }

    @Test
    void longDecimalsAreRoundedButCountsAreNot() throws IOException {
        assertThat(Explain.run("--weights", "a=1/3,b=12345678.123456789,c=1e-40,d=1234567890123456789"))
                .contains(" 0.333333 ", " 12345678.1235 ", " 1E-40 ", " 1,234,567,890,123,456,789 ");
    }

    @Test
    void aLimitShowsWhatItCosts() throws IOException {
        assertThat(Explain.run("--weights", SIX, "--max-length", "3", "--steps"))
                .contains("package-merge", "total bits          239\n", "bits with no limit  224\n");
        assertThat(Explain.run("--weights", SIX, "--max-length", "4")).isEqualTo(Explain.run("--weights", SIX));
    }

    @Test
    void aListThatTheShellSplitAfterItsCommasIsJoined() throws IOException {
        assertThat(Explain.run("--weights", "a=1,", "b=2,", "c=3")).isEqualTo(Explain.run("--weights", "a=1,b=2,c=3"));
    }

    @Test
    void aFileAndStandardInputGiveTheCodeOfTheirBytes() throws IOException {
        byte[] bytes = ("a".repeat(70_000) + "    \n\n\u001B\u00FF").getBytes(ISO_8859_1);
        String report = Explain.run(bytes, "--explain");
        assertThat(report).startsWith("""
                symbol  weight  length  codeword
                a       70,000       1  0
                ' '          4       2  10
                \\n           2       3  110
                0x1B         1       4  1110
                0xFF         1       4  1111

                total bits         70,022
                """);
        assertThat(Explain.run(bytes, "--explain", "-")).isEqualTo(report);
        assertThat(Explain.run(
                        "--explain", Files.write(folder.resolve("data"), bytes).toString()))
                .isEqualTo(report);
    }

    @Test
    void emptyInputAndOneSymbolAreExplained() throws IOException {
        assertThat(Explain.run("--explain")).isEqualTo("The input is empty: no symbols, and 0 bits.\n");
        assertThat(Explain.run(new byte[3], "--steps"))
                .contains("no merges", "0x00         3       1  0\n", "saving             0.0%");
    }

    @Test
    void aBadFileIsReportedAndTheRestGoOn() throws IOException {
        String missing = folder.resolve("missing").toString();
        String good = Files.writeString(folder.resolve("good"), "abb").toString();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThatIOException()
                .isThrownBy(() -> Explain.run(new byte[0], out, "--explain", missing, good))
                .withMessage(missing + ": no such file or directory");
        assertThat(out.toString(UTF_8)).contains("==> " + good + " <==", "total bits         3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --weights a=1,b=-2 | --weights: the weight of 'b' is negative: -2
            --weights a=0 | --weights: no symbol has a weight above zero
            --weights a=9223372036854775806,b=1 | --weights: the weights overflow: with 'b'
            --weights 1,2,3 --max-length 1 | --weights: a length limit of 1 is too small for 3 symbols; the least is 2
            --max-length 0 | --max-length must be at least 1, not 0
            --weights a=1 file | --weights takes the place of a file, but 'file' follows
            --svg - one two | --svg draws one tree, but 2 files are given
            """)
    void wrongUsageIsNamed(String arguments, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Explain.run(arguments.split(" ")))
                .withMessageStartingWith(message);
    }

    @Test
    void controlCharactersReachNeitherTableNorMessage() throws IOException {
        assertThat(Explain.run("--weights", "x\u001By=1")).contains("xU+001By");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Explain.run("--weights", "x\ny=z"))
                .withMessage("--weights: the weight of 'x\\ny' is not a number: z");
    }

    @Test
    void aPictureReplacesAnEarlierOneButNoOtherFileUnlessForced() throws IOException {
        Path target = Files.writeString(folder.resolve("notes.txt"), "precious");
        assertThatIOException()
                .isThrownBy(() -> Explain.run(new byte[1], "--svg", target.toString()))
                .withMessage(target + ": exists and is not a picture drawn by --svg; -f replaces it");
        assertThatIOException()
                .isThrownBy(() -> Explain.run("-f", "--svg", target.toString(), target.toString()))
                .withMessageContaining("is the input too");
        assertThat(target).hasContent("precious");

        Explain.run("-f", "--weights", "a=1", "--svg", target.toString());
        assertThat(Explain.run("--weights", SIX, "--svg", target.toString())).contains("total bits");
        assertThat(target).hasContent(Explain.run("--weights", SIX, "--svg", "-"));
        assertThat(folder.toFile().list()).containsExactly("notes.txt");
    }

    @Test
    void aNameThatIsNoPathIsAFailureOfThatFile() {
        assertThatIOException()
                .isThrownBy(() -> Explain.run("--explain", "a\0b"))
                .withMessageStartingWith("aU+0000b: ");
    }

    @Test
    void aPictureThatCannotBeWrittenIsNamed() {
        String target = folder.resolve("missing/tree.svg").toString();
        assertThatIOException()
                .isThrownBy(() -> Explain.run("--weights", SIX, "--svg", target))
                .withMessage(target + ": no such file or directory");
    }
}
