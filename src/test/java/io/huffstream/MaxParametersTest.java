package io.huffstream;

import static io.huffstream.HuffmanParameters.DEFAULT;
import static io.huffstream.HuffmanParameters.MAX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.huffstream.HuffmanParameters.Builder;
import io.huffstream.error.HuffmanMemoryLimitException;
import io.huffstream.files.FileOperation;
import io.huffstream.files.HuffmanFiles;
import io.huffstream.testing.Codec;
import io.huffstream.testing.MeteredChannel;
import io.huffstream.testing.Source;
import io.huffstream.testing.Variant;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What fields bring with them, what the user's own choices do to that, and what reading the result takes. */
class MaxParametersTest {
    private interface Reader {
        byte[] read(HuffmanReadParameters parameters) throws IOException;
    }

    private static List<Object> choices(HuffmanParameters of) {
        return List.of(of.fields(), of.matches(), of.formatVersion(), of.frameSize(), of.syncFlush(), of.level());
    }

    /** The choice is made before fields and after, and each time with and without a copy in between. */
    private static void assertWithFields(UnaryOperator<Builder> choice, Object... expected) {
        assertThat(List.of(
                        choice.apply(MAX.toBuilder()),
                        choice.apply(HuffmanParameters.builder().fields(true)),
                        choice.apply(DEFAULT.toBuilder()).fields(true),
                        choice.apply(HuffmanParameters.builder()).build().toBuilder()
                                .fields(true)))
                .allSatisfy(builder -> assertThat(choices(builder.build())).containsExactly(expected));
    }

    @Test
    void fieldsBringMatchesVersionThreeTheLargestFramesAndNoSyncFlush() {
        assertWithFields(builder -> builder, true, true, 3, 4 << 20, false, 5);
        assertThat(MAX.toString()).contains("matches=true, fields=true, formatVersion=3", "syncFlush=false");
    }

    @Test
    void whatTheUserSetsWinsThoughItIsTheUsualDefault() {
        assertWithFields(builder -> builder.matches(false), true, false, 3, 4 << 20, false, 5);
        assertWithFields(builder -> builder.frameSize(256 << 10), true, true, 3, 256 << 10, false, 5);
        assertWithFields(builder -> builder.syncFlush(true), true, true, 3, 4 << 20, true, 5);
        assertWithFields(builder -> builder.level(9), true, true, 3, 4 << 20, false, 9);
    }

    @Test
    void whatFieldsBroughtGoesWithThem() {
        assertThat(choices(MAX.toBuilder().fields(false).build()))
                .isEqualTo(choices(DEFAULT))
                .containsExactly(false, false, 2, 256 << 10, true, 5);
    }

    @Test
    void versionThreeBringsNothingElse() {
        assertThat(choices(DEFAULT.toBuilder().formatVersion(3).build()))
                .containsExactly(false, false, 3, 256 << 10, true, 5);
    }

    @Test
    void fieldsInAnOlderVersionAreRefusedWhicheverIsSetFirst() {
        for (int version = 1; version <= 2; version++) {
            HuffmanParameters older = DEFAULT.toBuilder().formatVersion(version).build();
            for (Builder both :
                    List.of(older.toBuilder().fields(true), MAX.toBuilder().formatVersion(version))) {
                assertThatIllegalArgumentException()
                        .isThrownBy(both::build)
                        .withMessage("format version " + version + " cannot hold fields; they need version 3");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1,false,124", "2,false,124", "3,false,304", "3,true,304"})
    void everyReaderHoldsAFrameToTheNeedOfItsVersion(int version, boolean fields, int kibibytes) throws IOException {
        byte[] table = Variant.HUFFMAN_MAX.text(20 << 10);
        byte[] file = Codec.compress(
                table, DEFAULT.toBuilder().formatVersion(version).fields(fields).build());
        for (Reader reader : List.<Reader>of(
                limit -> new HuffmanCompressorInputStream(new Source(file), limit).readAllBytes(),
                limit -> new HuffmanDecompressor(limit).decompress(file),
                limit -> new HuffmanRangeInputStream(new Source(file), 0, file.length, limit).readAllBytes(),
                limit -> Channels.newInputStream(new HuffmanSeekableByteChannel(new MeteredChannel(file), limit))
                        .readAllBytes(),
                limit -> salvage(file, limit))) {
            assertThat(reader.read(memory(kibibytes))).isEqualTo(table);
            assertThatThrownBy(() -> reader.read(memory(kibibytes - 1)))
                    .isInstanceOf(HuffmanMemoryLimitException.class)
                    .hasMessageContaining("needs " + kibibytes + " KiB");
        }
    }

    @Test
    void aFullFrameNeedsTheStatedMemory() {
        byte[] file = Codec.compress(new byte[MAX.frameSize()], MAX);
        assertThatThrownBy(() -> new HuffmanDecompressor(memory(49_215)).decompress(file))
                .hasMessageContaining("needs 49216 KiB");
    }

    private static HuffmanReadParameters memory(int kibibytes) {
        return HuffmanReadParameters.builder().memoryLimitKiB(kibibytes).build();
    }

    private static byte[] salvage(byte[] file, HuffmanReadParameters parameters) throws IOException {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        HuffmanFiles.builder().readParameters(parameters).build().run(FileOperation.SALVAGE, new Source(file), output);
        return output.toByteArray();
    }
}
