package example;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SequenceWriter;
import io.huffstream.HuffmanCompressorStreamFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

public final class JsonLines {
    private static final CompressorStreamFactory CODECS = new HuffmanCompressorStreamFactory();
    private static final ObjectMapper JSON = new ObjectMapper();

    public static void write(Path file, Iterable<?> values) throws IOException {
        try (OutputStream sink = Files.newOutputStream(file);
                OutputStream out = CODECS.createCompressorOutputStream("huffman-max", sink);
                SequenceWriter lines =
                        JSON.writer().withRootValueSeparator("\n").writeValues(out)) {
            for (Object value : values) {
                lines.write(value);
            }
        }
    }

    public static <T> void read(Path file, Class<T> type, Consumer<T> each) throws IOException {
        try (InputStream source = Files.newInputStream(file);
                InputStream in = CODECS.createCompressorInputStream("huffman-max", source);
                MappingIterator<T> values = JSON.readerFor(type).readValues(in)) {
            while (values.hasNextValue()) {
                each.accept(values.nextValue());
            }
        }
    }
}
