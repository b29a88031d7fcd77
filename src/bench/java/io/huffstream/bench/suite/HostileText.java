package io.huffstream.bench.suite;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;

/** Text that is meant to slow a search for fields. Each is a run of numbered pieces, with a char for each byte. */
final class HostileText {
    private static final List<String> LINE_ENDS = List.of("\n", "\r", "\r\n");
    private static final List<String> ODD_NUMBERS = List.of(
            "-0", "+1", "007", "1.", ".5", "1.50", "1e5", "NaN", "12345678901234567890123", "-9223372036854775808");

    static final List<HostileSuite.Input> ALL = List.of(
            text("any byte in a field", (i, random) -> i + ",item " + bytes(random, 6) + ",in stock\n"),
            text("mixed line ends", (i, random) -> i + ",item," + random.nextInt(100) + any(LINE_ENDS, random)),
            text("odd numbers", (i, random) -> any(ODD_NUMBERS, random) + (i % 6 == 5 ? "\n" : ",")),
            text("extreme numbers", (i, random) -> (random.nextLong() >> random.nextInt(6)) + "," + i + "\n"),
            text("unclosed quotes", (i, random) -> i + (i % 1000 == 0 ? ",\"x," : ",x,") + random.nextInt(99) + "\n"),
            text("unclosed brackets", (i, random) -> "[" + i + " [a [b\n"),
            text("ragged rows", (i, random) -> i + (random.nextInt(20) == 0 ? "\n" : ",")),
            text("cut JSON", (i, random) -> cut("{\"id\":" + i + ",\"a\":{\"b\":[1,2,\"x\"]},\"ok\":true}", random)),
            text("one line", (i, random) -> "[" + random.nextInt(100) + "],"),
            text("distinct keys", (i, random) -> "{\"k" + Long.toString(i * 7919L, 36) + "\":" + i + "}\n"),
            text("a million columns", (i, random) -> random.nextInt(1000) + (i % 1_000_000 == 999_999 ? "\n" : ",")),
            text("thousands of columns", (i, random) -> i / 4000 + i % 4000 + (i % 4000 == 3999 ? "\n" : ",")),
            text("distinct templates", (i, random) -> words(random) + i + " 5\n"),
            text("deep nesting", (i, random) -> "{\"a\":[" + i + ","),
            text("only separators", (i, random) -> random.nextInt(20) == 0 ? "\n" : ","),
            text("colliding cells", (i, random) -> i + "," + colliding(i) + "," + random.nextInt(100) + "\n"));

    private HostileText() {}

    private static HostileSuite.Input text(String name, BiFunction<Integer, Random, String> piece) {
        return new HostileSuite.Input(name, length -> {
            Random random = new Random(1);
            StringBuilder text = new StringBuilder();
            for (int i = 0; text.length() < length; i++) {
                text.append(piece.apply(i, random));
            }
            return text.substring(0, length).getBytes(StandardCharsets.ISO_8859_1);
        });
    }

    private static String any(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String bytes(Random random, int count) {
        byte[] bytes = new byte[count];
        random.nextBytes(bytes);
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    private static String cut(String line, Random random) {
        return line.substring(0, 1 + random.nextInt(line.length())) + "\n";
    }

    private static String words(Random random) {
        char[] letters = Long.toString(random.nextLong(), 36).toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = Character.isDigit(letters[i]) ? ' ' : letters[i];
        }
        return new String(letters);
    }

    /**
     * One of 32,768 strings that have the same hash if its step is {@code rotateLeft((hash ^ word) * odd, 29)}, on
     * little-endian words of 8 bytes. A word's top bit then changes only bit 28, which the next word changes back.
     */
    private static String colliding(int number) {
        char[] text = new char[16 * Long.BYTES];
        Arrays.fill(text, 'a');
        for (int word = 0; word < 15; word++) {
            if ((number >> word & 1) != 0) {
                text[Long.BYTES * word + 7] ^= 0x80;
                text[Long.BYTES * (word + 1) + 3] ^= 0x10;
            }
        }
        return new String(text);
    }
}
