package io.huffstream.files;

import static io.huffstream.files.FileOperation.COMPRESS;
import static io.huffstream.files.FileOperation.DECOMPRESS;
import static io.huffstream.files.Samples.decoded;
import static io.huffstream.files.Samples.names;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.huffstream.HuffmanDecompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
    @TempDir
    Path directory;

    private final List<FileResult> results = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void oneBadFileIsReportedInItsPlaceAndTheRestGoOn(int threads) throws IOException {
        List<Path> sources = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            sources.add(i == 7 ? directory.resolve("missing") : write("file" + i));
        }
        long failures = HuffmanFiles.builder().threads(threads).build().runAll(COMPRESS, sources, results::add);
        assertThat(failures).isEqualTo(1);
        assertThat(results).extracting(FileResult::source).isEqualTo(sources);
        assertThat(results.remove(7).failure()).isInstanceOf(NoSuchFileException.class);
        for (FileResult result : results) {
            assertThat(result.source())
                    .hasBinaryContent(decoded(result.target()))
                    .hasSize(result.decodedSize());
            assertThat(result.target()).hasSize(result.compressedSize());
        }
    }

    @Test
    void filesGoSideBySide() throws IOException {
        CyclicBarrier bothReading = new CyclicBarrier(2);
        HuffmanFiles files = HuffmanFiles.builder()
                .threads(2)
                .listener(
                        (source, bytes) -> Assertions.assertDoesNotThrow(() -> bothReading.await(30, TimeUnit.SECONDS)))
                .build();
        assertThat(files.runAll(COMPRESS, List.of(write("a"), write("b")), results::add))
                .isZero();
    }

    @Test
    void sourcesAreTakenOnlyABoundedWayAheadOfTheResults() throws IOException {
        Path file = HuffmanFiles.DEFAULT.compress(write("a")).target();
        AtomicInteger ahead = new AtomicInteger();
        Iterable<Path> sources = () -> Stream.generate(() -> file)
                .limit(10_000)
                .peek(path -> ahead.incrementAndGet())
                .iterator();
        IntSummaryStatistics seen = new IntSummaryStatistics();
        HuffmanFiles.builder()
                .threads(2)
                .build()
                .runAll(FileOperation.LIST, sources, result -> seen.accept(ahead.getAndDecrement()));
        assertThat(seen.getCount()).isEqualTo(10_000);
        assertThat(seen.getMax()).isLessThan(200);
    }

    @Test
    void progressAddsUpToTheBytesOfEachSource() throws IOException {
        Path large = Files.write(directory.resolve("large"), Samples.skewed(900_000, 1));
        Path small = write("small");
        Map<Path, Long> read = new ConcurrentHashMap<>();
        HuffmanFiles.builder()
                .threads(2)
                .listener((source, bytes) -> read.merge(source, bytes, Long::sum))
                .build()
                .runAll(COMPRESS, List.of(large, small), results::add);
        assertThat(read).isEqualTo(Map.of(large, 900_000L, small, 5L));
    }

    @Test
    void aWalkTakesTheFilesThatSuitAndFollowsNoLinkLoop() throws IOException {
        write("a");
        write("sub/b");
        Files.write(directory.resolve("c.huf"), Samples.compressed(new byte[3]));
        Path loop = Files.createSymbolicLink(directory.resolve("sub/loop"), directory);
        List<Path> skipped = new ArrayList<>();
        HuffmanFiles files = HuffmanFiles.builder()
                .recursive(true)
                .removeSource(true)
                .listener(new FileListener() {
                    @Override
                    public void progress(Path source, long bytes) {}

                    @Override
                    public void skipped(Path file, String reason) {
                        skipped.add(file);
                    }
                })
                .build();
        assertThat(files.runAll(COMPRESS, List.of(directory), results::add)).isZero();
        assertThat(names(directory)).containsExactly("a.huf", "c.huf", "sub/b.huf", "sub/loop");
        assertThat(skipped).containsExactly(loop);
        assertThat(files.runAll(DECOMPRESS, List.of(directory), results::add)).isZero();
        assertThat(names(directory)).containsExactly("a", "c", "sub/b", "sub/loop");
    }

    @Test
    void aDirectoryIsAFailureUnlessRecursive() throws IOException {
        assertThat(HuffmanFiles.DEFAULT.runAll(COMPRESS, List.of(directory), results::add))
                .isEqualTo(1);
        assertThat(results.get(0).failure()).hasMessageEndingWith("is a directory");
    }

    @Test
    void theOutputDirectoryRepeatsTheTreeAndKeepsItPrivate() throws IOException {
        write("logs/secret/a");
        Files.setPosixFilePermissions(directory.resolve("logs/secret"), PosixFilePermissions.fromString("rwx------"));
        Path out = directory.resolve("new/out");
        HuffmanFiles files =
                HuffmanFiles.builder().recursive(true).outputDirectory(out).build();
        files.runAll(COMPRESS, List.of(directory.resolve("logs"), write("deep/b")), results::add);
        assertThat(names(out)).containsExactly("b.huf", "logs/secret/a.huf");
        assertThat(Files.getPosixFilePermissions(out.resolve("logs/secret")))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));
    }

    @Test
    void anOutputDirectoryInsideTheTreeIsNotWalked() throws IOException {
        write("a");
        write("out/kept");
        HuffmanFiles.builder()
                .recursive(true)
                .outputDirectory(directory.resolve("out"))
                .build()
                .runAll(COMPRESS, List.of(directory.resolve(".")), results::add);
        assertThat(names(directory)).containsExactly("a", "out/a.huf", "out/kept");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x/logs/a y/logs/a", "x/logs y/logs", "x/logs/. y/logs/.", "x/. y/logs"})
    void twoSourcesNeverShareATargetEvenByForce(String operands) throws IOException {
        write("x/logs/a");
        Path second = write("y/logs/a");
        long failures = HuffmanFiles.builder()
                .overwrite(true)
                .removeSource(true)
                .recursive(true)
                .threads(2)
                .outputDirectory(directory.resolve("out"))
                .build()
                .runAll(
                        COMPRESS,
                        Stream.of(operands.split(" ")).map(directory::resolve).toList(),
                        results::add);
        assertThat(failures).isEqualTo(1);
        assertThat(decoded(results.get(0).target())).asString().isEqualTo("x/logs/a");
        assertThat(second).hasContent("y/logs/a");
    }

    @Test
    void outputsToOneStreamLieEndToEnd() throws IOException {
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        HuffmanFiles.DEFAULT.runAll(COMPRESS, List.of(write("b"), write("a")), sink, results::add);
        assertThat(new HuffmanDecompressor().decompress(sink.toByteArray()))
                .asString()
                .isEqualTo("ba");
        assertThat(results.get(0).compressedSize() + results.get(1).compressedSize())
                .isEqualTo(sink.size());
    }

    @Test
    void aFailingSinkEndsTheBatch() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        List<Path> sources = List.of(write("a"), write("b"));
        assertThatThrownBy(() -> HuffmanFiles.DEFAULT.runAll(COMPRESS, sources, closed, results::add))
                .hasMessage("Stream closed");
        assertThat(results).isEmpty();
    }

    @Test
    void aCallbackThatThrowsEndsTheBatchAndLeavesNoPartialFile() throws IOException {
        List<Path> sources = List.of(write("a"), write("b"), write("c"));
        HuffmanFiles files = HuffmanFiles.builder()
                .threads(2)
                .listener((source, bytes) -> {
                    throw new CancellationException();
                })
                .build();
        assertThatThrownBy(() -> files.runAll(COMPRESS, sources, results::add))
                .isInstanceOf(CancellationException.class);
        assertThat(names(directory)).containsExactly("a", "b", "c");
    }

    /** A file that holds its own name. */
    private Path write(String name) throws IOException {
        Path file = directory.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, name);
    }
}
