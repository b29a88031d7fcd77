package io.huffstream.cli;

import static io.huffstream.files.Samples.names;
import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.cli.Shell.Result;
import io.huffstream.files.Samples;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which a command can cost its user a file, with the real process, signals and pipes. */
class ProcessHazardsIT {
    private static final byte[] DATA = Samples.skewed(2_000_000, 1);

    private Shell shell;
    private Path data;

    @BeforeEach
    void writeData(@TempDir Path root) throws IOException {
        shell = new Shell(root);
        data = Files.write(shell.directory.resolve("data"), DATA);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-f data -o link", "-f -o data < data", "-c data >> data", "< link >> data"})
    void inputAndOutputAsOneFileAreRefusedAlsoThroughALinkOrARedirection(String arguments) throws Exception {
        Result result = shell.run("ulimit -f 20000; ln -s data link; huffman " + arguments);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).hasLineCount(1).contains("is both input and output");
        assertThat(data).hasBinaryContent(DATA);
    }

    @Test
    void anExistingTargetIsKeptUnlessForced() throws Exception {
        assertThat(shell.run("echo old > data.huf; huffman data; echo $?; cat data.huf"))
                .isEqualTo(new Result(0, "1\nold\n", "huffman: data: data.huf: already exists; -f replaces it\n"));
        shell.check("huffman -f data; huffman -dc data.huf | cmp - data");
    }

