package io.huffstream.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** Does what the command usually does, so that the launcher learns which classes to archive for a quick start. */
final class StartupTraining {
    private StartupTraining() {}

    /** Takes an empty directory to work in. */
    public static void main(String[] args) throws IOException {
        String directory = args[0];
        byte[] text = Syntax.help().getBytes(StandardCharsets.UTF_8);
        ByteBuffer numbers = ByteBuffer.allocate(600_000);
        Random random = new Random(1);
        while (numbers.hasRemaining()) {
            numbers.putFloat((float) random.nextGaussian());
        }
        String small = Files.write(Path.of(directory, "text"), text).toString();
        String large =
                Files.write(Path.of(directory, "numbers"), numbers.array()).toString();
        Console.ofProcess();
        for (List<String> command : List.of(
                List.of(small),
                List.of(small),
                List.of("-9", "-T2", large),
                List.of("-df", "--rm", large + ".huf"),
                List.of("-c", small),
                List.of("-dc", small + ".huf"),
                List.of("-f", small, "-o", small + ".huf"),
                List.of("-rfv", "-T2", directory),
                List.of("-rt", directory),
                List.of("-rl", directory),
                List.of("--version"),
                List.of("-"))) {
            OutputStream nowhere = OutputStream.nullOutputStream();
            Console console = new Console(new ByteArrayInputStream(text), nowhere, new PrintStream(nowhere), "2");
            Main.run(FileNames.recover(command.toArray(new String[0])), console);
        }
    }
}
