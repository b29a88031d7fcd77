package io.huffstream.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.cli.Shell.Result;
import io.huffstream.files.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * bin/huffman in a checkout of its own. Maven's place is taken by a script that is as noisy, eats its standard input,
 * counts its runs and delivers the jar under test.
 */
class LauncherIT {
    private static final String ROUND_TRIP = "huffman < data > packed; huffman -d < packed | cmp - data\n";

    private Shell shell;

    @BeforeEach
    void makeCheckout(@TempDir Path root) throws Exception {
        shell = new Shell(root);
        Files.write(shell.directory.resolve("data"), Samples.skewed(100_000, 1));
        shell.addTool("mvn", """
                echo '[INFO] noise'; cat > /dev/null; echo run >> "${0%/*}/builds"; sleep 0.5
                if [ -e src/main/broken ]; then echo '[ERROR] it does not compile'; exit 1; fi
                mkdir target; cp "$JAR" target""");
        Path bin = Files.createDirectories(shell.directory.resolve("the checkout/bin"));
        Files.copy(Path.of("bin/huffman"), bin.resolve("huffman"), StandardCopyOption.COPY_ATTRIBUTES);
        shell.check("""
                cd 'the checkout'; mkdir -p src/main src/build; touch pom.xml LICENSE NOTICE
                ln -s 'the checkout/bin/huffman' ../link
                ln -sf ../work/link ../../tools/huffman
                """);
    }

    @Test
    void twoFirstRunsMayRaceThroughSymbolicLinksFromAnyDirectory() throws Exception {
        Result result = shell.check("""
                huffman < data > a & first=$!
                (cd / && huffman) < data > b
                wait $first
                cmp a b
                (cd 'the checkout/bin' && sh huffman -d) < a | cmp - data
                ls 'the checkout'/target/launcher/cds.*/classes.jsa > /dev/null
                mkdir 'répertoire'; cd 'répertoire'; cp ../data 'été'
                LC_ALL=C huffman -q 'été'; cmp 'été.huf' ../a
                """);
        assertThat(result).isEqualTo(new Result(0, "", ""));
        assertThat(shell.run("huffman <&-"))
                .isEqualTo(new Result(1, "", "huffman: standard input: Bad file descriptor\n"));
    }

    @Test
    void tarForgivesItAClosedPipeAndAShellSees141() throws Exception {
        useAJvmThatMakesNoArchive();
        shell.needs("tar");
        Files.write(shell.directory.resolve("rest"), Samples.skewed(3_000_000, 2));
        Result result = shell.run("""
                tar -I huffman -cf t.tar.huf data rest
                tar -I huffman --occurrence -xOf t.tar.huf data > first; echo $?
                cmp data first
                huffman -dc t.tar.huf | head -c 1 > /dev/null; echo ${PIPESTATUS[0]}
                """);
        assertThat(result).isEqualTo(new Result(0, "0\n141\n", ""));
    }

    @Test
    void theLaunchersProcessIsTheJvmSoASignalToItCleansUpAndOrphansNothing() throws Exception {
        useAJvmThatMakesNoArchive();
        Process process = shell.start("truncate -s 200G huge; exec huffman huge");
        while (process.isAlive() && parts() == 0) {
            Thread.sleep(10);
        }
        assertThat(process.descendants()).isEmpty();
        process.destroy();
        assertThat(shell.finish(process)).isEqualTo(new Result(143, "", ""));
        assertThat(parts()).isZero();
    }

    @Test
    void onlyWorkThatIsKnownToBeShortGetsTheQuickCompilerAndTheUsersOptionsWin() throws Exception {
        useAJvmThatMakesNoArchive();
        Result result = shell.check("""
                quick() {
                    HUFFMAN_JAVA_OPTS="-XX:+PrintCommandLineFlags $more" huffman --version "$@" 2>&1 |
                        grep -c TieredStopAtLevel=1 || true
                }
                truncate -s 100M large; truncate -s 1G huge; more=
                echo $(quick data) $(quick < data) $(quick -T8 large) $(quick -9 data)
                echo $(quick huge data) $(quick -9 large) $(quick -r .) $(true | quick) $(true | quick -o data)
                truncate -s 600M larger
                echo $(quick --max large) $(quick --max larger) $(quick --max-size=1G larger)
                echo $(quick --max -9 data) $(quick --max -9 large) $(quick -9 --max large)
                echo $(more=-XX:TieredStopAtLevel=4 quick data) $(more=-XX:+UseParallelGC quick data)
                """);
        assertThat(result.out()).isEqualTo("1 1 1 1\n0 0 0 0 0\n1 0 1\n1 0 0\n0 1\n");
    }

