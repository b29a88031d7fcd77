package io.huffstream.internal.block;

import org.jspecify.annotations.Nullable;

/** Writes the blocks of one frame after another. What it writes never depends on an earlier frame. */
public final class BodyEncoder {
    /** The most by which a frame's blocks exceed its decoded length: a stored block for each plane. */
    public static final int MAX_GROWTH = Layout.MAX_WIDTH * BlockKind.MAX_HEADER_BYTES;

    private final Effort effort;
    private final int planeWidth;
    private final PlaneEncoder planeEncoder;
    private @Nullable LayoutDetector detector;
    private byte[] planes = new byte[0];
    private Layout layout = Layout.PLAIN;

    /** A plane width of 0 is detected for each frame. */
    public BodyEncoder(int level, int planeWidth) {
        this.effort = Effort.ofLevel(level);
        this.planeWidth = planeWidth;
        this.planeEncoder = new PlaneEncoder(effort);
    }

    /** The room that {@link #encode} needs. It may overwrite all of it. */
    public int capacity(int length) {
        return length + MAX_GROWTH + PlaneEncoder.slack(length, effort);
    }

    /** The layout of the frame that was encoded last. */
    public Layout layout() {
        return layout;
    }

    /** Writes a frame's blocks, and returns the index after them. */
    public int encode(byte[] source, int from, int length, byte[] target, int at) {
        if (planeWidth == 1 || length < LayoutDetector.LEAST_LENGTH) {
            layout = planeWidth > 1 && length > 0 ? Layout.of(planeWidth) : Layout.PLAIN;
            return encodeInLayout(source, from, length, null, target, at);
        }
        if (detector == null) {
            detector = new LayoutDetector(planeWidth, effort);
        }
        Layout detected = detector.detect(source, from, length);
        if (!effort.exact()) {
            layout = detected;
            return encodeInLayout(source, from, length, detector, target, at);
        }
        // The sample knows nothing of block borders, which may serve a frame better than planes do.
        int plainEnd = Integer.MAX_VALUE;
        if (detected.width() > 1 && planeWidth == 0) {
            layout = Layout.PLAIN;
            plainEnd = encodeInLayout(source, from, length, null, target, at);
        }
        layout = detected;
        int end = encodeInLayout(source, from, length, null, target, at);
        if (end < plainEnd) {
            return end;
        }
        layout = Layout.PLAIN;
        return encodeInLayout(source, from, length, null, target, at);
    }

    private int encodeInLayout(
            byte[] source, int from, int length, @Nullable LayoutDetector noise, byte[] target, int at) {
        planeEncoder.startFrame();
        if (layout.width() == 1) {
            return planeEncoder.encode(source, from, length, target, at);
        }
        if (planes.length < length) {
            planes = new byte[length];
        }
        Planes.split(layout, source, from, length, planes);
        SignRotation.apply(layout, planes, length);
        for (int plane = 0; plane < layout.width(); plane++) {
            int start = layout.start(plane, length);
            int size = layout.length(plane, length);
            at = noise != null && noise.isNoise(layout, plane)
                    ? BlockEncoder.store(planes, start, size, target, at)
                    : planeEncoder.encode(planes, start, size, target, at);
        }
        return at;
    }
}
