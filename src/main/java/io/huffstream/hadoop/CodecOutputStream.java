package io.huffstream.hadoop;

import io.huffstream.HuffmanCompressorOutputStream;
import io.huffstream.HuffmanParameters;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.io.compress.CompressionOutputStream;

/** Writes one stream after another to a sink: SequenceFile finishes and resets it for each record or block. */
final class CodecOutputStream extends CompressionOutputStream {
    private final HuffmanParameters parameters;
    private HuffmanCompressorOutputStream stream;

    CodecOutputStream(OutputStream sink, HuffmanParameters parameters) {
        super(sink);
        this.parameters = parameters;
        this.stream = new HuffmanCompressorOutputStream(sink, parameters);
    }

    @Override
    public void write(int value) throws IOException {
        stream.write(value);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        stream.write(bytes, offset, length);
    }

    @Override
    public void flush() throws IOException {
        stream.flush();
    }

    @Override
    public void finish() throws IOException {
        stream.finish();
    }

    /** Starts a new stream. As with Hadoop's own codecs, what was not finished is dropped. */
    @Override
    public void resetState() {
        if (!stream.isClosed()) {
            stream = new HuffmanCompressorOutputStream(out, parameters);
        }
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
