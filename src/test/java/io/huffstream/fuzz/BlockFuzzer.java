package io.huffstream.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffstream.error.HuffmanException;
import io.huffstream.internal.bits.BodyCursor;
import io.huffstream.internal.body.BodyDecoder;
import io.huffstream.reference.Body;
import io.huffstream.reference.Header;
import io.huffstream.reference.Layout;
import io.huffstream.reference.Refusal;
import io.huffstream.reference.Rule.Broken;
import io.huffstream.testing.Codec;
import io.huffstream.testing.RandomFrames;
import io.huffstream.testing.Samples;
import java.util.Arrays;
import java.util.List;

/**
 * The decoder of bodies, with no checksum before or behind it, must do as the reference decoder does.
 *
 * <pre>| form | decoded length:2 | body |</pre>
 *
 * <p>The form's low five bits pick the layout. The others are 0 for version 1, 1 for version 2, 2 to 5 for its
 * sections, and more for those of version 3.
 */
public final class BlockFuzzer {
    private static final List<Layout> LAYOUTS = RandomFrames.allLayouts();

    private static final long OFFSET = 1000;
    private static final int SECTIONS_OF_VERSION_3 = 6;

    private BlockFuzzer() {}

    /** The input that stands for a frame's body. */
    public static byte[] input(Header header, byte[] file) {
        int form = kind(header) << 5 | LAYOUTS.indexOf(header.layout());
        int length = header.decodedLength();
        return Samples.concat(
                Samples.of(form, length, length >> 8), Arrays.copyOfRange(file, header.end(), header.frameEnd()));
    }

    /** Without sections, a body of version 3 is one of version 2. */
    private static int kind(Header header) {
        if (header.inSections()) {
            return header.version() == 2 ? 2 : SECTIONS_OF_VERSION_3;
        }
        return header.version() == 1 ? 0 : 1;
    }

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length < 3) {
            return;
        }
        Layout layout = LAYOUTS.get(input[0] & 31);
        int kind = (input[0] & 0xFF) >> 5;
        int version = kind == 0 ? 1 : kind < SECTIONS_OF_VERSION_3 ? 2 : 3;
        boolean inSections = kind >= 2;
        byte[] blocks = Arrays.copyOfRange(input, 3, input.length);
        int length = input[1] & 0xFF | (input[2] & 0xFF) << 8;
        byte[] expected = null;
        Refusal refusal = null;
        try {
            expected = new Body(blocks, version, inSections, layout, length).decoded();
        } catch (Broken e) {
            refusal = e.rule().refusal();
        }

        // Without margins the JVM catches a step outside the arrays. With them, and a used decoder, nothing may change.
        for (int size : new int[] {0, 67}) {
            byte[] margin = new byte[size];
            Arrays.fill(margin, (byte) 0xFF);
            byte[] body = Samples.concat(margin, blocks, margin);
            byte[] target = new byte[length + 2 * size];
            Arrays.fill(target, (byte) 0xFF);
            HuffmanException failure = null;
            try {
                BodyCursor in = new BodyCursor(body, size, size + blocks.length, OFFSET);
                BodyDecoder.decode(in, version, inSections ? null : convert(layout), null, target, size, length);
            } catch (HuffmanException e) {
                failure = e;
                assertTrue(e.offset() >= OFFSET && e.offset() <= OFFSET + blocks.length, e::toString);
            }
            assertEquals(refusal, Codec.refusal(failure));
            byte[] middle = refusal == null ? expected : Arrays.copyOfRange(target, size, size + length);
            assertArrayEquals(Samples.concat(margin, middle, margin), target);
        }
    }

    private static io.huffstream.internal.planes.Layout convert(Layout layout) {
        return layout.width() == 1
                ? io.huffstream.internal.planes.Layout.PLAIN
                : io.huffstream.internal.planes.Layout.fromByte(layout.toByte());
    }
}
