package io.huffstream.testing;

import java.nio.ByteOrder;
import java.util.Random;

/** Generated arrays of numbers: floats spread like a model's weights, and integers far below their type's limit. */
public enum Numbers {
    FLOAT16(2),
    BFLOAT16(2),
    FLOAT32(4),
    FLOAT64(8),
    INT16(2),
    INT32(4),
    INT64(8);

    private final int width;

    Numbers(int width) {
        this.width = width;
    }

    public int width() {
        return width;
    }

    public byte[] bytes(int length) {
        return bytes(length, ByteOrder.LITTLE_ENDIAN, 0, 1);
    }

    /** The first number starts after {@code lead} spaces, and the last may be cut short. */
    public byte[] bytes(int length, ByteOrder order, int lead, long seed) {
        Random random = new Random(seed);
        byte[] bytes = new byte[length];
        long number = 0;
        for (int i = 0; i < length; i++) {
            int place = Math.floorMod(i - lead, width);
            number = place == 0 ? next(random) : number;
            int shift = 8 * (order == ByteOrder.LITTLE_ENDIAN ? place : width - 1 - place);
            bytes[i] = (byte) (i < lead ? ' ' : number >>> shift);
        }
        return bytes;
    }

    private long next(Random random) {
        double normal = random.nextGaussian();
        int single = Float.floatToIntBits((float) (normal / 20));
        return switch (this) {
            case FLOAT16 -> single >>> 16 & 0x8000 | Math.max((single & 0x7FFFFFFF) - (112 << 23), 0) >>> 13;
            case BFLOAT16 -> single >>> 16;
            case FLOAT32 -> single;
            case FLOAT64 -> Double.doubleToLongBits(normal / 20);
            case INT16 -> (long) (normal * 500);
            case INT32 -> (long) Math.abs(normal * 100_000);
            case INT64 -> (long) Math.abs(normal * 1e10);
        };
    }
}
