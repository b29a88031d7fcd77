package io.huffstream.testing.sections;

import static io.huffstream.reference.FieldColumn.BY_RECENCY;
import static io.huffstream.reference.FieldColumn.DRIFT;
import static io.huffstream.reference.FieldColumn.FROM_BASE;
import static io.huffstream.reference.FieldColumn.FROM_KEY_COLUMN;
import static io.huffstream.reference.FieldColumn.FROM_SAME_KEY;
import static io.huffstream.reference.FieldColumn.NUMBERS;
import static io.huffstream.reference.FieldColumn.ONE_STRING;
import static io.huffstream.reference.FieldColumn.STRING_BY_KEY;
import static io.huffstream.testing.Samples.concat;
import static io.huffstream.testing.Samples.of;
import static io.huffstream.testing.sections.FieldSection.list;

import io.huffstream.reference.Body;
import io.huffstream.reference.Layout;
import io.huffstream.reference.Rule;
import io.huffstream.reference.Rule.Broken;
import io.huffstream.reference.Section;
import io.huffstream.testing.Frame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Valid frames with several sections of fields, which have any guesses, keys, codes, drifts and residues. What they
 * stand for is what the reference decoder makes of them.
 */
public final class RandomFields {
    private static final int FRAME = 1 << 14;
    private static final int SECTIONS = 3;

    private static final List<String> PICTURES = List.of(
            FieldSection.NO_NUMBER,
            FieldSection.NO_NUMBER + "10",
            FieldSection.DIGITS + "000-00-0000",
            FieldSection.DIGITS + "v12345678901234567890.",
            FieldSection.DECIMAL + "0",
            FieldSection.DECIMAL + "a rather long way to 0 and 0 more");

    private final Random random;

    public RandomFields(long seed) {
        random = new Random(seed);
    }

    public Frame frame() {
        byte[] decoded = {};
        byte[] body = {};
        for (int found = 0; found < SECTIONS; ) {
            byte[] content = section().content();
            byte[] rows = rowsOf(content);
            if (rows.length > 0) {
                decoded = concat(decoded, rows);
                body = concat(body, Frame.section(Section.FIELDS, rows.length, content));
                found++;
            }
        }
        return Frame.ofSections(Arrays.copyOf(decoded, FRAME), body, zeros(FRAME - decoded.length))
                .inVersion(3);
    }

    /** Bisects for the one length that the rows fill. It gives nothing if the section is valid at no length. */
    private static byte[] rowsOf(byte[] content) {
        int low = 1;
        int high = FRAME / SECTIONS;
        while (low <= high) {
            int length = (low + high) / 2;
            byte[] body = concat(Frame.section(Section.FIELDS, length, content), zeros(FRAME - length));
            try {
                return Arrays.copyOf(new Body(body, 3, true, Layout.ONE_PLANE, FRAME).decoded(), length);
            } catch (Broken e) {
                if (e.rule() == Rule.ROWS_END_EARLY) {
                    high = length - 1;
                } else {
                    low = length + 1;
                }
            }
        }
        return new byte[0];
    }

    private static byte[] zeros(int length) {
        return Frame.lastSection(Section.PLAIN, Frame.single(length, 0));
    }

    private FieldSection section() {
        int columns = 2 + random.nextInt(5);
        int[] templateOfRow = strings(1 + random.nextInt(40));
        FieldSection section = new FieldSection(templateOfRow.length, 0);
        int[] fields = new int[columns];
        for (int t = 0; t < used(templateOfRow); t++) {
            int template = t;
            int uses = (int)
                    Arrays.stream(templateOfRow).filter(row -> row == template).count();
            StringBuilder text = new StringBuilder("<" + t);
            for (int column = 1; column < columns; column++) {
                int times = t == 0 || random.nextBoolean() ? 1 : random.nextInt(3);
                text.insert(random.nextBoolean() ? 0 : text.length(), (" {" + column + "}").repeat(times));
                fields[column] += uses * times;
                section.fields += uses * times;
            }
            section.template(text.toString());
        }
        // Each template is named outright, so that the counts hold whatever would have been guessed.
        section.column(concat(of(STRING_BY_KEY, 0), list(outright(templateOfRow))));
        List<Integer> withNumbers = new ArrayList<>();
        for (int column = 1; column < columns; column++) {
            addColumn(section, column, fields[column], withNumbers);
        }
        return section;
    }

    private void addColumn(FieldSection section, int column, int fields, List<Integer> withNumbers) {
        int guess = random.nextInt(3);
        int flags = guess | (guess != ONE_STRING && random.nextBoolean() ? BY_RECENCY : 0);
        byte[] key = guess == STRING_BY_KEY ? of(random.nextInt(column + 1)) : of();
        int[] strings = guess == ONE_STRING ? new int[fields] : strings(fields);
        long[] codes = outright(strings);
        boolean numbers = random.nextBoolean();
        // The residues can be counted if every field's string is known, or if every picture has a number.
        boolean known = numbers && (flags & BY_RECENCY) == 0 && random.nextBoolean();
        for (int i = 0; i < fields && !known; i++) {
            codes[i] = codes[i] > 1 && random.nextBoolean() ? 0 : codes[i];
        }
        byte[] coded = guess == ONE_STRING ? of() : concat(key, list(codes));
        String[] own = IntStream.range(0, used(strings))
                .mapToObj(i -> numbers ? PICTURES.get(random.nextInt(known ? 0 : 2, PICTURES.size())) : "s".repeat(i))
                .toArray(String[]::new);
        if (!numbers) {
            section.column(concat(of(flags), coded), own);
            return;
        }
        int numberGuess = random.nextInt(withNumbers.isEmpty() ? 3 : 4) << 4;
        byte[] numberKey = switch (numberGuess) {
            case FROM_SAME_KEY -> of(random.nextInt(column + 1));
            case FROM_KEY_COLUMN -> of(withNumbers.get(random.nextInt(withNumbers.size())));
            default -> of();
        };
        long[] residues = Arrays.stream(strings)
                .filter(string -> !own[string].startsWith(FieldSection.NO_NUMBER))
                .mapToLong(string -> random.nextInt(1 << random.nextInt(10)))
                .toArray();
        int exponent = random.nextInt(19);
        byte[] scale = FieldSection.scale(
                exponent, random.nextInt(exponent + 1), random.nextInt(-2, 9) * 10_000L, 5L * random.nextInt(3));
        if (numberGuess != FROM_BASE && random.nextBoolean()) {
            flags |= DRIFT;
            scale = concat(scale, FieldSection.drift(random.nextInt(-100, 100)));
        }
        section.column(concat(of(flags | NUMBERS | numberGuess), coded, scale, numberKey, list(residues)), own);
        withNumbers.add(column);
    }

    /** The string of each field, numbered in the order of first use. */
    private int[] strings(int fields) {
        int[] strings = new int[fields];
        for (int i = 1, used = 1; i < fields; i++) {
            strings[i] = random.nextInt(8) == 0 ? used++ : random.nextInt(used);
        }
        return strings;
    }

    private static int used(int[] strings) {
        return Arrays.stream(strings).max().orElseThrow() + 1;
    }

    /** Codes that guess nothing. Taken by recency, they give other strings, but are still valid. */
    private static long[] outright(int[] strings) {
        long[] codes = new long[strings.length];
        for (int i = 0, used = 0; i < strings.length; i++) {
            codes[i] = strings[i] == used ? 1 : 2 + strings[i];
            used = Math.max(used, strings[i] + 1);
        }
        return codes;
    }
}
