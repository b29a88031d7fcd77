package io.huffstream.bench.report;

import io.huffstream.bench.measure.Results;
import io.huffstream.bench.measure.Row;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** One kind of data in one direction, on logarithmic axes that fit its points. */
final class Panel {
    static final int WIDTH = 226;
    static final int HEIGHT = 230;
    static final String SIZE_ONLY = "stroke='#64748b' stroke-dasharray='4 3'";

    private static final String GRID = "stroke='#e2e8f0'";
    private static final int TICK_SPACE = 34;

    private final Svg svg;
    private final Results results;
    private final ToDoubleFunction<Row> speed;
    private final Rectangle2D box;
    private final Axis speeds;
    private final Axis sizes;

    /** What a label must not cover. */
    private final List<Rectangle2D> taken = new ArrayList<>();

    private final List<Line2D> lines = new ArrayList<>();

    private record Axis(double low, double high) {
        /** Spans the figures, and a margin of at least {@code leastFactor} on either side. */
        static Axis around(Results results, ToDoubleFunction<Row> figure, double leastFactor) {
            DoubleSummaryStatistics range = results.contenders().stream()
                    .mapToDouble(contender -> results.mean(contender, figure))
                    .filter(Double::isFinite)
                    .summaryStatistics();
            double margin = Math.max(leastFactor, Math.pow(range.getMax() / range.getMin(), 0.11));
            return new Axis(range.getMin() / margin, range.getMax() * margin);
        }

        double share(double value) {
            return Math.log(value / low) / Math.log(high / low);
        }

        /** The roundest values that keep their distance on an axis of this length. */
        List<Integer> ticks(int length, boolean anyWhole) {
            List<Integer> ticks = new ArrayList<>();
            int[] byRoundness = {100, 300, 200, 500, 400, 600, 700, 800, 900, 150, 250};
            IntStream round = IntStream.of(byRoundness)
                    .flatMap(lead -> IntStream.of(lead / 100, lead / 10, lead, lead * 10, lead * 100));
            IntStream.concat(
                            round,
                            IntStream.concat(
                                    IntStream.range(1, 20).map(i -> 5 * i), IntStream.range(1, anyWhole ? 100 : 1)))
                    .filter(value -> value >= low && value <= high)
                    .forEachOrdered(value -> {
                        if (ticks.stream()
                                .allMatch(tick -> length * Math.abs(share(tick) - share(value)) >= TICK_SPACE)) {
                            ticks.add(value);
                        }
                    });
            return ticks;
        }
    }

    Panel(Svg svg, Results results, ToDoubleFunction<Row> speed, int left, int top) {
        this.svg = svg;
        this.results = results;
        this.speed = speed;
        this.box = new Rectangle2D.Double(left, top, WIDTH, HEIGHT);
        this.speeds = Axis.around(results, speed, 1.25);
        this.sizes = Axis.around(results, Panel::percent, 1.02);
    }

    private static double percent(Row row) {
        return 100 * row.fraction();
    }

    void draw(String title, String direction, List<Series> curves) {
        svg.text(box.getX(), box.getY() - 9, "font-size='14' font-weight='bold'", title);
        svg.text(box.getCenterX(), box.getMaxY() + 33, "text-anchor='middle'", direction + ", MB/s");
        grid();
        curves.forEach(this::curve);
        for (String contender : results.contenders()) {
            if (Double.isNaN(results.mean(contender, speed)) && Double.isFinite(results.mean(contender, Row::size))) {
                sizeOnly(contender);
            }
        }
        for (Series series : curves) {
            series.contenders().stream()
                    .filter(series.labels()::containsKey)
                    .forEach(
                            contender -> label(point(contender), series.labels().get(contender), series.colour()));
        }
    }

    private void grid() {
        for (int percent : sizes.ticks(HEIGHT, true)) {
            across(y(percent), GRID);
            svg.text(box.getX() - 5, y(percent) + 4, "text-anchor='end' font-size='11'", percent + "%");
        }
        for (int tick : speeds.ticks(WIDTH * 5 / 6, false)) {
            svg.line(
                    List.of(new Point2D.Double(x(tick), box.getY()), new Point2D.Double(x(tick), box.getMaxY())), GRID);
            svg.text(x(tick), box.getMaxY() + 15, "text-anchor='middle' font-size='11'", "%,d".formatted(tick));
        }
        across(box.getMaxY(), "stroke='#94a3b8'");
    }

    private void curve(Series series) {
        List<Point2D> points = series.contenders().stream().map(this::point).toList();
        if (points.size() > 1) {
            svg.line(points, series.stroke());
        }
        for (int i = 0; i < points.size(); i++) {
            Point2D point = points.get(i);
            double radius = series.labels().containsKey(series.contenders().get(i)) ? 3.6 : 2.2;
            svg.dot(point, radius + series.extraWidth(), series.colour());
            lines.add(new Line2D.Double(points.get(Math.max(0, i - 1)), point));
            taken.add(new Rectangle2D.Double(point.getX() - 3, point.getY() - 3, 6, 6));
        }
    }

    /** A peer whose speed was not measured. Its name goes to the first free place along its line. */
    private void sizeOnly(String contender) {
        double y = y(results.mean(contender, Panel::percent));
        across(y, SIZE_ONLY);
        lines.add(new Line2D.Double(box.getX(), y, box.getMaxX(), y));
        String name = Labels.of(contender);
        List<Rectangle2D> places = new ArrayList<>();
        for (double x = box.getX() + 2; x < box.getMaxX(); x += 10) {
            places.add(new Rectangle2D.Double(x, y - Svg.LINE_HEIGHT - 2, Svg.width(name), Svg.LINE_HEIGHT));
            places.add(new Rectangle2D.Double(x, y + 2, Svg.width(name), Svg.LINE_HEIGHT));
        }
        write(places, name, "#64748b");
    }

    /** Writes as near to the point as there is room. */
    private void label(Point2D point, String text, String colour) {
        double width = Svg.width(text) + 2;
        List<Rectangle2D> places = new ArrayList<>();
        for (int gap = 5; gap < 30; gap += 4) {
            for (int[] side : new int[][] {{0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}) {
                double x = point.getX() - width / 2 + side[0] * (gap + width / 2);
                double y = point.getY() - Svg.LINE_HEIGHT / 2.0 + side[1] * (gap + Svg.LINE_HEIGHT / 2.0);
                places.add(new Rectangle2D.Double(x, y, width, Svg.LINE_HEIGHT));
            }
        }
        write(places, text, colour);
    }

    private void write(List<Rectangle2D> places, String text, String colour) {
        Rectangle2D place = places.stream()
                .filter(free -> box.contains(free) && taken.stream().noneMatch(free::intersects))
                .filter(free -> lines.stream().noneMatch(free::intersectsLine))
                .findFirst()
                .orElse(places.get(0));
        taken.add(place);
        svg.text(
                place.getCenterX(),
                place.getMaxY() - 1.5,
                "text-anchor='middle' font-size='11' fill='" + colour + "'",
                text);
    }

    private void across(double y, String attributes) {
        svg.line(List.of(new Point2D.Double(box.getX(), y), new Point2D.Double(box.getMaxX(), y)), attributes);
    }

    private Point2D point(String contender) {
        return new Point2D.Double(x(results.mean(contender, speed)), y(results.mean(contender, Panel::percent)));
    }

    private double x(double megabytesPerSecond) {
        return box.getX() + WIDTH * speeds.share(megabytesPerSecond);
    }

    private double y(double percent) {
        return box.getMaxY() - HEIGHT * sizes.share(percent);
    }
}
