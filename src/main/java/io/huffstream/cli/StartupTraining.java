package io.huffstream.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Does what the command usually does, so that the launcher learns which classes to archive for a quick start. */
final class StartupTraining {
    private StartupTraining() {}

    /** Takes an empty directory to work in. */
    public static void main(String[] args) throws IOException {
        Path file = Files.writeString(Path.of(args[0], "sample"), "abracadabra".repeat(1000));
        Main.main(new String[] {file.toString()});
        Main.main(new String[] {"-dc", file + ".huf"});
    }
}
