package example;

import static io.huffstream.HuffmanCompressorStreamProvider.SYNC_FLUSH_PROPERTY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.HuffmanCompressor;
import io.huffstream.HuffmanParameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonLinesTest {
    record Order(int id, String city, int cents, boolean paid) {
        String json() {
            return "{\"id\":" + id + ",\"city\":\"" + city + "\",\"cents\":" + cents + ",\"paid\":" + paid + "}";
        }
    }

    @TempDir
    Path folder;

    /** They fill more than one frame. */
    private final List<Order> orders = orders(100_000);

    @Test
    void everyValueComesBack() throws IOException {
        List<Order> read = new ArrayList<>();
        JsonLines.read(written(orders), Order.class, read::add);
        assertThat(read).isEqualTo(orders);
    }

    @Test
    void theFileIsThatOfTheSameLinesNeverFlushed() throws IOException {
        byte[] unflushed = new HuffmanCompressor(HuffmanParameters.MAX).compress(text(orders));
        assertThat(written(orders)).hasBinaryContent(unflushed);
        assertThat(unflushed).hasSizeLessThan(text(orders).length / 10);
    }

    /** So Jackson's flushes do reach the codec. */
    @Test
    void withSyncFlushTheFileIsLargerThanItsText() throws IOException {
        List<Order> few = orders.subList(0, 1000);
        System.setProperty(SYNC_FLUSH_PROPERTY, "true");
        try {
            assertThat(Files.size(written(few))).isGreaterThan(text(few).length);
        } finally {
            System.clearProperty(SYNC_FLUSH_PROPERTY);
        }
    }

    private Path written(List<Order> values) throws IOException {
        Path file = folder.resolve("orders.jsonl.huf");
        JsonLines.write(file, values);
        return file;
    }

    private static byte[] text(List<Order> values) {
        return values.stream().map(Order::json).collect(joining("\n")).getBytes(UTF_8);
    }

    private static List<Order> orders(int count) {
        List<String> cities = List.of("Lyon", "Graz", "Porto", "Malmö");
        Random random = new Random(1);
        return IntStream.range(0, count)
                .mapToObj(id -> new Order(id, cities.get(random.nextInt(4)), random.nextInt(20_000), id % 7 != 0))
                .toList();
    }
}
