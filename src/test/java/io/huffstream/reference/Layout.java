package io.huffstream.reference;

import io.huffstream.reference.Rule.Broken;

/** How a frame is split into planes: "Planes" in docs/format.md. */
public record Layout(int width, int rotation, int signPlane) {
    public static final int NO_ROTATION = 0;
    public static final int LITTLE_ENDIAN = 1;
    public static final int BIG_ENDIAN = 2;

    public static final Layout ONE_PLANE = new Layout(1, NO_ROTATION, 0);

    public static Layout parse(int layout) throws Broken {
        int width = 1 << (layout & 3);
        int rotation = layout >> 2 & 3;
        int signPlane = layout >> 4;
        Rule.RESERVED_WIDTH.brokenIf(width == 1);
        Rule.RESERVED_ROTATION.brokenIf(rotation == 3);
        Rule.SIGN_PLANE_BEYOND_WIDTH.brokenIf(signPlane >= width);
        Rule.SIGN_PLANE_WITHOUT_ROTATION.brokenIf(rotation == NO_ROTATION && signPlane != 0);
        return new Layout(width, rotation, signPlane);
    }

    public int toByte() {
        return Integer.numberOfTrailingZeros(width) | rotation << 2 | signPlane << 4;
    }

    void undoRotation(byte[] frame) {
        if (rotation == NO_ROTATION) {
            return;
        }
        for (int i = signPlane; i < frame.length; i += width) {
            int j = rotation == LITTLE_ENDIAN ? i - 1 : i + 1;
            if (j >= 0 && j < frame.length) {
                int exponent = frame[i] & 0xFF;
                int sign = frame[j] & 0x80;
                frame[i] = (byte) (sign | exponent >> 1);
                frame[j] = (byte) ((exponent & 1) << 7 | frame[j] & 0x7F);
            }
        }
    }
}
