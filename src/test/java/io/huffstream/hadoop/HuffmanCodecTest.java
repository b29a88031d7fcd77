package io.huffstream.hadoop;

import static io.huffstream.FramedFile.letters;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.huffstream.FramedFile;
import io.huffstream.FramedFile.Piece;
import io.huffstream.HuffmanCompressorOutputStream;
import io.huffstream.HuffmanParameters;
import io.huffstream.error.NotHuffmanException;
import io.huffstream.testing.Samples;
import io.huffstream.testing.Variant;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.DataInputBuffer;
import org.apache.hadoop.io.compress.CodecPool;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.io.compress.CompressionInputStream;
import org.apache.hadoop.io.compress.CompressionOutputStream;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.Decompressor;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;
import org.apache.hadoop.io.compress.SplittableCompressionCodec.READ_MODE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HuffmanCodecTest {
    private final Configuration conf = new Configuration(false);
    private final HuffmanCodec codec = new HuffmanCodec();
    private final ByteArrayOutputStream sink = new ByteArrayOutputStream();

    private CompressionCodec found() {
        return new CompressionCodecFactory(conf).getCodec(new Path("logs.txt.huf"));
    }

    private static byte[] streamed(byte[] data, HuffmanParameters.Builder parameters) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new HuffmanCompressorOutputStream(bytes, parameters.build())) {
            out.write(data);
        }
        return bytes.toByteArray();
    }

    @Test
    void hadoopFindsItBySuffixAndByNameWithNoSetting() {
        assertThat(found()).isInstanceOf(HuffmanCodec.class);
        assertThat(new CompressionCodecFactory(conf).getCodecByName("huffman")).isInstanceOf(HuffmanCodec.class);
    }

    @Test
    void itWritesWhatTheStreamWritesAtTheConfiguredLevelAndFrameSize() throws IOException {
        byte[] data = letters(200_000, 1);
        for (int i = 0; i < data.length; i++) {
            data[i] += (byte) (i / 6144 * 16);
        }
        conf.set("io.compression.codec.huffman.level", "9");
        conf.set("io.compression.codec.huffman.framesize", "64k");
        try (OutputStream out = found().createOutputStream(sink)) {
            out.write(data);
        }
        assertThat(sink.toByteArray())
                .isEqualTo(streamed(data, HuffmanParameters.builder().level(9).frameSize(65_536)))
                .isNotEqualTo(streamed(data, HuffmanParameters.builder().frameSize(65_536)));
    }

    @ParameterizedTest
    @CsvSource({
        "level,0",
        "level,best",
        "framesize,63",
        "framesize,5m",
        "framesize,4g",
        "framesize,big",
        "framesize,''",
        "matches,yes",
        "matches,1",
        "matches,''",
        "formatversion,0",
        "formatversion,4",
        "max,yes",
        "formatversion,1.0"
    })
    void aBadSettingFailsOnlyAWriterAndIsNamed(String setting, String value) {
        String key = "io.compression.codec.huffman." + setting;
        conf.set(key, value);
        CompressionCodec configured = found();
        assertThatThrownBy(() -> configured.createOutputStream(sink))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith(key + " must be")
                .hasMessageEndingWith("not '" + value + "'");
    }

    @ParameterizedTest
    @CsvSource({",,262144", "false,,262144", "true,,1048576", "' TRUE ',,1048576", "true,256k,262144", "true,64k,65536"
    })
    void withMatchesAFrameIsOneMebibyteUnlessASizeIsSet(String matches, String size, int expected) throws IOException {
        byte[] data = Samples.repeat(letters(1000, 5), 1100);
        if (matches != null) {
            conf.set("io.compression.codec.huffman.matches", matches);
        }
        if (size != null) {
            conf.set("io.compression.codec.huffman.framesize", size);
        }
        try (OutputStream out = found().createOutputStream(sink)) {
            out.write(data);
        }
        boolean wanted = matches != null && !matches.equals("false");
        assertArrayEquals(
                streamed(data, HuffmanParameters.builder().matches(wanted).frameSize(expected)), sink.toByteArray());
        assertThat(codec.createInputStream(new ByteArrayInputStream(sink.toByteArray())))
                .hasBinaryContent(data);
    }

    @Test
    void formatVersionOneHoldsForEveryStreamAndRefusesMatches() throws IOException {
        byte[] data = letters(1000, 6);
        conf.set("io.compression.codec.huffman.formatversion", "1");
        try (CompressionOutputStream out = found().createOutputStream(sink)) {
            out.write(data);
            out.finish();
            out.resetState();
            out.write(data);
        }
        assertArrayEquals(
                Samples.repeat(streamed(data, HuffmanParameters.builder().formatVersion(1)), 2), sink.toByteArray());

        conf.set("io.compression.codec.huffman.matches", "true");
        assertThatThrownBy(() -> found().createOutputStream(sink))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("io.compression.codec.huffman.matches needs format version 2, but"
                        + " io.compression.codec.huffman.formatversion is 1");
    }

    private byte[] written(byte[] data) throws IOException {
        sink.reset();
        try (OutputStream out = found().createOutputStream(sink)) {
            out.write(data);
            out.flush();
        }
        return sink.toByteArray();
    }

    @Test
    void maxWritesWhatTheLibraryDoesAndTheOtherSettingsWin() throws IOException {
        byte[] table = Variant.HUFFMAN_MAX.text(50_000);
        HuffmanParameters.Builder expected = HuffmanParameters.MAX.toBuilder();
        conf.set("io.compression.codec.huffman.max", "true");
        assertArrayEquals(streamed(table, expected), written(table));

        conf.set("io.compression.codec.huffman.level", "1");
        conf.set("io.compression.codec.huffman.framesize", "16k");
        conf.set("io.compression.codec.huffman.matches", "false");
        assertArrayEquals(streamed(table, expected.level(1).frameSize(16 << 10).matches(false)), written(table));

        conf.set("io.compression.codec.huffman.syncflush", "true");
        assertThat(new FramedFile(table, written(table)).frames())
                .map(frame -> frame.header().decodedLength())
                .containsExactly(16_384, 16_384, 16_384, 848, 0);
        assertThat(codec.createInputStream(new ByteArrayInputStream(sink.toByteArray())))
                .hasBinaryContent(table);
    }

    @Test
    void versionThreeCanBeHadAloneAndMaxRefusesAnOlderOne() throws IOException {
        byte[] data = letters(1000, 7);
        conf.set("io.compression.codec.huffman.syncflush", "false");
        conf.set("io.compression.codec.huffman.max", "false");
        assertArrayEquals(streamed(data, HuffmanParameters.builder().formatVersion(2)), written(data));
        conf.set("io.compression.codec.huffman.formatversion", "3");
        assertArrayEquals(streamed(data, HuffmanParameters.builder().formatVersion(3)), written(data));

        conf.set("io.compression.codec.huffman.max", " TRUE ");
        for (int version = 1; version <= 2; version++) {
            conf.setInt("io.compression.codec.huffman.formatversion", version);
            assertThatThrownBy(() -> found().createOutputStream(sink))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessage("io.compression.codec.huffman.max needs format version 3, but"
                            + " io.compression.codec.huffman.formatversion is " + version);
        }
    }

    @Test
    void pooledCodersCanBeBorrowedAndReturnedAgainAndAgain() throws IOException {
        for (int round = 0; round < 5; round++) {
            byte[] data = letters(100_000 * round, round);
            sink.reset();
            Compressor compressor = CodecPool.getCompressor(codec, conf);
            assertThat(compressor).isInstanceOf(codec.getCompressorType());
            compressor.reset();
            try (OutputStream out = codec.createOutputStream(sink, compressor)) {
                out.write(data);
            }
            CodecPool.returnCompressor(compressor);

            Decompressor decompressor = CodecPool.getDecompressor(codec);
            assertThat(decompressor).isInstanceOf(codec.getDecompressorType());
            decompressor.reset();
            try (InputStream in = codec.createInputStream(new ByteArrayInputStream(sink.toByteArray()), decompressor)) {
                assertArrayEquals(data, in.readAllBytes());
            }
            CodecPool.returnDecompressor(decompressor);
        }
        assertThat(CodecPool.getLeasedCompressorsCount(codec)).isZero();
        assertThat(CodecPool.getLeasedDecompressorsCount(codec)).isZero();
    }

    @Test
    void aPlaceholderRefusesDataInsteadOfLosingIt() {
        assertThatThrownBy(() -> codec.createCompressor().setInput(new byte[1], 0, 1))
                .hasMessageContaining("createOutputStream");
    }

    @Test
    void finishEndsAStreamOnceAndResetStartsTheNext() throws IOException {
        FramedFile first = FramedFile.of(letters(500, 2), 1000);
        FramedFile second = FramedFile.of(new byte[] {7}, 1000);
        CompressionOutputStream out = codec.createOutputStream(sink);
        out.resetState();
        assertThat(sink.size()).isZero();
        out.write(first.plain());
        out.finish();
        out.finish();
        assertThatThrownBy(() -> out.write(1)).hasMessage("the stream is finished");
        out.resetState();
        out.write(7);
        out.close();
        out.resetState();
        assertThatThrownBy(() -> out.write(1)).hasMessage("the stream is closed");

        FramedFile both = FramedFile.cat(first, second);
        assertThat(sink.toByteArray()).isEqualTo(both.bytes());
        assertThat(codec.createInputStream(new ByteArrayInputStream(both.bytes())))
                .hasBinaryContent(both.plain());
    }

    @Test
    void aFlushMakesAllThatWasWrittenReadable() throws IOException {
        OutputStream out = codec.createOutputStream(sink);
        out.write(200);
        out.flush();
        assertThat(codec.createInputStream(new ByteArrayInputStream(sink.toByteArray()))
                        .read())
                .isEqualTo(200);
    }

    @Test
    void aSettingMakesFlushesLeaveTheBytesAlone() throws IOException {
        conf.set("io.compression.codec.huffman.syncflush", "false");
        byte[] data = letters(300, 4);
        try (OutputStream out = found().createOutputStream(sink)) {
            for (byte letter : data) {
                out.write(letter);
                out.flush();
            }
        }
        assertThat(sink.toByteArray()).isEqualTo(streamed(data, HuffmanParameters.builder()));

        conf.set("io.compression.codec.huffman.syncflush", "no");
        assertThatThrownBy(() -> found().createOutputStream(sink))
                .hasMessage("io.compression.codec.huffman.syncflush must be true or false, not 'no'");
    }

    @Test
    void aResetForgetsBothUnreadBytesAndAFailure() throws IOException {
        DataInputBuffer source = new DataInputBuffer();
        CompressionInputStream in = codec.createInputStream(source);
        assertThat(in.read(new byte[0])).isZero();
        source.reset(letters(20, 3), 20);
        Throwable failure = catchThrowable(in::read);
        assertThat(failure).isInstanceOf(NotHuffmanException.class);
        assertThatThrownBy(in::read).isSameAs(failure);

        for (byte first = 1; first < 3; first++) {
            byte[] bytes = FramedFile.of(new byte[] {first, 9}, 64).bytes();
            source.reset(bytes, bytes.length);
            in.resetState();
            assertThat(in.read()).isEqualTo(first);
            assertThat(in.available()).isOne();
        }
        in.close();
        assertThatThrownBy(in::read).hasMessage("the stream is closed");
    }

    @Test
    void aSplitsPositionPassesItsEndWithTheFirstByteOfTheNext(@TempDir java.nio.file.Path folder) throws IOException {
        FramedFile file = FramedFile.of(letters(300, 4), 100);
        List<Piece> frames = file.frames();
        Path path = new Path(Files.write(folder.resolve("a.huf"), file.bytes()).toUri());
        int end = frames.get(2).at();
        try (SplitCompressionInputStream in =
                codec.createInputStream(FileSystem.getLocal(conf).open(path), null, 5, end, READ_MODE.BYBLOCK)) {
            assertThat(List.of(in.getAdjustedStart(), in.getPos(), in.getAdjustedEnd()))
                    .containsExactly(5L, 5L, (long) end);
            assertThat(in.read(new byte[300])).isEqualTo(100);
            assertThat(in.getPos()).isEqualTo(frames.get(1).at() + 1);
            assertThat(in.read()).isEqualTo(file.plain()[200]);
            assertThat(in.getPos()).isEqualTo(end + 1);
        }
    }

    @Test
    void aSplitOfASourceThatCannotSeekIsRefused() {
        assertThatThrownBy(() -> codec.createInputStream(InputStream.nullInputStream(), null, 1, 2, READ_MODE.BYBLOCK))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("Seekable");
    }
}
