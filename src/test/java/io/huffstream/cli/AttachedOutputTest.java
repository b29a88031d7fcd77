package io.huffstream.cli;

import static io.huffstream.files.Samples.names;
import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.cli.options.Options;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What follows -o in the same word is a file's name here, and more flags to zstd. */
class AttachedOutputTest extends InProcess {
    @ParameterizedTest
    @ValueSource(strings = {"-of", "-fof", "-okf", "-dof", "-od", "-o19", "-oq3f", "-oT4f", "-ofM64", "-oC", "-19on"})
    void flagsAfterOAndBeforeAnOperandAreWrongUsage(String cluster) throws IOException {
        assertThat(run(cluster + " ~/missing")).isEqualTo(2);
        assertThat(errors()).hasLineCount(1).contains("'" + cluster + "' is ambiguous");
        assertThat(names(directory)).containsExactly("a", "p.huf");
    }

    @ParameterizedTest
    @ValueSource(strings = {"~/missing", "-"})
    void theMessageSpellsOutBothMeanings(String operand) {
        assertThat(run("-qokf " + operand)).isEqualTo(2);
        assertThat(errors())
                .isEqualTo("huffman: '-qokf' is ambiguous: write '-o " + operand + " -kf' if the output is " + operand
                        + ", or '-o kf' if it is kf (see huffman --help)\n");
    }

    @ParameterizedTest
    @CsvSource({
        "-oout.huf a,out.huf",
        "-foout a,out",
        "-of.huf a,f.huf",
        "-odoc a,doc",
        "-oMakefile a,Makefile",
        "-oT a,T",
        "-o./f a,./f",
        "-o=f a,f",
        "-o f a,f",
        "--output=f a,f",
        "-o out -f,out",
        "-fo out a,out",
        "-of,f",
        "a -of,f",
        "-of -q,f",
        "-of -- a,f",
        "-o out -- -of,out"
    })
    void everyOtherSpellingNamesTheOutput(String arguments, String output) {
        assertThat(Options.parse(arguments.split(" ")).value("--output")).isEqualTo(output);
    }
}
