package io.huffstream.cli;

import io.huffstream.cli.names.FileNames;
import io.huffstream.cli.options.Syntax;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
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
        String log = Files.writeString(Path.of(directory, "log"), Syntax.help().repeat(30))
                .toString();
        String array =
                Files.write(Path.of(directory, "array"), readings(random)).toString();
        String table =
                Files.writeString(Path.of(directory, "table"), orders(random)).toString();
        Console.ofProcess();
        for (List<String> command : List.of(
                List.of(small),
                List.of(small),
                List.of("-9", "-T2", large),
                List.of("-df", "--rm", large + ".huf"),
                List.of("--rm", log, array),
                List.of("-d", log + ".huf", array + ".huf"),
                List.of("-f", log),
                List.of("-f", "--lz", small, log, array),
                List.of("-t", small + ".huf", log + ".huf", array + ".huf"),
                List.of("-c", "--lz", "-1", log),
                List.of("-c", "--lz", "-19", log, array),
                List.of("--lz", table),
                List.of("-f", "--max", table, log, array),
                List.of("-t", table + ".huf", log + ".huf", array + ".huf"),
                List.of("-c", "--format-version=1", small),
                List.of("-dcf", small),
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

    /** Rows of CSV with a counter, a time, a word and a decimal, and enough of them for the summary to try a hint. */
    private static String orders(Random random) {
        List<String> states = List.of("open", "paid", "sent", "returned");
        StringBuilder rows = new StringBuilder("id,time,state,price\n");
        for (int id = 0; id < 8000; id++) {
            rows.append(id).append(",12:").append(10 + id / 200).append(':').append(10 + random.nextInt(50));
            rows.append(',').append(states.get(random.nextInt(states.size())));
            rows.append(',').append(random.nextInt(100_000) / 100.0).append('\n');
        }
        return rows.toString();
    }

    /** Records of a time, a price and a rare flag, which between them need most steps of the columns. */
    private static byte[] readings(Random random) {
        ByteBuffer records = ByteBuffer.allocate(24 * 5000).order(ByteOrder.LITTLE_ENDIAN);
        long time = 0;
        long cents = 100_000;
        while (records.hasRemaining()) {
            time += 1000L * random.nextInt(9);
            cents += random.nextInt(21) - 10;
            records.putLong(time).putDouble(cents / 100.0).putLong(random.nextInt(50) == 0 ? 1 : 0);
        }
        return records.array();
    }
}
