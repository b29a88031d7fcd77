package io.huffstream.spark;

import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.sum;
import static org.apache.spark.sql.functions.xxhash64;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.ZstdOutputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.io.function.IOUnaryOperator;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times Spark as it reads and hashes each line of one file. Its name keeps it out of the tests; run it with {@code mvn
 * -Dquick -Pspark test -Dtest=ReadBenchmark}. {@code -Dinput=FILE} takes a text file of your own. Otherwise it
 * reads the corpus's logs, or without a corpus a generated one of {@code -Drows=N} lines.
 */
class ReadBenchmark {
    private static final int PASSES = 5;
    private static final long LENGTH = 100_000_000;
    private static final Path LOGS = Path.of(System.getProperty("huffstream.corpus", "../shared/corpus"), "logs");

    private record Contender(String name, String suffix, IOUnaryOperator<OutputStream> writer) {}

    private static final List<Contender> CONTENDERS = List.of(
            new Contender("huffman-max", ".huf", out -> byName("huffman-max", out)),
            new Contender("huffman-lz", ".huf", out -> byName("huffman-lz", out)),
            new Contender("huffman", ".huf", out -> byName("huffman", out)),
            new Contender("gzip -6", ".gz", out -> byName("gz", out)),
            new Contender("bzip2 -9", ".bz2", out -> byName("bzip2", out)),
            new Contender("zstd -3", ".zst", out -> new ZstdOutputStream(out, 3).setChecksum(true)),
            new Contender("none", ".txt", out -> out));

    private static OutputStream byName(String name, OutputStream out) throws IOException {
        return new CompressorStreamFactory().createCompressorOutputStream(name, out);
    }

    @Test
    void readBesideGzipBzip2AndZstd(@TempDir Path folder) throws IOException {
        Path plain = input(folder.resolve("log"));
        List<Path> files = new ArrayList<>();
        for (Contender contender : CONTENDERS) {
            Path file = folder.resolve("log" + files.size() + contender.suffix());
            try (OutputStream out = contender.writer().apply(new BufferedOutputStream(Files.newOutputStream(file)))) {
                Files.copy(plain, out);
            }
            files.add(file);
        }

        try (SparkSession spark = LocalSpark.in(folder)
                .config("spark.hadoop.io.compression.codecs", ZstdJniCodec.class.getName())
                .getOrCreate()) {
            Row expected = digest(spark, plain);
            long[][] nanos = new long[files.size()][PASSES];
            for (int pass = -1; pass < PASSES; pass++) {
                for (int i = 0; i < files.size(); i++) {
                    long start = System.nanoTime();
                    Row digest = digest(spark, files.get(i));
                    // The first pass warms up, and the next overwrites it.
                    nanos[i][Math.max(pass, 0)] = System.nanoTime() - start;
                    assertThat(digest).isEqualTo(expected);
                }
            }
            report(spark, files, nanos);
        }
    }

    private static Path input(Path spare) throws IOException {
        String input = System.getProperty("input");
        if (input != null) {
            return Path.of(input);
        }
        if (!Files.isDirectory(LOGS)) {
            return AccessLog.write(spare, Integer.getInteger("rows", 1_000_000));
        }
        // Together they are longer than any codec here looks back, so none gains by the repeats.
        try (Stream<Path> listed = Files.list(LOGS);
                OutputStream out = Files.newOutputStream(spare)) {
            List<Path> logs = listed.sorted().toList();
            for (long written = 0, next = 0; written < LENGTH; next++) {
                written += Files.copy(logs.get((int) (next % logs.size())), out);
            }
        }
        return spare;
    }

    private static Row digest(SparkSession spark, Path file) {
        Dataset<Row> lines = spark.read().text(file.toString());
        return lines.agg(count("value"), sum(xxhash64(lines.col("value")).bitwiseAND(0xFFFFFF)))
                .first();
    }

    private static void report(SparkSession spark, List<Path> files, long[][] nanos) throws IOException {
        long size = Files.size(files.get(files.size() - 1));
        System.out.printf(
                Locale.ROOT,
                "Spark %s in local[2], JDK %s, %,d MB of text, the median of %d passes.%n%n"
                        + "| codec | size | partitions | seconds | MB/s | time against the first |%n"
                        + "|---|--:|--:|--:|--:|--:|%n",
                spark.version(),
                System.getProperty("java.version"),
                size / 1_000_000,
                PASSES);
        for (int i = 0; i < files.size(); i++) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.3f | %d | %.2f | %,.0f | %.2f |%n",
                    CONTENDERS.get(i).name(),
                    (double) Files.size(files.get(i)) / size,
                    spark.read().text(files.get(i).toString()).javaRDD().getNumPartitions(),
                    median(nanos[i]) / 1e9,
                    size * 1e3 / median(nanos[i]),
                    median(nanos[i]) / median(nanos[0]));
        }
    }

    private static double median(long[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
