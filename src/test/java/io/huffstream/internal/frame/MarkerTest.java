package io.huffstream.internal.frame;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffstream.testing.Frame;
import io.huffstream.testing.Samples;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MarkerTest {
    private static final byte[] MARKER = Frame.marker();

    @Test
    void theScanFindsWhatAByteByByteSearchFindsInEveryRange() {
        Random random = new Random(1);
        for (int round = 0; round < 60; round++) {
            // Runs of the marker's second byte are what the scan looks for first.
            byte[] bytes = round % 3 == 0 ? Samples.NOISE.bytes(150, round) : Samples.repeat(Samples.of(0x48), 150);
            for (int piece = 0; piece < 4; piece++) {
                System.arraycopy(MARKER, 0, bytes, random.nextInt(143), 8);
                bytes[random.nextInt(150)] = (byte) (random.nextBoolean() ? 0xF5 : 0);
            }
            for (int from = 0; from < bytes.length; from += 1 + from / 16) {
                int first = search(bytes, from);
                for (int to = from; to <= bytes.length; to++) {
                    int expected = first >= 0 && first + 8 <= to ? first : -1;
                    assertEquals(expected, Marker.find(bytes, from, to));
                    assertEquals(expected, Marker.find(Arrays.copyOf(bytes, to), from, to));
                }
            }
        }
    }

    private static int search(byte[] bytes, int from) {
        for (int at = from; at + 8 <= bytes.length; at++) {
            if (Arrays.equals(bytes, at, at + 8, MARKER, 0, 8)) {
                return at;
            }
        }
        return -1;
    }
}
