package io.huffstream.internal.block;

/** Hears of each block as it is decoded, before the frame's checksum has been compared. */
@FunctionalInterface
public interface BlockListener {
    /** Ignores every block. */
    BlockListener NONE = (plane, kind, decodedLength, headerBytes, payloadBytes) -> {};

    /**
     * Reports one block.
     *
     * @param headerBytes its kind and length, lane sizes and code lengths
     * @param payloadBytes the rest of it: lanes, stored bytes or the single symbol
     */
    void block(int plane, BlockKind kind, int decodedLength, int headerBytes, int payloadBytes);
}
