package io.huffstream.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffstream.reference.ReferenceDecoder;
import io.huffstream.reference.ReferenceDecoder.Outcome;
import io.huffstream.testing.Codec;
import io.huffstream.testing.Reading;
import io.huffstream.testing.Source;
import io.huffstream.testing.Threading;
import java.util.Arrays;

/**
 * The stream reader and the one-shot call must do as the reference decoder does.
 *
 * <pre>| repair | way of reading | source and threads | file |</pre>
 */
public final class StreamFuzzer {
    /** These keep frames in flight as real threads do, and give the same run every time. */
    private static final Threading[] THREADS = {Threading.NONE, Threading.DIRECT, Threading.SATURATED};

    private static final int[] AMOUNTS = {Integer.MAX_VALUE, 600, 13, 1};

    private StreamFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        byte[] file = input.length < 3 ? null : Repair.of(input[0]).apply(Arrays.copyOfRange(input, 3, input.length));
        if (file == null) {
            return;
        }
        Outcome outcome = Codec.agree(file);
        int options = input[2] & 0xFF;
        boolean concatenated = (options & 1) == 0;
        if (!concatenated) {
            outcome = ReferenceDecoder.decodeFirstStream(file);
        }
        Source source = new Source(file).giving(AMOUNTS[options >> 1 & 3]).admitting(AMOUNTS[options >> 3 & 3]);
        Codec.agree(
                outcome,
                source,
                THREADS[(options >> 5) % 3].reading().concatenated(concatenated).build(),
                Reading.values()[(input[1] & 0xFF) % Reading.values().length]);
        if (outcome.broken() == null) {
            assertEquals(outcome.end(), source.position());
        }
    }
}
