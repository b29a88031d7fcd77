package io.huffstream.archive;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32;
import org.apache.commons.io.output.ThresholdingOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Holds an entry until its size is known: in memory, and past a threshold in a private temporary file. Unix unlinks
 * that file as it is opened, so that not even a killed JVM leaves it behind. Commons IO's own deferred stream keeps a
 * named file, which in its older versions everyone can read.
 */
final class Spool extends ThresholdingOutputStream {
    static final int MEMORY_BYTES = 1 << 20;

    private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
    private final CRC32 crc = new CRC32();
    private OutputStream current = memory;
    private @Nullable FileChannel file;

    Spool() {
        super(MEMORY_BYTES);
    }

    /** The checksum that zip wants ahead of a stored entry. */
    long crc() {
        return crc.getValue();
    }

    void writeTo(OutputStream sink) throws IOException {
        if (file == null) {
            memory.writeTo(sink);
        } else {
            Channels.newInputStream(file.position(0)).transferTo(sink);
        }
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        write(bytes, 0, bytes.length);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        super.write(bytes, offset, length);
        crc.update(bytes, offset, length);
    }

    @SuppressWarnings("deprecation") // Its successor is newer than Commons IO 2.8.0.
    @Override
    protected OutputStream getStream() {
        return current;
    }

    @Override
    protected void thresholdReached() throws IOException {
        Path path = Files.createTempFile("huffman-entry-", null);
        try {
            file = FileChannel.open(
                    path, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            Files.deleteIfExists(path);
            throw e;
        }
        current = Channels.newOutputStream(file);
        memory.writeTo(current);
    }
}
