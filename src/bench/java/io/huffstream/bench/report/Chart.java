package io.huffstream.bench.report;

import io.huffstream.bench.measure.Commands;
import io.huffstream.bench.measure.Kind;
import io.huffstream.bench.measure.Results;
import io.huffstream.bench.measure.Row;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * Draws size against speed as SVG. Each {@link Band} has a column for each kind of data, a row for each direction, and
 * levels as curves.
 */
@Command(name = "bin/bench chart", description = "Draws the chart again from the results of fields and levels.")
public final class Chart implements Callable<Void> {
    private static final int LEFT = 64;
    private static final int TITLE_HEIGHT = 30;
    private static final int LEGEND_HEIGHT = 82;
    private static final int COLUMNS = 4;
    private static final int COLUMN_PITCH = Panel.WIDTH + 46;
    private static final int ROW_PITCH = Panel.HEIGHT + 76;
    private static final int BAND_PITCH = LEGEND_HEIGHT + 2 * ROW_PITCH - 14;

    @Parameters(paramLabel = "TSV", arity = "1..*", description = "The results. The picture goes to standard output.")
    private List<Path> tables;

    public static void main(String[] args) {
        Commands.run(new Chart(), args);
    }

    @Override
    public Void call() throws IOException {
        System.out.print(draw(tables));
        return null;
    }

    /** Each file of results gives a band. */
    public static String draw(List<Path> tables) throws IOException {
        Svg svg = new Svg(LEFT + COLUMNS * COLUMN_PITCH - 26, TITLE_HEIGHT + tables.size() * BAND_PITCH - 14);
        svg.text(
                LEFT, 26, "font-size='18' font-weight='bold'", "Size against speed: lower and further right is better");
        for (int i = 0; i < tables.size(); i++) {
            Path tsv = tables.get(i);
            band(svg, Results.read(tsv), Results.readMachine(tsv), TITLE_HEIGHT + i * BAND_PITCH);
        }
        return svg.finish();
    }

    private static void band(Svg svg, Results results, String machine, int bandTop) {
        Band band = Band.of(results);
        List<Kind> kinds = band.kinds();
        svg.text(
                LEFT,
                bandTop + 15,
                "",
                machine + ". One thread, in memory, median pass, geometric means. Both axes are logarithmic.");
        legend(svg, band, bandTop + 36);
        for (int row = 0; row < 2; row++) {
            String direction = row == 0 ? "compress" : "decompress";
            ToDoubleFunction<Row> speed = row == 0 ? Row::compress : Row::decompress;
            int top = bandTop + LEGEND_HEIGHT + row * ROW_PITCH;
            for (int column = 0; column < kinds.size(); column++) {
                Kind kind = kinds.get(column);
                new Panel(svg, results.matching(kind.files()), speed, LEFT + column * COLUMN_PITCH, top)
                        .draw(kind.title(), direction, band.series());
            }
            String turned = "transform='rotate(-90)' text-anchor='middle'";
            svg.text(-top - Panel.HEIGHT / 2.0, 18, turned, "size, of the original");
        }
    }

    private static void legend(Svg svg, Band band, int y) {
        double x = LEFT;
        for (Series series : band.series()) {
            List<Point2D> sample = List.of(new Point2D.Double(x, y), new Point2D.Double(x + 22, y));
            if (series.contenders().size() > 1) {
                svg.line(sample, series.stroke());
            }
            svg.dot(new Point2D.Double(x + 11, y), 3.6 + series.extraWidth(), series.colour());
            svg.text(x + 28, y + 4, "", series.title());
            x += 54 + Svg.width(series.title());
        }
        svg.line(List.of(new Point2D.Double(x, y), new Point2D.Double(x + 22, y)), Panel.SIZE_ONLY);
        svg.text(x + 28, y + 4, "", "size only");
    }
}
