package io.huffstream.internal.stream;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * A stream's frames that have done their work, with their buffers. No {@link HeapShare} pays for them, so only the
 * latest is kept from the garbage collector. The others serve again if they are still there.
 */
final class IdleFrames<F> {
    private @Nullable F latest;
    private final ArrayDeque<WeakReference<F>> others = new ArrayDeque<>();

    void add(F frame) {
        loosen();
        latest = frame;
    }

    @Nullable
    F take() {
        F frame = latest;
        latest = null;
        while (frame == null && !others.isEmpty()) {
            frame = others.pop().get();
        }
        return frame;
    }

    /** Lets the collector have the latest too, when the stream holds another frame of its own. */
    void loosen() {
        if (latest != null) {
            others.push(new WeakReference<>(latest));
            latest = null;
        }
    }
}
