package io.huffstream.docs;

import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.files.Samples;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles the Java examples of the README and the docs, and runs each page's in order in a JVM of its own.
 *
 * <p>An example is a list of statements, with any imports beyond {@link #PACKAGES}. It runs in a folder with
 * {@code weights.bin} (1,000,000 bytes), {@code logs/a.log} and {@code logs/b.log}. A comment behind a {@code println}
 * is a line that the page must print.
 */
class ExamplesIT {
    private static final List<String> PACKAGES = List.of(
            "io.huffstream",
            "io.huffstream.archive",
            "io.huffstream.code",
            "io.huffstream.error",
            "io.huffstream.files",
            "java.io",
            "java.nio",
            "java.nio.channels",
            "java.nio.charset",
            "java.nio.file",
            "java.util",
            "org.apache.commons.compress.archivers",
            "org.apache.commons.compress.archivers.sevenz",
            "org.apache.commons.compress.archivers.tar",
            "org.apache.commons.compress.archivers.zip",
            "org.apache.commons.compress.compressors");

    /** Pages whose examples need more than a folder, or have a test of their own. */
    private static final List<String> ELSEWHERE = List.of("codes.md", "hadoop.md", "recipes.md");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>();
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            for (Path page : Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
                    .toList()) {
                String name = page.getFileName().toString();
                if (name.endsWith(".md")
                        && Files.exists(page)
                        && !ELSEWHERE.contains(name)
                        && !examples(page).isEmpty()) {
                    pages.add(page);
                }
            }
        }
        return pages;
    }

    @Test
    void theLibrarysPageIsAmongThem() throws IOException {
        assertThat(pages()).contains(Path.of("docs/library.md"));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theExamplesCompileAndPrintWhatTheirCommentsSay(Path page) throws Exception {
        List<String> examples = examples(page);
        String classPath = System.getProperty("java.class.path") + File.pathSeparator + folder;
        compile(examples, classPath);

        Path work = Files.createDirectories(folder.resolve("work/logs")).getParent();
        Files.write(work.resolve("weights.bin"), Samples.skewed(1_000_000, 1));
        Files.write(work.resolve("logs/a.log"), Samples.skewed(1000, 2));
        Files.write(work.resolve("logs/b.log"), Samples.skewed(1000, 3));
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(System.getProperty("java.home") + "/bin/java", "-cp", classPath, "Page")
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES))
                    .as("the examples end")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(process.exitValue()).as(Files.readString(output)).isZero();
        List<String> promised = find("println.*; +// (.*)", String.join("\n", examples));
        assertThat(Files.readAllLines(output).stream().filter(promised::contains))
                .containsExactlyElementsOf(promised);
    }

    private void compile(List<String> examples, String classPath) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-cp", classPath));
        String calls = "";
        for (int i = 0; i < examples.size(); i++) {
            String imports = "import " + String.join(".*; import ", PACKAGES) + ".*;"
                    + String.join("", find("(?m)^(import .*;)", examples.get(i)));
            String statements = examples.get(i).replaceAll("(?m)^import .*", "");
            arguments.add(write("Example" + i, imports, "run()", statements));
            calls += "Example" + i + ".run();";
        }
        arguments.add(write("Page", "", "main(String[] args)", calls));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(status).as(messages.toString()).isZero();
    }

    private String write(String name, String imports, String method, String statements) throws IOException {
        String source = "%s class %s { public static void %s throws Exception { %s%n}}";
        return Files.writeString(folder.resolve(name + ".java"), source.formatted(imports, name, method, statements))
                .toString();
    }

    private static List<String> examples(Path page) throws IOException {
        return find("(?s)```java\\R(.*?)```", Files.readString(page));
    }

    private static List<String> find(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
