package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.HuffmanCompressor;
import io.huffstream.HuffmanDecompressor;
import io.huffstream.HuffmanParameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The folder in which an {@link Application} runs, each time in a JVM of its own, and what it leaves there. */
public final class Logs {
    private static final String ACTIVE = "app.log";
    private static final String BEFORE_MESSAGE = " - ";

    private final Path home;
    private final Path folder;
    private final Application application = new Application();
    private final HuffmanCompressor max = new HuffmanCompressor(HuffmanParameters.MAX);
    private int next;

    public Logs(Path home) throws IOException {
        this.home = home;
        this.folder = Files.createDirectory(home.resolve("logs"));
    }

    /** Puts the next message in a file, as an earlier run might have. It is compressed unless it ends in ".log". */
    public void leave(String name) throws IOException {
        byte[] line = (BEFORE_MESSAGE + application.message(next++) + "\n").getBytes(UTF_8);
        Files.write(folder.resolve(name), name.endsWith(".log") ? line : max.compress(line));
    }

    /** The program must print nothing, so that a warning about its configuration fails the test. */
    public void run(Class<?> program, int rollovers) throws IOException, InterruptedException {
        Path output = home.resolve("output");
        Process process = new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/java",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Dfile.encoding=UTF-8",
                        "-D" + Application.LOGS_PROPERTY + "=" + System.getProperty(Application.LOGS_PROPERTY, ""),
                        "--class-path=" + System.getProperty("java.class.path"),
                        program.getName(),
                        Integer.toString(next),
                        Integer.toString(rollovers))
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("it ends").isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(Files.readString(output)).isEmpty();
        assertThat(process.exitValue()).isZero();
        next = Integer.parseInt(Files.readString(home.resolve("next")));
    }

    /** The names of all files but the active one, the oldest first. */
    public List<String> archives() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.equals(ACTIVE))
                    .sorted(Comparator.comparing(name -> name.replaceFirst("-(\\d\\.log)", "-0$1")))
                    .toList();
        }
    }

    /** Each message from this number on is there once and in order, and each archive is what "huffman-max" writes. */
    public void assertHoldsMessagesFrom(int first) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String name : archives()) {
            byte[] file = Files.readAllBytes(folder.resolve(name));
            byte[] text = name.endsWith(".log") ? file : new HuffmanDecompressor().decompress(file);
            if (text != file) {
                assertThat(file).as(name).isEqualTo(max.compress(text));
            }
            new String(text, UTF_8).lines().forEach(lines::add);
        }
        lines.addAll(Files.readAllLines(folder.resolve(ACTIVE)));
        assertThat(lines.size()).as("lines").isEqualTo(next - first);
        for (int i = 0; i < lines.size(); i++) {
            assertThat(lines.get(i)).endsWith(BEFORE_MESSAGE + application.message(first + i));
        }
    }
}
