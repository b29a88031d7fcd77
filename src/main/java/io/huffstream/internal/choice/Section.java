package io.huffstream.internal.choice;

import io.huffstream.internal.bits.Varint;
import io.huffstream.internal.block.Effort;

/**
 * A run of a frame's bytes that is to get a form.
 *
 * @param first whether it starts its frame
 * @param last whether it ends its frame
 */
@SuppressWarnings("ArrayRecordComponent")
record Section(Coding coding, byte[] source, int from, int length, boolean first, boolean last) {
    /** The most that a section's first byte, length and layout take. */
    static final int MAX_HEADER = 6;

    /** A whole frame of plain bytes or planes says so in its own header, and needs no section. */
    boolean isWholeFrame() {
        return first && last;
    }

    Section slice(int start, int count) {
        return new Section(coding, source, from + start, count, first && start == 0, last && start + count == length);
    }

    Level level() {
        return Level.of(coding.level());
    }

    Effort effort() {
        return coding.effort(length);
    }

    /** Returns the index after the header. */
    int writeHeader(Form form, byte[] target, int at) {
        target[at] = (byte) (form.id | (last ? 0 : Form.MORE));
        return last ? at + 1 : Varint.write(length, target, at + 1);
    }
}
