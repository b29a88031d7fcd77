package io.huffstream.internal.salvage;

import io.huffstream.error.CorruptStreamException;
import io.huffstream.error.NotHuffmanException;
import io.huffstream.error.SizeLimitException;
import io.huffstream.error.TruncatedStreamException;
import io.huffstream.internal.frame.FrameHeader;
import io.huffstream.internal.frame.ReadLimits;
import io.huffstream.internal.seek.FrameScanner;
import io.huffstream.internal.seek.FrameScanner.Frame;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The intact frames that have been read and are neither written nor dropped yet, in the order of the source. */
final class Backlog {
    /** How late a frame may be. Two more are read: the late one, and one that shows how it goes on. */
    private static final int HELD_FRAMES = 64;

    private static final long HELD_BYTES = 16 << 20;

    /** Version 3 usually has the largest frames. Sixteen of those are held, if a quarter of the heap has room. */
    private static final long HELD_BYTES_IN_VERSION_3 =
            Math.min(16L * FrameHeader.MAX_DECODED_LENGTH, Runtime.getRuntime().maxMemory() / 4);

    private final PatientInput input;
    private final FrameScanner scanner;
    private final long memoryLimit;
    private final List<Arrival> frames = new ArrayList<>();
    private long room = HELD_BYTES;
    private long bytes;
    private boolean ended;

    /** Why reading ahead has stopped for good. The frames before it are within the limit, so they come first. */
    private @Nullable SizeLimitException overLimit;

    /** What lies behind the intact frame that was read last. */
    private Gap gap = Gap.empty(null, 0);

    Backlog(InputStream source, ReadLimits limits) {
        this.input = new PatientInput(source);
        this.scanner = new FrameScanner(input, limits);
        this.memoryLimit = limits.memoryKiB() < 0 ? Long.MAX_VALUE : 1024L * limits.memoryKiB();
    }

    /** The frame that has waited longest, or null when the source has no more. It reads one frame at most. */
    @Nullable
    Arrival head() throws IOException {
        if (frames.isEmpty() && !ended) {
            if (overLimit != null) {
                throw overLimit;
            }
            readFrame();
        }
        return frames.isEmpty() ? null : frames.get(0);
    }

    /** Reads as far ahead as the limits allow. The first run starts with the {@link #head}, which must be there. */
    List<Run> lookAhead() throws IOException {
        try {
            while (!ended && overLimit == null && hasRoom()) {
                readFrame();
            }
        } catch (SizeLimitException e) {
            overLimit = e;
        }
        return Run.cut(frames, !ended);
    }

    /** The offset before which every frame's successor has been read too. */
    long horizon() {
        return ended ? Long.MAX_VALUE : frames.get(frames.size() - 1).at();
    }

    void remove(Arrival frame) {
        frames.remove(frame);
        bytes -= frame.bytes().length;
    }

    boolean holds(FrameHeader header) {
        return frames.stream().anyMatch(frame -> frame.header().equals(header));
    }

    /** Whether the next stream to start in the backlog lacks this frame, and has a place for it. */
    boolean nextStreamLacks(FrameHeader header) {
        Outline next = new Outline();
        for (Arrival frame : frames) {
            boolean first = frame.header().position() == 0;
            if (first && !next.isEmpty()) {
                break;
            } else if (first || (!next.isEmpty() && next.admits(frame.header()))) {
                next.add(frame.header());
            }
        }
        return !next.isEmpty()
                && header.position() > 0
                && !next.holds(header)
                && next.admits(header)
                && (next.touches(header) || header.position() < next.latest().position());
    }

    /** What lies behind the last intact frame, once there is no {@link #head}. It ends where the source does. */
    Gap tail() {
        return gap;
    }

    /** Why there was not one intact frame. */
    IOException whyEmpty() {
        IOException readError = input.firstError();
        if (readError != null) {
            return readError;
        } else if (gap.end() == 0) {
            return new TruncatedStreamException("the input is empty", 0);
        } else if (gap.first() != null) {
            return new CorruptStreamException("no frame is intact, so nothing can be salvaged", 0);
        }
        return Objects.requireNonNullElse(
                scanner.unsupported(), new NotHuffmanException("there is no frame header to salvage from", 0));
    }

    private boolean hasRoom() {
        return frames.size() - 1 <= HELD_FRAMES
                && bytes - frames.get(frames.size() - 1).bytes().length <= Math.min(room, memoryLimit);
    }

    private void readFrame() throws IOException {
        for (Frame frame = scanner.next(); frame != null; frame = scanner.next()) {
            if (frame.bytes() != null) {
                frames.add(new Arrival(frame, gap.endingAt(frame.at(), input.takeErrorBefore(frame.end()))));
                bytes += frame.header().decodedLength();
                if (frame.header().version() >= 3) {
                    room = Math.max(room, HELD_BYTES_IN_VERSION_3);
                }
                gap = Gap.empty(frame.header(), frame.end());
                return;
            }
            gap = gap.with(frame);
        }
        gap = gap.endingAt(scanner.consumed(), input.takeErrorBefore(Long.MAX_VALUE));
        ended = true;
    }
}
