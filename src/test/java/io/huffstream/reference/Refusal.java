package io.huffstream.reference;

/** The four kinds of refusal in docs/format.md. */
public enum Refusal {
    NOT_THIS_FORMAT,
    TRUNCATED,
    UNSUPPORTED,
    CORRUPT
}
