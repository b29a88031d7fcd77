package io.huffstream.bench;

import java.util.List;

/** One contender on one file: the file's length, its compressed size and the two speeds. */
record Row(String file, long bytes, String contender, long size, Speed compress, Speed decompress) {
    static final String HEADINGS = String.join(
            "\t",
            "file",
            "bytes",
            "contender",
            "size",
            "compress_best",
            "compress_median",
            "decompress_best",
            "decompress_median");

    /** Megabytes of decoded data a second, in the fastest pass and the median one. NaN where it is not known. */
    record Speed(double best, double median) {
        static Speed pool(List<Speed> runs) {
            double[] medians = runs.stream().mapToDouble(Speed::median).sorted().toArray();
            return new Speed(
                    runs.stream().mapToDouble(Speed::best).max().orElseThrow(),
                    (medians[(medians.length - 1) / 2] + medians[medians.length / 2]) / 2);
        }
    }

    /** One row from several runs of the same: the fastest pass of all, and the median of their medians. */
    static Row pool(List<Row> runs) {
        Row first = runs.get(0);
        return new Row(
                first.file,
                first.bytes,
                first.contender,
                first.size,
                Speed.pool(runs.stream().map(Row::compress).toList()),
                Speed.pool(runs.stream().map(Row::decompress).toList()));
    }

    static Row parse(String line) {
        String[] cells = line.split("\t");
        if (cells.length != 8) {
            throw new IllegalArgumentException("not a row of results: " + line);
        }
        return new Row(
                cells[0],
                Long.parseLong(cells[1]),
                cells[2],
                Long.parseLong(cells[3]),
                new Speed(Double.parseDouble(cells[4]), Double.parseDouble(cells[5])),
                new Speed(Double.parseDouble(cells[6]), Double.parseDouble(cells[7])));
    }

    String format() {
        return "%s\t%d\t%s\t%d\t%.1f\t%.1f\t%.1f\t%.1f"
                .formatted(
                        file,
                        bytes,
                        contender,
                        size,
                        compress.best,
                        compress.median,
                        decompress.best,
                        decompress.median);
    }

    /** The compressed size as a fraction of the original. */
    double fraction() {
        return (double) size / bytes;
    }
}
