package io.huffstream.internal.fields;

import io.huffstream.error.CorruptStreamException;
import io.huffstream.error.HuffmanException;
import io.huffstream.internal.bits.BodyCursor;
import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.block.PlaneDecoder;
import io.huffstream.internal.matches.MatchDecoder;
import java.util.Arrays;

/** Reads the two things that a section of fields is made of: runs of bytes, and lists of integers. */
final class ListDecoder {
    /** More than a frame has bytes, and far from overflow. */
    private static final int TOO_LARGE = 1 << 30;

    private static final int PEEKED_BITS = 57;
    private static final int NO_SYMBOL = 0xFF;

    /** For each symbol that is not direct: {@code | the bits above the extra ones:8 | how many extra bits:8 |}. */
    private static final char[] LARGE = new char[256 - Magnitudes.DIRECT];

    static {
        Arrays.fill(LARGE, (char) NO_SYMBOL);
        for (int symbol = Magnitudes.DIRECT; symbol < Magnitudes.SYMBOLS; symbol++) {
            LARGE[symbol - Magnitudes.DIRECT] =
                    (char) (Magnitudes.head(symbol) << Byte.SIZE | Magnitudes.extraBits(symbol));
        }
    }

    private final PlaneDecoder blocks;
    private final MatchDecoder matches;
    private final Grid grid;
    private byte[] symbols = new byte[0];

    ListDecoder(PlaneDecoder blocks, MatchDecoder matches, Grid grid) {
        this.blocks = blocks;
        this.matches = matches;
        this.grid = grid;
    }

    void readRun(BodyCursor in, byte[] target, int length) throws HuffmanException {
        if (length == 0) {
            return;
        }
        int how = in.readByte();
        switch (how) {
            case Spelling.AS_PLANE -> blocks.decode(in, target, 0, length);
            case Spelling.AS_MATCHES -> matches.decode(blocks, in, target, 0, length);
            default -> throw in.reserved("run kind " + how);
        }
    }

    void readLongs(BodyCursor in, long[] values, int at, int count) throws HuffmanException {
        int start = in.index();
        byte[] run = readSymbols(in, count);
        for (int i = 0; i < count; i++) {
            values[at + i] = run[i];
        }
        for (int span = 0; span < count; span += Marks.SPAN) {
            for (long marks = Marks.ofHigh(run, span, count); marks != 0; marks &= marks - 1) {
                int i = span + Long.numberOfTrailingZeros(marks);
                values[at + i] = readLarge(in, run[i], start);
            }
        }
        endList(in, start);
    }

    /** For integers that count something in a frame. One that is over {@link #TOO_LARGE} reads as that. */
    void readInts(BodyCursor in, int[] values, int count) throws HuffmanException {
        byte[] run = readSparsely(in, values, 0, count);
        for (int i = 0; i < count; i++) {
            values[i] = Math.max(values[i], run[i]);
        }
    }

    /**
     * As {@link #readInts}, but an integer that is its own symbol reads as -1. It returns the symbols, of which all
     * others are negative. They are valid until the next list.
     */
    byte[] readSparsely(BodyCursor in, int[] values, int at, int count) throws HuffmanException {
        int start = in.index();
        byte[] run = readSymbols(in, count);
        Arrays.fill(values, at, at + count, -1);
        for (int span = 0; span < count; span += Marks.SPAN) {
            for (long marks = Marks.ofHigh(run, span, count); marks != 0; marks &= marks - 1) {
                int i = span + Long.numberOfTrailingZeros(marks);
                long value = readLarge(in, run[i], start);
                values[at + i] = (value & -TOO_LARGE) == 0 ? (int) value : TOO_LARGE;
            }
        }
        endList(in, start);
        return run;
    }

    private byte[] readSymbols(BodyCursor in, int count) throws HuffmanException {
        if (symbols.length < count + Marks.SPAN) {
            symbols = new byte[grid.capacity(symbols.length, count) + Marks.SPAN];
        }
        readRun(in, symbols, count);
        return symbols;
    }

    /** The integer of a symbol that is not direct. Bits past the body read as zero, and the list's end refuses them. */
    private static long readLarge(BodyCursor in, byte symbol, int start) throws CorruptStreamException {
        int entry = LARGE[symbol & LARGE.length - 1];
        int bits = entry & 0xFF;
        long extra = in.peek();
        if (bits > PEEKED_BITS) {
            if (bits == NO_SYMBOL) {
                throw in.corrupt("an integer has the symbol " + (symbol & 0xFF) + ", which stands for none", start);
            }
            extra = extra & 0xFFFFFFFFL
                    | Bytes.peekBits(in.bytes, in.bitPosition + Integer.SIZE, in.end) << Integer.SIZE;
        }
        in.bitPosition += bits;
        return (long) (entry >>> Byte.SIZE) << bits | extra & (1L << bits) - 1;
    }

    private static void endList(BodyCursor in, int start) throws CorruptStreamException {
        if (in.bitPosition > 8L * in.end) {
            throw in.corrupt("the extra bits of integers run past the end of their frame", start);
        }
        if (in.readBits((int) -in.bitPosition & 7) != 0) {
            throw in.corrupt("the extra bits of integers have stray padding", in.index() - 1);
        }
    }
}