    @Test
    void itBuildsAgainOnlyAfterAChangeOrAClean() throws Exception {
        useAJvmThatMakesNoArchive();
        shell.check(ROUND_TRIP);
        assertThat(builds()).isEqualTo(1);
        shell.check("touch 'the checkout/src/main/New.java'; sleep 0.1\n" + ROUND_TRIP);
        assertThat(builds()).isEqualTo(2);
        shell.check("rm -r 'the checkout/target'\n" + ROUND_TRIP);
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void buildMessagesNeverReachStandardOutput() throws Exception {
        Result result = shell.run("touch 'the checkout/src/main/broken'; huffman < data");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("it does not compile").endsWith("huffman: the build failed\n");
    }

    @Test
    void jvmMessagesNeverReachStandardOutput() throws Exception {
        shell.check("export JAVA_TOOL_OPTIONS='-verbose:class -Xlog:gc -XX:+PrintCompilation'\n" + ROUND_TRIP);
        Result failed = shell.run("HUFFMAN_JAVA_OPTS=-Xmx1k huffman < data");
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("heap");
        // First the class-data archive is of another jar, and then it is no archive at all.
        Result stale =
                shell.check("touch 'the checkout/target/launcher/huffman.jar'\n" + ROUND_TRIP + """
                for archive in 'the checkout'/target/launcher/cds.*/classes.jsa; do
                    rm -f "$archive"; cp data "$archive"
                done
                """ + ROUND_TRIP);
        assertThat(stale).isEqualTo(new Result(0, "", ""));
    }

    @Test
    void aCheckoutThatCannotBeWrittenBuildsInTheCache() throws Exception {
        useAJvmThatMakesNoArchive();
        shell.check("touch 'the checkout/target'; export XDG_CACHE_HOME=$PWD/cache\n" + ROUND_TRIP
                + "ls cache/huffstream/*/huffman.jar");
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void relativePathsMeanWhatTheyDoToTheShellUnderADirectoryWhoseNameIsLatin1() throws Exception {
        useAJvmThatMakesNoArchive();
        Result result = shell.check("""
                mkdir -p $'caf\\xe9/in'; ln -s $'caf\\xe9/in' plain; cp data plain/a; cd plain
                huffman -q --rm a --output-dir ../new/deep
                huffman -dq ../new/deep/a.huf -o b; cmp b ../../data
                huffman missing || huffman b --output-dir b/c/d || true
                cd -P ..; find . -type f | sort; ls -d ../caf* | wc -l
                """);
        assertThat(result.out()).isEqualTo("./in/b\n./new/deep/a.huf\n1\n");
        assertThat(result.err())
                .isEqualTo("huffman: missing: no such file or directory\nhuffman: b: b/c: Not a directory\n");
    }

    @Test
    void aCheckoutWhosePathJavaCannotUseBuildsWhereItCan() throws Exception {
        useAJvmThatMakesNoArchive();
        Result result = shell.check("""
                top=$PWD; last='the checkout'; mkdir tmp
                move() {
                    mv "$last" "$1"; last=$1; ln -sf "$1/bin/huffman" link
                    huffman -c data > packed
                    find . -name huffman.jar -printf '%P\\n' -delete | cut -d/ -f1
                }
                export XDG_CACHE_HOME=$top/cache TMPDIR=$top/tmp
                move été
                move a:b
                XDG_CACHE_HOME=$top/$'ren\\xe9' move $'caf\\xe9'
                stat -c %a tmp/*
                """);
        assertThat(result).isEqualTo(new Result(0, "été\ncache\ntmp\n700\n", ""));
    }

    @Test
    void underBusyBoxItBuildsOnceAndMakesTheSameChoices() throws Exception {
        shell.needs("busybox");
        shell.addTool("java", "echo \"$*\" | grep -c TieredStopAtLevel=1 || true");
        Result result = shell.check("""
                mkdir applets; cp "$(command -v busybox)" .; ./busybox --install applets
                touch 'the checkout/target' $'new\\nline'; truncate -s 100M large; truncate -s 1G huge
                quick() { env -u JAVA_HOME XDG_CACHE_HOME="$PWD/cache" PATH="$PWD/../tools:$PWD/applets" sh link "$@"; }
                echo $(quick data) $(quick < data) $(quick -T8 large) $(quick -9 data) $(quick $'new\\nline')
                echo $(quick huge data) $(quick -9 large) $(quick -r .) $(true | quick) $(true | quick -o data)
                ls -d cache/huffstream/*/cds.* | wc -l
                """);
        assertThat(result).isEqualTo(new Result(0, "1 1 1 1 1\n0 0 0 0 0\n1\n", ""));
        assertThat(builds()).isEqualTo(1);
    }

    /** Saves the seconds that an archive takes, in tests of other things. The launcher must do without one. */
    private void useAJvmThatMakesNoArchive() throws Exception {
        shell.addTool("java", """
                case $* in *DumpLoadedClassList*) exit 1 ;; esac
                exec "$REAL_JAVA_HOME/bin/java" "$@"
                """);
        shell.check("rm ../tools/huffman");
        shell.addTool("huffman", """
                export REAL_JAVA_HOME=$JAVA_HOME; unset JAVA_HOME
                exec "${0%/*}/../work/link" "$@"
                """);
    }

    private long parts() throws IOException {
        try (Stream<Path> files = Files.list(shell.directory)) {
            return files.filter(file -> file.toString().endsWith(".part")).count();
        }
    }

    private int builds() throws IOException {
        return Files.readAllLines(shell.tools.resolve("builds")).size();
    }
}
