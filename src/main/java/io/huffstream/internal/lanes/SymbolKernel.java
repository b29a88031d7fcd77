package io.huffstream.internal.lanes;

/**
 * Decodes one symbol a lookup, from the table of {@link CanonicalCode#fillDecodingTable}. The four lanes keep in step,
 * so one index and a stride serve them all. It stops short of their ends.
 */
final class SymbolKernel {
    private SymbolKernel() {}

    static void decode(byte[] body, int bodyEnd, char[] table, byte[] target, LaneState lanes) {
        // A mask made from the length lets the compiler drop the bounds checks.
        int mask = table.length - 1;
        long[] bit = lanes.bit;
        int rounds;
        while ((rounds = lanes.safeRounds(bodyEnd, LaneState.LOOKUPS, 0)) > 0) {
            int out = lanes.out[0];
            int stride = lanes.out[1] - out;
            for (int lane = 0; lane < Lanes.COUNT; lane++) {
                lanes.out[lane] += rounds * LaneState.LOOKUPS;
            }
            do {
                long bits0 = LaneState.refill(body, bit[0]);
                long bits1 = LaneState.refill(body, bit[1]);
                long bits2 = LaneState.refill(body, bit[2]);
                long bits3 = LaneState.refill(body, bit[3]);
                int end = out + LaneState.LOOKUPS;
                do {
                    int at = out;
                    int entry0 = table[(int) bits0 & mask];
                    bits0 >>>= entry0;
                    target[at] = (byte) (entry0 >>> 8);
                    at += stride;
                    int entry1 = table[(int) bits1 & mask];
                    bits1 >>>= entry1;
                    target[at] = (byte) (entry1 >>> 8);
                    at += stride;
                    int entry2 = table[(int) bits2 & mask];
                    bits2 >>>= entry2;
                    target[at] = (byte) (entry2 >>> 8);
                    at += stride;
                    int entry3 = table[(int) bits3 & mask];
                    bits3 >>>= entry3;
                    target[at] = (byte) (entry3 >>> 8);
                } while (++out != end);
                bit[0] += Long.numberOfLeadingZeros(bits0);
                bit[1] += Long.numberOfLeadingZeros(bits1);
                bit[2] += Long.numberOfLeadingZeros(bits2);
                bit[3] += Long.numberOfLeadingZeros(bits3);
            } while (--rounds > 0);
        }
    }
}
