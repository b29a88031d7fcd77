package io.huffstream.internal.choice;

import org.jspecify.annotations.Nullable;

/**
 * How a section is turned into planes.
 *
 * <pre>
 * A section's first byte:  | reserved:4 | fields:1 | more follow:1 | other forms:2 |
 * </pre>
 */
public enum Form {
    PLAIN(0),
    PLANES(1),
    COLUMNS(2),
    MATCHES(3),
    /** From version 3 on. */
    FIELDS(8);

    public static final int MORE = 4;

    private static final Form[] FORMS = values();

    final int id;

    Form(int id) {
        this.id = id;
    }

    /** The form that a section's first byte names in a version, or null if that is reserved. */
    public static @Nullable Form of(int firstByte, int version) {
        int id = firstByte & ~MORE;
        return id < MORE ? FORMS[id] : id == FIELDS.id && version > 2 ? FIELDS : null;
    }
}
