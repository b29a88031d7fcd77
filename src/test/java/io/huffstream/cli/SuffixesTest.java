package io.huffstream.cli;

import static io.huffstream.files.Samples.names;
import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.HuffmanCompressorStreamProvider;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Some tools end a file's name with the name by which they asked for the codec. */
class SuffixesTest extends InProcess {
    static Set<String> codecNames() {
        return new HuffmanCompressorStreamProvider().getOutputStreamCompressorNames();
    }

    @ParameterizedTest
    @MethodSource("codecNames")
    void eachOfTheCodecsNamesIsTakenOffAFileThatIsNamed(String codec) throws IOException {
        String upper = codec.toUpperCase(Locale.ROOT);
        write("app.log." + codec, PACKED);
        write("OLD." + upper, PACKED);
        assertThat(run("--salvage --output-dir ~/saved ~/app.log." + codec)).isZero();
        assertThat(run("-d --rm ~/app.log." + codec + " ~/OLD." + upper)).isZero();
        assertThat(names(directory)).containsExactly("OLD", "a", "app.log", "p.huf", "saved/app.log");
        assertThat(directory.resolve("app.log")).hasBinaryContent(DATA);
    }

    @Test
    void otherDataWithALongerSuffixIsStillCopiedOnRequest() throws IOException {
        write("notes.huffman", DATA);
        assertThat(run("-dcf ~/notes.huffman")).isZero();
        assertThat(out.toByteArray()).isEqualTo(DATA);
    }

    @Test
    void onlyTheLastSuffixGoes() throws IOException {
        write("x.huffman.huf", PACKED);
        write("y.huf.huffman", PACKED);
        assertThat(run("-d --rm ~/x.huffman.huf ~/y.huf.huffman")).isZero();
        assertThat(names(directory)).containsExactly("a", "p.huf", "x.huffman", "y.huf");
    }

    @Test
    void twoSuffixesOnOneStemDoNotShareATargetEvenByForce() throws IOException {
        write("p.huffman-lz", PACKED);
        assertThat(run("-df --rm ~/p.huf ~/p.huffman-lz")).isEqualTo(1);
        assertThat(errors()).contains("~/p.huffman-lz: ~/p: is already the output of another source");
        assertThat(names(directory)).containsExactly("a", "p", "p.huffman-lz");
    }

    @ParameterizedTest
    @ValueSource(strings = {".huffman", "huffman", "xhuffman-lz", "x.huffman-", "x.huffman.1"})
    void aSuffixNeedsAStemAndADot(String name) throws IOException {
        write(name, PACKED);
        assertThat(run("-d ~/" + name)).isEqualTo(1);
        assertThat(errors()).contains("so its output needs a name");
    }

    @Test
    void walksAndCompressionKnowOnlyHuf() throws IOException {
        write("d/x.huffman-lz", PACKED);
        write("y.huffman", DATA);
        assertThat(run("-dr --rm ~/d")).isZero();
        assertThat(run("-r --rm ~/d ~/y.huffman")).isZero();
        assertThat(names(directory)).containsExactly("a", "d/x.huffman-lz.huf", "p.huf", "y.huffman.huf");
    }
}
