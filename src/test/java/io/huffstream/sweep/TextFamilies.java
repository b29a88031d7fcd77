package io.huffstream.sweep;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.function.BiFunction;

/** Families of generated lines, on which a better search for matches can give a worse result. */
public final class TextFamilies {
    private static final List<String> COUNTERS = List.of(
            "user_%08d,active\n",
            "%d\n",
            "%07d\n",
            "%x\n",
            "row %d of the table\n",
            "%d,%<d,ok\n",
            "/data/part-%05d.parquet\n",
            "{\"id\":%d,\"status\":\"ok\",\"region\":\"eu-west\"}\n",
            "INSERT INTO items VALUES (%d, 'item %<d', NULL);\n",
            "<entry key=\"k%06d\" enabled=\"true\"/>\n");

    private static final List<String> HASHES = List.of(
            "\"%2$s\",\n",
            "{\"id\":%d,\"hash\":\"%s\"}\n",
            "{\"seq\":%d,\"type\":\"blob\",\"digest\":\"%s\",\"state\":\"stored\",\"replicas\":3}\n");

    private TextFamilies() {}

    static List<Case> of(long seed, int length) {
        List<Case> cases = new ArrayList<>();
        Random seeds = new Random(seed);
        for (String line : COUNTERS) {
            for (int step : new int[] {1, 2, 7, 10, 1000}) {
                int start = step == 1 ? 0 : seeds.nextInt(1_000_000);
                // Lines that keep one length are records.
                int first = String.format(Locale.ROOT, line, start).length();
                int last = String.format(Locale.ROOT, line, start + (long) length / first * step)
                        .length();
                int width = first == last ? first : 0;
                cases.add(new Case(
                        "counters",
                        "%s from %d by %d".formatted(line.strip(), start, step),
                        width,
                        () -> lines(length, 0, (n, random) -> String.format(Locale.ROOT, line, start + n * step))));
            }
        }
        for (String line : HASHES) {
            for (int bytes : new int[] {4, 8, 16, 20, 32, 64}) {
                for (String spelling : bytes == 16 ? List.of("hex", "base64", "UUID") : List.of("hex", "base64")) {
                    long own = seeds.nextLong();
                    cases.add(new Case(
                            "hashes",
                            "%d bytes as %s in %s".formatted(bytes, spelling, line.strip()),
                            0,
                            () -> lines(
                                    length,
                                    own,
                                    (n, random) ->
                                            String.format(Locale.ROOT, line, n, hash(spelling, bytes, random)))));
                }
            }
        }
        return cases;
    }

    /** Lines made from their numbers, cut off at a length. */
    public static byte[] lines(int length, long seed, BiFunction<Long, Random, String> line) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder();
        for (long n = 0; text.length() < length; n++) {
            text.append(line.apply(n, random));
        }
        return Arrays.copyOf(text.toString().getBytes(StandardCharsets.US_ASCII), length);
    }

    private static String hash(String spelling, int length, Random random) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        return switch (spelling) {
            case "hex" -> HexFormat.of().formatHex(bytes);
            case "base64" -> Base64.getEncoder().encodeToString(bytes);
            default -> UUID.nameUUIDFromBytes(bytes).toString();
        };
    }
}
