package io.huffstream.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.huffstream.HuffmanCompressorOutputStream;
import io.huffstream.HuffmanCompressorStreamFactory;
import io.huffstream.HuffmanParameters;
import io.huffstream.HuffmanReadParameters;
import io.huffstream.error.NotHuffmanException;
import io.huffstream.error.SizeLimitException;
import io.huffstream.files.Samples;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.ArchiveOutputStream;
import org.apache.commons.compress.archivers.ArchiveStreamFactory;
import org.apache.commons.compress.archivers.ar.ArArchiveEntry;
import org.apache.commons.compress.archivers.ar.ArArchiveOutputStream;
import org.apache.commons.compress.archivers.cpio.CpioArchiveEntry;
import org.apache.commons.compress.archivers.cpio.CpioArchiveInputStream;
import org.apache.commons.compress.archivers.cpio.CpioArchiveOutputStream;
import org.apache.commons.compress.archivers.cpio.CpioConstants;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.apache.commons.compress.archivers.sevenz.SevenZMethod;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.ParallelScatterZipCreator;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** These also run on Commons Compress 1.21, so they use only what it has. */
@SuppressWarnings("deprecation")
class HuffmanEntriesTest {
    private static final HuffmanEntries ENTRIES = HuffmanEntries.DEFAULT;
    private static final byte[] SMALL = Samples.skewed(5001, 1);
    private static final byte[] LARGE = Samples.skewed(3 * Spool.MEMORY_BYTES, 2);
    private static final byte[] PLAIN = {1, 2, 3};

    @TempDir
    Path directory;

    private Path file;
    private Path archive;

    @BeforeEach
    void writeFile() throws IOException {
        file = Files.write(directory.resolve("small"), SMALL);
        Files.setLastModifiedTime(file, FileTime.fromMillis(1_600_000_000_000L));
        archive = directory.resolve("archive");
    }

    @Test
    void tarEntriesComeBack() throws Exception {
        fill(new TarArchiveOutputStream(Files.newOutputStream(archive)), HuffmanEntriesTest::tarEntry);
        checkEntries(Files.newInputStream(archive));
    }

    @Test
    void aWholeTarHufIsDetectedAndRead() throws Exception {
        fill(
                new TarArchiveOutputStream(new HuffmanCompressorOutputStream(Files.newOutputStream(archive))),
                HuffmanEntriesTest::tarEntry);
        checkEntries(new HuffmanCompressorStreamFactory()
                .createCompressorInputStream(new BufferedInputStream(Files.newInputStream(archive))));
    }

    @Test
    void cpioEntriesComeBack() throws Exception {
        fill(new CpioArchiveOutputStream(Files.newOutputStream(archive)), CpioArchiveEntry::new);
        checkEntries(Files.newInputStream(archive));
    }

    @Test
    void arEntriesComeBack() throws Exception {
        fill(new ArArchiveOutputStream(Files.newOutputStream(archive)), ArArchiveEntry::new);
        checkEntries(Files.newInputStream(archive));
    }

    @Test
    void zipEntriesAreStoredWhenTheArchiveCannotSeek() throws Exception {
        fill(new ZipArchiveOutputStream(Files.newOutputStream(archive)), (name, size) -> new ZipArchiveEntry(name));
        checkEntries(Files.newInputStream(archive));
        checkZipFile();
    }

    @Test
    void zipEntriesAreStoredWhenTheArchiveCanSeek() throws Exception {
        fill(new ZipArchiveOutputStream(archive.toFile()), (name, size) -> new ZipArchiveEntry(name));
        checkEntries(Files.newInputStream(archive));
        checkZipFile();
    }

    @Test
    void cpioWithChecksumsGetsThatOfTheCompressedBytes() throws IOException {
        short format = CpioConstants.FORMAT_NEW_CRC;
        try (CpioArchiveOutputStream cpio = new CpioArchiveOutputStream(Files.newOutputStream(archive), format);
                OutputStream out = ENTRIES.newOutputStream(cpio, new CpioArchiveEntry(format, "a.huf"))) {
            out.write(LARGE);
        }
        try (ArchiveInputStream<?> in = new CpioArchiveInputStream(Files.newInputStream(archive))) {
            assertThat(ENTRIES.newInputStream(in, in.getNextEntry())).hasBinaryContent(LARGE);
        }
    }

    @Test
    void sevenZEntriesAreStoredAndComeBack() throws IOException {
        try (SevenZOutputFile out = new SevenZOutputFile(archive.toFile())) {
            ENTRIES.add(out, file, "small");
            SevenZArchiveEntry large = new SevenZArchiveEntry();
            large.setName("large.huf");
            try (OutputStream entry = ENTRIES.newOutputStream(out, large)) {
                entry.write(LARGE);
            }
            out.putArchiveEntry((ArchiveEntry) out.createArchiveEntry(file, "plain"));
            out.write(PLAIN);
            out.closeArchiveEntry();
        }
        try (SevenZFile in = new SevenZFile(archive.toFile())) {
            for (byte[] expected : List.of(SMALL, LARGE, PLAIN)) {
                SevenZArchiveEntry entry = in.getNextEntry();
                assertThat(entry.getContentMethods().iterator().next().getMethod())
                        .isEqualTo(expected == PLAIN ? SevenZMethod.LZMA2 : SevenZMethod.COPY);
                try (InputStream data = ENTRIES.newInputStream(in, entry)) {
                    assertThat(data.readAllBytes()).isEqualTo(expected);
                }
            }
        }
    }

