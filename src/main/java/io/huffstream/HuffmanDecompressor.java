package io.huffstream;

import io.huffstream.error.HuffmanException;
import io.huffstream.error.SizeLimitException;
import io.huffstream.internal.frame.FrameHeader;
import io.huffstream.internal.frame.ReadLimits;
import io.huffstream.internal.stream.FrameReader;
import io.huffstream.internal.stream.StreamDecoder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Decompresses data that is all in memory. It keeps its buffers and tables from call to call, so reuse it, in one
 * thread at a time. It needs no closing.
 *
 * <p>Bad input gives one of the exceptions in {@link io.huffstream.error}, with an offset that counts from the first
 * byte given. The target then holds no byte that failed its check.
 */
public final class HuffmanDecompressor {
    /** Up to this ratio, the size that the headers claim is allocated before any frame is checked. */
    private static final int PLAUSIBLE_RATIO = 16;

    /** Beyond it, the most that is allocated for each byte that has passed its check. */
    private static final int GROWTH = 4;

    private final HuffmanReadParameters parameters;
    private final StreamDecoder decoder;

    /** Makes a decompressor with the default parameters. */
    public HuffmanDecompressor() {
        this(HuffmanReadParameters.DEFAULT);
    }

    /**
     * Makes a decompressor.
     *
     * @param parameters how to decompress
     */
    public HuffmanDecompressor(HuffmanReadParameters parameters) {
        this.parameters = parameters;
        this.decoder = parameters.newDecoder();
    }

    /**
     * Says how much room {@code decompress} needs, from the frame headers alone.
     *
     * @param source the compressed bytes; its position stays
     * @return their decoded size
     * @throws IOException if a header is invalid, the input is cut short, or a limit is passed
     */
    public long decompressedLength(ByteBuffer source) throws IOException {
        return measure(source, parameters.limits());
    }

    /**
     * Decompresses an array. For input from strangers, set a {@linkplain HuffmanReadParameters.Builder#maxDecodedSize
     * limit}: a few bytes can stand for a whole frame of zeros.
     *
     * @param source the compressed bytes
     * @return a new array with the decoded bytes
     * @throws IOException if the input is invalid, or decodes to more than the limit, an array or the heap allows
     */
    public byte[] decompress(byte[] source) throws IOException {
        long most = Math.min(Buffers.MAX_ARRAY_LENGTH, Runtime.getRuntime().maxMemory() / 2);
        long plausible = (long) PLAUSIBLE_RATIO * source.length;
        ReadLimits limits = parameters.limits().within(Math.min(Math.max(most, plausible), Buffers.MAX_ARRAY_LENGTH));
        long length;
        try {
            length = measure(ByteBuffer.wrap(source), limits);
        } catch (SizeLimitException e) {
            throw e;
        } catch (HuffmanException e) {
            // The first fault counts, and it may lie in a body that measuring stepped over.
            transfer(ByteBuffer.wrap(source), limits, OutputStream.nullOutputStream());
            throw e;
        }
        if (length > plausible + FrameHeader.MAX_DECODED_LENGTH) {
            return readGrowing(source, limits.within(length), (int) length, plausible);
        }
        byte[] target = new byte[(int) length];
        decompress(ByteBuffer.wrap(source), ByteBuffer.wrap(target));
        return target;
    }

    /** The headers' word is not enough to allocate all that they claim, so the array grows with what proves true. */
    private byte[] readGrowing(byte[] source, ReadLimits limits, int claimed, long plausible) throws IOException {
        try {
            decoder.open(parameters.newReader(new BufferSource(ByteBuffer.wrap(source))), limits);
            byte[] target = new byte[stepTowards(claimed, plausible)];
            int length = 0;
            while (length < target.length || decoder.makeReady()) {
                if (length == target.length) {
                    target = Arrays.copyOf(target, stepTowards(claimed, GROWTH * (length + 1L)));
                }
                int count = decoder.read(target, length, target.length - length);
                if (count < 0) {
                    return Arrays.copyOf(target, length);
                }
                length += count;
            }
            return target;
        } finally {
            decoder.close();
        }
    }

    /** The greatest size up to {@code most} from which steps of {@link #GROWTH} end right at the claim. */
    private static int stepTowards(int claimed, long most) {
        int size = claimed;
        while (size > most) {
            size /= GROWTH;
        }
        return size;
    }

    /**
     * Decompresses part of an array into part of another.
     *
     * @param source holds the compressed bytes
     * @param sourceOffset where they start
     * @param sourceLength how many there are
     * @param target receives the decoded bytes
     * @param targetOffset where they go
     * @param targetLength the room there
     * @return the number of decoded bytes
     * @throws IOException if the input is invalid, or decodes to more than the limit or the room allows
     * @throws IllegalArgumentException if the two parts overlap
     */
    public int decompress(
            byte[] source, int sourceOffset, int sourceLength, byte[] target, int targetOffset, int targetLength)
            throws IOException {
        return decompress(
                ByteBuffer.wrap(source, sourceOffset, sourceLength),
                ByteBuffer.wrap(target, targetOffset, targetLength));
    }

    /**
     * Decompresses from a heap or direct buffer into another. Both positions move on, unless the call fails. With
     * concatenation off, the source is left just behind the first stream.
     *
     * @param source the compressed bytes
     * @param target receives the decoded bytes; it must not share bytes with the source
     * @return the number of decoded bytes
     * @throws IOException if the input is invalid, or decodes to more than the limit or the room allows
     */
    public int decompress(ByteBuffer source, ByteBuffer target) throws IOException {
        Buffers.checkTarget(source, target);
        ByteBuffer in = source.slice();
        ReadLimits limits = parameters.limits().within(target.remaining());
        long length = target.hasArray()
                ? read(in, limits, target.array(), target.arrayOffset() + target.position(), target.remaining())
                : transfer(in, limits, new BufferSink(target.slice()));
        source.position(source.position() + in.position());
        target.position(target.position() + (int) length);
        return (int) length;
    }

    private long measure(ByteBuffer source, ReadLimits limits) throws IOException {
        FrameReader reader = parameters.newReader(new BufferSource(source.slice()));
        long length = 0;
        for (FrameHeader header = reader.header(); header != null; header = reader.header()) {
            length += header.decodedLength();
            limits.checkSize(length, reader.frameAt());
            reader.skipBody();
        }
        return length;
    }

    private int read(ByteBuffer source, ReadLimits limits, byte[] target, int from, int room) throws IOException {
        try {
            decoder.open(parameters.newReader(new BufferSource(source)), limits);
            return decoder.readAll(target, from, room);
        } finally {
            decoder.close();
        }
    }

    private long transfer(ByteBuffer source, ReadLimits limits, OutputStream sink) throws IOException {
        try {
            decoder.open(parameters.newReader(new BufferSource(source)), limits);
            long length = 0;
            for (int count = 0; count >= 0; count = decoder.transferFrame(sink)) {
                length += count;
            }
            return length;
        } finally {
            decoder.close();
        }
    }
}
