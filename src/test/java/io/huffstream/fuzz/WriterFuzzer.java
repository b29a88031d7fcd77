package io.huffstream.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffstream.HuffmanCompressor;
import io.huffstream.HuffmanParameters;
import io.huffstream.reference.Header;
import io.huffstream.reference.ReferenceDecoder.Outcome;
import io.huffstream.testing.Codec;
import java.util.Arrays;

/**
 * Both decoders must restore what the writer makes, which keeps to its bound and has no marker but those of its frames.
 *
 * <pre>| level | plane width | frame size | data |</pre>
 */
public final class WriterFuzzer {
    private static final int[] WIDTHS = {0, 1, 2, 4, 8};

    private WriterFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length < 3) {
            return;
        }
        HuffmanCompressor compressor = new HuffmanCompressor(HuffmanParameters.builder()
                .level(1 + (input[0] & 0xFF) % 9)
                .planeWidth(WIDTHS[(input[1] & 0xFF) % WIDTHS.length])
                .frameSize(64 + 401 * (input[2] & 0xFF))
                .build());
        byte[] data = Arrays.copyOfRange(input, 3, input.length);
        byte[] file = compressor.compress(data);
        Outcome outcome = Codec.assertDecodes(file, data);
        assertTrue(file.length <= compressor.maxCompressedLength(data.length));
        assertEquals(outcome.headers().stream().map(Header::start).toList(), Repair.markers(file));
    }
}
