package io.huffstream.internal.choice;

import io.huffstream.internal.planes.Layout;

/**
 * What an offer has written.
 *
 * @param size its bytes
 * @param sections whether they are sections, or else the planes of a whole frame
 * @param layout those planes, or {@link Layout#PLAIN} with sections
 */
public record Draft(int size, boolean sections, Layout layout) {
    /** The form could not hold the data, or would not shrink it. Any other draft is smaller. */
    static final Draft FAILED = new Draft(Integer.MAX_VALUE, true, Layout.PLAIN);

    /** Sections that were written from {@code at} to {@code end}, which is -1 if they failed. */
    static Draft ofSections(int at, int end) {
        return end < 0 ? FAILED : new Draft(end - at, true, Layout.PLAIN);
    }

    boolean failed() {
        return size == FAILED.size;
    }
}
