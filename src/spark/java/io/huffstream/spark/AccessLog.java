package io.huffstream.spark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;

/** Makes up a web server's log as CSV with a header, the same each time. */
final class AccessLog {
    private static final List<String> AREAS = List.of("products", "search", "cart", "account", "static/img", "api/v2");
    private static final List<String> AGENTS = List.of("Firefox/140.0", "Chrome/139.0", "Safari/18.5", "curl/8.14");

    private AccessLog() {}

    static Path write(Path file, int rows) throws IOException {
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("id,time,client,path,status,bytes,agent,session\n");
            for (int id = 0; id < rows; id++) {
                out.write(id + "," + Instant.ofEpochMilli(1_750_000_000_000L + 7L * id)
                        + ",10." + random.nextInt(4) + "." + random.nextInt(256) + "." + random.nextInt(256)
                        + ",/" + AREAS.get(random.nextInt(AREAS.size())) + "/" + random.nextInt(100_000)
                        + "," + (random.nextInt(20) == 0 ? 404 : 200)
                        + "," + random.nextInt(1 << 4 + random.nextInt(16))
                        + "," + AGENTS.get(random.nextInt(AGENTS.size()))
                        + "," + Long.toHexString(random.nextLong()) + "\n");
            }
        }
        return file;
    }
}
