package io.huffstream.bench;

import java.io.IOException;
import java.util.Arrays;

/** One codec on one input, with the arrays that every pass reuses. Making one proves the round trip. */
final class Workload {
    private final String name;
    private final Codec codec;
    private final byte[] data;
    private final byte[] packed;
    private final byte[] restored;
    private int packedLength;

    Workload(String name, Codec codec, byte[] data) throws IOException {
        this.name = name;
        this.codec = codec;
        this.data = data;
        this.packed = new byte[data.length + data.length / 4 + 4096];
        this.restored = new byte[data.length];
        compress();
        decompress();
        checkRestored();
    }

    int compress() throws IOException {
        packedLength = codec.compress(data, packed);
        return packedLength;
    }

    byte[] decompress() throws IOException {
        codec.decompress(packed, packedLength, restored);
        return restored;
    }

    int packedLength() {
        return packedLength;
    }

    /** Checks the latest output of each direction, which by now comes from compiled code. */
    void verify() throws IOException {
        checkRestored();
        Arrays.fill(restored, (byte) ~data[0]);
        decompress();
        checkRestored();
    }

    private void checkRestored() throws IOException {
        int at = Arrays.mismatch(data, restored);
        if (at >= 0) {
            throw new IOException(name + ": the round trip differs at byte " + at);
        }
    }
}
