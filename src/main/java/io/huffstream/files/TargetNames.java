package io.huffstream.files;

import io.huffstream.HuffmanCompressorStreamProvider;
import io.huffstream.HuffmanUtils;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Names a result after its source. */
final class TargetNames {
    private TargetNames() {}

    /** Whether the name ends in {@code .huf} if the operation decodes, and does not if it compresses. */
    static boolean suitsAWalk(FileOperation operation, Path source) {
        return HuffmanUtils.isCompressedFileName(String.valueOf(source.getFileName()))
                != (operation == FileOperation.COMPRESS);
    }

    /** The same for a source that was given by name, which may end in any of the codec's names to be decoded. */
    static boolean suits(FileOperation operation, Path source) {
        return suitsAWalk(operation, source)
                || (operation != FileOperation.COMPRESS && endsInCodecName(String.valueOf(source.getFileName())));
    }

    /** The target of a source whose name {@link #suits}, in {@code directory} or else beside it. */
    static Path of(FileOperation operation, Path source, @Nullable Path directory) {
        String name = String.valueOf(source.getFileName());
        if (name.indexOf('\uFFFD') < 0 || !source.getFileSystem().equals(FileSystems.getDefault())) {
            String renamed = rename(operation, name);
            return directory == null ? source.resolveSibling(renamed) : directory.resolve(renamed);
        }
        // The locale cannot spell this name. A path keeps its bytes, and so does a URI, but a string does not.
        Path renamed = Path.of(URI.create(rename(operation, source.toUri().toString())))
                .getFileName();
        return directory == null ? source.resolveSibling(renamed) : directory.resolve(renamed);
    }

    private static String rename(FileOperation operation, String name) {
        return operation == FileOperation.COMPRESS
                ? HuffmanUtils.getCompressedFileName(name)
                : name.substring(0, name.lastIndexOf('.'));
    }

    private static boolean endsInCodecName(String name) {
        int dot = name.lastIndexOf('.');
        return dot > 0
                && new HuffmanCompressorStreamProvider()
                        .getInputStreamCompressorNames()
                        .contains(name.substring(dot + 1).toLowerCase(Locale.ROOT));
    }
}
