package io.huffstream.files;

import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Knows other compressed formats by their first bytes, to name them in an error. */
final class ForeignFormats {
    static final int SIGNATURE_LENGTH = 6;

    private ForeignFormats() {}

    static @Nullable String name(byte[] signature, int length) {
        Map<String, String> formats = Map.of(
                "1f8b", "gzip",
                "28b52ffd", "zstd",
                "fd377a585a00", "xz",
                "425a68", "bzip2",
                "04224d18", "lz4",
                "504b0304", "zip",
                "377abcaf271c", "7z");
        String start = HexFormat.of().formatHex(signature, 0, length);
        for (Map.Entry<String, String> format : formats.entrySet()) {
            if (start.startsWith(format.getKey())) {
                return format.getValue();
            }
        }
        return null;
    }
}
