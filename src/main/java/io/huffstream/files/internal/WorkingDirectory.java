package io.huffstream.files.internal;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Keeps relative paths from leading astray. Java resolves them against {@code user.dir}, which is the working
 * directory's name as text. If the locale cannot spell that name, the text is that of another directory.
 */
public final class WorkingDirectory {
    private static final char REPLACEMENT = 0xFFFD;

    /** Linux's name for the working directory, whatever its own. */
    private static final String REAL = "/proc/self/cwd";

    private static final boolean MISSPELT = isMisspelt();

    private WorkingDirectory() {}

    /** Returns the path, unless it would mean another file to Java than to the process that started it. */
    public static Path checked(Path path) throws FileSystemException {
        if (MISSPELT && !path.isAbsolute() && path.getFileSystem().equals(FileSystems.getDefault())) {
            throw new FileSystemException(
                    path.toString(),
                    null,
                    "is relative to a working directory whose name this locale cannot spell;"
                            + " on Linux, start Java with -Duser.dir=" + REAL);
        }
        return path;
    }

    private static boolean isMisspelt() {
        if (System.getProperty("user.dir", "").indexOf(REPLACEMENT) < 0) {
            return false;
        }
        try {
            // A name may also have that character in its own right.
            return !Files.isSameFile(Path.of("."), Path.of(REAL));
        } catch (IOException e) {
            // Windows has its names as text, so it replaces nothing.
            return FileSystems.getDefault().getSeparator().equals("/");
        }
    }
}
