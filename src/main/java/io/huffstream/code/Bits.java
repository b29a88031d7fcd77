package io.huffstream.code;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sequence of bits: a codeword, or an encoded message. It is stored packed, and reads as a text of the
 * characters {@code 0} and {@code 1}.
 */
@SuppressWarnings("exports") // Users need no JSpecify for its annotations here.
public final class Bits implements CharSequence {
    /** The first bit is the top one of word 0. Bits past the end are zero, and there is no spare word. */
    private final long[] words;

    private final int length;

    /** Copies the first {@code length} bits of {@code words}, whose later bits must be zero. */
    Bits(long[] words, int length) {
        this.words = Arrays.copyOf(words, wordsFor(length));
        this.length = length;
    }

    /**
     * Reads bits from text such as {@code "1101"}.
     *
     * @param text the characters {@code 0} and {@code 1}
     * @return the bits
     * @throws IllegalArgumentException if the text holds any other character
     */
    public static Bits of(CharSequence text) {
        if (text instanceof Bits bits) {
            return bits;
        }
        long[] words = new long[wordsFor(text.length())];
        for (int i = 0; i < text.length(); i++) {
            char digit = text.charAt(i);
            if (digit != '0' && digit != '1') {
                throw new IllegalArgumentException("'" + digit + "' at index " + i + " is not a bit, 0 or 1");
            }
            words[i >>> 6] |= (long) (digit - '0') << 63 - (i & 63);
        }
        return new Bits(words, text.length());
    }

    /**
     * Unpacks what {@link #toByteArray} packed.
     *
     * @param bytes the bits, from the most significant one of the first byte on
     * @param length the number of bits to take
     * @return the bits
     * @throws IllegalArgumentException if the length is negative, or the array is too short
     */
    public static Bits of(byte[] bytes, int length) {
        if (length < 0 || length > 8L * bytes.length) {
            throw new IllegalArgumentException("cannot take " + length + " bits from " + bytes.length + " bytes");
        }
        long[] words = new long[wordsFor(length)];
        for (int i = 0; 8L * i < length; i++) {
            words[i >>> 3] |= (bytes[i] & 0xFFL) << 56 - 8 * (i & 7);
        }
        if (length % 64 != 0) {
            words[words.length - 1] &= -1L << 64 - length % 64;
        }
        return new Bits(words, length);
    }

    /**
     * Packs the bits, most significant first, and fills the last byte with zeros. Those could decode as symbols, so
     * keep {@link #length} with the bytes.
     *
     * @return a new array
     */
    public byte[] toByteArray() {
        byte[] bytes = new byte[(length + 7) >>> 3];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (words[i >>> 3] >>> 56 - 8 * (i & 7));
        }
        return bytes;
    }

    /** {@return the number of bits} */
    @Override
    public int length() {
        return length;
    }

    /** {@return the bit at an index, as {@code '0'} or {@code '1'}} */
    @Override
    public char charAt(int index) {
        return (char) ('0' + bit(Objects.checkIndex(index, length)));
    }

    @Override
    public Bits subSequence(int start, int end) {
        Objects.checkFromToIndex(start, end, length);
        long[] part = new long[wordsFor(end - start)];
        for (int i = 0; i < end - start; i++) {
            part[i >>> 6] |= (long) bit(start + i) << 63 - (i & 63);
        }
        return new Bits(part, end - start);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bits bits && length == bits.length && Arrays.equals(words, bits.words);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(words) + length;
    }

    /** {@return the bits as text, such as {@code "1101"}} */
    @Override
    public String toString() {
        char[] digits = new char[length];
        for (int i = 0; i < length; i++) {
            digits[i] = charAt(i);
        }
        return new String(digits);
    }

    int bit(int index) {
        return (int) (words[index >>> 6] >>> 63 - (index & 63)) & 1;
    }

    static int wordsFor(int length) {
        return (length + 63) >>> 6;
    }

    /** Joins bit sequences, a word at a time. */
    static final class Builder {
        private long[] words = new long[4];
        private int length;

        void append(Bits bits) {
            if (bits.length > Integer.MAX_VALUE - length) {
                throw new IllegalArgumentException(
                        "the message takes more than " + Integer.MAX_VALUE + " bits; encode it in parts");
            }
            int word = length >>> 6;
            int used = length & 63;
            if (word + bits.words.length >= words.length) {
                words = Arrays.copyOf(words, 2 * (word + bits.words.length));
            }
            for (long next : bits.words) {
                words[word++] |= next >>> used;
                words[word] = next << 1 << 63 - used;
            }
            length += bits.length;
        }

        Bits build() {
            return new Bits(words, length);
        }
    }
}
