package io.huffstream.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkSetupTest {
    @Test
    void sparksOwnCodecsWorkBesideThisLibraryAndItsDependencies(@TempDir Path folder) throws IOException {
        List<String> lines = List.of("one", "two", "three");
        String path = folder.resolve("lines").toString();
        try (SparkSession spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", false)
                .config("spark.log.level", "WARN")
                .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
                .getOrCreate()) {
            spark.createDataset(lines, Encoders.STRING())
                    .write()
                    .option("compression", "gzip")
                    .text(path);

            assertThat(spark.read().textFile(path).collectAsList()).containsExactlyInAnyOrderElementsOf(lines);
        }
    }
}
