package io.huffstream.internal.sheet;

import io.huffstream.internal.block.Effort;
import io.huffstream.internal.matches.Search;

/**
 * How hard to work on a section of fields.
 *
 * @param sample the fields of a column on which its guesses are priced
 * @param leastBits no key is sought for a column that costs fewer
 * @param near a key is sought among so many fields to each side
 * @param finalists so many keys are priced on the whole sample
 * @param textBits what a byte of new strings is thought to cost
 * @param blocks how to look for block borders
 * @param text how to look for matches in the strings
 * @param symbols how to look for matches in the symbols of codes and residues
 */
public record Care(
        int sample, int leastBits, int near, int finalists, int textBits, Effort blocks, Search text, Search symbols) {}
