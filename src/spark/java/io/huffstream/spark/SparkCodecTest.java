package io.huffstream.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import io.huffstream.HuffmanCompressorOutputStream;
import io.huffstream.hadoop.HuffmanCodec;
import io.huffstream.internal.frame.FrameHeader;
import io.huffstream.internal.frame.Marker;
import io.huffstream.internal.stream.FrameReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkCodecTest {
    private static final int ROWS = 20_000;

    /** Less than a frame, so that some partitions own none. */
    private static final int PARTITION_BYTES = 100_000;

    @TempDir
    private static Path folder;

    private static SparkSession spark;
    private static Path plain;
    private static Path compressed;

    @BeforeAll
    static void compressWithTheCommandAndStartSpark() throws IOException, InterruptedException {
        plain = AccessLog.write(folder.resolve("log.csv"), ROWS);
        compressed = folder.resolve("log.csv.huf");
        Process command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "io.huffstream.cli.Main",
                        "-c",
                        plain.toString())
                .redirectOutput(compressed.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        assertThat(command.waitFor()).isZero();
        spark = LocalSpark.in(folder)
                .config("spark.sql.files.maxPartitionBytes", PARTITION_BYTES)
                .config("spark.hadoop." + HuffmanCodec.FRAME_SIZE_KEY, "32k")
                .getOrCreate();
    }

    @AfterAll
    static void stopSpark() {
        spark.stop();
    }

    private static DataFrameReader reader(String format) {
        return spark.read().format(format).option("header", true);
    }

    private static List<String> sorted(Dataset<Row> rows) {
        return rows.collectAsList().stream().map(Row::toString).sorted().toList();
    }

    private static List<Path> parts(Path output) throws IOException {
        try (Stream<Path> files = Files.list(output)) {
            return files.filter(file -> file.getFileName().toString().startsWith("part-"))
                    .toList();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "csv"})
    void theCommandsFileIsReadInSeveralPartitionsWithTheRowsOfThePlainFile(String format) {
        Dataset<Row> rows = reader(format).load(compressed.toString());
        assertThat(rows.javaRDD().glom().filter(part -> !part.isEmpty()).count())
                .isGreaterThan(4);
        assertThat(rows.count()).isEqualTo(format.equals("csv") ? ROWS : ROWS + 1);
        assertIterableEquals(sorted(reader(format).load(plain.toString())), sorted(rows));
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "csv", "json"})
    void whatSparkWritesIsAnOrdinaryStreamThatItReadsBackInSplits(String format) throws IOException {
        Dataset<Row> rows = reader(format.equals("text") ? "text" : "csv").load(plain.toString());
        Path output = folder.resolve(format);
        rows.coalesce(2)
                .write()
                .format(format)
                .option("header", true)
                .option("compression", HuffmanCodec.class.getName())
                .save(output.toString());

        assertThat(parts(output)).hasSize(2).allSatisfy(part -> {
            assertThat(part.toString()).endsWith(".huf");
            assertThat(frameLengths(part))
                    .as("full frames, then the rest, and an empty one if Spark flushed before closing")
                    .hasSizeGreaterThan(4)
                    .filteredOn(length -> length != 32 << 10)
                    .hasSizeLessThanOrEqualTo(2);
        });
        Dataset<Row> back = reader(format).schema(rows.schema()).load(output.toString());
        assertThat(back.javaRDD().getNumPartitions()).isGreaterThan(4);
        assertIterableEquals(sorted(rows), sorted(back));
    }

    private static List<Integer> frameLengths(Path file) throws IOException {
        List<Integer> lengths = new ArrayList<>();
        try (InputStream in = Files.newInputStream(file)) {
            FrameReader frames = new FrameReader(in, true);
            for (FrameHeader header = frames.header(); header != null; header = frames.header()) {
                lengths.add(header.decodedLength());
                frames.skipBody();
            }
        }
        return lengths;
    }

    @Test
    void oneFileWithMatchesIsReadInSeveralTasks() throws IOException {
        Path log = AccessLog.write(folder.resolve("long.csv"), 3 * ROWS);
        Path file = folder.resolve("long.csv.huf");
        try (OutputStream out =
                new CompressorStreamFactory().createCompressorOutputStream("huffman-lz", Files.newOutputStream(file))) {
            Files.copy(log, out);
        }
        assertThat(Files.size(file)).as("far less than a code for bytes gives").isLessThan(Files.size(log) * 2 / 5);

        Dataset<Row> rows = reader("csv").load(file.toString());
        assertThat(rows.javaRDD().glom().filter(part -> !part.isEmpty()).count())
                .isEqualTo(frameLengths(file).size())
                .isGreaterThan(4);
        assertIterableEquals(sorted(reader("csv").load(log.toString())), sorted(rows));
    }

    @Test
    void oneFileWithFieldsIsReadInSeveralTasks() throws IOException {
        Path log = AccessLog.write(folder.resolve("fields.csv"), 5 * ROWS);
        Path file = folder.resolve("fields.csv.huf");
        try (OutputStream out = new CompressorStreamFactory()
                .createCompressorOutputStream("huffman-max", Files.newOutputStream(file))) {
            Files.copy(log, out);
        }
        assertThat(frameLengths(file)).hasSize(3).startsWith(4 << 20, 4 << 20);

        Dataset<Row> rows = reader("csv").load(file.toString());
        assertThat(rows.javaRDD().glom().filter(part -> !part.isEmpty()).count())
                .isEqualTo(3);
        assertIterableEquals(sorted(reader("csv").load(log.toString())), sorted(rows));
    }

    @Test
    void aWritersOptionTurnsMatchesOn() throws IOException {
        Dataset<Row> lines = spark.read().text(plain.toString());
        Path output = folder.resolve("matches");
        lines.coalesce(1)
                .write()
                .option("compression", HuffmanCodec.class.getName())
                .option(HuffmanCodec.MATCHES_KEY, true)
                .text(output.toString());

        assertThat(Files.size(parts(output).get(0))).isLessThan(Files.size(compressed) * 3 / 4);
        assertIterableEquals(sorted(lines), sorted(spark.read().text(output.toString())));
    }

    @Test
    void readersThatTakeWholeFilesWorkToo() throws IOException {
        assertIterableEquals(
                sorted(reader("csv").load(plain.toString())),
                sorted(reader("csv").option("multiLine", true).load(compressed.toString())));
        assertThat(spark.read()
                        .option("wholetext", true)
                        .textFile(compressed.toString())
                        .first())
                .isEqualTo(Files.readString(plain));

        Path json = folder.resolve("pretty.json.huf");
        try (OutputStream out = new HuffmanCompressorOutputStream(Files.newOutputStream(json))) {
            out.write("[\n{\"a\":\n1},\n{\"a\":\n2}\n]".getBytes(StandardCharsets.UTF_8));
        }
        assertThat(sorted(spark.read().option("multiLine", true).json(json.toString())))
                .containsExactly("[1]", "[2]");
    }

    @Test
    void rddsReadAndWriteItThroughTheOldApi() throws IOException {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        JavaRDD<String> lines = context.textFile(compressed.toString(), 7);
        assertThat(lines.getNumPartitions()).isEqualTo(7);
        assertIterableEquals(Files.readAllLines(plain), lines.collect());

        Path output = folder.resolve("rdd");
        lines.saveAsTextFile(output.toString(), HuffmanCodec.class);
        assertThat(parts(output)).hasSize(7).allMatch(part -> part.toString().endsWith(".huf"));
        assertIterableEquals(
                Files.readAllLines(plain).stream().sorted().toList(),
                context.textFile(output.toString()).collect().stream().sorted().toList());
    }

    @Test
    void aDamagedMarkerFailsTheJobWithItsOffset() throws IOException {
        byte[] bytes = Files.readAllBytes(compressed);
        int marker = Marker.find(bytes, bytes.length / 2, bytes.length);
        bytes[marker] = 0;
        Path damaged = Files.write(folder.resolve("damaged.csv.huf"), bytes);

        spark.sparkContext().setLogLevel("OFF");
        try {
            for (String format : List.of("text", "csv", "json")) {
                assertThatThrownBy(() -> reader(format)
                                .schema("value string")
                                .load(damaged.toString())
                                .count())
                        .hasStackTraceContaining("damaged.csv.huf")
                        .hasStackTraceContaining(String.format(Locale.ROOT, "corrupt at byte %,d", marker));
            }
        } finally {
            spark.sparkContext().setLogLevel("WARN");
        }
    }
}
