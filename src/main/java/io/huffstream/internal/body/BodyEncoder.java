package io.huffstream.internal.body;

import io.huffstream.internal.block.BlockKind;
import io.huffstream.internal.block.PlaneEncoder;
import io.huffstream.internal.choice.Chooser;
import io.huffstream.internal.choice.Coding;
import io.huffstream.internal.choice.Draft;
import io.huffstream.internal.planes.Layout;
import io.huffstream.internal.scratch.Spares;

/** Writes the body of a frame. What it writes never depends on an earlier frame. */
public final class BodyEncoder {
    /** The most by which a frame's blocks exceed its decoded length: a stored block for each plane. */
    public static final int MAX_GROWTH = Layout.MAX_WIDTH * BlockKind.MAX_HEADER_BYTES;

    private static final Spares<Chooser> SPARES = new Spares<>();

    private BodyEncoder() {}

    /** The room that {@link #encode} needs. It may overwrite all of it. */
    public static int capacity(Coding coding, int length) {
        return Chooser.room(coding, length);
    }

    public static Draft encode(Coding coding, byte[] source, int from, int length, byte[] target, int at) {
        Chooser spare = SPARES.take();
        Chooser chooser = spare != null ? spare : new Chooser();
        Draft draft = chooser.write(coding, source, from, length, target, at);
        SPARES.giveBack(chooser);
        if (coding.hasSections() && draft.size() > length) {
            return new Draft(PlaneEncoder.store(source, from, length, target, at) - at, false, Layout.PLAIN);
        }
        return draft;
    }
}
