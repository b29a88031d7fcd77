package io.huffstream.internal.body;

import io.huffstream.internal.block.Effort;
import io.huffstream.internal.planes.Layout;

/**
 * What the caller chose for every section.
 *
 * @param version the format's version
 * @param level 1 to 9
 * @param planeWidth the width of a record, or 0 to detect it
 */
record Settings(int version, int level, int planeWidth) {
    /** The effort for a run of this many bytes. */
    Effort effort(int length) {
        Effort effort = Effort.ofLevel(level).forFrame(length);
        return version > 1 ? effort : effort.withoutSparse();
    }

    /** The forced width if a layout can have it, 1 if none can, or 0 if none is forced. */
    int layoutWidth() {
        return planeWidth <= Layout.MAX_WIDTH && Integer.bitCount(planeWidth) <= 1 ? planeWidth : 1;
    }
}
