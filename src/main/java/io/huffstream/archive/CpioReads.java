package io.huffstream.archive;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/**
 * Reads only to the start of an array. {@code CpioArchiveInputStream} sums an entry's checksum from index 0 whatever
 * the offset, so any other read makes it refuse a good entry.
 */
final class CpioReads extends FilterInputStream {
    private final byte[] buffer = new byte[8 << 10];

    CpioReads(InputStream archive) {
        super(archive);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        if (offset == 0) {
            return in.read(bytes, 0, length);
        }
        int count = in.read(buffer, 0, Math.min(length, buffer.length));
        System.arraycopy(buffer, 0, bytes, offset, Math.max(count, 0));
        return count;
    }
}
