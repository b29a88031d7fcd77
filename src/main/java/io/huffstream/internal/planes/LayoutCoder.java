package io.huffstream.internal.planes;

import io.huffstream.error.HuffmanException;
import io.huffstream.internal.bits.BodyCursor;
import io.huffstream.internal.block.PlaneDecoder;
import io.huffstream.internal.block.PlaneEncoder;
import io.huffstream.internal.scratch.Scratch;

/** Codes a frame as the planes of a {@link Layout}. It keeps only scratch space from one frame to the next. */
public final class LayoutCoder {
    private final Scratch scratch;

    public LayoutCoder(Scratch scratch) {
        this.scratch = scratch;
    }

    /**
     * Writes a frame's planes, and returns the index after them.
     *
     * @param noisyPlanes a bit for each plane that is to be stored without being counted
     */
    public int encode(
            Layout layout,
            int noisyPlanes,
            PlaneEncoder out,
            byte[] source,
            int from,
            int length,
            byte[] target,
            int at) {
        if (layout.width() == 1) {
            return out.encode(source, from, length, target, at);
        }
        byte[] planes = scratch.take(length);
        Planes.split(layout, source, from, length, planes);
        SignRotation.apply(layout, planes, length);
        for (int plane = 0; plane < layout.width(); plane++) {
            int start = layout.start(plane, length);
            int size = layout.length(plane, length);
            at = (noisyPlanes >> plane & 1) != 0
                    ? PlaneEncoder.store(planes, start, size, target, at)
                    : out.encode(planes, start, size, target, at);
        }
        return at;
    }

    /** About the fewest bytes that {@link #encode} would write. */
    public int leastBytes(Layout layout, PlaneEncoder out, byte[] source, int from, int length) {
        if (layout.width() == 1) {
            return out.leastBytes(source, from, length);
        }
        byte[] planes = scratch.take(length);
        Planes.split(layout, source, from, length, planes);
        SignRotation.apply(layout, planes, length);
        int bytes = 0;
        for (int plane = 0; plane < layout.width(); plane++) {
            bytes += out.leastBytes(planes, layout.start(plane, length), layout.length(plane, length));
        }
        return bytes;
    }

    /** Decodes a frame's planes to {@code length} bytes at {@code target[at]}. */
    public void decode(Layout layout, PlaneDecoder blocks, BodyCursor in, byte[] target, int at, int length)
            throws HuffmanException {
        if (layout.width() == 1) {
            blocks.decode(in, target, at, at + length);
            return;
        }
        byte[] planes = scratch.take(length);
        for (int plane = 0; plane < layout.width(); plane++) {
            blocks.decode(in, planes, layout.start(plane, length), layout.start(plane + 1, length));
        }
        SignRotation.undo(layout, planes, length);
        Planes.join(layout, planes, target, at, length);
    }
}
