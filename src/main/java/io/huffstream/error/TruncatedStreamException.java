package io.huffstream.error;

/**
 * The input ends before its stream does. This is no {@link java.io.EOFException}, because many callers take that for a
 * clean end.
 */
public final class TruncatedStreamException extends HuffmanException {
    private static final long serialVersionUID = 1L;

    /**
     * Makes the exception.
     *
     * @param detail what is wrong
     * @param offset where, in bytes of compressed input
     */
    public TruncatedStreamException(String detail, long offset) {
        super("truncated", detail, offset);
    }
}
