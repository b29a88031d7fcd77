package io.huffstream.internal.body;

import io.huffstream.internal.block.BlockListener;
import io.huffstream.internal.choice.Form;
import java.util.Map;

/** Hears of a frame's blocks and sections as they are decoded, before its checksum has been compared. */
public interface BodyListener extends BlockListener {
    /**
     * Reports a section after its blocks. A frame without the sections flag counts as one.
     *
     * @param description what it holds, in words
     * @param parts where its bytes went, by name; the rest of {@code codedBytes} says how to read them
     */
    default void section(
            Form form, String description, int decodedLength, int codedBytes, Map<String, Integer> parts) {}
}
