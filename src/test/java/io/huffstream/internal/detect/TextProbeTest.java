package io.huffstream.internal.detect;

import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.testing.Numbers;
import io.huffstream.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TextProbeTest {
    private static byte[] prose(int length) throws IOException {
        return Arrays.copyOf(Samples.repeat(Files.readAllBytes(Path.of("LICENSE")), 2), length);
    }

    @Test
    void shortProseIsNearlyAlwaysKnownAndNothingPastItIsRead() throws IOException {
        byte[] prose = prose(16 << 10);
        int known = 0;
        for (int length = Surveyor.LEAST_LENGTH; length < prose.length; length++) {
            known += TextProbe.isShortText(Arrays.copyOf(prose, length), 0, length) ? 1 : 0;
        }
        assertThat(known).isGreaterThan(prose.length * 9 / 10);
    }

    @Test
    void aPrintableStartEndsAtTheFirstOtherByteOrAtTheMost() {
        for (int value = 0; value < 256; value++) {
            boolean printable = (value >= 32 && value < 127) || value == 9 || value == 10 || value == 13;
            for (int at = 0; at < 20; at++) {
                byte[] data = Samples.ascii("-Tildes ~~~ and spaces");
                data[1 + at] = (byte) value;
                assertThat(TextProbe.printableLength(data, 1, 19)).isEqualTo(printable ? 19 : Math.min(at, 19));
            }
        }
    }

    @Test
    void aLongFrameIsLeftToTheHistograms() throws IOException {
        assertThat(TextProbe.isShortText(prose(16 << 10), 0, 16 << 10)).isFalse();
    }

    @Test
    void aColumnOfDigitsIsNotRunningText() {
        StringBuilder column = new StringBuilder();
        new Random(1)
                .ints(500, 1_000_000, 10_000_000)
                .forEach(number -> column.append(number).append('\n'));
        assertThat(TextProbe.isShortText(Samples.ascii(column.toString()), 0, column.length()))
                .isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void numbersAfterALineOfTextAreNotText(Numbers type) throws IOException {
        byte[] data = Samples.concat(prose(9000), type.bytes(4000));
        assertThat(TextProbe.isShortText(data, 8000, 5000)).isFalse();
    }
}
