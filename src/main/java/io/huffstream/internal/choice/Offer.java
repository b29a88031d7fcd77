package io.huffstream.internal.choice;

import io.huffstream.internal.detect.Price;

/** A form's plan for some bytes, with an estimate of their size in it. */
interface Offer {
    Price price();

    /** The fewest bytes that it may take, by a closer look that is cheaper than writing; or 0 if it has none. */
    default long leastOnACloserLook() {
        return 0;
    }

    /**
     * It may overwrite {@link Contest#room} bytes.
     *
     * @param toBeat the size of the best draft so far, which tells whether further tries are worth their time
     */
    Draft write(byte[] target, int at, int toBeat);
}
