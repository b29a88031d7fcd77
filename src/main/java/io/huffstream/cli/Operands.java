package io.huffstream.cli;

import io.huffstream.cli.names.FileNames;
import io.huffstream.cli.options.Options;
import io.huffstream.files.FileOperation;
import io.huffstream.files.internal.WorkingDirectory;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/** Which files the command works on. */
final class Operands {
    static final String STANDARD_STREAM = "-";

    /** Compressors' own files, archives and packages, and media that is coded already. */
    private static final String COMPRESSED_SUFFIXES = "huf zst tzst gz tgz bz2 tbz tbz2 xz txz lzma tlz lz lz4 tlz4 lzo"
            + " br sz snappy z 7z zip rar cab jar war ear apk whl deb rpm docx xlsx pptx odt ods odp epub woff woff2"
            + " jpg jpeg png gif webp avif heic mp3 aac m4a ogg opus flac mp4 m4v mkv mov avi webm";

    private Operands() {}

    /** The files of the command line, and then those of each {@code --filelist}. */
    static List<String> named(Options options, Console console) throws IOException {
        List<String> operands = new ArrayList<>(options.files());
        for (String list : options.fileLists()) {
            try {
                byte[] bytes = list.equals(STANDARD_STREAM)
                        ? readAll(console)
                        : Files.readAllBytes(WorkingDirectory.checked(FileNames.toPath(list)));
                addLines(new String(bytes, StandardCharsets.ISO_8859_1), operands);
            } catch (IOException e) {
                throw new IOException("--filelist " + Text.failure(list, e), e);
            }
        }
        return operands;
    }

    /** Takes every file, but for those that {@code --exclude-compressed} leaves out. */
    static Predicate<Path> filter(Options options) {
        Set<String> excluded = options.has("--exclude-compressed") && options.operation() == FileOperation.COMPRESS
                ? Set.of(COMPRESSED_SUFFIXES.split(" "))
                : Set.of();
        return file -> {
            String name = String.valueOf(file.getFileName());
            int dot = name.lastIndexOf('.');
            return dot < 1 || !excluded.contains(name.substring(dot + 1).toLowerCase(Locale.ROOT));
        };
    }

    /** Some JDKs' {@code FileInputStream.readAllBytes} seeks, which a pipe refuses. */
    private static byte[] readAll(Console console) throws IOException {
        return new BufferedInputStream(console.in()).readAllBytes();
    }

    private static void addLines(String bytes, List<String> operands) throws IOException {
        if (bytes.indexOf(0) >= 0) {
            throw new IOException("has a zero byte; the names go one to a line");
        }
        for (String line : bytes.split("\n", -1)) {
            if (!line.isEmpty()) {
                operands.add(line.equals(STANDARD_STREAM) ? "./-" : FileNames.ofBytes(line));
            }
        }
    }
}
