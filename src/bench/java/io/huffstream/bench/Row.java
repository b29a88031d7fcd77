package io.huffstream.bench;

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
    record Speed(double best, double median) {}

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
