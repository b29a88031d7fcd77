package io.huffstream.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;

/**
 * The fields of one column, in turn. They come from {@link Random} and {@link StrictMath}, and so are the same on every
 * JVM.
 */
public record Signal(int size, LongSupplier bits) {
    /** Records that hold one field of each signal, cut off at a length. */
    public static byte[] records(int length, boolean bigEndian, List<Signal> signals) {
        byte[] data = new byte[length];
        for (int at = 0, column = 0; at < length; column = (column + 1) % signals.size()) {
            Signal signal = signals.get(column);
            long field = signal.bits.getAsLong();
            for (int i = 0; i < signal.size && at < length; i++) {
                data[at++] = (byte) (field >> 8 * (bigEndian ? signal.size - 1 - i : i));
            }
        }
        return data;
    }

    public byte[] array(int length) {
        return records(length, false, List.of(this));
    }

    public static Signal floats(int size, DoubleSupplier values) {
        return new Signal(
                size,
                () -> size == Float.BYTES
                        ? Float.floatToIntBits((float) values.getAsDouble())
                        : Double.doubleToLongBits(values.getAsDouble()));
    }

    public static Signal decimals(int size, int places, LongSupplier numbers) {
        double power = StrictMath.pow(10, places);
        return floats(size, () -> numbers.getAsLong() / power);
    }

    /** Each number lies within {@code reach} of the one before. */
    public static LongSupplier walk(Random random, long start, int reach) {
        long[] now = {start};
        return () -> now[0] += random.nextInt(2 * reach + 1) - reach;
    }

    public static LongSupplier counter(long start, long step) {
        long[] next = {start - step};
        return () -> next[0] += step;
    }

    public static DoubleSupplier sine(Random random, double amplitude) {
        double pace = 0.002 + 0.05 * random.nextDouble();
        LongSupplier time = counter(random.nextInt(1000), 1);
        return () -> amplitude * StrictMath.sin(pace * time.getAsLong());
    }

    /** This signal with a share of its fields replaced, in runs that last {@code run} fields on average. */
    public Signal replaced(Random random, double share, int run, long with) {
        boolean[] replacing = {false};
        return new Signal(size, () -> {
            long field = bits.getAsLong();
            if (random.nextInt(run) == 0) {
                replacing[0] = random.nextDouble() < share;
            }
            return replacing[0] ? with : field;
        });
    }

    public Signal withNaN(Random random, double share, int run) {
        return replaced(random, share, run, floats(size, () -> Double.NaN).bits.getAsLong());
    }

    /** Draws from the first {@code count} fields of this signal. */
    public Signal drawn(Random random, int count) {
        long[] values = first(count);
        return new Signal(size, () -> values[random.nextInt(count)]);
    }

    /** The first {@code period} fields of this signal, over and over. */
    public Signal repeated(int period) {
        long[] values = first(period);
        LongSupplier index = counter(0, 1);
        return new Signal(size, () -> values[(int) (index.getAsLong() % period)]);
    }

    private long[] first(int count) {
        long[] values = new long[count];
        Arrays.setAll(values, i -> bits.getAsLong());
        return values;
    }
}
