package io.huffstream;

import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;

/** What the one-shot calls ask of their buffers. */
final class Buffers {
    /** The longest array that every JVM can make. */
    static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

    private Buffers() {}

    /** Refuses a target that cannot be written, or that is seen to share bytes with the source. */
    @SuppressWarnings({"ReferenceEquality", "ByteBufferBackingArray"})
    static void checkTarget(ByteBuffer source, ByteBuffer target) {
        if (target.isReadOnly()) {
            throw new ReadOnlyBufferException();
        }
        boolean overlap = source == target;
        if (source.hasArray() && target.hasArray() && source.array() == target.array()) {
            overlap |= Math.max(start(source), start(target))
                    < Math.min(start(source) + source.remaining(), start(target) + target.remaining());
        }
        if (overlap) {
            throw new IllegalArgumentException("the source and the target overlap");
        }
    }

    /** The index in its array of a heap buffer's next byte. */
    private static int start(ByteBuffer buffer) {
        return buffer.arrayOffset() + buffer.position();
    }
}
