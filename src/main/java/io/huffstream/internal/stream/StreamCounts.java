package io.huffstream.internal.stream;

import io.huffstream.internal.choice.Coding;
import io.huffstream.internal.frame.FrameDecoder;
import io.huffstream.internal.frame.FrameHeader;

/**
 * How many streams to have open at once, for a caller that is free to choose. Their first frames, which {@link
 * HeapShare} does not count, then take at most another quarter of the heap.
 */
public final class StreamCounts {
    private StreamCounts() {}

    /** Each writer's caller holds {@code extra} bytes beside it. */
    public static int writers(boolean matches, int level, int frameSize, int extra) {
        return thatFit(
                StreamEncoder.memoryFor(new Coding(FrameHeader.LATEST_VERSION, level, 0, matches, false), frameSize)
                        + extra);
    }

    /** The shortest input may hold the largest frame, unless a limit, in KiB or -1 for none, keeps that out. */
    public static int readers(int memoryLimitKiB) {
        long most = FrameDecoder.memoryFor(FrameHeader.MAX_DECODED_LENGTH);
        return thatFit(memoryLimitKiB > 0 ? Math.min(most, 1024L * memoryLimitKiB) : most);
    }

    private static int thatFit(long bytesEach) {
        return (int) Math.max(1, Math.min(Runtime.getRuntime().maxMemory() / 4 / bytesEach, Threads.MAX_COUNT));
    }
}
