package io.huffstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.huffstream.testing.Codec;
import io.huffstream.testing.Samples;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

class ParametersTest {
    @Test
    void theDefaultsAreAsDocumented() {
        assertThat(HuffmanParameters.DEFAULT)
                .hasToString("HuffmanParameters[level=5, frameSize=262144, planeWidth=0, matches=false,"
                        + " formatVersion=2, threads=1]");
        assertThat(HuffmanReadParameters.DEFAULT)
                .hasToString("HuffmanReadParameters[concatenated=true, memoryLimitKiB=-1, maxDecodedSize="
                        + Long.MAX_VALUE + ", threads=1]");
    }

    @Test
    void eachValueOutOfRangeIsRefusedByName() {
        HuffmanParameters.Builder writing = HuffmanParameters.builder();
        HuffmanReadParameters.Builder reading = HuffmanReadParameters.builder();
        assertRange(writing::level, "level", List.of(1, 9), 0, 10);
        assertRange(writing::frameSize, "frame size", List.of(64, 4 << 20), 63, (4 << 20) + 1);
        assertRange(writing::planeWidth, "plane width", List.of(0, 1, 3, 24, 255), -1, 256, Integer.MIN_VALUE);
        assertRange(writing::formatVersion, "format version", List.of(1, 2, 3), 0, 4);
        assertRange(writing::threads, "threads", List.of(0, 256), -1, 257);
        assertRange(reading::threads, "threads", List.of(0, 256), -1, 257);
        assertRange(reading::memoryLimitKiB, "memory limit", List.of(-1, 0), -2);
        assertRange(reading::maxDecodedSize, "decoded size", List.of(0), -1);
        assertThrows(NullPointerException.class, () -> writing.executor(null));
        assertThrows(NullPointerException.class, () -> reading.executor(null));
    }

    private static void assertRange(IntConsumer setter, String name, List<Integer> allowed, int... refused) {
        allowed.forEach(setter::accept);
        for (int value : refused) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> setter.accept(value))
                    .withMessageContaining(name)
                    .withMessageEndingWith("not " + value);
        }
    }

    @Test
    void withMatchesAFrameIsOneMebibyteUnlessASizeWasSet() {
        HuffmanParameters matching =
                HuffmanParameters.DEFAULT.toBuilder().matches(true).build();
        assertEquals(1 << 20, matching.frameSize());
        assertEquals(1 << 20, matching.toBuilder().level(1).build().frameSize());
        assertEquals(256 << 10, matching.toBuilder().matches(false).build().frameSize());

        HuffmanParameters sized =
                HuffmanParameters.builder().frameSize(256 << 10).build();
        assertEquals(256 << 10, sized.toBuilder().matches(true).build().frameSize());
        assertEquals(
                256 << 10, matching.toBuilder().frameSize(256 << 10).build().frameSize());
    }

    @Test
    void whatVersionOneCannotHoldIsRefusedWhicheverIsSetFirst() {
        HuffmanParameters old = HuffmanParameters.builder().formatVersion(1).build();
        HuffmanParameters matching = HuffmanParameters.builder().matches(true).build();
        for (HuffmanParameters.Builder both :
                List.of(old.toBuilder().matches(true), matching.toBuilder().formatVersion(1))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(both::build)
                    .withMessageContainingAll("version 1", "matches");
        }
        for (int width = 0; width <= 255; width++) {
            HuffmanParameters.Builder builder = old.toBuilder().planeWidth(width);
            if (List.of(0, 1, 2, 4, 8).contains(width)) {
                assertEquals(1, builder.build().formatVersion());
            } else {
                assertThatIllegalArgumentException()
                        .isThrownBy(builder::build)
                        .withMessageEndingWith(width + " needs version 2");
            }
        }
    }

    @Test
    void zeroThreadsOrAnExecutorMeanOneAProcessor() {
        int processors = Math.min(256, Runtime.getRuntime().availableProcessors());
        assertEquals(processors, HuffmanParameters.builder().threads(0).build().threads());
        assertEquals(
                processors,
                HuffmanReadParameters.builder().executor(Runnable::run).build().threads());
    }

    @Test
    void aCopyKeepsEveryValueAndItsBuilderCannotChangeIt() throws IOException {
        List<Runnable> tasks = new ArrayList<>();
        HuffmanParameters.Builder builder = HuffmanParameters.builder()
                .level(2)
                .frameSize(100)
                .planeWidth(4)
                .threads(3)
                .executor(tasks::add);
        HuffmanParameters writing = builder.build();
        builder.level(9);
        writing = writing.toBuilder().build();
        assertThat(List.of(writing.level(), writing.frameSize(), writing.planeWidth(), writing.threads()))
                .containsExactly(2, 100, 4, 3);
        byte[] file = Codec.compress(Samples.TEXT.bytes(2000), writing);
        assertThat(tasks).hasSize(2);

        HuffmanReadParameters reading = HuffmanReadParameters.builder()
                .concatenated(false)
                .memoryLimitKiB(900)
                .maxDecodedSize(5000)
                .threads(4)
                .executor(tasks::add)
                .build()
                .toBuilder()
                .build();
        assertThat(List.of(
                        reading.concatenated(), reading.memoryLimitKiB(), reading.maxDecodedSize(), reading.threads()))
                .isEqualTo(List.of(false, 900, 5000L, 4));
        assertThat(new HuffmanDecompressor(reading).decompress(file)).hasSize(2000);
        assertThat(tasks).hasSize(2 + 3);
    }
}
