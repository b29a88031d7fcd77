package io.huffstream.hadoop;

import io.huffstream.HuffmanRangeInputStream;
import io.huffstream.HuffmanReadParameters;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;

/**
 * A split, as Hadoop's line readers need it. Unless the split is the first, they drop all up to the first delimiter.
 * They then read lines until {@link #getPos} is past the end, which finishes the line that the next split drops.
 *
 * <p>So the position must pass the end exactly with the first byte of the next split, and the stream must go on from
 * there. A reader that gets so far has also checked that the next split's first frame is in its place.
 */
final class SplitInputStream extends SplitCompressionInputStream {
    private final HuffmanRangeInputStream range;

    SplitInputStream(InputStream source, long start, long end) throws IOException {
        super(source, start, end);
        range = new HuffmanRangeInputStream(source, start, end, HuffmanReadParameters.DEFAULT);
        // The first line is the first split's, even if all its own frames are empty.
        if (start == 0) {
            range.continuePastEnd();
        }
    }

    @Override
    public int read() throws IOException {
        int value = range.read();
        continueOnceStarted();
        return value;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = range.read(bytes, offset, length);
        continueOnceStarted();
        return count;
    }

    /** A later split without a byte of its own has no line either, and need not look for the end of one. */
    private void continueOnceStarted() throws IOException {
        if (range.frameStart() >= 0) {
            range.continuePastEnd();
        }
    }

    @Override
    public int available() throws IOException {
        return range.available();
    }

    /** The split's start at first, then one past the start of the frame that gave the last byte. */
    @Override
    public long getPos() {
        return Math.max(getAdjustedStart(), range.frameStart() + 1);
    }

    @Override
    public void resetState() {
        throw new UnsupportedOperationException("a split cannot start again; open a new one");
    }

    @Override
    public void close() throws IOException {
        range.close();
    }
}
