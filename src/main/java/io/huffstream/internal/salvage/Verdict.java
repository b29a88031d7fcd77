package io.huffstream.internal.salvage;

/** Which frame leaves the backlog next, and as what. Only one that continues or starts a stream may pass others. */
record Verdict(Kind kind, Arrival frame) {
    enum Kind {
        /** The earliest frame in sight that takes the stream at hand further, perhaps behind a hole. */
        CONTINUES,

        /** The earliest frame in sight of another stream, which may be a {@link Lookalike} of one that is written. */
        STARTS,

        /** A frame of the stream at hand over whose place the output has closed. It is written where it stands. */
        LATE,

        /** A frame that is written and was sent again, as by a retried upload. It is dropped. */
        REPEAT
    }
}
