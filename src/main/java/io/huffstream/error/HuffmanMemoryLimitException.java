package io.huffstream.error;

import org.apache.commons.compress.MemoryLimitException;

/** A frame needs more memory than the reader's limit allows. */
public final class HuffmanMemoryLimitException extends MemoryLimitException {
    private static final long serialVersionUID = 1L;

    /** Where in the compressed input the frame starts. */
    private final long offset;

    /**
     * Makes the exception.
     *
     * @param neededKiB what the frame needs
     * @param limitKiB what the reader may use
     * @param offset where the frame starts, in bytes of compressed input
     */
    public HuffmanMemoryLimitException(long neededKiB, int limitKiB, long offset) {
        super(neededKiB, limitKiB);
        this.offset = offset;
    }

    /**
     * Says where the frame lies.
     *
     * @return the frame's offset in the compressed input
     */
    public long offset() {
        return offset;
    }

    @Override
    public String getMessage() {
        String detail = "the frame needs " + getMemoryNeededInKb() + " KiB, and the limit is " + getMemoryLimitInKb();
        return HuffmanException.message("over the memory limit", detail + " KiB", offset);
    }
}
