package io.huffstream.internal.stream;

import java.util.Arrays;

/** Part of a caller's array that frames may be decoded straight into, one after the other, during one call. */
final class Loan {
    final byte[] bytes;
    private final int end;
    private final boolean takesMany;

    /** Checked bytes end here. From there to {@link #lentUpTo}, frames in flight may have written anything. */
    private int checkedUpTo;

    private int lentUpTo;

    private Loan(byte[] bytes, int from, int length, boolean takesMany) {
        this.bytes = bytes;
        this.end = from + length;
        this.takesMany = takesMany;
        this.checkedUpTo = from;
        this.lentUpTo = from;
    }

    static Loan none() {
        return forNextFrame(StreamDecoder.EMPTY, 0, 0);
    }

    /** For a read, which must change no byte beyond its count. A later frame might fail, and so gets no room. */
    static Loan forNextFrame(byte[] bytes, int from, int length) {
        return new Loan(bytes, from, length, false);
    }

    static Loan forAllFrames(byte[] bytes, int from, int length) {
        return new Loan(bytes, from, length, true);
    }

    /** Where a frame may go that has {@code ahead} decoded bytes in flight before it, or -1 if nowhere. */
    int lend(long ahead, int length) {
        if (length == 0 || (ahead > 0 && !takesMany) || checkedUpTo + ahead + length > end) {
            return -1;
        }
        lentUpTo = (int) (checkedUpTo + ahead + length);
        return lentUpTo - length;
    }

    /** Notes that the oldest frame here has passed its check. */
    void checked(int length) {
        checkedUpTo += length;
    }

    /** Wipes what has not passed a check. No frame may be in flight. */
    void wipeUnchecked() {
        Arrays.fill(bytes, checkedUpTo, lentUpTo, (byte) 0);
    }
}
