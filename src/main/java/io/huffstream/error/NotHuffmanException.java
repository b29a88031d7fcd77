package io.huffstream.error;

/** The input, or what follows a complete stream in it, does not start with the frame marker. */
public final class NotHuffmanException extends HuffmanException {
    private static final long serialVersionUID = 1L;

    /**
     * Makes the exception.
     *
     * @param detail what is wrong
     * @param offset where, in bytes of compressed input
     */
    public NotHuffmanException(String detail, long offset) {
        super("not a Huffman stream", detail, offset);
    }
}
