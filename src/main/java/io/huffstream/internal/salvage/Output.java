package io.huffstream.internal.salvage;

import io.huffstream.internal.frame.FrameHeader;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sink, and what is remembered of the frames in it. The stream at hand is the one that was started last. */
final class Output {
    /** How far back a repeat is known. */
    private static final int REMEMBERED_FRAMES = 4096;

    private final OutputStream sink;

    /** The latest frames written, from any stream, and the number of each in the output. */
    private final Map<FrameHeader, Long> history = new LinkedHashMap<>();

    private Outline stream = new Outline();
    private @Nullable FrameHeader furthest;
    private boolean secondCopy;

    /** If the frame dealt with last was a repeat that ends a stream, its number in the output. */
    private @Nullable Long droppedEnd;

    private long sourceEnd;
    private long length;
    private long frames;

    Output(OutputStream sink) {
        this.sink = sink;
    }

    void startStream(Arrival frame) throws IOException {
        stream = new Outline();
        secondCopy = remembers(frame.header());
        continueStream(frame);
    }

    void continueStream(Arrival frame) throws IOException {
        furthest = frame.header();
        write(frame);
    }

    /** The stream at hand goes on from where it was. */
    void writeLate(Arrival frame) throws IOException {
        write(frame);
    }

    void drop(Arrival frame) {
        droppedEnd = frame.header().last() ? history.get(frame.header()) : null;
    }

    /** What is written of the stream at hand. */
    Outline stream() {
        return stream;
    }

    /** The furthest frame of the stream at hand, or null before the first. */
    @Nullable
    FrameHeader furthest() {
        return furthest;
    }

    /** Whether the stream at hand has yet to end. */
    boolean isInStream() {
        return furthest != null && !furthest.last();
    }

    /** Whether the stream at hand began with a frame that an earlier one has too. */
    boolean isInSecondCopy() {
        return secondCopy;
    }

    /** Whether a sound file could have this frame next. */
    boolean mayGoOnWith(FrameHeader header) {
        return Outline.mayFollow(furthest, header);
    }

    boolean remembers(FrameHeader header) {
        return history.containsKey(header);
    }

    /** Whether a stream's last frame has just been dropped, and this one was written right behind that. */
    boolean followsADroppedEnd(FrameHeader header) {
        return droppedEnd != null && Long.valueOf(droppedEnd + 1).equals(history.get(header));
    }

    /** Where the frame that was written last ends in the source. */
    long sourceEnd() {
        return sourceEnd;
    }

    long length() {
        return length;
    }

    long frames() {
        return frames;
    }

    private void write(Arrival frame) throws IOException {
        FrameHeader header = frame.header();
        sink.write(frame.bytes());
        length += header.decodedLength();
        sourceEnd = frame.end();
        droppedEnd = null;
        stream.add(header);
        stream.trimTo(REMEMBERED_FRAMES);
        history.remove(header);
        history.put(header, frames++);
        if (history.size() > REMEMBERED_FRAMES) {
            history.remove(history.keySet().iterator().next());
        }
    }
}
