package io.huffstream.files;

/** What {@link HuffmanFiles} does with a source. */
public enum FileOperation {
    /** Compresses {@code name} to {@code name.huf}. */
    COMPRESS,
    /** Decompresses {@code name.huf} to {@code name}. */
    DECOMPRESS,
    /** Like {@link #DECOMPRESS}, but steps over {@link Damage} and keeps every intact frame. */
    SALVAGE,
    /** Decodes and checks every frame, and writes nothing. */
    VERIFY,
    /** Takes sizes and the number of frames from the headers, without decoding, and writes nothing. */
    LIST;

    boolean writes() {
        return this != VERIFY && this != LIST;
    }
}
