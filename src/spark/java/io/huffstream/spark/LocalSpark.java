package io.huffstream.spark;

import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;

/** Spark in this process, on two cores, listening on loopback only. */
final class LocalSpark {
    private LocalSpark() {}

    static SparkSession.Builder in(Path folder) {
        return SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", false)
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.log.level", "WARN")
                .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString());
    }
}
