package io.huffstream;

import io.huffstream.internal.stream.StreamEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * Gathers the bytes of {@code write(int)}, which would take several times as long with a lock or a fence for each.
 * The writing thread only adds bytes, and whoever holds the stream's lock only takes them, so a flush from another
 * thread loses none.
 *
 * <p>To end the stream, a thread shuts the queue, drains it, writes the last frame, and looks whether it is still
 * empty. The writer looks whether it is shut after adding a byte. So one of them sees a byte that came too late. That
 * needs no fence, since a store reaches the other processors far sooner than a frame is written.
 */
final class ByteQueue {
    private static final int CAPACITY = 1024;
    private static final byte[] EMPTY = new byte[0];
    private static final VarHandle ADDED;

    static {
        try {
            ADDED = MethodHandles.lookup().findVarHandle(ByteQueue.class, "added", int.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    private byte[] bytes = EMPTY;
    private int added;
    private int taken;
    private volatile boolean shut;

    /** Adds a byte if there is room and the queue is open. It needs no lock. */
    boolean offer(int value) {
        int at = added;
        if (at >= bytes.length || shut) {
            return false;
        }
        bytes[at] = (byte) value;
        ADDED.setRelease(this, at + 1);
        return true;
    }

    /** Gives a drained queue all its room. Only the writing thread may call it. */
    void rewind() {
        if (bytes.length == 0) {
            bytes = new byte[CAPACITY];
        }
        added = 0;
        taken = 0;
    }

    void drainTo(StreamEncoder encoder, OutputStream sink) throws IOException {
        int from = taken;
        taken = (int) ADDED.getVolatile(this);
        encoder.write(bytes, from, taken - from, sink);
    }

    boolean isEmpty() {
        return taken == (int) ADDED.getVolatile(this);
    }

    /** Refuses further bytes. It needs no lock. */
    void shut() {
        shut = true;
    }

    boolean isShut() {
        return shut;
    }
}
