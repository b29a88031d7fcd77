package io.huffstream.error;

/** The input decodes to more bytes than the caller allows or has room for. */
public final class SizeLimitException extends HuffmanException {
    private static final long serialVersionUID = 1L;

    /**
     * Makes the exception.
     *
     * @param detail what is wrong
     * @param offset where, in bytes of compressed input
     */
    public SizeLimitException(String detail, long offset) {
        super("over the size limit", detail, offset);
    }
}
