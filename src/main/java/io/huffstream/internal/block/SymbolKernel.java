package io.huffstream.internal.block;

/** Decodes one symbol a lookup, from the table of {@link CanonicalCode#fillDecodingTable}, in four lanes. */
final class SymbolKernel {
    private static final int MASK = (1 << Lanes.MAX_CODE_LENGTH) - 1;

    private SymbolKernel() {}

    static void decode(byte[] body, int bodyEnd, char[] table, byte[] target, LaneState lanes) {
        int rounds;
        while ((rounds = lanes.safeRounds(bodyEnd, LaneState.LOOKUPS, 0)) > 0) {
            fourLanes(body, table, target, lanes, rounds * LaneState.LOOKUPS);
        }
    }

    private static void fourLanes(byte[] body, char[] table, byte[] target, LaneState lanes, int count) {
        long[] bit = lanes.bit;
        int out0 = lanes.out[0];
        int out1 = lanes.out[1];
        int out2 = lanes.out[2];
        int out3 = lanes.out[3];
        for (int i = 0; i < count; i += LaneState.LOOKUPS) {
            long bits0 = LaneState.refill(body, bit[0]);
            long bits1 = LaneState.refill(body, bit[1]);
            long bits2 = LaneState.refill(body, bit[2]);
            long bits3 = LaneState.refill(body, bit[3]);
            for (int lookup = 0; lookup < LaneState.LOOKUPS; lookup++) {
                int entry0 = table[(int) bits0 & MASK];
                target[out0 + i + lookup] = (byte) (entry0 >>> 8);
                bits0 >>>= entry0;
                int entry1 = table[(int) bits1 & MASK];
                target[out1 + i + lookup] = (byte) (entry1 >>> 8);
                bits1 >>>= entry1;
                int entry2 = table[(int) bits2 & MASK];
                target[out2 + i + lookup] = (byte) (entry2 >>> 8);
                bits2 >>>= entry2;
                int entry3 = table[(int) bits3 & MASK];
                target[out3 + i + lookup] = (byte) (entry3 >>> 8);
                bits3 >>>= entry3;
            }
            bit[0] += Long.numberOfLeadingZeros(bits0);
            bit[1] += Long.numberOfLeadingZeros(bits1);
            bit[2] += Long.numberOfLeadingZeros(bits2);
            bit[3] += Long.numberOfLeadingZeros(bits3);
        }
        for (int lane = 0; lane < Lanes.COUNT; lane++) {
            lanes.out[lane] += count;
        }
    }
}
