package io.huffstream.internal.choice;

/**
 * How a section is turned into planes.
 *
 * <pre>
 * A section's first byte:  | reserved:5 | more follow:1 | form:2 |
 * </pre>
 */
public enum Form {
    PLAIN(0),
    PLANES(1),
    COLUMNS(2),
    MATCHES(3);

    public static final int MORE = 4;

    private static final Form[] FORMS = values();

    final int id;

    Form(int id) {
        this.id = id;
    }

    public static Form of(int firstByte) {
        return FORMS[firstByte & MORE - 1];
    }
}
