package io.huffstream.internal.seek;

import io.huffstream.error.CorruptStreamException;
import io.huffstream.error.HuffmanException;
import io.huffstream.error.UnsupportedStreamException;
import io.huffstream.internal.frame.ReadLimits;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/** Gives the decoded bytes at any position of a channel. A failure leaves it fit for other positions. */
public final class SeekDecoder {
    private record Refusal(PlacedFrame frame, HuffmanException cause) {}

    private final HeaderFinder headers;
    private final Survey survey;
    private final FrameBuffer buffer;
    private final ReadLimits limits;

    /** The frame in the buffer. */
    private @Nullable PlacedFrame current;

    /** The frame that last failed to decode, so that a caller who steps through it pays for it once. */
    private @Nullable Refusal refusal;

    /** Fails if not one frame of the channel can be placed. */
    public SeekDecoder(SeekableByteChannel channel, boolean concatenated, boolean zeroPadding, ReadLimits limits)
            throws IOException {
        long length = channel.size();
        Window window = Window.over(channel, length);
        this.headers = new HeaderFinder(window, zeroPadding);
        this.survey = new Survey(headers, length, concatenated);
        this.buffer = new FrameBuffer(window, limits);
        this.limits = limits;
    }

    /** The decoded size. */
    public long size() throws IOException {
        Place end = survey.end();
        limits.checkSize(end.position(), end.at());
        return end.position();
    }

    /** Copies from {@code position} up to the end of its frame, and returns the count, or -1 past the last byte. */
    public int read(long position, ByteBuffer target) throws IOException {
        PlacedFrame frame = current;
        if (frame == null || position < frame.place().position() || position >= frame.endPosition()) {
            frame = find(position);
            if (frame == null) {
                return -1;
            }
            decode(frame);
        }
        int count = (int) Math.min(target.remaining(), frame.endPosition() - position);
        target.put(buffer.bytes(), (int) (position - frame.place().position()), count);
        return count;
    }

    private void decode(PlacedFrame frame) throws IOException {
        if (refusal != null && refusal.frame().equals(frame)) {
            throw refusal.cause();
        }
        current = null;
        try {
            buffer.decode(frame, frame.endPosition(), false);
        } catch (CorruptStreamException | UnsupportedStreamException e) {
            refusal = new Refusal(frame, e);
            throw e;
        }
        current = frame;
    }

    private @Nullable PlacedFrame find(long position) throws IOException {
        if (current != null
                && position == current.endPosition()
                && !current.header().last()) {
            // Only reading on is held to the chain. The next frame may be an empty last one, which no search visits.
            headers.expect(current.next(), current.header());
        }
        Survey.Span span = survey.around(position);
        if (span == null) {
            return null;
        }
        Place from = span.from();
        if (current != null && current.endPosition() <= position && current.endAt() > from.at()) {
            from = current.next();
        }
        return new FrameSearch(headers, from, span.to(), position).run();
    }
}
