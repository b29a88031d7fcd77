package io.huffstream.internal.choice;

import io.huffstream.internal.columns.ApartEncoder;
import io.huffstream.internal.planes.Layout;
import io.huffstream.internal.scratch.Scratch;
import java.nio.ByteBuffer;

/** Hands the arrays of columns apart back to the chooser, which writes each as it would a frame of version 2. */
final class InnerWriter implements ApartEncoder.Inner {
    private static final int VERSION = 2;

    /** A section's form and layout. */
    private static final int HEAD = 2;

    private final Chooser chooser;
    private final Contest contest = Contest.onSeveralSamples();
    private final Scratch sections = new Scratch();
    private int level = 1;
    private boolean matches;

    InnerWriter(Chooser chooser) {
        this.chooser = chooser;
    }

    /** Takes the level, and whether to look for matches, from the frame at hand. */
    void use(Coding outer) {
        level = outer.level();
        matches = outer.matches();
    }

    @Override
    public ByteBuffer write(byte[] source, int from, int length, int width) {
        Coding coding = new Coding(VERSION, level, width, matches, false);
        byte[] bytes = sections.take(HEAD + Chooser.room(coding, length));
        Draft draft = chooser.write(contest, coding, source, from, length, bytes, HEAD);
        int start = HEAD;
        // A frame of plain bytes or planes would say so in its own header.
        if (!draft.sections()) {
            Layout layout = draft.layout();
            if (layout.width() > 1) {
                bytes[--start] = (byte) layout.toByte();
            }
            bytes[--start] = (byte) (layout.width() > 1 ? Form.PLANES : Form.PLAIN).id;
        }
        return ByteBuffer.wrap(bytes, start, HEAD - start + draft.size());
    }
}
