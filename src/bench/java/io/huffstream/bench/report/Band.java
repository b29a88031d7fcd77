package io.huffstream.bench.report;

import io.huffstream.bench.measure.Kind;
import io.huffstream.bench.measure.Results;
import java.util.List;
import java.util.Locale;

/** The part of the chart that one suite measures: a legend, and two rows with a panel for each kind of data. */
public enum Band {
    FIELDS(
            List.of(Kind.TABLES, Kind.LOGS, Kind.JSON, Kind.FIELDS),
            List.of(
                    Series.HUFFMAN_MAX,
                    Series.point("huffman-lz", Series.HUFFMAN_LZ.colour(), "factory:huffman-lz", "lz"),
                    Series.zstd("native zstd, levels 3 and 19", 3, 19),
                    Series.GZIP,
                    Series.point("xz -6, in Java", "#a16207", "factory:xz", "xz"))),
    LEVELS(
            List.of(Kind.ARRAYS, Kind.PIPELINE, Kind.WEIGHTS, Kind.TEXT),
            List.of(
                    Series.HUFFMAN,
                    Series.HUFFMAN_LZ,
                    Series.zstd("native zstd, levels 1, 3 and 9", 1, 3, 9),
                    Series.GZIP));

    private final List<Kind> kinds;
    private final List<Series> series;

    Band(List<Kind> kinds, List<Series> series) {
        this.kinds = kinds;
        this.series = series;
    }

    /** The band whose suite gave these results. */
    static Band of(Results results) {
        for (Band band : values()) {
            if (results.contenders().containsAll(band.contenders())) {
                return band;
            }
        }
        throw new IllegalArgumentException("the chart needs the results of the suite fields or levels");
    }

    public List<Kind> kinds() {
        return kinds;
    }

    List<Series> series() {
        return series;
    }

    public List<String> contenders() {
        return series.stream().flatMap(one -> one.contenders().stream()).toList();
    }

    /** The name of the file that keeps its results. */
    public String fileName() {
        return name().toLowerCase(Locale.ROOT) + ".tsv";
    }
}
