package io.huffstream.internal.scratch;

/** A buffer that grows as needed, for coders that never run at the same time. What it holds is left over. */
public final class Scratch {
    private static final int SHARE_TO_SPARE = 8;

    private byte[] bytes = new byte[0];

    /** An array of at least this length. It may be a new one, so an earlier result must not be used any more. */
    public byte[] take(int length) {
        if (bytes.length < length) {
            bytes = new byte[length];
        }
        return bytes;
    }

    /** The same for lengths that vary from frame to frame, where each new greatest must not need a new array. */
    public byte[] takeAmply(int length) {
        return take(bytes.length < length ? length + length / SHARE_TO_SPARE : length);
    }
}
