package io.huffstream.reference;

import io.huffstream.reference.Rule.Broken;

/** Reads "Runs and lists" in docs/format.md. */
record Runs(Bits in, Blocks blocks) {
    byte[] run(int length) throws Broken {
        if (length == 0) {
            return new byte[0];
        }
        int kind = in.field(8);
        Rule.RESERVED_RUN.brokenIf(kind > 1);
        return kind == 0
                ? blocks.plane(length)
                : Matches.read(in, blocks, length).bytes();
    }

    /** The integers are unsigned. */
    long[] list(int count) throws Broken {
        byte[] symbols = run(count);
        long[] integers = new long[count];
        for (int i = 0; i < count; i++) {
            integers[i] = integer(symbols[i] & 0xFF);
        }
        in.padding(Rule.LIST_PADDING);
        return integers;
    }

    private long integer(int symbol) throws Broken {
        Rule.LIST_SYMBOL_TOO_LARGE.brokenIf(symbol > 235);
        if (symbol < 128) {
            return symbol;
        }
        int bits = symbol < 196 ? 5 + (symbol - 128) / 4 : symbol - 172;
        long integer = (symbol < 196 ? 4L + symbol % 4 : 1L) << bits;
        for (int i = 0; i < bits; i++) {
            integer += (long) in.bit() << i;
        }
        return integer;
    }
}
