package io.huffstream.internal.choice;

import java.util.List;

/** A form, as the writer sees it. It keeps only scratch space between calls. */
interface Bidder<T> {
    /** Adds an offer for each plan that may win, which may be none. A challenger also picks their turn. */
    void bid(T surveyed, List<Offer> offers);
}
