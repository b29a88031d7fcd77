package io.huffstream.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Families of arrays, each swept across its range. What a case leaves open is drawn from the seed. */
final class ArrayFamilies {
    private static final int WIDEST = 128;

    /** What a column holds, where a family sweeps something else. */
    private enum Type {
        INT16(2),
        INT32(4),
        INT64(8),
        FLOAT32(4),
        FLOAT64(8),
        DECIMAL32(4),
        DECIMAL64(8);

        final int size;

        Type(int size) {
            this.size = size;
        }

        Signal noise(Random random) {
            int bits = 4 + random.nextInt(Math.min(8 * size, 48) - 3);
            int bound = 100 << random.nextInt(10);
            return switch (this) {
                case INT16, INT32, INT64 -> new Signal(size, () -> random.nextLong() >>> -bits);
                case FLOAT32, FLOAT64 -> Signal.floats(size, random::nextGaussian);
                case DECIMAL32, DECIMAL64 -> Signal.decimals(size, 1 + bits % 3, () -> random.nextInt(bound));
            };
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final List<Case> cases = new ArrayList<>();
    private final Random seeds;
    private final int length;

    private ArrayFamilies(long seed, int length) {
        this.seeds = new Random(seed);
        this.length = length;
    }

    static List<Case> of(long seed, int length) {
        ArrayFamilies families = new ArrayFamilies(seed, length);
        families.walks();
        families.sines();
        families.structs();
        families.zeros();
        families.nans();
        families.distinctValues();
        families.periods();
        return families.cases;
    }

    private void add(String family, String name, int width, Function<Random, byte[]> maker) {
        long seed = seeds.nextLong();
        cases.add(new Case(family, name, width, () -> maker.apply(new Random(seed))));
    }

    private int oneOf(int... values) {
        return values[seeds.nextInt(values.length)];
    }

    private byte[] channels(int count, boolean bigEndian, IntFunction<Signal> channel) {
        return Signal.records(
                length, bigEndian, IntStream.range(0, count).mapToObj(channel).toList());
    }

    private void walks() {
        for (int size : new int[] {1, 2, 4, 8}) {
            for (int width = Math.max(2, size); width <= WIDEST; width += size) {
                int count = width / size;
                int reach = size == 1 ? oneOf(1, 2, 3, 8, 20) : oneOf(1, 3, 10, 50, 300, 2000);
                // The channels start at 0, near each other, or anywhere.
                int spread = oneOf(0, 10, 8 * size - 1);
                boolean bigEndian = size > 1 && seeds.nextInt(4) == 0;
                String name = "%d of int%d%s, steps to %d, starts of %d bits"
                        .formatted(count, 8 * size, bigEndian ? " big-endian" : "", reach, spread);
                add(
                        "walks",
                        name,
                        width,
                        random -> channels(
                                count,
                                bigEndian,
                                c -> new Signal(
                                        size, Signal.walk(random, random.nextLong() & (1L << spread) - 1, reach))));
            }
        }
        for (int size : new int[] {4, 8}) {
            for (int count = 1; count * size <= WIDEST; count++) {
                int channels = count;
                int reach = oneOf(2, 30, 500);
                add(
                        "walks",
                        "%d of decimal%d, steps to %d".formatted(count, 8 * size, reach),
                        count * size,
                        random -> channels(
                                channels,
                                false,
                                c -> Signal.decimals(size, 2, Signal.walk(random, random.nextInt(100_000), reach))));
            }
        }
    }

    private void sines() {
        for (Type type : List.of(Type.INT16, Type.INT32, Type.FLOAT32, Type.FLOAT64)) {
            for (int count = 1; count * type.size <= WIDEST; count += count < 16 ? 1 : 4) {
                int channels = count;
                int noise = oneOf(0, 0, 4);
                add(
                        "sines",
                        "%d of %s, noise %d".formatted(count, type, noise),
                        count * type.size,
                        random -> channels(channels, false, c -> sine(type, random, noise)));
            }
        }
    }

    private static Signal sine(Type type, Random random, int noise) {
        if (type == Type.FLOAT32 || type == Type.FLOAT64) {
            DoubleSupplier sine = Signal.sine(random, 1 + random.nextInt(100));
            return Signal.floats(type.size, () -> sine.getAsDouble() + noise * random.nextGaussian() / 1000);
        }
        DoubleSupplier sine = Signal.sine(random, 1 << 6 * type.size + random.nextInt(3));
        return new Signal(type.size, () -> Math.round(sine.getAsDouble() + noise * random.nextGaussian()));
    }

    /** Packed records of unlike fields. */
    private void structs() {
        for (int width = 3; width <= WIDEST; width += width < 48 ? 1 : 2) {
            int bytes = width;
            int smallest = Math.min(Integer.lowestOneBit(width), oneOf(1, 4, 8));
            add("structs", "%d bytes, fields of %d or more".formatted(width, smallest), width, random -> {
                List<Signal> fields = new ArrayList<>();
                for (int left = bytes;
                        left > 0;
                        left -= fields.get(fields.size() - 1).size()) {
                    int size = Math.max(smallest, Math.min(1 << random.nextInt(4), Integer.highestOneBit(left)));
                    fields.add(field(size, random));
                }
                return Signal.records(length, false, fields);
            });
        }
    }

    private static Signal field(int size, Random random) {
        int bound = 2 << random.nextInt(Math.min(8 * size, 20));
        return switch (random.nextInt(size < Float.BYTES ? 4 : 6)) {
            case 0 -> new Signal(size, Signal.counter(random.nextInt(), 1 + random.nextInt(size * size * size)));
            case 1 -> new Signal(size, Signal.walk(random, random.nextInt(), 1 + random.nextInt(4 * size)));
            case 2 -> new Signal(size, () -> random.nextInt(bound));
            case 3 -> new Signal(size, () -> random.nextInt(200)).drawn(random, 1 + random.nextInt(5));
            case 4 -> Signal.decimals(size, 2, Signal.walk(random, 10_000, 20));
            default -> Signal.floats(size, random::nextGaussian);
        };
    }

    private void zeros() {
        for (Type type : Type.values()) {
            for (int percent : new int[] {50, 60, 70, 75, 80, 85, 90, 93, 95, 97, 98, 99}) {
                for (int run : new int[] {1, oneOf(8, 40, 400)}) {
                    add(
                            "zeros",
                            "%s, %d%% in runs of %d".formatted(type, percent, run),
                            type.size,
                            random -> type.noise(random)
                                    .replaced(random, percent / 100.0, run, 0)
                                    .array(length));
                }
            }
        }
    }

    private void nans() {
        for (int size : new int[] {4, 8}) {
            for (int percent : new int[] {0, 1, 5, 10, 15, 20, 25, 30, 33, 35, 38, 40, 42, 45, 47, 49}) {
                for (boolean walks : new boolean[] {true, false}) {
                    // Each value has six bits or more.
                    int reach = oneOf(32, 100, 1000);
                    int run = percent > 35 ? 1 : oneOf(1, 1, 20);
                    int places = oneOf(1, 2, 3);
                    long seed = seeds.nextLong();
                    Function<Random, Signal> clean = random -> Signal.decimals(
                            size, places, walks ? Signal.walk(random, 20_000, reach) : () -> random.nextInt(2 * reach));
                    cases.add(new Case(
                            "NaN",
                            "decimal%d %s of %d, %d%% in runs of %d"
                                    .formatted(8 * size, walks ? "steps" : "noise", reach, percent, run),
                            size,
                            () -> clean.apply(new Random(seed))
                                    .withNaN(new Random(~seed), percent / 100.0, run)
                                    .array(length),
                            () -> clean.apply(new Random(seed)).array(length)));
                }
            }
        }
    }

    private void distinctValues() {
        for (Type type : Type.values()) {
            for (int count : new int[] {2, 3, 5, 8, 16, 40, 100, 256, 1000, 4000, 20_000}) {
                add(
                        "distinct values",
                        "%d of %s".formatted(count, type),
                        type.size,
                        random -> type.noise(random).drawn(random, count).array(length));
            }
        }
    }

    private void periods() {
        for (int period : new int[] {2, 3, 5, 7, 12, 24, 60, 100, 361, 1000, 1441, 5000, 20_000}) {
            for (int size : new int[] {4, 8}) {
                int step = oneOf(1, 10, 25);
                add(
                        "periods",
                        "a grid of %d as decimal%d, by %d".formatted(period, 8 * size, step),
                        size,
                        random -> Signal.decimals(size, 2, Signal.counter(0, step))
                                .repeated(period)
                                .array(length));
                add(
                        "periods",
                        "a sawtooth of %d as int%d, by %d".formatted(period, 8 * size, step),
                        size,
                        random -> new Signal(size, Signal.counter(0, step))
                                .repeated(period)
                                .array(length));
            }
            Type type = Type.values()[seeds.nextInt(Type.values().length)];
            add(
                    "periods",
                    "%d of %s".formatted(period, type),
                    type.size,
                    random -> type.noise(random).repeated(period).array(length));
        }
    }
}
