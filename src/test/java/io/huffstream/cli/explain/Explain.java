package io.huffstream.cli.explain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.HuffmanReadParameters;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The least command that holds the options, put together by calls as the real one is. */
final class Explain {
    private Explain() {}

    static String run(String... arguments) throws IOException {
        return run(new byte[0], arguments);
    }

    static String run(byte[] stdin, String... arguments) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        run(stdin, out, arguments);
        return out.toString(UTF_8).replace(System.lineSeparator(), "\n");
    }

    static void run(byte[] stdin, ByteArrayOutputStream out, String... arguments) throws IOException {
        ExplainOptions options = new ExplainOptions();
        PositionalParamSpec files =
                PositionalParamSpec.builder().arity("0..*").type(List.class).build();
        CommandSpec command = CommandSpec.create()
                .addOption(OptionSpec.builder("-f").build())
                .addPositional(files)
                .addMixin("explain", CommandSpec.forAnnotatedObject(options));
        new CommandLine(command).parseArgs(arguments);
        assertThat(options.requested()).isTrue();
        options.run(
                files.originalStringValues(),
                HuffmanReadParameters.DEFAULT,
                new ByteArrayInputStream(stdin),
                new PrintStream(out, false, UTF_8));
    }
}
