package io.huffstream.files;

/**
 * One place where a salvaged source is not as it was written.
 *
 * @param compressedOffset where it starts in the source
 * @param compressedLength the bytes of the source that were left out; 0 if something is only missing or out of order
 * @param outputOffset where the lost bytes belong in the output, which closes up around them
 * @param lostLength how many decoded bytes are lost, which may be 0, or {@link #UNKNOWN}
 * @param cause what is wrong, in words
 */
public record Damage(long compressedOffset, long compressedLength, long outputOffset, long lostLength, String cause) {
    /** The length of a loss that no surviving header measures. */
    public static final long UNKNOWN = -1;
}
