package io.huffstream.cli.explain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.code.HuffmanCode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds docs/codes.md to what the code does. */
class CodesPageTest {
    @TempDir
    Path folder;

    @Test
    void theJavaExamplesCompileAndPrintWhatTheirCommentsSay() throws Exception {
        List<String> examples = find("(?s)```java\n(.*?)```", page());
        assertThat(examples).hasSize(3);
        for (String example : examples) {
            assertThat(run(example).lines()).containsExactlyElementsOf(find("println.*; +// (.*)", example));
        }
    }

    @Test
    void theCommandPrintsTheTableAndDrawsThePictureShown() throws IOException {
        String transcript =
                find("(?s)\\$ huffman (--explain --weights.*?)```", page()).get(0);
        int lineEnd = transcript.indexOf('\n');
        String[] arguments = transcript.substring(0, lineEnd).split(" ");
        Path picture = folder.resolve(arguments[arguments.length - 1]);
        arguments[arguments.length - 1] = picture.toString();

        assertThat(Explain.run(arguments)).isEqualTo(transcript.substring(lineEnd + 1));
        assertThat(picture).hasSameTextualContentAs(Path.of("docs/code-tree.svg"));
    }

    private String run(String example) throws Exception {
        String imports = String.join("\n", find("(?m)^(import .*)", example));
        String statements = example.replaceAll("(?m)^import .*", "").replace("System.out", "out");
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                imports + "public class Example { public static void run(java.io.PrintStream out) {" + statements
                        + "}}");
        Path library = Path.of(HuffmanCode.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, out, out, "-proc:none", "-cp", library.toString(), source.toString());
        assertThat(status).as(out.toString(UTF_8)).isZero();
        out.reset();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Example")
                    .getMethod("run", PrintStream.class)
                    .invoke(null, new PrintStream(out, true, UTF_8));
        }
        return out.toString(UTF_8);
    }

    private static String page() throws IOException {
        return Files.readString(Path.of("docs/codes.md")).replace("\r\n", "\n");
    }

    private static List<String> find(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
