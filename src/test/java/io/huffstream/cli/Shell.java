package io.huffstream.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs bash scripts in a directory, with the built jar on the PATH as {@code huffman}. */
final class Shell {
    record Result(int status, String out, String err) {}

    final Path directory;
    final Path tools;

    Shell(Path root) throws IOException {
        directory = Files.createDirectory(root.resolve("work"));
        tools = Files.createDirectory(root.resolve("tools"));
        addTool(
                "huffman",
                "exec \"$JAVA_HOME/bin/java\" -XX:-UsePerfData -XX:TieredStopAtLevel=1 -jar \"$JAR\" \"$@\"");
    }

    void addTool(String name, String script) throws IOException {
        Path tool = Files.writeString(tools.resolve(name), "#!/bin/sh\n" + script + "\n");
        assertThat(tool.toFile().setExecutable(true)).isTrue();
    }

    void needs(String... names) throws Exception {
        for (String name : names) {
            assumeTrue(run("command -v " + name).status() == 0, name + " is not installed");
        }
    }

    /** Runs a script in which every command must succeed. */
    Result check(String script) throws Exception {
        Result result = run("set -e -o pipefail\n" + script);
        assertThat(result.status()).as("%s%n%s", script, result).isZero();
        return result;
    }

    Result run(String script) throws Exception {
        return finish(start(script));
    }

    Process start(String script) throws IOException {
        // In a file, the script's bytes do not depend on this JVM's locale.
        Path file = Files.writeString(tools.resolve("script"), script);
        ProcessBuilder builder = new ProcessBuilder("bash", file.toString())
                .directory(directory.toFile())
                .redirectOutput(tools.resolve("out").toFile())
                .redirectError(tools.resolve("err").toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "LANGUAGE"));
        environment.put("PATH", tools + File.pathSeparator + environment.get("PATH"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("JAR", System.getProperty("huffstream.cli.jar"));
        environment.put("LC_ALL", "C.UTF-8");
        Process process = builder.start();
        process.getOutputStream().close();
        return process;
    }

    Result finish(Process process) throws Exception {
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES))
                    .as("the script ends")
                    .isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        return new Result(process.exitValue(), read("out"), read("err"));
    }

    private String read(String name) throws IOException {
        return new String(Files.readAllBytes(tools.resolve(name)), UTF_8);
    }
}
