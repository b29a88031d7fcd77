package io.huffstream.reference;

import java.util.List;

/**
 * A section as the reference decoder found it.
 *
 * @param layout that of its planes; one plane unless that is its form
 * @param shape that of its columns; null unless that is its form
 * @param treatments the first byte of each column, if it has columns apart; its shape is then null
 * @param bytes what it decodes to
 */
public record Section(int form, Layout layout, Shape shape, List<Integer> treatments, byte[] bytes) {
    public static final int PLAIN = 0;
    public static final int PLANES = 1;
    public static final int COLUMNS = 2;
    public static final int MATCHES = 3;
    public static final int FIELDS = 8;

    Section(int form, Layout layout, Shape shape, byte[] bytes) {
        this(form, layout, shape, List.of(), bytes);
    }

    /** The fields that start a section of columns. */
    public record Shape(int size, boolean bigEndian, int lead, int row, List<Recipe> recipes) {}

    /** The bytes of a record, or 1 if it has none. */
    public int width() {
        return shape == null ? layout.width() : shape.size * shape.recipes.size();
    }
}
