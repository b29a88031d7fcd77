package io.huffstream.bench;

import io.huffstream.HuffmanCompressor;
import io.huffstream.HuffmanDecompressor;
import java.io.IOException;

/** The one-shot calls, with their state reused. */
record OneShotCodec(HuffmanCompressor compressor, HuffmanDecompressor decompressor) implements Codec {
    @Override
    public int compress(byte[] data, byte[] packed) throws IOException {
        return compressor.compress(data, 0, data.length, packed, 0, packed.length);
    }

    @Override
    public void decompress(byte[] packed, int packedLength, byte[] data) throws IOException {
        decompressor.decompress(packed, 0, packedLength, data, 0, data.length);
    }
}
