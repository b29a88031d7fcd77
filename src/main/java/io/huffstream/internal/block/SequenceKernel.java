package io.huffstream.internal.block;

/** Decodes several symbols a lookup, from a {@link SequenceTable}. It stops short of each lane's end. */
final class SequenceKernel {
    private static final int MASK = (1 << Lanes.MAX_CODE_LENGTH) - 1;
    private static final int OUTPUT_PER_ROUND = LaneState.LOOKUPS * SequenceTable.MAX_SYMBOLS;

    /** A lookup stores a whole word, whatever the number of its symbols. */
    private static final int OVERRUN = Long.BYTES - SequenceTable.MAX_SYMBOLS;

    private SequenceKernel() {}

    static void decode(byte[] body, int bodyEnd, long[] table, byte[] target, LaneState lanes) {
        int rounds;
        while ((rounds = lanes.safeRounds(bodyEnd, OUTPUT_PER_ROUND, OVERRUN)) > 0) {
            fourLanes(body, table, target, lanes, rounds);
        }
        // Lanes move at different speeds, so three of them may have far to go.
        for (int lane = 0; lane < Lanes.COUNT; lane++) {
            while ((rounds = lanes.safeRounds(lane, bodyEnd, OUTPUT_PER_ROUND, OVERRUN)) > 0) {
                oneLane(body, table, target, lanes, lane, rounds);
            }
        }
    }

    private static void fourLanes(byte[] body, long[] table, byte[] target, LaneState lanes, int rounds) {
        long[] bit = lanes.bit;
        int out0 = lanes.out[0];
        int out1 = lanes.out[1];
        int out2 = lanes.out[2];
        int out3 = lanes.out[3];
        for (; rounds > 0; rounds--) {
            long bits0 = LaneState.refill(body, bit[0]);
            long bits1 = LaneState.refill(body, bit[1]);
            long bits2 = LaneState.refill(body, bit[2]);
            long bits3 = LaneState.refill(body, bit[3]);
            for (int lookup = 0; lookup < LaneState.LOOKUPS; lookup++) {
                long entry0 = table[(int) bits0 & MASK];
                Bytes.putLong(target, out0, entry0 >>> 8);
                bits0 >>>= entry0;
                out0 += (int) (entry0 >>> SequenceTable.COUNT_SHIFT);
                long entry1 = table[(int) bits1 & MASK];
                Bytes.putLong(target, out1, entry1 >>> 8);
                bits1 >>>= entry1;
                out1 += (int) (entry1 >>> SequenceTable.COUNT_SHIFT);
                long entry2 = table[(int) bits2 & MASK];
                Bytes.putLong(target, out2, entry2 >>> 8);
                bits2 >>>= entry2;
                out2 += (int) (entry2 >>> SequenceTable.COUNT_SHIFT);
                long entry3 = table[(int) bits3 & MASK];
                Bytes.putLong(target, out3, entry3 >>> 8);
                bits3 >>>= entry3;
                out3 += (int) (entry3 >>> SequenceTable.COUNT_SHIFT);
            }
            bit[0] += Long.numberOfLeadingZeros(bits0);
            bit[1] += Long.numberOfLeadingZeros(bits1);
            bit[2] += Long.numberOfLeadingZeros(bits2);
            bit[3] += Long.numberOfLeadingZeros(bits3);
        }
        lanes.out[0] = out0;
        lanes.out[1] = out1;
        lanes.out[2] = out2;
        lanes.out[3] = out3;
    }

    private static void oneLane(byte[] body, long[] table, byte[] target, LaneState lanes, int lane, int rounds) {
        long bit = lanes.bit[lane];
        int out = lanes.out[lane];
        for (; rounds > 0; rounds--) {
            long bits = LaneState.refill(body, bit);
            for (int lookup = 0; lookup < LaneState.LOOKUPS; lookup++) {
                long entry = table[(int) bits & MASK];
                Bytes.putLong(target, out, entry >>> 8);
                bits >>>= entry;
                out += (int) (entry >>> SequenceTable.COUNT_SHIFT);
            }
            bit += Long.numberOfLeadingZeros(bits);
        }
        lanes.bit[lane] = bit;
        lanes.out[lane] = out;
    }
}
