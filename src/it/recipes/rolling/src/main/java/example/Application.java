package example;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Logs numbered messages, and returns right after a rollover, while that file is being compressed. Its callers then
 * exit, which like a signal waits for no thread but the shutdown hooks.
 */
public final class Application {
    /** Names a folder of log files, whose lines then take the place of the generated messages. */
    static final String LOGS_PROPERTY = "recipes.logs";

    private static final int MOST_MESSAGES = 2_000_000;
    private static final List<String> PATHS = List.of("/cart", "/orders", "/search", "/café");

    private final List<String> replayed = new ArrayList<>();

    Application() throws IOException {
        String folder = System.getProperty(LOGS_PROPERTY, "");
        if (!folder.isEmpty()) {
            try (Stream<Path> files = Files.list(Path.of(folder))) {
                for (Path file : files.sorted().toList()) {
                    replayed.addAll(Files.readAllLines(file, StandardCharsets.ISO_8859_1));
                }
            }
        }
    }

    /** The arguments are the first message's number and the count of rollovers. It writes the next number to a file. */
    public static void run(String[] args, Consumer<String> logger) throws IOException {
        Application application = new Application();
        File active = new File("logs/app.log");
        int next = Integer.parseInt(args[0]);
        for (int left = Integer.parseInt(args[1]); left > 0; ) {
            long before = active.length();
            for (int i = 0; i < 100; i++) {
                logger.accept(application.message(next++));
            }
            left -= active.length() < before ? 1 : 0;
            if (next > MOST_MESSAGES) {
                throw new IllegalStateException("the log does not roll over");
            }
        }
        Files.writeString(Path.of("next"), Integer.toString(next));
    }

    String message(int number) {
        if (!replayed.isEmpty()) {
            return number + " " + replayed.get(number % replayed.size());
        }
        SplittableRandom random = new SplittableRandom(number);
        return "request " + number + ": GET " + PATHS.get(random.nextInt(PATHS.size())) + " for customer "
                + random.nextInt(5000) + " gave " + (random.nextInt(50) == 0 ? 404 : 200) + " in "
                + random.nextInt(300) + " ms";
    }
}
