package io.huffstream.fuzz;

import io.huffstream.HuffmanParameters;
import io.huffstream.testing.Codec;
import java.util.Arrays;
import java.util.List;

/**
 * Both decoders must restore what the writer makes, which keeps to its bound and has no marker but those of its frames.
 *
 * <pre>| level, version, matches, fields and whether a width is forced | plane width | frame size | data |</pre>
 */
public final class WriterFuzzer {
    private static final List<HuffmanParameters> WRITERS =
            List.of(HuffmanParameters.DEFAULT, Codec.MATCHES, Codec.VERSION_1);

    /** From this first byte on, version 3 stands in for version 2. */
    static final int VERSION_3 = 162;

    /** From this one on, fields are looked for too. */
    static final int FIELDS = 243;

    private WriterFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length < 3) {
            return;
        }
        int choice = input[0] & 0xFF;
        HuffmanParameters writer = WRITERS.get(choice / 9 % 3);
        int width = writer.formatVersion() == 1 ? 1 << (input[1] & 3) : input[1] & 0xFF;
        Codec.roundTripSafely(
                Arrays.copyOfRange(input, 3, input.length),
                writer.toBuilder()
                        .formatVersion(choice >= VERSION_3 && writer.formatVersion() == 2 ? 3 : writer.formatVersion())
                        .fields(choice >= FIELDS)
                        .level(1 + choice % 9)
                        .planeWidth(choice / 27 % 3 == 2 ? width : 0)
                        .frameSize(64 + 401 * (input[2] & 0xFF))
                        .build());
    }
}
