package io.huffstream.internal.columns;

import io.huffstream.internal.scratch.Scratch;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The sections that a trial wrote for one array of a column, kept so that they need not be written again. */
final class Written {
    private final Scratch scratch = new Scratch();
    private @Nullable ByteBuffer sections;

    /** Copies the sections, and returns the copy. */
    ByteBuffer keep(ByteBuffer given) {
        int size = given.remaining();
        // Sizes vary from frame to frame, and each new greatest must not need a new array.
        byte[] bytes = scratch.take(2 * Integer.highestOneBit(size));
        given.get(bytes, 0, size);
        sections = ByteBuffer.wrap(bytes, 0, size);
        return sections;
    }

    @Nullable
    ByteBuffer get() {
        return sections == null ? null : sections.rewind();
    }

    void forget() {
        sections = null;
    }
}
