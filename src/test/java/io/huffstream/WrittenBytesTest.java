package io.huffstream;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffstream.testing.Codec;
import io.huffstream.testing.Numbers;
import io.huffstream.testing.Samples;
import io.huffstream.testing.TestData;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * This release writes the same bytes on every JVM. Another release may choose other blocks; {@link #main} then records
 * them, and the lengths in the record's diff show what was gained or lost.
 */
class WrittenBytesTest {
    private static final Path RECORD = TestData.ROOT.resolve("written.tsv");
    private static final Map<String, byte[]> INPUTS = inputs();

    public static void main(String[] arguments) throws IOException {
        StringBuilder table = new StringBuilder("level\tinput\tbytes\tstart of SHA-256\n");
        levels().forEach(level -> rows(level).forEach(row -> table.append(row).append('\n')));
        Files.writeString(RECORD, table);
    }

    static IntStream levels() {
        return IntStream.rangeClosed(1, 9);
    }

    @ParameterizedTest
    @MethodSource("levels")
    void theWriterGivesTheRecordedBytes(int level) throws IOException {
        List<String> recorded = Files.readAllLines(RECORD).stream()
                .filter(row -> row.startsWith(level + "\t"))
                .toList();
        assertEquals(String.join("\n", recorded), String.join("\n", rows(level)));
    }

    private static List<String> rows(int level) {
        HuffmanParameters parameters = HuffmanParameters.builder().level(level).build();
        return INPUTS.entrySet().stream()
                .map(input -> {
                    byte[] file = Codec.compress(input.getValue(), parameters);
                    String digest = TestData.sha256(file).substring(0, 16);
                    return level + "\t" + input.getKey() + "\t" + file.length + "\t" + digest;
                })
                .toList();
    }

    private static Map<String, byte[]> inputs() {
        Map<String, byte[]> inputs = new LinkedHashMap<>();
        inputs.put("message", Samples.TEXT.bytes(300));
        inputs.put("text", Samples.TEXT.bytes(40_001));
        inputs.put("markers", Samples.MARKERS.bytes(10_000));
        inputs.put("mixed", Samples.MIXED.bytes(300_003));
        for (Numbers type : Numbers.values()) {
            ByteOrder order = type.ordinal() % 2 == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            inputs.put(type.name().toLowerCase(Locale.ROOT), type.bytes(30_001, order, type.ordinal(), 1));
        }
        return inputs;
    }
}
