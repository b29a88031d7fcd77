package io.huffstream.error;

/** The input is damaged: a checksum differs, a field is invalid, or frames are missing or out of order. */
public final class CorruptStreamException extends HuffmanException {
    private static final long serialVersionUID = 1L;

    /**
     * Makes the exception.
     *
     * @param detail what is wrong
     * @param offset where, in bytes of compressed input
     */
    public CorruptStreamException(String detail, long offset) {
        super("corrupt", detail, offset);
    }
}