    @Test
    void parallelScatterZipCreatorTakesTheCompressingStream() throws Exception {
        ParallelScatterZipCreator creator = new ParallelScatterZipCreator();
        Map<String, byte[]> contents = Map.of("small", SMALL, "large", LARGE, "empty", new byte[0]);
        contents.forEach((name, data) -> creator.addArchiveEntry(
                HuffmanEntries.newZipEntry(name),
                () -> new HuffmanCompressingInputStream(new ByteArrayInputStream(data))));
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(archive.toFile())) {
            creator.writeTo(zip);
        }
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (String name : contents.keySet()) {
                assertThat(ENTRIES.newInputStream(zip, zip.getEntry(name + ".huf")))
                        .hasBinaryContent(contents.get(name));
            }
        }
    }

    @Test
    void aSpooledEntryLeavesNoTemporaryFileEvenWhenAbandoned() throws IOException {
        try (Spool spool = new Spool()) {
            spool.write(LARGE);
            assertThat(spool.isThresholdExceeded()).isTrue();
            assertThat(Path.of(System.getProperty("java.io.tmpdir")))
                    .isDirectoryNotContaining("glob:**/huffman-entry-*");
        }
    }

    @Test
    void anEntryWhoseSourceFailsIsNotAdded() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        InputStream failing = InputStream.nullInputStream();
        failing.close();
        EntrySink sink = EntrySinks.open(new ArArchiveOutputStream(bytes), new ArArchiveEntry("a.huf", 0));
        assertThatThrownBy(() -> new EntryOutputStream(sink, HuffmanParameters.DEFAULT)
                        .writeAll(new SequenceInputStream(new ByteArrayInputStream(LARGE), failing)))
                .isInstanceOf(IOException.class);
        assertThat(bytes.size()).isZero();
    }

    @Test
    void aNameWithoutTheSuffixIsRefused() {
        TarArchiveOutputStream tar = new TarArchiveOutputStream(new ByteArrayOutputStream());
        assertThatThrownBy(() -> ENTRIES.newOutputStream(tar, new TarArchiveEntry("data")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(".huf");
    }

    @Test
    void directoriesAndLinksAreNotOursWhateverTheirName() {
        assertThat(HuffmanEntries.isCompressed(new TarArchiveEntry("a.huf/"))).isFalse();
        assertThat(HuffmanEntries.decodedName(new TarArchiveEntry("a.huf", TarConstants.LF_SYMLINK)))
                .isEqualTo("a.huf");
    }

    @Test
    void aDamagedEntryIsAnErrorAndTheLimitsHold() throws IOException {
        TarArchiveEntry entry = new TarArchiveEntry("a.huf");
        assertThatThrownBy(() -> ENTRIES.newInputStream(tarOf(SMALL), entry)).isInstanceOf(NotHuffmanException.class);
        HuffmanEntries limited = new HuffmanEntries(
                HuffmanParameters.DEFAULT,
                HuffmanReadParameters.builder().maxDecodedSize(5000).build());
        assertThatThrownBy(() -> limited.newInputStream(tarOf(Samples.compressed(SMALL)), entry))
                .isInstanceOf(SizeLimitException.class);
    }

    private static ArchiveInputStream<?> tarOf(byte[] data) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ArchiveOutputStream<TarArchiveEntry> tar = new TarArchiveOutputStream(bytes)) {
            tar.putArchiveEntry(tarEntry("a.huf", data.length));
            tar.write(data);
            tar.closeArchiveEntry();
        }
        ArchiveInputStream<?> in = new TarArchiveInputStream(new ByteArrayInputStream(bytes.toByteArray()));
        in.getNextEntry();
        return in;
    }

    private static TarArchiveEntry tarEntry(String name, long size) {
        TarArchiveEntry entry = new TarArchiveEntry(name);
        entry.setSize(size);
        return entry;
    }

    private <E extends ArchiveEntry> void fill(ArchiveOutputStream<E> out, BiFunction<String, Long, E> entries)
            throws IOException {
        try (out) {
            ENTRIES.add(out, file, "small");
            OutputStream large = ENTRIES.newOutputStream(out, entries.apply("large.huf", 0L));
            large.write(LARGE[0]);
            large.write(LARGE, 1, LARGE.length - 1);
            large.close();
            large.close();
            assertThatThrownBy(() -> large.write(1)).isInstanceOf(IOException.class);
            out.putArchiveEntry(entries.apply("plain", (long) PLAIN.length));
            out.write(PLAIN);
            out.closeArchiveEntry();
            ENTRIES.newOutputStream(out, entries.apply("empty.huf", 0L)).close();
        }
    }

    private static void checkEntries(InputStream bytes) throws Exception {
        Map<String, byte[]> found = new LinkedHashMap<>();
        try (ArchiveInputStream<?> in =
                new ArchiveStreamFactory().createArchiveInputStream(new BufferedInputStream(bytes))) {
            for (ArchiveEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (found.isEmpty()) {
                    assertThat(entry.getSize()).isEqualTo(Samples.compressed(SMALL).length);
                    assertThat(entry.getLastModifiedDate()).hasTime(1_600_000_000_000L);
                }
                try (InputStream data = ENTRIES.newInputStream(in, entry)) {
                    found.put(HuffmanEntries.decodedName(entry), data.readAllBytes());
                }
            }
        }
        assertThat(found.keySet()).containsExactly("small", "large", "plain", "empty");
        assertThat(found.values()).containsExactly(SMALL, LARGE, PLAIN, new byte[0]);
    }

    private void checkZipFile() throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            assertThat(zip.getEntry("large.huf").getMethod()).isEqualTo(ZipEntry.STORED);
            assertThat(ENTRIES.newInputStream(zip, zip.getEntry("large.huf"))).hasBinaryContent(LARGE);
            assertThat(ENTRIES.newInputStream(zip, zip.getEntry("plain"))).hasBinaryContent(PLAIN);
        }
    }
}
