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
        try (SparkSession spark = LocalSpark.in(folder).getOrCreate()) {
            spark.createDataset(lines, Encoders.STRING())
                    .write()
                    .option("compression", "gzip")
                    .text(path);

            assertThat(spark.read().textFile(path).collectAsList()).containsExactlyInAnyOrderElementsOf(lines);
        }
    }
}
