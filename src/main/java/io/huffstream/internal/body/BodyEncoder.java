package io.huffstream.internal.body;

import io.huffstream.internal.bits.Varint;
import io.huffstream.internal.block.BlockKind;
import io.huffstream.internal.block.Effort;
import io.huffstream.internal.block.PlaneEncoder;
import io.huffstream.internal.matches.MatchEncoder;
import io.huffstream.internal.planes.Layout;
import io.huffstream.internal.scratch.Scratch;
import io.huffstream.internal.scratch.Spares;
import org.jspecify.annotations.Nullable;

/** Writes the body of one frame after another. What it writes never depends on an earlier frame. */
public final class BodyEncoder {
    /** The most by which a frame's blocks exceed its decoded length: a stored block for each plane. */
    public static final int MAX_GROWTH = Layout.MAX_WIDTH * BlockKind.MAX_HEADER_BYTES;

    /** What a section without matches holds. So a frame of any size is cut as frames of the default size are. */
    private static final int SECTION = 256 << 10;

    /** The most that a section's first byte, length and layout take. */
    private static final int SECTION_HEADER = 5;

    private static final Spares<Workspace> SPARES = new Spares<>();

    /** All that encoding needs beside its source and target. */
    private static final class Workspace {
        final Scratch scratch = new Scratch();
        final Scratch rival = new Scratch();
        final PlaneEncoder planes = new PlaneEncoder();
        final SectionEncoder sections = new SectionEncoder(planes, scratch);
        final MatchEncoder matches = new MatchEncoder(scratch);
    }

    private final Settings settings;
    private final boolean matches;
    private @Nullable Layout layout;

    /** A plane width of 0 is detected for each section. */
    public BodyEncoder(int version, int level, int planeWidth, boolean matches) {
        this.settings = new Settings(version, level, planeWidth);
        this.matches = matches;
    }

    /** The room that {@link #encode} needs. It may overwrite all of it. */
    public int capacity(int length) {
        int sections = length / SECTION + 1;
        return length + sections * (SECTION_HEADER + MAX_GROWTH) + PlaneEncoder.slack(length, settings.effort(0));
    }

    /** The planes of the frame that was encoded last, or null if it has sections. */
    public @Nullable Layout layout() {
        return layout;
    }

    /** Writes a frame's body, and returns the index after it. */
    public int encode(byte[] source, int from, int length, byte[] target, int at) {
        Workspace spare = SPARES.take();
        Workspace space = spare != null ? spare : new Workspace();
        int end = matches
                ? encodeEitherWay(space, source, from, length, target, at)
                : encodeWithoutMatches(space, source, from, length, target, at);
        SPARES.giveBack(space);
        if (settings.version() > 1 && end - at > length) {
            layout = Layout.PLAIN;
            return PlaneEncoder.store(source, from, length, target, at);
        }
        return end;
    }

    /** Tries matches first, and the other forms only where their samples come near. */
    private int encodeEitherWay(Workspace space, byte[] source, int from, int length, byte[] target, int at) {
        // The planes of phrases gain little from fine borders, and each costs the reader a table.
        space.planes.startFrame(Effort.ofLevel(1).forFrame(length));
        target[at] = (byte) Form.MATCHES.id;
        int end = space.matches.encode(settings.level(), space.planes, source, from, length, target, at + 1);
        if (end < 0) {
            return encodeWithoutMatches(space, source, from, length, target, at);
        }
        if (comesNear(space, source, from, length, end - at)) {
            byte[] rival = space.rival.take(capacity(length));
            int size = encodeWithoutMatches(space, source, from, length, rival, 0);
            if (size <= end - at) {
                System.arraycopy(rival, 0, target, at, size);
                return at + size;
            }
        }
        layout = null;
        return end;
    }

    private boolean comesNear(Workspace space, byte[] source, int from, int length, int size) {
        // Samples may price a run at a bit a byte, which blocks code for next to nothing.
        // A tiny result allows for that.
        long allowed = size < length / 64 ? length / 6 : 5L * size / 4;
        for (int done = 0; done < length && allowed >= 0; done += SECTION) {
            int part = Math.min(SECTION, length - done);
            allowed -= space.sections.estimate(settings, source, from + done, part);
        }
        return allowed >= 0;
    }

    private int encodeWithoutMatches(Workspace space, byte[] source, int from, int length, byte[] target, int at) {
        SectionEncoder sections = space.sections;
        if (length <= SECTION || settings.version() == 1) {
            int end = sections.encode(settings, source, from, length, target, at);
            layout = sections.layout;
            return layout != null ? end : prefix(null, 0, target, at, end);
        }
        layout = null;
        for (int done = 0; done < length; done += SECTION) {
            int part = Math.min(SECTION, length - done);
            int end = sections.encode(settings, source, from + done, part, target, at);
            at = prefix(sections.layout, done + part < length ? part : 0, target, at, end);
        }
        return at;
    }

    /**
     * Puts a section's header before its bytes, now that its form is known, and returns their new end.
     *
     * @param length its decoded length if more sections follow, and else 0
     */
    private static int prefix(@Nullable Layout planes, int length, byte[] target, int at, int end) {
        Form form = planes == null ? Form.COLUMNS : planes.width() == 1 ? Form.PLAIN : Form.PLANES;
        int size = 1 + (length > 0 ? Varint.size(length) : 0) + (form == Form.PLANES ? 1 : 0);
        System.arraycopy(target, at, target, at + size, end - at);
        target[at] = (byte) (form.id | (length > 0 ? Form.MORE : 0));
        if (length > 0) {
            Varint.write(length, target, at + 1);
        }
        if (planes != null && form == Form.PLANES) {
            target[at + size - 1] = (byte) planes.toByte();
        }
        return end + size;
    }
}
