package io.huffstream;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffstream.testing.Codec;
import io.huffstream.testing.Records;
import io.huffstream.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The seekable channel and byte ranges against a plain array. */
class SeekPropertiesTest {
    /** Its frames shrink by very different amounts, so that interpolation misses. */
    private static final byte[] POOL = Samples.concat(
            Samples.MIXED.bytes(130_000),
            Samples.PHRASES.bytes(40_000),
            Records.of(Records.Kind.WALK, 2, 3).bytes(30_000),
            Samples.MIXED.bytes(200_000, 2));

    record Stream(int from, int length, int frameSize, HuffmanParameters writer) {
        byte[] bytes() {
            return Arrays.copyOfRange(POOL, from, from + length);
        }
    }

    /** A read from so many thousandths into the data; or, if that is negative, from where the last one ended. */
    record Read(int thousandths, int length, boolean askSize) {}

    private static Arbitrary<Integer> upTo(int most) {
        return Arbitraries.integers().between(0, most).withDistribution(RandomDistribution.uniform());
    }

    @Provide
    Arbitrary<List<Stream>> streams() {
        return Combinators.combine(
                        upTo(200_000),
                        Arbitraries.oneOf(upTo(2), upTo(3000), upTo(200_000)),
                        Arbitraries.of(64, 333, 1024, 5000, 70_000),
                        Arbitraries.of(
                                Codec.VERSION_1, HuffmanParameters.DEFAULT, Codec.MATCHES, HuffmanParameters.MAX))
                .as(Stream::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(5);
    }

    @Provide
    Arbitrary<List<Read>> reads() {
        return Combinators.combine(
                        upTo(1300).map(share -> share - 250),
                        Arbitraries.oneOf(upTo(100), upTo(20_000)),
                        upTo(9).map(digit -> digit == 0))
                .as(Read::new)
                .list()
                .ofMinSize(10)
                .ofMaxSize(40);
    }

    @Property(seed = "8", tries = 150)
    void anySeeksAndReadsGiveWhatAnArrayGives(
            @ForAll("streams") List<Stream> streams, @ForAll("reads") List<Read> reads) throws IOException {
        byte[] data = Samples.concat(streams.stream().map(Stream::bytes).toArray(byte[][]::new));
        byte[] file = compress(streams);
        try (SeekableByteChannel channel = new HuffmanSeekableByteChannel(new SeekableInMemoryByteChannel(file))) {
            int position = 0;
            for (Read read : reads) {
                if (read.thousandths >= 0) {
                    position = (int) ((long) data.length * read.thousandths / 1000);
                    channel.position(position);
                }
                byte[] expected = Arrays.copyOfRange(
                        data, Math.min(position, data.length), Math.min(position + read.length, data.length));
                ByteBuffer target = ByteBuffer.allocate(read.length);
                assertEquals(expected.length == 0 && read.length > 0 ? -1 : expected.length, channel.read(target));
                assertArrayEquals(expected, Arrays.copyOf(target.array(), target.position()));
                position += expected.length;
                assertEquals(position, channel.position());
                if (read.askSize) {
                    assertEquals(data.length, channel.size());
                }
            }
        }
    }

    @Property(seed = "9", tries = 60)
    void byteRangesThatCoverAFileGiveItsBytes(
            @ForAll("streams") List<Stream> streams, @ForAll @IntRange(min = 2, max = 20) int ranges)
            throws IOException {
        byte[] file = compress(streams);
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (long i = 0; i < ranges; i++) {
            try (InputStream range = new HuffmanRangeInputStream(
                    new SeekableInMemoryByteChannel(file), file.length * i / ranges, file.length * (i + 1) / ranges)) {
                range.transferTo(joined);
            }
        }
        assertArrayEquals(
                Samples.concat(streams.stream().map(Stream::bytes).toArray(byte[][]::new)), joined.toByteArray());
    }

    private static byte[] compress(List<Stream> streams) {
        return Samples.concat(streams.stream()
                .map(stream -> Codec.compress(
                        stream.bytes(),
                        stream.writer.toBuilder().frameSize(stream.frameSize).build()))
                .toArray(byte[][]::new));
    }
}
