package io.huffstream.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.cli.Shell.Result;
import io.huffstream.files.FileOperation;
import io.huffstream.files.HuffmanFiles;
import io.huffstream.files.OutputLayout;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A JVM that cannot spell its working directory looks for relative paths in another one, here {@code donn??es}. */
class WorkingDirectoryIT {
    private static final String CAUSE = "is relative to a working directory whose name this locale cannot spell";
    private static final String FILES_AT_FIRST = ". ./a ./donn??es ./donn??es/b ./données ./données/b\n";
    private static final String LIST_FILES = "cd ..; find . | sort | xargs";

    private Shell shell;

    @BeforeEach
    void makeTheDirectoryAndItsDouble(@TempDir Path root) throws Exception {
        shell = new Shell(root);
        shell.check("mkdir données 'donn??es'; echo text > a; echo real > données/b; echo other > 'donn??es/b'");
    }

    @Test
    void theCommandRefusesEveryRelativePathAndTouchesNothing() throws Exception {
        Result result = shell.run("""
                a=$PWD/a; cd données; export LC_ALL=C
                for words in "--rm $a --output-dir out" "--filelist b" "--bench b" "--explain b" "--svg t.svg $a"; do
                    huffman $words; echo -n "$? "
                done
                """ + LIST_FILES);
        assertThat(result.out()).isEqualTo("1 1 1 1 1 " + FILES_AT_FIRST);
        assertThat(result.err().lines()).hasSize(5).allMatch(line -> line.contains(CAUSE));
        assertThat(result.err()).contains("/a: out: " + CAUSE);
    }

    @Test
    void theLibraryRefusesThemToo() throws Exception {
        Path classes = Path.of(
                Caller.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        Result result = shell.check("a=$PWD/a; cd données\nLC_ALL=C \"$JAVA_HOME/bin/java\" -cp \"$JAR\":'" + classes
                + "' '" + Caller.class.getName() + "' \"$a\" >&2\n" + LIST_FILES);
        assertThat(result.out()).isEqualTo(FILES_AT_FIRST);
        assertThat(result.err().lines()).hasSize(8).allMatch(line -> line.matches("(b|out|\\.): " + CAUSE + ".*"));
    }

    @Test
    void absolutePathsAndDirectoriesThatOnlyLookMisspeltWork() throws Exception {
        shell.check("""
                top=$PWD
                (cd données; LC_ALL=C huffman "$top/a" --output-dir "$top/données/out")
                test -f données/out/a.huf
                (cd 'donn??es'; LC_ALL=C huffman b; test -f b.huf)
                mkdir $'\\xef\\xbf\\xbd'; cd $'\\xef\\xbf\\xbd'; huffman ../a -o c; test -f c
                """);
    }

    /** Prints what each way into the library says of a relative path. */
    static final class Caller {
        private Caller() {}

        public static void main(String[] args) throws Exception {
            Path absolute = Path.of(args[0]);
            Path source = Path.of("b");
            Path out = Path.of("out");
            FileOperation compress = FileOperation.COMPRESS;
            HuffmanFiles.Builder builder =
                    HuffmanFiles.builder().removeSource(true).recursive(true);
            HuffmanFiles beside = builder.build();
            HuffmanFiles under = builder.outputDirectory(out).build();
            HuffmanFiles mirrored = builder.outputDirectory(absolute.resolveSibling("mirror"), OutputLayout.MIRROR)
                    .build();
            for (Callable<?> call : List.<Callable<?>>of(
                    () -> beside.compress(source),
                    () -> beside.run(compress, source, OutputStream.nullOutputStream()),
                    () -> beside.run(compress, absolute, out),
                    () -> beside.run(compress, InputStream.nullInputStream(), out),
                    () -> under.compress(absolute),
                    () -> runAll(under, absolute),
                    () -> runAll(beside, Path.of(".")),
                    () -> runAll(mirrored, source))) {
                try {
                    call.call();
                } catch (FileSystemException e) {
                    System.out.println(e.getMessage());
                }
            }
        }

        private static long runAll(HuffmanFiles files, Path source) throws IOException {
            return files.runAll(FileOperation.COMPRESS, List.of(source), result -> {
                IOException failure = result.failure();
                System.out.println(failure == null ? result : failure.getMessage());
            });
        }
    }
}
