package io.huffstream.internal.bits;

/** Common divisors, for the steps that numbers keep to. */
public final class Divisors {
    private Divisors() {}

    /** Euclid's algorithm. With a zero, it gives the other number. */
    public static long greatest(long a, long b) {
        while (b != 0) {
            long rest = a % b;
            a = b;
            b = rest;
        }
        return a;
    }
}
