package io.huffstream.internal.lanes;

import io.huffstream.error.CorruptStreamException;
import io.huffstream.internal.bits.BodyCursor;
import io.huffstream.internal.bits.Bytes;
import org.jspecify.annotations.Nullable;

/** Decodes a block's lanes: it picks a kernel, and checks that each lane ends exactly. */
public final class LaneReader {
    private static final int TABLE_SIZE = 1 << Lanes.MAX_CODE_LENGTH;

    private final CanonicalCode code = new CanonicalCode(Lanes.SYMBOLS);
    private final char[] table = new char[TABLE_SIZE];
    private final LaneState lanes = new LaneState();
    private @Nullable SequenceTable sequences;
    private boolean hasSequences;

    /** Takes the lengths of a complete code, for the blocks that follow. */
    public void useCode(byte[] lengths) {
        code.assign(lengths);
        code.fillDecodingTable(table, Lanes.MAX_CODE_LENGTH);
        hasSequences = false;
    }

    /** Decodes the lanes at the cursor to {@code length} bytes at {@code target[at]}. */
    public void decode(BodyCursor in, int[] laneSizes, byte[] target, int at, int length)
            throws CorruptStreamException {
        int start = in.index();
        for (int lane = 0; lane < Lanes.COUNT; lane++) {
            lanes.bit[lane] = 8L * in.take(laneSizes[lane]);
            lanes.out[lane] = at + Lanes.start(lane, length);
            lanes.outEnd[lane] = at + Lanes.start(lane + 1, length);
        }
        if (sequencesPay(length, in.index() - start)) {
            SequenceKernel.decode(in.bytes, in.end, sequenceTable(), target, lanes);
        } else {
            SymbolKernel.decode(in.bytes, in.end, table, target, lanes);
        }
        for (int lane = 0; lane < Lanes.COUNT; lane++) {
            finishLane(in, lane, start, start + laneSizes[lane], target);
            start += laneSizes[lane];
        }
    }

    /** Several symbols a lookup save time below 6.75 bits a codeword, and must save enough to earn back the table. */
    private static boolean sequencesPay(int length, int codedBytes) {
        return 32L * codedBytes < 27L * length - 56_000;
    }

    private int[] sequenceTable() {
        if (sequences == null) {
            sequences = new SequenceTable();
        }
        if (!hasSequences) {
            sequences.fill(code);
            hasSequences = true;
        }
        return sequences.entries;
    }

    /** The careful tail: it reads nothing past the lane, and writes a byte at a time. */
    private void finishLane(BodyCursor in, int lane, int start, int end, byte[] target) throws CorruptStreamException {
        long bit = lanes.bit[lane];
        int out = lanes.out[lane];
        int outEnd = lanes.outEnd[lane];
        while (out < outEnd && bit < 8L * end) {
            long bits = Bytes.peekBits(in.bytes, bit, in.end);
            for (int stop = out + Math.min(outEnd - out, LaneState.LOOKUPS); out < stop; out++) {
                int entry = table[(int) bits & TABLE_SIZE - 1];
                target[out] = (byte) (entry >>> 8);
                bits >>>= entry;
                bit += entry & 0xFF;
            }
        }
        long spare = 8L * end - bit;
        if (out < outEnd || spare < 0) {
            throw in.corrupt("a lane is too short for its symbols", start);
        }
        if (spare >= 8) {
            throw in.corrupt("a lane goes on after its last symbol", start);
        }
        if (spare > 0 && (in.bytes[end - 1] & 0xFF) >>> 8 - spare != 0) {
            throw in.corrupt("a lane has stray padding bits", end - 1);
        }
    }
}
