package io.huffstream.internal.block;

import io.huffstream.error.CorruptStreamException;
import org.jspecify.annotations.Nullable;

/** Decodes Huffman and reuse blocks: it reads the code, picks a kernel, and checks that each lane ends exactly. */
final class CodedBlockDecoder {
    private static final int TABLE_SIZE = 1 << Lanes.MAX_CODE_LENGTH;

    private final LengthsReader lengthsReader = new LengthsReader();
    private final byte[] lengths = new byte[Lanes.SYMBOLS];
    private final CanonicalCode code = new CanonicalCode(Lanes.SYMBOLS);
    private final char[] table = new char[TABLE_SIZE];
    private final int[] laneSizes = new int[Lanes.COUNT];
    private final LaneState lanes = new LaneState();
    private @Nullable SequenceTable sequences;
    private boolean hasCode;
    private boolean hasSequences;

    void startFrame() {
        hasCode = false;
    }

    void readHeader(BodyCursor in, int length, boolean newCode) throws CorruptStreamException {
        if (!newCode && !hasCode) {
            throw in.corrupt("a block reuses the previous code, and the frame has none");
        }
        for (int lane = 0; lane < Lanes.COUNT; lane++) {
            laneSizes[lane] = in.readBits(Lanes.sizeBits(length));
        }
        if (newCode) {
            lengthsReader.read(in, lengths, hasCode);
            code.assign(lengths);
            code.fillDecodingTable(table, Lanes.MAX_CODE_LENGTH);
            hasCode = true;
            hasSequences = false;
        }
        in.align();
    }

    void decodeLanes(BodyCursor in, byte[] target, int at, int length) throws CorruptStreamException {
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

    /** Several symbols a lookup need short codewords, and a block long enough to earn back the table. */
    private static boolean sequencesPay(int length, int codedBytes) {
        return length >= 4096 && 8L * codedBytes < 6L * length;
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
