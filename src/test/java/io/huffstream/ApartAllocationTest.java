package io.huffstream;

import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.testing.Allocation;
import io.huffstream.testing.FewValues;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a long stream allocates for each further frame of arrays that become palettes or gaps. */
class ApartAllocationTest {
    private static final int FRAME = 4 << 20;
    private static final int FRAMES = 3;

    // Each of these is one part in so many of a frame.
    /** The search for columns makes small records, of which a compiled JVM spares many. */
    private static final int SHARE_IN_ALL = 3;

    private static final int SHARE_OF_VERSION_3 = 8;

    private record Cost(long allocated, int size) {}

    @ParameterizedTest
    @EnumSource
    void aFurtherFrameAllocatesLittleMoreThanInVersion2(FewValues kind) throws IOException {
        check(kind.bytes(FRAMES * FRAME));
    }

    @Test
    void theTablesOfALargePaletteAreKept() throws IOException {
        check(FewValues.ids(new Random(1), 100_000).array(FRAMES * FRAME));
    }

    @Test
    void theSearchForRowsKeepsItsArrays() throws IOException {
        HuffmanParameters thorough = HuffmanParameters.builder()
                .formatVersion(3)
                .frameSize(FRAME)
                .level(7)
                .build();
        Cost cost = cost(FewValues.WIDENED_DECIMALS.bytes(FRAMES * FRAME), thorough);
        assertThat(cost.allocated).isLessThan(FRAME / SHARE_IN_ALL);
    }

    private static void check(byte[] data) throws IOException {
        Cost before = cost(
                data, HuffmanParameters.builder().matches(true).frameSize(FRAME).build());
        Cost apart = cost(data, HuffmanParameters.MAX);
        assertThat(apart.size).isLessThan(before.size);
        assertThat(apart.allocated)
                .isLessThan(FRAME / SHARE_IN_ALL)
                .isLessThan(before.allocated + FRAME / SHARE_OF_VERSION_3);
    }

    /** Counts what the last frame allocates. */
    private static Cost cost(byte[] data, HuffmanParameters parameters) throws IOException {
        ByteArrayOutputStream sink = new ByteArrayOutputStream(data.length);
        try (HuffmanCompressorOutputStream out = new HuffmanCompressorOutputStream(sink, parameters)) {
            out.write(data, 0, FRAME);
            int[] frame = {1};
            long allocated = Allocation.of(() -> out.write(data, FRAME * frame[0]++, FRAME));
            return new Cost(allocated, sink.size());
        }
    }
}
