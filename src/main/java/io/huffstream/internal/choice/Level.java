package io.huffstream.internal.choice;

import static io.huffstream.internal.block.Effort.estimated;
import static io.huffstream.internal.block.Effort.exact;
import static io.huffstream.internal.matches.Search.chains;
import static io.huffstream.internal.matches.Search.oneTable;
import static io.huffstream.internal.matches.Search.twoTables;

import io.huffstream.internal.block.Effort;
import io.huffstream.internal.columns.Shape;
import io.huffstream.internal.detect.Scrutiny;
import io.huffstream.internal.matches.Search;
import io.huffstream.internal.sheet.Care;
import java.util.List;

/**
 * What a level may spend. A higher one also weighs what lower ones would do, so that more effort cannot lose by much.
 *
 * @param blocks how to look for block borders
 * @param columns each way to look for columns
 * @param matches how to look for matches
 * @param fields how to look for fields
 * @param leastGain a rival is written only if it may save one part in so many
 */
record Level(Effort blocks, List<Scrutiny> columns, Matches matches, Fields fields, int leastGain) {
    /**
     * How to look for fields.
     *
     * @param rivalPercent a splitter is tried on the frame if its slice costs at most so much of the best one's
     * @param leastPercent the least that other forms are thought to make of 100 bytes that slices show for them
     * @param cares each way to write the frame
     */
    record Fields(int rivalPercent, int leastPercent, List<Care> cares) {
        Fields(int rivalPercent, int leastPercent, Care... cares) {
            this(rivalPercent, leastPercent, List.of(cares));
        }

        /** Whether it has time for the unlikely splitters, and for the frame in one stretch. */
        boolean isThorough() {
            return rivalPercent > 100;
        }
    }

    /**
     * How to look for matches.
     *
     * @param simpler the searches of lower levels that are tried too on regular data
     * @param regularBits data is regular if a phrase with its literals costs less. Phrases are then cheap for being
     *     alike, which no search weighs
     * @param leastPercent the least that the search is thought to make of 100 bytes that a quick one makes of slices
     * @param blindPercent the same where the slices show no repeats at all
     */
    record Matches(Search search, List<Search> simpler, int regularBits, int leastPercent, int blindPercent) {}

    /** The planes of phrases gain little from fine borders, and each costs the reader a table. */
    static final Effort PHRASES = Effort.COARSE;

    /** Sixteen slices of this size tell recipes apart, in less time than coding takes. */
    private static final int SLICE = 192;

    /** Rows and the widest records show only in longer slices. */
    private static final int LONG_SLICE = 512;

    /** Each further distance is compared in every section, and wider records are rare. */
    private static final int WIDEST = 128;

    /** A second writing doubles a section's time, which the quick levels give only for a percent. */
    private static final int A_PERCENT = 100;

    private static final int A_THOUSANDTH = 1000;

    /** Slices see few of the repeats that lie far back, and long chains find more of those than tables do. */
    private static final int OF_TABLES = 60;

    private static final int OF_CHAINS = 40;

    /** Long chains also find repeats that are too short for the slices' table. */
    private static final int BLIND_TABLES = 100;

    private static final int BLIND_CHAINS = 80;

    /** The phrases of real logs and tables take 17 to 60 bits. Long chains have the time to doubt some of those. */
    private static final int UNDER_ANY_LOG = 16;

    private static final int UNDER_MOST_LOGS = 24;

    private static final Scrutiny USUAL = new Scrutiny(SLICE, WIDEST, 0, true);
    private static final Search FIRST = oneTable(14, 5);
    private static final Search FIFTH = twoTables(17, 3);

    /** For the slice on which splitters are compared. */
    static final Care TRIAL = new Care(256, 1000, 4, 3, 4, Effort.COARSE, FIRST, FIRST);

    private static final Effort FINE = estimated(8 << 10, 384);

    private static final Effort FINER = estimated(2 << 10, 0);

    private static final List<Fields> FIELDS = List.of(
            new Fields(100, 67, new Care(256, 1000, 4, 2, 4, Effort.COARSE, oneTable(16, 2), FIRST)),
            new Fields(100, 67, new Care(512, 1000, 8, 2, 4, Effort.COARSE, twoTables(16, 1), FIRST)),
            new Fields(100, 67, new Care(1024, 1000, 8, 3, 4, FINE, FIFTH, FIFTH)),
            new Fields(100, 67, new Care(1024, 1000, 16, 3, 4, FINE, FIFTH, FIFTH)),
            new Fields(100, 67, new Care(2048, 1000, 16, 3, 4, FINE, FIFTH, FIFTH)),
            new Fields(105, 50, new Care(4096, 400, 16, 4, 4, FINE, chains(6, 3, 1), FIFTH)),
            new Fields(110, 0, new Care(8192, 400, 24, 6, 4, FINER, chains(6, 6, 2), chains(6, 3, 1))),
            new Fields(125, 0, new Care(32 << 10, 400, 32, 8, 4, FINER, chains(5, 24, 2), chains(6, 6, 2))),
            new Fields(
                    150,
                    0,
                    new Care(256 << 10, 400, 48, 8, 4, exact(2 << 10), chains(5, 128, 2), chains(5, 24, 2)),
                    new Care(256 << 10, 400, 48, 8, 3, exact(2 << 10), chains(6, 128, 2), chains(6, 24, 2))));

    private static final List<Level> LEVELS = List.of(
            quick(1, Effort.COARSE, FIRST),
            quick(2, estimated(32 << 10, 1024), oneTable(16, 2), FIRST),
            quick(3, estimated(16 << 10, 1024), twoTables(16, 1), FIRST),
            quick(4, estimated(8 << 10, 1024), twoTables(17, 2), FIRST),
            quick(5, estimated(8 << 10, 384), FIFTH, FIRST),
            quick(6, estimated(4 << 10, 64), chains(6, 3, 1), FIFTH, FIRST),
            thorough(7, estimated(2 << 10, 0), 1, chains(6, 6, 2)),
            thorough(8, exact(2 << 10), 2, chains(5, 24, 2)),
            thorough(9, exact(512), 3, chains(5, 128, 2)));

    static Level of(int level) {
        return LEVELS.get(level - 1);
    }

    private static Level quick(int level, Effort blocks, Search search, Search... simpler) {
        return new Level(
                blocks,
                List.of(USUAL),
                new Matches(search, List.of(simpler), UNDER_ANY_LOG, OF_TABLES, BLIND_TABLES),
                FIELDS.get(level - 1),
                A_PERCENT);
    }

    private static Level thorough(int level, Effort blocks, int rows, Search search) {
        return new Level(
                blocks,
                List.of(new Scrutiny(LONG_SLICE, Shape.MAX_WIDTH, rows, false), USUAL),
                new Matches(search, List.of(FIFTH, FIRST), UNDER_MOST_LOGS, OF_CHAINS, BLIND_CHAINS),
                FIELDS.get(level - 1),
                A_THOUSANDTH);
    }
}
