package io.huffstream.internal.choice;

import io.huffstream.internal.block.Effort;
import io.huffstream.internal.planes.Layout;

/**
 * What a user chose about how frames are coded.
 *
 * @param version the version of the format
 * @param level from 1 to 9
 * @param planeWidth the width of a record, 1 for no planes, or 0 to detect it for each section
 * @param matches whether to look for repeats
 * @param fields whether to look for the fields of text, which version 3 has
 */
public record Coding(int version, int level, int planeWidth, boolean matches, boolean fields) {
    /** Version 1 has only plain bytes and planes, each for a whole frame. */
    public boolean hasSections() {
        return version > 1;
    }

    /** The effort for the blocks of a section of this length. */
    Effort effort(int length) {
        Effort effort = Level.of(level).blocks().forFrame(length);
        return version > 1 ? effort : effort.withoutSparse();
    }

    /** The forced width if a layout can have it, 1 if none can, or 0 if none is forced. */
    int layoutWidth() {
        return planeWidth <= Layout.MAX_WIDTH && Integer.bitCount(planeWidth) <= 1 ? planeWidth : 1;
    }
}
