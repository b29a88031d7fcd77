package io.huffstream.archive;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.testing.Codec;
import io.huffstream.testing.MeteredChannel;
import io.huffstream.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.archivers.zip.Zip64ExtendedInformationExtraField;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipEightByteInteger;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The JDK's stream reads a zip by its local headers. These also run on Commons Compress 1.21. */
@SuppressWarnings("deprecation")
class Zip64Test {
    private static final HuffmanEntries ENTRIES = HuffmanEntries.DEFAULT;
    private static final byte[] DATA = Samples.TEXT.bytes(5000);
    private static final byte[] HOLE = new byte[1 << 20];
    private static final long LARGE = (4L << 30) + HOLE.length;

    private Path file;
    private Path archive;

    @BeforeEach
    void writeFile(@TempDir Path directory) throws IOException {
        file = Files.write(directory.resolve("file"), DATA);
        archive = directory.resolve("archive.zip");
    }

    @ParameterizedTest
    @ValueSource(strings = {"no size", "the caller's size", "a file's size"})
    void anEntryThatGrowsPast4GiBHasItsSizeInTheLocalHeader(String begunWith) throws IOException {
        try (ZipArchiveOutputStream zip =
                new ZipArchiveOutputStream(new Sparse(Files.newByteChannel(archive, CREATE_NEW, WRITE, SPARSE)))) {
            ZipArchiveEntry entry = switch (begunWith) {
                case "no size" -> new ZipArchiveEntry("large.huf");
                case "the caller's size" -> new ZipArchiveEntry(file, "large.huf");
                default -> (ZipArchiveEntry) EntrySinks.entryFor(zip, file, "large.huf");
            };
            try (EntrySink sink = EntrySinks.open(zip, entry)) {
                for (long size = 0; size < LARGE; size += HOLE.length) {
                    sink.write(HOLE);
                }
                sink.commit();
            }
            ENTRIES.add(zip, file, "after");
        }
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(archive))) {
            assertThat(in.getNextEntry().getCompressedSize()).isEqualTo(LARGE);
        }
        try (ZipFile in = new ZipFile(archive.toFile())) {
            assertThat(in.getEntry("large.huf").getSize()).isEqualTo(LARGE);
            assertThat(ENTRIES.newInputStream(in, in.getEntry("after.huf"))).hasBinaryContent(DATA);
        }
    }

    @Test
    void aFileIsAddedWithoutZip64WhereTheArchiveForbidsIt() throws IOException {
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(archive.toFile())) {
            zip.setUseZip64(Zip64Mode.Never);
            ENTRIES.add(zip, file, "file");
        }
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(archive))) {
            byte[] extra = in.getNextEntry().getExtra();
            // A Zip64 field has the number 1, and comes first.
            assertThat(
                            extra == null
                                    ? 0
                                    : ByteBuffer.wrap(extra)
                                            .order(ByteOrder.LITTLE_ENDIAN)
                                            .getShort())
                    .isNotEqualTo(1);
            assertThat(in.readAllBytes()).isEqualTo(Codec.compress(DATA));
        }
    }

    @Test
    void anEntryFromAnotherArchiveLeavesItsZip64SizesBehind() throws IOException {
        ZipArchiveEntry entry = new ZipArchiveEntry("copied.huf");
        ZipEightByteInteger old = new ZipEightByteInteger(LARGE);
        entry.addExtraField(new Zip64ExtendedInformationExtraField(old, old));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes);
                OutputStream out = ENTRIES.newOutputStream(zip, entry)) {
            out.write(DATA);
        }
        InputStream source = new ByteArrayInputStream(bytes.toByteArray());
        try (ZipInputStream in = new ZipInputStream(source)) {
            assertThat(in.getNextEntry().getSize()).isEqualTo(Codec.compress(DATA).length);
            assertThat(in.readAllBytes()).isEqualTo(Codec.compress(DATA));
        }
    }

    /** Leaves a hole in the file where it is given {@link #HOLE}. */
    private static final class Sparse extends MeteredChannel {
        Sparse(SeekableByteChannel file) {
            super(file);
        }

        @Override
        public int write(ByteBuffer bytes) throws IOException {
            if (bytes.array() != HOLE) {
                return inner.write(bytes);
            }
            int count = bytes.remaining();
            bytes.position(bytes.limit());
            position(position() + count);
            return count;
        }
    }
}
