package io.huffstream.reference;

import io.huffstream.reference.Rule.Broken;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Decodes "A column of fields" in docs/format.md, and the numbers of "Numbers in fields". */
public final class FieldColumn {
    // The flags: a string's guess, two bits that stand alone, a number's guess, and whether that has a drift.
    public static final int ONE_STRING = 0;
    public static final int STRING_BEFORE = 1;
    public static final int STRING_BY_KEY = 2;
    public static final int BY_RECENCY = 4;
    public static final int NUMBERS = 8;
    public static final int FROM_BASE = 0x00;
    public static final int FROM_BEFORE = 0x10;
    public static final int FROM_SAME_KEY = 0x20;
    public static final int FROM_KEY_COLUMN = 0x30;
    public static final int DRIFT = 0x40;

    private final Runs runs;
    private final Bits in;
    private final List<FieldColumn> earlier;
    private final int flags;

    // These have an item for each field.
    private final int[] rows;
    private final int[] strings;
    private final long[] numbers;

    private int used;
    private List<String> texts;
    private Pictures pictures;

    /** Reads as far as the codes, for fields in these rows. */
    FieldColumn(Runs runs, List<FieldColumn> earlier, int[] rows) throws Broken {
        this.runs = runs;
        this.in = runs.in();
        this.earlier = earlier;
        this.rows = rows;
        strings = new int[rows.length];
        numbers = new long[rows.length];
        flags = in.field(8);
        int guess = flags & 3;
        Rule.RESERVED_GUESS.brokenIf(guess == 3);
        Rule.RECENCY_WITHOUT_CODES.brokenIf(guess == ONE_STRING && has(BY_RECENCY));
        Rule.NUMBERS_IN_COLUMN_0.brokenIf(has(NUMBERS) && earlier.isEmpty());
        Rule.GUESS_WITHOUT_NUMBERS.brokenIf(!has(NUMBERS) && has(FROM_KEY_COLUMN));
        Rule.RESERVED_COLUMN_FLAG.brokenIf(flags >> 7 != 0 || has(DRIFT) && !has(FROM_KEY_COLUMN));
        if (guess == ONE_STRING) {
            used = 1;
        } else {
            readCodes(guess == STRING_BY_KEY ? readKey(Rule.KEY_AHEAD) : null);
        }
    }

    int stringsUsed() {
        return used;
    }

    int stringOf(int field) {
        return strings[field];
    }

    /** Takes the strings that it uses, and reads the rest of the column. */
    void take(List<String> own) throws Broken {
        texts = own;
        if (has(NUMBERS)) {
            pictures = Pictures.read(in);
            readNumbers();
        }
    }

    String textOf(int field) throws Broken {
        String text = texts.get(strings[field]);
        return has(NUMBERS) ? pictures.fill(text, numbers[field]) : text;
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }

    private FieldColumn readKey(Rule ahead) throws Broken {
        int key = in.count();
        ahead.brokenIf(key > earlier.size());
        return key == earlier.size() ? this : earlier.get(key);
    }

    /** The key column is null if the guess is the field before. */
    private void readCodes(FieldColumn keyColumn) throws Broken {
        long[] codes = runs.list(rows.length);
        Rule.FIRST_CODE_NOT_NEW.brokenIf(codes[0] != 1);
        Map<Integer, Integer> latestByKey = new HashMap<>();
        List<Integer> notGuessed = new ArrayList<>();
        for (int i = 0; i < codes.length; i++) {
            int before = i == 0 ? 0 : strings[i - 1];
            int key = keyColumn == null ? 0 : keyColumn == this ? before : keyColumn.keyIn(rows[i]);
            long index = codes[i] - 2;
            if (codes[i] == 0) {
                strings[i] = keyColumn == null ? before : latestByKey.getOrDefault(key, before);
            } else if (codes[i] == 1) {
                strings[i] = used++;
            } else if (has(BY_RECENCY)) {
                Rule.RECENCY_PAST_FIELDS.brokenIf(Long.compareUnsigned(index, notGuessed.size()) >= 0);
                strings[i] = notGuessed.get(notGuessed.size() - 1 - (int) index);
            } else {
                Rule.INDEX_PAST_STRINGS.brokenIf(Long.compareUnsigned(index, used) >= 0);
                strings[i] = (int) index;
            }
            latestByKey.put(key, strings[i]);
            if (codes[i] != 0) {
                notGuessed.add(strings[i]);
            }
        }
    }

    private void readNumbers() throws Broken {
        long base = unzigzag(wideVarint());
        long step = wideVarint();
        long drift = has(DRIFT) ? unzigzag(wideVarint()) : 0;
        int guess = flags & FROM_KEY_COLUMN;
        FieldColumn keyColumn = guess >= FROM_SAME_KEY ? readKey(Rule.NUMBER_KEY_AHEAD) : this;
        Rule.NUMBER_FROM_ITSELF.brokenIf(guess == FROM_KEY_COLUMN && keyColumn == this);
        Rule.NUMBER_FROM_STRINGS.brokenIf(guess == FROM_KEY_COLUMN && !keyColumn.has(NUMBERS));
        int count = 0;
        for (int string : strings) {
            count += Pictures.hasNumber(texts.get(string)) ? 1 : 0;
        }
        long[] residues = runs.list(count);

        Map<Integer, Long> latestByKey = new HashMap<>();
        for (int i = 0, next = 0; i < rows.length; i++) {
            long before = i == 0 ? base : numbers[i - 1];
            if (!Pictures.hasNumber(texts.get(strings[i]))) {
                numbers[i] = before;
                continue;
            }
            long residue = residues[next++];
            long z = unzigzag(residue) + drift;
            int key = keyColumn == this ? strings[i] : keyColumn.keyIn(rows[i]);
            int present = keyColumn.presentIn(rows[i]);
            numbers[i] = switch (guess) {
                case FROM_BASE -> base + step * residue;
                case FROM_BEFORE -> before + step * z;
                case FROM_SAME_KEY -> latestByKey.getOrDefault(key, before) + step * z;
                default -> (present < 0 ? before : keyColumn.numbers[present]) + step * z;
            };
            latestByKey.put(key, numbers[i]);
        }
    }

    private int keyIn(int row) {
        int present = presentIn(row);
        return present < 0 ? 0 : strings[present];
    }

    /** The last field in this row or an earlier one, or -1. */
    private int presentIn(int row) {
        int low = 0;
        int high = rows.length;
        while (low < high) {
            int middle = (low + high) / 2;
            if (rows[middle] <= row) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }

    private long wideVarint() throws Broken {
        return in.varint(9, Rule.NUMBER_VARINT_TOO_LONG, Rule.NUMBER_VARINT_PADDED);
    }

    private static long unzigzag(long x) {
        return (x & 1) == 0 ? x >>> 1 : -(x >>> 1) - 1;
    }
}
