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

    /** The chooser would search a shorter array without an estimate, and take longer over that than over all else. */
    private static final int SHORT = 32 << 10;

    /** Its search finds nearly as much there. */
    private static final int QUICK_LEVEL = 2;

    private final Chooser chooser;
    private final Contest contest = Contest.onSeveralSamples();
    private final Scratch sections = new Scratch();
    private final Scratch matched = new Scratch();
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
    public ByteBuffer write(byte[] source, int from, int length, int width, boolean search) {
        boolean searched = matches && search;
        boolean quickly =
                searched && length < SHORT && !Level.of(level).blocks().thorough();
        ByteBuffer best =
                write(new Coding(VERSION, level, width, searched && !quickly, false), source, from, length, sections);
        if (quickly) {
            ByteBuffer other = write(new Coding(VERSION, QUICK_LEVEL, 1, true, false), source, from, length, matched);
            best = other.remaining() < best.remaining() ? other : best;
        }
        return best;
    }

    private ByteBuffer write(Coding coding, byte[] source, int from, int length, Scratch scratch) {
        byte[] bytes = scratch.takeAmply(HEAD + Chooser.room(coding, length));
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
