package io.huffstream.internal.fields;

/** What a section of fields may hold, so that its reader's memory is in proportion to the frame. */
public final class Bounds {
    private static final int MOST_COLUMNS = 4096;
    private static final int FRAME_BYTES_FOR_A_COLUMN = 64;
    private static final int FRAME_BYTES_FOR_AN_ITEM = 6;

    private Bounds() {}

    /** The most columns, with that of the templates. */
    public static int columns(int frameLength) {
        return Math.min(MOST_COLUMNS, frameLength / FRAME_BYTES_FOR_A_COLUMN);
    }

    /** The most rows and fields together, and the most strings. */
    public static int items(int frameLength) {
        return frameLength / FRAME_BYTES_FOR_AN_ITEM;
    }
}
