package io.huffstream.cli;

import static io.huffstream.files.Samples.names;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.huffstream.cli.Shell.Result;
import io.huffstream.files.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command in what a system may give it: another language, holes, odd pipes, many cores and little memory. */
class SystemIT {
    private Shell shell;

    @BeforeEach
    void writeData(@TempDir Path root) throws IOException {
        shell = new Shell(root);
        Files.write(shell.directory.resolve("data"), Samples.skewed(2_000_000, 1));
    }

    @Test
    void noDecisionRestsOnTheLanguageOfTheSystem() throws Exception {
        shell.needs("localedef", "strace");
        String spanish = "env LOCPATH=$PWD LC_ALL=es_ES.UTF-8 ";
        Result probe = shell.run("localedef -i es_ES -f UTF-8 ./es_ES.UTF-8\n" + spanish + "huffman data/x");
        assumeTrue(probe.err().contains("directorio"), "the system has no Spanish");

        assertThat(shell.run(spanish + "huffman < data | head -c 1 > /dev/null; exit ${PIPESTATUS[0]}"))
                .isEqualTo(new Result(141, "", ""));
        assertThat(shell.run("ln -s self self\n" + spanish + "huffman self").err())
                .isEqualTo("huffman: self: too many levels of symbolic links\n");

        // The first sync is the file's, and the second its directory's.
        String failing = spanish + "strace -f -qq -o calls -e trace=fsync -e inject=fsync:when=2+:error=";
        assertThat(shell.run(failing + "EIO huffman -q --rm data").status()).isEqualTo(1);
        assertThat(shell.directory.resolve("data")).exists();
        assertThat(shell.run(failing + "EINVAL huffman -qf --rm data")).isEqualTo(new Result(0, "", ""));
        assertThat(shell.directory.resolve("data")).doesNotExist();
    }

    @Test
    void holesAreKeptInRegularFilesUnlessRefused() throws Exception {
        Result result = shell.run("""
                truncate -s 20000001 holes; head -c 5000 data >> holes; truncate -s 40000003 holes
                [ "$(stat -c %b holes)" -lt 100 ] || exit 77
                set -e
                huffman -q holes
                huffman -dq holes.huf -o named
                huffman -dc holes.huf > redirected
                huffman -dq --no-sparse holes.huf -o full
                huffman -dc --sparse=false holes.huf > full-too
                for file in named redirected full full-too; do
                    cmp holes $file
                    if [ "$(stat -c %b $file)" -lt 100 ]; then echo $file; fi
                done
                """);
        assumeTrue(result.status() != 77, "the file system has no holes");
        assertThat(result).isEqualTo(new Result(0, "named\nredirected\n", ""));
    }

    @Test
    void zerosReachAFileThatIsAppendedToOrWrittenOver() throws Exception {
        shell.check("""
                { head -c 100000 /dev/zero; echo middle; head -c 100000 /dev/zero; } > zeros
                huffman -q zeros
                cp data appended; huffman -dc --sparse zeros.huf >> appended; cat data zeros | cmp - appended
                cp data over; huffman -dc --sparse zeros.huf 1<> over; cmp -n 200007 zeros over
                { echo first; huffman -dc zeros.huf zeros.huf; echo last; } > shared
                { echo first; cat zeros zeros; echo last; } | cmp - shared
                """);
    }

    @Test
    void aFullPipeThatDoesNotBlockIsNotAClosedOne() throws Exception {
        shell.needs("perl");
        shell.check("""
                perl -MFcntl -e 'fcntl(STDOUT, F_SETFL, O_NONBLOCK) or die; exec @ARGV' huffman -c data |
                    { dd bs=1 count=1 status=none; sleep 0.3; cat; } | huffman -d | cmp - data
                """);
    }

    @Test
    void anEmptyPipeThatDoesNotBlockIsWaitedForInEveryMode() throws Exception {
        shell.needs("perl");
        // The rest is sent only once the first byte has been taken, so the command finds the pipe empty.
        shell.addTool("late", """
                exec perl -MFcntl -e '
                    open(my $file, "<", shift) or die; local $/; my $bytes = <$file>;
                    pipe(my $in, my $out) or die; fcntl($in, F_SETFL, O_NONBLOCK) or die;
                    syswrite($out, $bytes, 1);
                    if (fork) { open(STDIN, "<&", $in) or die; exec @ARGV }
                    my $unread = ""; vec($unread, fileno($in), 1) = 1;
                    select(undef, undef, undef, 0.01) while select(my $ready = $unread, undef, undef, 0);
                    close($in); select(undef, undef, undef, 0.1); print $out substr($bytes, 1)' "$@"
                """);
        Result result = shell.check("""
                late data huffman > packed
                late packed huffman -d | cmp - data
                late packed huffman -q --salvage -o saved; cmp saved data
                late packed huffman -l --robot | cut -f2
                late data huffman --explain > explained
                echo data > list; late list huffman -q --filelist -; cmp data.huf packed
                """);
        assertThat(result).isEqualTo(new Result(0, "2000000\n", ""));
    }

    @Test
    void noMessageIsLostToAFullPipeThatDoesNotBlock() throws Exception {
        shell.needs("perl");
        Result result = shell.run("""
                perl -MFcntl -e 'fcntl(STDERR, F_SETFL, O_NONBLOCK) or die; exec @ARGV' \\
                    huffman $(printf '%0200d ' {1..1000}) 2>&1 | { read -r; sleep 0.5; wc -l; }
                """);
        assertThat(result.out()).isEqualTo("999\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--lz -1", "--frame-size 4M"})
    void oneThreadACoreFitsTheHeapWithOneFileOrMany(String options) throws Exception {
        shell.check("""
                export JAVA_TOOL_OPTIONS='-XX:ActiveProcessorCount=128 -Xmx48m'
                mkdir many; truncate -s 4M many/{1..60}; truncate -s 100M many/large
                huffman -q CHOICES many/large -o large.huf
                huffman -qt large.huf
                huffman -qr CHOICES many
                huffman -qrt many
                """.replace("CHOICES", options));
    }

    @Test
    void aFileListMayComeFromAPipeAndHoldAnyName() throws Exception {
        shell.check("""
                mkdir d; touch d/café d/$'latin\\xe9'
                find d -type f | huffman -q --rm --filelist -
                find d -type f > list; LC_ALL=C huffman -dq --filelist list
                test -f d/café -a -f d/$'latin\\xe9'
                """);
    }

    @Test
    void anExplanationTakesAnyNameToo() throws Exception {
        Result result = shell.run("""
                mv data $'caf\\xe9'; huffman --svg $'caf\\xe9.svg' $'caf\\xe9' > explained && test -s $'caf\\xe9.svg'
                echo $?; huffman --explain $'th\\xe9'
                """);
        assertThat(result).isEqualTo(new Result(1, "0\n", "huffman: th\\xe9: no such file or directory\n"));
    }

    @Test
    void theWholePathOfAResultIsOnDiskBeforeItsSourceGoes() throws Exception {
        shell.needs("strace");
        String calls = shell.check("""
                        strace -f -qq -y -o calls -e trace=fsync,unlink,unlinkat huffman --rm --output-dir new/deep data
                        sed '/unlink.*"data"/q' calls | grep fsync
                        """).out();
        Path real = shell.directory.toRealPath();
        assertThat(calls).contains("<" + real + "/new/deep>", "<" + real + "/new>", "<" + real + ">");
        assertThat(names(shell.directory)).containsExactly("calls", "new/deep/data.huf");
    }
}
