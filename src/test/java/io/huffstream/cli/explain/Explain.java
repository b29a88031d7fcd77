package io.huffstream.cli.explain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The least command that holds the options. */
final class Explain {
    @Mixin
    ExplainOptions options;

    @Option(names = "-f")
    boolean force;

    @Parameters
    List<String> files = new ArrayList<>();

    static String run(String... arguments) throws IOException {
        return run(new byte[0], arguments);
    }

    static String run(byte[] stdin, String... arguments) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        run(stdin, out, arguments);
        return out.toString(UTF_8).replace(System.lineSeparator(), "\n");
    }

    static void run(byte[] stdin, ByteArrayOutputStream out, String... arguments) throws IOException {
        Explain command = CommandLine.populateCommand(new Explain(), arguments);
        assertThat(command.options.requested()).isTrue();
        command.options.run(command.files, new ByteArrayInputStream(stdin), new PrintStream(out, false, UTF_8));
    }
}
