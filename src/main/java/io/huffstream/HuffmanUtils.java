package io.huffstream;

import java.util.Locale;

/** Maps file names to and from those of compressed files, like the classes of that name in Commons Compress. */
public final class HuffmanUtils {
    private static final String SUFFIX = ".huf";

    private HuffmanUtils() {}

    /**
     * Tells whether a name is that of a compressed file.
     *
     * @param fileName a file's name
     * @return whether it ends in {@code .huf}, in any letter case, with something before that
     */
    public static boolean isCompressedFileName(String fileName) {
        int stem = fileName.length() - SUFFIX.length();
        return stem > 0 && fileName.substring(stem).toLowerCase(Locale.ROOT).equals(SUFFIX);
    }

    /**
     * Names the compressed form of a file.
     *
     * @param fileName a file's name
     * @return the name with {@code .huf} added
     */
    public static String getCompressedFileName(String fileName) {
        return fileName + SUFFIX;
    }

    /**
     * Names what a compressed file decodes to.
     *
     * @param fileName a file's name
     * @return the name without {@code .huf}, or as it is if it is not that of a compressed file
     */
    public static String getUncompressedFileName(String fileName) {
        return isCompressedFileName(fileName) ? fileName.substring(0, fileName.length() - SUFFIX.length()) : fileName;
    }
}
