package io.huffstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.huffstream.error.CorruptStreamException;
import io.huffstream.testing.Allocation;
import io.huffstream.testing.Codec;
import io.huffstream.testing.Samples;
import io.huffstream.testing.Threading;
import io.huffstream.testing.Variant;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link HuffmanDecompressor#decompress(byte[])} on input whose headers claim more than it would believe. */
class HighRatioTest {
    private static final int FRAME = 256 << 10;
    private static final byte[] LOG = Samples.repeat(Samples.TEXT.bytes(1001), 20_003);
    private static final byte[] FILE = Variant.HUFFMAN_LZ.compress(LOG, FRAME);

    @ParameterizedTest
    @EnumSource(names = {"NONE", "OWN_POOL"})
    void itComesBackAlsoWithAnEmptyStreamBehindIt(Threading threading) throws IOException {
        HuffmanDecompressor decompressor =
                new HuffmanDecompressor(threading.reading().build());
        assertArrayEquals(LOG, decompressor.decompress(FILE));
        assertArrayEquals(LOG, decompressor.decompress(Samples.concat(FILE, Codec.compress(new byte[0]))));
    }

    @Test
    void eachFrameIsDecodedOnce() throws IOException {
        // A worker that runs at once is asked for anew with every frame but the first.
        AtomicInteger decoded = new AtomicInteger(1);
        HuffmanReadParameters counting = HuffmanReadParameters.builder()
                .threads(2)
                .executor(worker -> {
                    decoded.incrementAndGet();
                    worker.run();
                })
                .build();
        new HuffmanDecompressor(counting).decompress(FILE);
        assertThat(decoded).hasValue(LOG.length / FRAME + 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 40})
    void aFalseClaimAllocatesInProportionToWhatWasTrue(int trueFrames) {
        byte[] sound = Codec.compress(new byte[FRAME]);
        byte[] unsound = sound.clone();
        unsound[unsound.length - 1] = 1;
        byte[] file = Samples.concat(Samples.repeat(sound, trueFrames), Samples.repeat(unsound, 400));
        assertThat(Allocation.of(() ->
                        assertThrows(CorruptStreamException.class, () -> new HuffmanDecompressor().decompress(file))))
                .isLessThan((5 << 20) + 6L * trueFrames * FRAME);
    }
}
