package io.huffstream.testing;

import io.huffstream.HuffmanParameters;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** The three names of the codec. Each contract of the streams holds under all. */
public enum Variant {
    HUFFMAN,
    HUFFMAN_LZ,
    HUFFMAN_MAX;

    private static final List<String> STATES = List.of("open", "paid", "shipped", "returned");

    /** Text in which, if they are looked for, there are matches or fields to find. */
    public byte[] text(int length) {
        return switch (this) {
            case HUFFMAN -> Samples.TEXT.bytes(length);
            case HUFFMAN_LZ -> Samples.PHRASES.bytes(length);
            case HUFFMAN_MAX -> table(length);
        };
    }

    public HuffmanParameters.Builder writing() {
        return choose(HuffmanParameters.builder());
    }

    public HuffmanParameters.Builder writing(Threading threading) {
        return choose(threading.writing());
    }

    public byte[] compress(byte[] data) {
        return Codec.compress(data, writing().build());
    }

    public byte[] compress(byte[] data, int frameSize) {
        return Codec.compress(data, writing().frameSize(frameSize).build());
    }

    /** What the docs say that a reader needs for a frame of this length. */
    public int readingKiB(int frameLength) {
        return ((this == HUFFMAN_MAX ? 12 : 3) * frameLength + 1023) / 1024 + 64;
    }

    /** The most that a writer allocates for each further frame. Fields add a few small records for each column. */
    public int garbageOfAFrame() {
        return this == HUFFMAN_MAX ? 24 << 10 : 4 << 10;
    }

    /** Flushes end frames under every name, so that their contract is tested with fields too. */
    private HuffmanParameters.Builder choose(HuffmanParameters.Builder builder) {
        return builder.matches(this != HUFFMAN).fields(this == HUFFMAN_MAX).syncFlush(true);
    }

    /** CSV with a counter, a time, a word, and a price that drifts. The last row is cut off. */
    private static byte[] table(int length) {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder();
        long time = 1_750_000_000;
        int cents = 500_000;
        for (int id = 1000; rows.length() < length; id++) {
            time += random.nextInt(4);
            cents += random.nextInt(15) - 7;
            rows.append(id).append(',').append(time).append(',').append(STATES.get(random.nextInt(STATES.size())));
            rows.append(',')
                    .append(cents / 100)
                    .append('.')
                    .append(cents / 10 % 10)
                    .append(cents % 10)
                    .append('\n');
        }
        return Arrays.copyOf(Samples.ascii(rows.toString()), length);
    }
}
