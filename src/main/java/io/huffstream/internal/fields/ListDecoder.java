package io.huffstream.internal.fields;

import io.huffstream.error.HuffmanException;
import io.huffstream.internal.bits.BodyCursor;
import io.huffstream.internal.bits.Bytes;
import io.huffstream.internal.block.PlaneDecoder;
import io.huffstream.internal.matches.MatchDecoder;
import io.huffstream.internal.scratch.Scratch;

/** Reads the two things that a section of fields is made of: runs of bytes, and lists of integers. */
final class ListDecoder {
    private final PlaneDecoder blocks;
    private final MatchDecoder matches;
    private final Scratch symbols = new Scratch();

    ListDecoder(PlaneDecoder blocks, MatchDecoder matches) {
        this.blocks = blocks;
        this.matches = matches;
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

    void readIntegers(BodyCursor in, long[] values, int at, int count) throws HuffmanException {
        int start = in.index();
        byte[] run = symbols.take(count);
        readRun(in, run, count);
        long bit = in.bitPosition;
        for (int i = 0; i < count; i++) {
            int symbol = run[i] & 0xFF;
            long value = symbol;
            if (symbol >= Magnitudes.DIRECT) {
                if (symbol >= Magnitudes.SYMBOLS) {
                    throw in.corrupt("an integer has the symbol " + symbol + ", which stands for none", start);
                }
                int bits = Magnitudes.extraBits(symbol);
                value = Magnitudes.head(symbol) << bits | peek(in, bit, bits);
                bit += bits;
            }
            values[at + i] = value;
        }
        if (bit > 8L * in.end) {
            throw in.corrupt("the extra bits of integers run past the end of their frame", start);
        }
        in.bitPosition = bit;
        if (in.readBits((int) -bit & 7) != 0) {
            throw in.corrupt("the extra bits of integers have stray padding", in.index() - 1);
        }
    }

    private static long peek(BodyCursor in, long bit, int count) {
        long bits = Bytes.peekBits(in.bytes, bit, in.end);
        if (count > Integer.SIZE) {
            bits = bits & 0xFFFFFFFFL | Bytes.peekBits(in.bytes, bit + Integer.SIZE, in.end) << Integer.SIZE;
        }
        return bits & (1L << count) - 1;
    }
}
