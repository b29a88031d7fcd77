package io.huffstream.error;

/** The input has a version, flag or block kind that this release does not know. */
public final class UnsupportedStreamException extends HuffmanException {
    private static final long serialVersionUID = 1L;

    /**
     * Makes the exception.
     *
     * @param detail what is wrong
     * @param offset where, in bytes of compressed input
     */
    public UnsupportedStreamException(String detail, long offset) {
        super("unsupported", detail, offset);
    }
}
