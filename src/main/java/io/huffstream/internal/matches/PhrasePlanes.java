package io.huffstream.internal.matches;

import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.bits.Varint;
import io.huffstream.internal.scratch.Scratch;
import java.util.Arrays;

/** Deals phrases into their planes, overflows and offset bits. */
final class PhrasePlanes {
    /** Literals are copied in words, which may pass their end by this much. */
    private static final int OVERRUN = 2 * Long.BYTES;

    byte[] literals = new byte[0];
    byte[] tokens = new byte[0];
    byte[] lengths = new byte[0];
    byte[] symbols = new byte[0];
    byte[] overflows = new byte[0];
    byte[] bits = new byte[0];
    int literalCount;
    int phraseCount;
    int symbolCount;
    int overflowSize;
    int bitCount;
    int lowBits;

    private int anchor;
    private int first;
    private int second;
    private int third;

    void start(int from, int length, Scratch scratch) {
        literals = scratch.take(length + OVERRUN);
        // An overflow of one byte needs 63 literals, and the longer ones need more for each byte.
        overflows = grown(overflows, length / Phrase.MANY_LITERALS + 1);
        lowBits = 0;
        anchor = from;
        literalCount = 0;
        phraseCount = 0;
        symbolCount = 0;
        overflowSize = 0;
        bitCount = 0;
        first = Phrase.FIRST_RECENT;
        second = Phrase.SECOND_RECENT;
        third = Phrase.THIRD_RECENT;
    }

    /** Adds what a {@link Finder} found, and spoils the array. */
    void add(byte[] source, int[] phrases, int size) {
        int count = size / Phrase.FIELDS;
        tokens = grown(tokens, phraseCount + count);
        lengths = grown(lengths, phraseCount + count);
        symbols = grown(symbols, symbolCount + count);
        bits = grown(bits, bitCount / 8 + 3 * count + 2 * Long.BYTES);
        addLengths(source, phrases, count);
        int fresh = markRecent(phrases, count);
        lowBits = symbolCount == 0 && areAligned(phrases, fresh) ? Phrase.MAX_LOW_BITS : lowBits;
        addOffsets(phrases, fresh);
        phraseCount += count;
    }

    /** Leaves out all from the last match up to an index, as a sample does. */
    void skipTo(int at) {
        anchor = at;
    }

    /** The literals so far, if all from the last match up to an index were added. */
    int literalsUpTo(int at) {
        return literalCount + at - anchor;
    }

    /** Adds the literals from the last match up to an index. */
    void addLiterals(byte[] source, int end) {
        System.arraycopy(source, anchor, literals, literalCount, end - anchor);
        literalCount += end - anchor;
    }

    private void addLengths(byte[] source, int[] phrases, int count) {
        for (int i = addShort(source, phrases, 0, count); i < count; i = addShort(source, phrases, i + 1, count)) {
            int start = phrases[Phrase.FIELDS * i];
            int run = start - anchor;
            addLiterals(source, start);
            anchor = phrases[Phrase.FIELDS * i + 1];
            tokens[phraseCount + i] = (byte) overflow(run, Phrase.MANY_LITERALS);
            lengths[phraseCount + i] = (byte) (overflow(anchor - start, Phrase.LONG_MATCH) - Phrase.MIN_MATCH);
        }
    }

    /** Returns the first phrase that has an overflow, or literals too near the end to be copied in words. */
    private int addShort(byte[] source, int[] phrases, int from, int to) {
        byte[] plane = literals;
        byte[] tokenPlane = tokens;
        byte[] lengthPlane = lengths;
        int base = phraseCount;
        int out = literalCount;
        int at = anchor;
        int i = from;
        for (; i < to; i++) {
            int start = phrases[Phrase.FIELDS * i];
            int stop = phrases[Phrase.FIELDS * i + 1];
            int run = start - at;
            if (run >= Phrase.MANY_LITERALS || stop - start >= Phrase.LONG_MATCH || source.length - start < OVERRUN) {
                break;
            }
            tokenPlane[base + i] = (byte) run;
            lengthPlane[base + i] = (byte) (stop - start - Phrase.MIN_MATCH);
            int next = out + run;
            do {
                Bytes.putLong(plane, out, Bytes.getLong(source, at));
                Bytes.putLong(plane, out + 8, Bytes.getLong(source, at + 8));
                out += OVERRUN;
                at += OVERRUN;
            } while (out - next < 0);
            out = next;
            at = stop;
        }
        literalCount = out;
        anchor = at;
        return i;
    }

    private int overflow(int value, int most) {
        if (value < most) {
            return value;
        }
        overflowSize = Varint.write(value - most, overflows, overflowSize);
        return most;
    }

    /**
     * Marks the tokens whose offsets are recent, moves the other offsets to the array's start, and returns their
     * number. Which case comes next cannot be predicted, so masks stand in for branches.
     */
    private int markRecent(int[] phrases, int count) {
        byte[] plane = tokens;
        int base = phraseCount;
        int one = first;
        int two = second;
        int three = third;
        int fresh = 0;
        for (int i = 0; i < count; i++) {
            int offset = phrases[Phrase.FIELDS * i + 2];
            int isOne = (offset ^ one) - 1 >> 31;
            int isTwo = (offset ^ two) - 1 >> 31;
            int isThree = (offset ^ three) - 1 >> 31;
            plane[base + i] |= (byte) ((isOne | isThree) & 0x40 | (isTwo | isThree) & 0x80);
            phrases[fresh] = offset;
            fresh += 1 + (isOne | isTwo | isThree);
            three = two ^ (two ^ three) & (isOne | isTwo);
            two = one ^ (one ^ two) & isOne;
            one = offset;
        }
        first = one;
        second = two;
        third = three;
        return fresh;
    }

    /** Offsets into tables are mostly multiples of four, and only then are their low bits worth a larger code. */
    private static boolean areAligned(int[] offsets, int count) {
        int aligned = 0;
        for (int i = 0; i < count; i++) {
            aligned += (offsets[i] & 3) == 0 ? 1 : 0;
        }
        return count >= 256 && 5 * aligned > 2 * count;
    }

    private void addOffsets(int[] offsets, int count) {
        byte[] plane = symbols;
        byte[] target = bits;
        int base = symbolCount;
        int low = lowBits;
        int at = bitCount >>> 3;
        int pending = bitCount & 7;
        long word = target[at] & (1 << pending) - 1;
        for (int i = 0; i < count; i++) {
            int offset = offsets[i];
            int magnitude = Phrase.magnitude(offset, low);
            plane[base + i] = (byte) Phrase.symbol(offset, low);
            word |= (long) ((offset - 1 >>> low) + 1 ^ 1 << magnitude) << pending;
            pending += magnitude;
            Bytes.putLong(target, at, word);
            at += pending >>> 3;
            word >>>= pending & ~7;
            pending &= 7;
        }
        symbolCount += count;
        bitCount = 8 * at + pending;
    }

    private static byte[] grown(byte[] array, int length) {
        return array.length >= length ? array : Arrays.copyOf(array, length + length / 2);
    }
}
