package io.huffstream.internal.stream;

import java.util.Map;
import java.util.WeakHashMap;

/**
 * One stream's part of the heap that all streams may fill with frames in flight. A stream always has one frame, which
 * is not counted, so none ever waits or is refused: with too little room it uses fewer threads.
 */
final class HeapShare {
    /** A collector that works in regions can take twice the size of a large array, and the host needs room too. */
    private static final long FOR_ALL = Runtime.getRuntime().maxMemory() / 4;

    /** Weak, so that an abandoned stream's share goes with its buffers. Guarded by itself. */
    private static final Map<HeapShare, Boolean> HOLDERS = new WeakHashMap<>();

    private volatile long bytes;

    /** Returns whether the share now holds this much. If not, it stays as it was. */
    boolean growTo(long needed) {
        if (needed > bytes) {
            synchronized (HOLDERS) {
                long room = FOR_ALL + bytes;
                for (HeapShare holder : HOLDERS.keySet()) {
                    room -= holder.bytes;
                }
                if (needed > room) {
                    return false;
                }
                bytes = needed;
                HOLDERS.put(this, true);
            }
        }
        return true;
    }

    void shrinkTo(long needed) {
        if (needed < bytes) {
            synchronized (HOLDERS) {
                bytes = needed;
                if (needed == 0) {
                    HOLDERS.remove(this);
                }
            }
        }
    }
}
