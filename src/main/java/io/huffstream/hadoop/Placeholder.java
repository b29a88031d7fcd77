package io.huffstream.hadoop;

import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.Decompressor;
import org.apache.hadoop.io.compress.DoNotPool;
import org.jspecify.annotations.Nullable;

/**
 * What {@code CodecPool} hands out for this codec. Hadoop takes a null for "not compressed", and resets and ends what
 * it gets, so those calls work. A call that would code data fails.
 */
@DoNotPool
final class Placeholder implements Compressor, Decompressor {
    @Override
    public void reset() {}

    @Override
    public void reinit(@Nullable Configuration conf) {}

    @Override
    public void end() {}

    @Override
    public long getBytesRead() {
        return 0;
    }

    @Override
    public long getBytesWritten() {
        return 0;
    }

    @Override
    public int getRemaining() {
        return 0;
    }

    @Override
    public void setInput(byte[] bytes, int offset, int length) {
        throw unsupported();
    }

    @Override
    public void setDictionary(byte[] bytes, int offset, int length) {
        throw unsupported();
    }

    @Override
    public boolean needsInput() {
        throw unsupported();
    }

    @Override
    public boolean needsDictionary() {
        throw unsupported();
    }

    @Override
    public void finish() {
        throw unsupported();
    }

    @Override
    public boolean finished() {
        throw unsupported();
    }

    @Override
    public int compress(byte[] bytes, int offset, int length) {
        throw unsupported();
    }

    @Override
    public int decompress(byte[] bytes, int offset, int length) {
        throw unsupported();
    }

    private static UnsupportedOperationException unsupported() {
        return new UnsupportedOperationException(
                "HuffmanCodec works through streams only; use createOutputStream or createInputStream");
    }
}
