package io.huffstream.internal.matches;

/** Counts the literals and phrases in each of a section's parts, so that what all cost can be shared out. */
final class Shares {
    private final long[] literals;
    private final long[] phrases;
    private long allLiterals;
    private long allPhrases;

    Shares(int parts) {
        literals = new long[parts];
        phrases = new long[parts];
    }

    /** Gives a part all that was counted since the last call. */
    void countUpTo(int part, int literalCount, int phraseCount) {
        literals[part] += literalCount - allLiterals;
        phrases[part] += phraseCount - allPhrases;
        allLiterals = literalCount;
        allPhrases = phraseCount;
    }

    long[] of(long literalBytes, long phraseBytes) {
        long[] bytes = new long[literals.length];
        for (int part = 0; part < bytes.length; part++) {
            bytes[part] = literalBytes * literals[part] / Math.max(1, allLiterals)
                    + phraseBytes * phrases[part] / Math.max(1, allPhrases);
        }
        return bytes;
    }
}
