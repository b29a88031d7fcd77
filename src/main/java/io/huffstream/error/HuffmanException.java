package io.huffstream.error;

import java.io.IOException;
import java.util.Locale;

/**
 * Compressed input was refused. The subclass says why, and {@link #offset()} says where.
 *
 * <p>The one refusal outside this family is {@link HuffmanMemoryLimitException}, which has the superclass that users of
 * Commons Compress catch.
 */
public abstract class HuffmanException extends IOException {
    private static final long serialVersionUID = 1L;

    /** Where in the compressed input the fault lies. */
    private final long offset;

    HuffmanException(String kind, String detail, long offset) {
        super(message(kind, detail, offset));
        this.offset = offset;
    }

    static String message(String kind, String detail, long offset) {
        return String.format(Locale.ROOT, "%s at byte %,d: %s", kind, offset, detail);
    }

    /**
     * Says where the fault lies.
     *
     * @return the offset in the compressed input of the frame or field at fault, or of the end of truncated input
     */
    public long offset() {
        return offset;
    }
}
