package io.huffstream.internal.fields;

/** Joins a section's strings into its text. The byte that ends each must be one that none of them has. */
final class TextBuilder {
    final byte[] text;
    int length;
    private final int[] ends;
    private int count;

    /** It has room for so many bytes and strings. */
    TextBuilder(byte[] text, int strings) {
        this.text = text;
        this.ends = new int[strings];
    }

    void add(byte[] source, int from, int bytes) {
        System.arraycopy(source, from, text, length, bytes);
        length += bytes;
        text[length] = 0;
        ends[count++] = length++;
    }

    /** Ends each string with the least byte that is free, and returns that; or -1 if none is. */
    int finish() {
        int[] counts = new int[256];
        for (int i = 0; i < length; i++) {
            counts[text[i] & 0xFF]++;
        }
        counts[0] -= count;
        for (int end = 0; end < counts.length; end++) {
            if (counts[end] == 0) {
                for (int i = 0; i < count && end > 0; i++) {
                    text[ends[i]] = (byte) end;
                }
                return end;
            }
        }
        return -1;
    }
}
