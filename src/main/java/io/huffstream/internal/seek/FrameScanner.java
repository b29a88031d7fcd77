package io.huffstream.internal.seek;

import io.huffstream.error.HuffmanException;
import io.huffstream.error.SizeLimitException;
import io.huffstream.error.UnsupportedStreamException;
import io.huffstream.internal.frame.FrameDecoder;
import io.huffstream.internal.frame.FrameHeader;
import io.huffstream.internal.frame.Marker;
import io.huffstream.internal.frame.ReadLimits;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Finds every frame header in a source by its marker, whatever lies between, and decodes the frames that are whole.
 *
 * <p>The size limit bounds its work: a frame counts before it is decoded, whether or not it proves intact or is of any
 * use. A frame that is cut short is not decoded, and does not count.
 */
public final class FrameScanner {
    /**
     * A frame with a valid header.
     *
     * @param at where it starts in the source
     * @param bytes its decoded bytes, or null if its body is damaged or cut
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Frame(FrameHeader header, long at, byte @Nullable [] bytes) {
        public long end() {
            return at + header.frameLength();
        }
    }

    private final ForwardInput input;
    private final Window window;
    private final ReadLimits limits;
    private final FrameDecoder decoder = new FrameDecoder();
    private byte[] encoded = new byte[0];
    private byte[] decoded = new byte[0];

    /** No marker that is still to be found starts before this offset. */
    private long from;

    /** The decoded lengths of all frames that were given to the decoder. */
    private long claimed;

    /** Empty frames behind data claim nothing, and yet are work. Each ends a stream of at least one byte. */
    private long emptyEnds;

    private @Nullable UnsupportedStreamException unsupported;

    public FrameScanner(InputStream source, ReadLimits limits) {
        this.input = new ForwardInput(source, 0, false);
        this.window = new Window(input);
        this.limits = limits;
    }

    /** The bytes taken from the source so far. */
    public long consumed() {
        return input.position();
    }

    /** The first refusal of a frame as being from a later release. */
    public @Nullable UnsupportedStreamException unsupported() {
        return unsupported;
    }

    /** The next frame, or null at the end of the source. After that, or a failure, it must not be asked again. */
    public @Nullable Frame next() throws IOException {
        for (long at = nextMarker(); at >= 0; at = nextMarker()) {
            FrameHeader header = headerAt(at);
            if (header != null) {
                limits.checkMemory(header, at);
                return new Frame(header, at, decode(header, at));
            }
            from = at + Marker.LENGTH;
        }
        return null;
    }

    private long nextMarker() throws IOException {
        return window.firstMarker(from, Long.MAX_VALUE);
    }

    private @Nullable FrameHeader headerAt(long at) throws IOException {
        try {
            return window.header(at);
        } catch (HuffmanException e) {
            note(e);
            return null;
        }
    }

    private byte @Nullable [] decode(FrameHeader header, long at) throws IOException {
        int length = header.frameLength() - Marker.LENGTH;
        if (encoded.length < length) {
            // Always with headroom, or each of many false headers could claim a little more and get a new buffer.
            encoded = new byte[length + length / 8];
        }
        // No frame holds a second marker. Stopping at one also keeps a source full of false headers linear.
        int count = window.readUpToMarker(at + Marker.LENGTH, encoded, length);
        from = at + Marker.LENGTH + count;
        if (count < length) {
            return null;
        }
        charge(header, at);
        if (decoded.length < header.decodedLength()) {
            decoded = new byte[header.decodedLength()];
        }
        try {
            decoder.decode(header, at, encoded, header.size() - Marker.LENGTH, decoded, 0);
            return Arrays.copyOf(decoded, header.decodedLength());
        } catch (HuffmanException e) {
            note(e);
            // If only a few bytes are cut off, the next marker starts in what seemed to be the body.
            from -= Marker.LENGTH - 1;
            return null;
        }
    }

    private void charge(FrameHeader header, long at) throws SizeLimitException {
        claimed += header.decodedLength();
        emptyEnds += header.decodedLength() == 0 && header.position() > 0 ? 1 : 0;
        long least = Math.max(claimed, emptyEnds);
        if (least > limits.decodedBytes()) {
            throw new SizeLimitException(
                    String.format(
                            Locale.ROOT,
                            "the data has at least %,d bytes, and the limit is %,d; damaged and repeated frames count",
                            least,
                            limits.decodedBytes()),
                    at);
        }
    }

    private void note(HuffmanException refusal) {
        if (unsupported == null && refusal instanceof UnsupportedStreamException e) {
            unsupported = e;
        }
    }
}
