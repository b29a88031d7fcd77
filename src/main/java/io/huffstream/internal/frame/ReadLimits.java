package io.huffstream.internal.frame;

import io.huffstream.error.HuffmanMemoryLimitException;
import io.huffstream.error.SizeLimitException;
import java.util.Locale;

/**
 * What a reader may spend.
 *
 * @param memoryKiB the most memory for buffers and tables, or -1 for no limit
 * @param decodedBytes the most bytes to decode
 */
public record ReadLimits(int memoryKiB, long decodedBytes) {
    /** Refuses the frame at {@code at} if it needs too much memory. */
    public void checkMemory(FrameHeader header, long at) throws HuffmanMemoryLimitException {
        long needed = FrameDecoder.memoryFor(header.version(), header.decodedLength());
        if (framesThatFit(needed) == 0) {
            throw new HuffmanMemoryLimitException((needed + 1023) / 1024, memoryKiB, at);
        }
    }

    /** Refuses the frame at {@code at} if with it the input decodes to {@code total} bytes, and that is too many. */
    public void checkSize(long total, long at) throws SizeLimitException {
        if (total > decodedBytes) {
            throw new SizeLimitException(
                    String.format(
                            Locale.ROOT, "the data has at least %,d bytes, and the limit is %,d", total, decodedBytes),
                    at);
        }
    }

    /** These limits, with no more decoded bytes than {@code room}. */
    public ReadLimits within(long room) {
        return new ReadLimits(memoryKiB, Math.min(decodedBytes, room));
    }

    public long framesThatFit(long bytesEach) {
        return memoryKiB < 0 ? Long.MAX_VALUE : 1024L * memoryKiB / bytesEach;
    }
}
