package io.huffstream.internal.split;

import io.huffstream.internal.sheet.Rows;

/** One way to read text as rows. Any bytes will do, and take time in proportion to their length. */
public interface Splitter {
    /** Adds the rows of {@code text[from..to)}, as far as there is room. It may start in the middle of one. */
    void split(byte[] text, int from, int to, Rows rows);
}
