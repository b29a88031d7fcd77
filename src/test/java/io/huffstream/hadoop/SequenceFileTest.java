package io.huffstream.hadoop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffstream.FramedFile;
import io.huffstream.error.HuffmanException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.BytesWritable;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.io.SequenceFile;
import org.apache.hadoop.io.SequenceFile.CompressionType;
import org.apache.hadoop.io.SequenceFile.Reader;
import org.apache.hadoop.io.SequenceFile.Writer;
import org.apache.hadoop.io.Writable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SequenceFileTest {
    private static final List<BytesWritable> VALUES = IntStream.range(0, 300)
            .mapToObj(i -> new BytesWritable(FramedFile.letters(i == 77 ? 600_000 : i * 7, i)))
            .toList();

    private final Configuration conf = new Configuration();
    private java.nio.file.Path file;

    @BeforeEach
    void useManyBlocks(@TempDir java.nio.file.Path folder) {
        conf.setInt("io.seqfile.compress.blocksize", 20_000);
        file = folder.resolve("records.seq");
    }

    private void write(CompressionType type, List<? extends Writable> values) throws IOException {
        try (FSDataOutputStream out = new FSDataOutputStream(Files.newOutputStream(file), null);
                Writer writer = SequenceFile.createWriter(
                        conf,
                        Writer.stream(out),
                        Writer.keyClass(IntWritable.class),
                        Writer.valueClass(values.get(0).getClass()),
                        Writer.compression(type, new HuffmanCodec()))) {
            for (int i = 0; i < values.size(); i++) {
                writer.append(new IntWritable(i), values.get(i));
            }
        }
    }

    private Reader open() throws IOException {
        return new Reader(conf, Reader.file(new Path(file.toUri())));
    }

    private List<BytesWritable> readAll() throws IOException {
        List<BytesWritable> values = new ArrayList<>();
        try (Reader reader = open()) {
            IntWritable key = new IntWritable();
            for (BytesWritable value = new BytesWritable(); reader.next(key, value); value = new BytesWritable()) {
                assertEquals(values.size(), key.get());
                values.add(value);
            }
        }
        return values;
    }

    @ParameterizedTest
    @EnumSource(names = {"RECORD", "BLOCK"})
    void recordsComeBackFromASmallerFileThatNamesTheCodec(CompressionType type) throws IOException {
        write(type, VALUES);
        assertEquals(VALUES, readAll());
        assertThat(Files.size(file))
                .isLessThan(VALUES.stream().mapToLong(BytesWritable::getLength).sum() * 6 / 10);
        assertThat(new String(Files.readAllBytes(file), 0, 200, StandardCharsets.ISO_8859_1))
                .contains("io.huffstream.hadoop.HuffmanCodec");
    }

    @ParameterizedTest
    @EnumSource(names = {"RECORD", "BLOCK"})
    void aReaderCanStartInTheMiddleAndSkipValues(CompressionType type) throws IOException {
        write(type, VALUES);
        try (Reader reader = open()) {
            reader.sync(1000);
            IntWritable key = new IntWritable();
            BytesWritable value = new BytesWritable();
            while (reader.next(key)) {
                if (key.get() % 13 == 0) {
                    reader.getCurrentValue(value);
                    assertEquals(VALUES.get(key.get()), value);
                }
            }
            assertEquals(VALUES.get(299), value);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RECORD", "BLOCK"})
    void valuesOfNoBytesComeBack(CompressionType type) throws IOException {
        write(type, List.of(NullWritable.get(), NullWritable.get()));
        List<Integer> keys = new ArrayList<>();
        try (Reader reader = open()) {
            for (IntWritable key = new IntWritable(); reader.next(key, NullWritable.get()); ) {
                keys.add(key.get());
            }
        }
        assertThat(keys).containsExactly(0, 1);
    }

    @ParameterizedTest
    @EnumSource(names = {"RECORD", "BLOCK"})
    void aDamagedValueFailsTheRead(CompressionType type) throws IOException {
        write(type, VALUES);
        byte[] bytes = Files.readAllBytes(file);
        bytes[100_000] ^= 1;
        Files.write(file, bytes);
        assertThatThrownBy(this::readAll).isInstanceOf(HuffmanException.class);
    }
}
