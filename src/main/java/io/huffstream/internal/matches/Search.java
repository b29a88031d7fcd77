package io.huffstream.internal.matches;

/** How hard to look for matches. */
public abstract sealed class Search {
    /** Below this, a section has few long repeats, and offsets short enough for short ones to pay. */
    private static final int SMALL = 64 << 10;

    /** Below this, a second table finds little that the first does not. */
    private static final int TINY = 8 << 10;

    private Search() {}

    /** One table, at two neighbouring positions in every {@code step}. */
    public static Search oneTable(int bits, int step) {
        return new OneTable(bits, step);
    }

    /** A table of long and one of short repeats. A match is traded for a longer one up to so many times. */
    public static Search twoTables(int bits, int trades) {
        return new TwoTables(bits, trades);
    }

    /** Chains by the hash of so many bytes, followed for so many links. A match waits for {@code patience} others. */
    public static Search chains(int hashed, int links, int patience) {
        return new OnChains(hashed, links, patience);
    }

    /** The finder has the use of the tables until it is done. */
    abstract Finder finder(Tables tables, byte[] source, int from, int length);

    private static final class OneTable extends Search {
        private final int bits;
        private final int step;

        OneTable(int bits, int step) {
            this.bits = bits;
            this.step = step;
        }

        @Override
        Finder finder(Tables tables, byte[] source, int from, int length) {
            boolean small = length < SMALL;
            return new QuickFinder(
                    tables.heads(length, bits, from), small ? 4 : 7, small ? 2 : step, source, from, length);
        }
    }

    private static final class TwoTables extends Search {
        /** With so many trades, short chains do better on a small section in the same time. */
        private static final int MANY_TRADES = 3;

        private static final Search FOR_TINY = oneTable(16, 2);
        private static final Search FOR_SMALL = chains(4, 2, 1);

        private final int bits;
        private final int trades;

        TwoTables(int bits, int trades) {
            this.bits = bits;
            this.trades = trades;
        }

        @Override
        Finder finder(Tables tables, byte[] source, int from, int length) {
            if (length < TINY || (length < SMALL && trades >= MANY_TRADES)) {
                return (length < TINY ? FOR_TINY : FOR_SMALL).finder(tables, source, from, length);
            }
            int[] table = tables.heads(2 * length, bits, from);
            return new DoubleFinder(table, length < 4 * SMALL ? 5 : 6, trades, source, from, length);
        }
    }

    private static final class OnChains extends Search {
        private final int hashed;
        private final int links;
        private final int patience;

        OnChains(int hashed, int links, int patience) {
            this.hashed = hashed;
            this.links = links;
            this.patience = patience;
        }

        @Override
        Finder finder(Tables tables, byte[] source, int from, int length) {
            Chains chains = new Chains(tables, source, from, length, length < SMALL ? 4 : hashed);
            return new ChainFinder(chains, links, patience, source, from, length);
        }
    }
}