    @Test
    void corruptInputExitsNonZeroAndLeavesSourceAndOldTarget() throws Exception {
        byte[] cut = Arrays.copyOf(Samples.compressed(DATA), 700_000);
        Path source = Files.write(shell.directory.resolve("data.huf"), cut);
        Result result = shell.run("huffman -df --rm data.huf");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).hasLineCount(1).startsWith("huffman: data.huf: truncated at byte 700,000");
        assertThat(source).hasBinaryContent(cut);
        assertThat(data).hasBinaryContent(DATA);
        assertThat(names(shell.directory)).containsExactly("data", "data.huf");
    }

    @Test
    void aFullDiskExitsNonZeroAndLeavesSourceAndOldTarget() throws Exception {
        // A limit on the size of files fails a write as a full disk does, and needs no privilege.
        assertThat(shell.run("echo old > data.huf; ulimit -f 300; huffman -f --rm data"))
                .isEqualTo(new Result(1, "", "huffman: data: data.huf: File too large\n"));
        assertThat(data).hasBinaryContent(DATA);
        assertThat(shell.directory.resolve("data.huf")).hasContent("old");
        assertThat(names(shell.directory)).containsExactly("data", "data.huf");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-c data data", "< data", "--help"})
    void aFullStandardOutputIsAFailure(String arguments) throws Exception {
        Result result = shell.run("huffman " + arguments + " > /dev/full");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).hasLineCount(1).endsWith("standard output: No space left on device\n");
    }

    @ParameterizedTest
    @CsvSource({"INT,130", "TERM,143", "HUP,129"})
    void aSignalExitsNonZeroAndLeavesSourcesAndOldTargetAndNoPartialFile(String signal, int status) throws Exception {
        try (RandomAccessFile sparse = new RandomAccessFile(data.toFile(), "rw")) {
            sparse.setLength(1L << 38);
        }
        // A build in the background inherits signals as ignored, and a JVM leaves them so.
        Process process =
                shell.start("echo old > data.huf; exec env --default-signal=INT,HUP huffman -f --rm -T2 data");
        while (process.isAlive() && names(shell.directory).size() < 3) {
            Thread.sleep(10);
        }
        new ProcessBuilder("bash", "-c", "kill -" + signal + " " + process.pid())
                .start()
                .waitFor();
        assertThat(shell.finish(process)).isEqualTo(new Result(status, "", ""));
        assertThat(data).hasSize(1L << 38);
        assertThat(shell.directory.resolve("data.huf")).hasContent("old");
        assertThat(names(shell.directory)).containsExactly("data", "data.huf");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-f -o out", "> out"})
    void aSignalThatAlsoEndsTheProducerIsNotACleanEndOfInput(String output) throws Exception {
        Result result = shell.run("""
                echo old > out
                set -m
                (for i in {1..20}; do cat data; done; touch sent; exec sleep 100) | huffman OUTPUT &
                until [ -e sent ]; do sleep 0.1; done
                sleep 1
                kill -TERM %1
                wait $!
                """.replace("OUTPUT", output));
        assertThat(result.status()).isEqualTo(143);
        assertThat(shell.run("huffman -t out").err()).contains(output.contains("-o") ? "not a Huffman" : "truncated");
        assertThat(names(shell.directory)).containsExactly("data", "out", "sent");
    }

    @Test
    void aSignalDuringABatchLosesNoFileAndLeavesNoPartialOne() throws Exception {
        Files.delete(data);
        for (int i = 0; i < 3000; i++) {
            Files.writeString(shell.directory.resolve("f" + i), "content " + i);
        }
        Process process = shell.start("exec huffman -r --rm -T4 .");
        while (process.isAlive() && !Files.exists(shell.directory.resolve("f1000.huf"))) {
            Thread.sleep(1);
        }
        process.destroy();
        assertThat(shell.finish(process)).isEqualTo(new Result(143, "", ""));
        assertThat(names(shell.directory)).allMatch(name -> name.matches("f\\d+(\\.huf)?"));
        for (int i = 0; i < 3000; i++) {
            Path packed = shell.directory.resolve("f" + i + ".huf");
            assertThat(
                            Files.exists(packed)
                                    ? Samples.decoded(packed)
                                    : Files.readAllBytes(packed.resolveSibling("f" + i)))
                    .asString()
                    .isEqualTo("content " + i);
        }
    }

    @Test
    void theSourceIsRemovedOnlyOnceTheResultIsOnDisk() throws Exception {
        shell.needs("strace");
        String calls = shell.check("strace -f -qq -o calls -e trace=fsync,%file huffman --rm data\n"
                        + "grep -E 'fsync\\(|link(at)?\\(.*\"data' calls")
                .out();
        assertThat(calls).matches(".*fsync.*\n.* link.*\"data.huf\".*\n.*fsync.*\n.*unlink.*\"data\".*\n");
    }

    @Test
    void theSourceIsNeverRemovedWhenWritingToStandardOutput() throws Exception {
        shell.check("huffman --rm -c data > a; huffman --rm data -o /dev/stdout > b; cmp a b");
        assertThat(data).hasBinaryContent(DATA);
    }

    @Test
    void aPrivateSourceStaysPrivateAndTimeAndModeCarryOver() throws Exception {
        Result result = shell.check("""
                umask 0; chmod 640 data; touch -d @1500000000 data
                huffman data
                huffman -o redirected < data
                stat -c '%a %Y' data.huf redirected
                """);
        assertThat(result.out()).isEqualTo("640 1500000000\n640 1500000000\n");
    }

    @Test
    void namesWithSpacesAccentsALeadingDashOrAnAtSignAreJustNames() throws Exception {
        shell.check("""
                names=('two words' 'café' -d @data '${sys:user.home}' '"quoted"' $'new\\nline' $'latin\\xe9')
                for name in "${names[@]}"; do echo "$name" > "./$name"; done
                huffman --rm -- "${names[@]}"
                for name in "${names[@]}"; do test ! -e "./$name"; test -f "./$name.huf"; done
                huffman -l --robot -- "${names[@]/%/.huf}" | cut -f5 > listed
                test "$(wc -l < listed)" = 8
                while read -r name; do test -f "./$(printf %b "$name")"; done < listed
                LC_ALL=C huffman -dr --rm .
                for name in "${names[@]}"; do test "$(cat "./$name")" = "$name"; done
                LC_ALL=C huffman @data café
                test -f @data.huf -a -f café.huf -a ! -e data.huf
                """);
    }

    @Test
    void linkLoopsAreReportedOrSkippedAndTheRestGoOn() throws Exception {
        Result result = shell.run("ln -s self self; mkdir d; ln -s .. d/up; huffman -rq self .");
        assertThat(result).isEqualTo(new Result(1, "", "huffman: self: too many levels of symbolic links\n"));
        assertThat(names(shell.directory)).containsExactly("d/up", "data", "data.huf", "self");
    }

    @Test
    void fifosAndDevicesAreReadAndWrittenInPlaceAndNeverRemoved() throws Exception {
        shell.needs("mkfifo");
        Result result = shell.check("""
                mkfifo in out
                cat data > in &
                cat out > packed &
                huffman --rm in -o out
                wait
                huffman -dc <(cat packed) | cmp - data
                huffman -l --robot <(cat packed) | cut -f2
                huffman -c /dev/null | huffman -d | wc -c
                huffman --rm data -o /dev/null
                huffman in || echo refused
                huffman -r .
                test -p in -a -p out -a -f data -a ! -e in.huf
                """);
        assertThat(result.out()).isEqualTo("2000000\n0\nrefused\n");
        assertThat(result.err())
                .contains("in: is not a regular file, so its output needs a name; use -o or -c")
                .contains("./out: is not a regular file, so it is skipped");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-c data data", "< data", "-dc data.huf", "--salvage -c data.huf"})
    void aClosedPipeIsAQuietExit(String arguments) throws Exception {
        Files.write(shell.directory.resolve("data.huf"), Samples.compressed(DATA));
        assertThat(shell.run("huffman " + arguments + " | head -c 1 > /dev/null; exit ${PIPESTATUS[0]}"))
                .isEqualTo(new Result(141, "", ""));
    }
}
