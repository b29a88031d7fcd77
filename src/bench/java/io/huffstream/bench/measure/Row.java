package io.huffstream.bench.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One contender on one file. Speeds are megabytes of decoded data a second, and allocations are heap bytes a pass. A
 * figure that was not measured is NaN.
 */
public record Row(
        String file,
        long bytes,
        String contender,
        long size,
        double compress,
        double decompress,
        double compressAllocated,
        double decompressAllocated) {
    static final String HEADINGS = "file\tbytes\tcontender\tsize\tcompress\tdecompress";

    public Row(String file, long bytes, String contender, long size, double compress, double decompress) {
        this(file, bytes, contender, size, compress, decompress, Double.NaN, Double.NaN);
    }

    public Row(Sample sample, String contender, long size) {
        this(sample.name(), sample.bytes(), contender, size, Double.NaN, Double.NaN);
    }

    /** One row from several turns of the same. */
    public static Row median(List<Row> turns) {
        Row first = turns.get(0);
        return new Row(
                first.file,
                first.bytes,
                first.contender,
                first.size,
                median(turns, Row::compress),
                median(turns, Row::decompress),
                median(turns, Row::compressAllocated),
                median(turns, Row::decompressAllocated));
    }

    private static double median(List<Row> turns, ToDoubleFunction<Row> figure) {
        return Commands.median(turns.stream().mapToDouble(figure).toArray());
    }

    /** One row from several turns, with speeds that stand to the median of others as in the median round. */
    static Row medianBeside(List<Row> turns, List<Row> others) {
        Row first = turns.get(0);
        return new Row(
                first.file,
                first.bytes,
                first.contender,
                first.size,
                medianBeside(turns, others, Row::compress),
                medianBeside(turns, others, Row::decompress));
    }

    private static double medianBeside(List<Row> turns, List<Row> others, ToDoubleFunction<Row> speed) {
        double[] ratios = new double[turns.size()];
        Arrays.setAll(ratios, round -> speed.applyAsDouble(turns.get(round)) / speed.applyAsDouble(others.get(round)));
        return Commands.median(ratios) * median(others, speed);
    }

    static Row parse(String line) {
        String[] cells = line.split("\t");
        if (cells.length != 6) {
            throw new IllegalArgumentException("not a row of results: " + line);
        }
        return new Row(
                cells[0],
                Long.parseLong(cells[1]),
                cells[2],
                Long.parseLong(cells[3]),
                Double.parseDouble(cells[4]),
                Double.parseDouble(cells[5]));
    }

    String format() {
        return "%s\t%d\t%s\t%d\t%.1f\t%.1f".formatted(file, bytes, contender, size, compress, decompress);
    }

    /** The compressed size as a fraction of the original. */
    public double fraction() {
        return (double) size / bytes;
    }
}
