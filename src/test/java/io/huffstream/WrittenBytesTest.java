package io.huffstream;

import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import io.huffstream.testing.Codec;
import io.huffstream.testing.Numbers;
import io.huffstream.testing.Records;
import io.huffstream.testing.Samples;
import io.huffstream.testing.TestData;
import io.huffstream.testing.TextRows;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * This release writes the same bytes on every JVM. Another release may choose otherwise; {@link #main} then records
 * that, and the diff shows what was gained or lost.
 */
class WrittenBytesTest {
    enum Writer {
        VERSION_1("written.tsv", Codec.VERSION_1, inputs()),
        VERSION_2("written-2.tsv", HuffmanParameters.DEFAULT, moreInputs()),
        MATCHES("written-2-matches.tsv", Codec.MATCHES, moreInputs()),
        MAX("written-3.tsv", HuffmanParameters.MAX, rows());

        private final Path record;
        private final HuffmanParameters parameters;
        private final Map<String, byte[]> inputs;

        Writer(String record, HuffmanParameters parameters, Map<String, byte[]> inputs) {
            this.record = TestData.ROOT.resolve(record);
            this.parameters = parameters;
            this.inputs = inputs;
        }

        String table() {
            StringBuilder table = new StringBuilder("level\tinput\tbytes\tstart of SHA-256\n");
            for (int level = 1; level <= 9; level++) {
                for (Map.Entry<String, byte[]> input : inputs.entrySet()) {
                    byte[] file = Codec.compress(
                            input.getValue(),
                            parameters.toBuilder().level(level).build());
                    String digest = TestData.sha256(file).substring(0, 16);
                    table.append(level + "\t" + input.getKey() + "\t" + file.length + "\t" + digest + "\n");
                }
            }
            return table.toString();
        }
    }

    private static Map<String, byte[]> rows() {
        Map<String, byte[]> inputs = new LinkedHashMap<>();
        for (TextRows.Style style : List.of(TextRows.Style.CSV, TextRows.Style.LOG, TextRows.Style.JSON_INDENTED)) {
            inputs.put(style.name(), new TextRows(10, 600, 5, 0).bytes(style));
        }
        return inputs;
    }

    public static void main(String[] arguments) throws IOException {
        for (Writer writer : Writer.values()) {
            Files.writeString(writer.record, writer.table());
        }
    }

    @ParameterizedTest
    @EnumSource
    void theWriterGivesTheRecordedBytes(Writer writer) throws IOException {
        assertIterableEquals(
                Files.readAllLines(writer.record), writer.table().lines().toList(), "a row of " + writer.record);
    }

    private static Map<String, byte[]> moreInputs() {
        Map<String, byte[]> inputs = inputs();
        inputs.put("phrases", Samples.PHRASES.bytes(100_000));
        for (Records.Kind kind : Records.Kind.values()) {
            int n = kind.ordinal();
            Records records = Records.of(kind, 2 << n % 3, 1 + n % 4)
                    .placed(n % 2 == 1, n)
                    .withExtremes(n % 3);
            inputs.put(kind.name().toLowerCase(Locale.ROOT), records.bytes(40_001));
        }
        return inputs;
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
