package io.huffstream.bench;

import io.huffstream.bench.Results.Group;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Draws size against speed as SVG: a row of panels for each folder, a column for each direction. */
final class Chart {
    private static final int PANEL_WIDTH = 400;
    private static final int PANEL_HEIGHT = 210;
    private static final int LEFT = 62;
    private static final int TOP = 92;
    private static final int COLUMN_PITCH = PANEL_WIDTH + 56;
    private static final int ROW_PITCH = PANEL_HEIGHT + 76;
    private static final double LETTER_WIDTH = 6.4;
    private static final double LINE_HEIGHT = 12;
    private static final String OUR_COLOUR = "#c2410c";
    private static final String PEER_COLOUR = "#334155";

    private final Results results;
    private final StringBuilder svg = new StringBuilder();

    private record Point(String name, double x, double y) {}

    Chart(Results results) {
        this.results = results;
    }

    String draw() {
        List<Group> folders = results.folders();
        int width = LEFT + COLUMN_PITCH + PANEL_WIDTH + 24;
        int height = TOP + folders.size() * ROW_PITCH - 26;
        add("<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'", width, height);
        add("  font-family='sans-serif' font-size='11' fill='%s'>", PEER_COLOUR);
        add("<rect width='100%%' height='100%%' fill='white'/>");
        text(LEFT, 28, "font-size='17' font-weight='bold'", "Size against speed: lower and further right is better");
        text(LEFT, 47, "font-size='12'", results.machine() + ". One thread; geometric means of the fastest passes.");
        for (int i = 0; i < folders.size(); i++) {
            int top = TOP + i * ROW_PITCH;
            panel(folders.get(i), "compress", row -> row.compress().best(), LEFT, top);
            panel(folders.get(i), "decompress", row -> row.decompress().best(), LEFT + COLUMN_PITCH, top);
            add(
                    "<text transform='translate(18 %d) rotate(-90)' text-anchor='middle'>size, of the original</text>",
                    top + PANEL_HEIGHT / 2);
        }
        add("</svg>");
        return svg.toString();
    }

    private void panel(Group group, String direction, ToDoubleFunction<Row> speed, int left, int top) {
        // The panels of a column share their speed axis.
        DoubleSummaryStatistics speeds = range(results.folders(), speed);
        double slowest = Math.log10(speeds.getMin()) - 0.15;
        double fastest = Math.log10(speeds.getMax()) + 0.3;
        DoubleSummaryStatistics sizes = range(List.of(group), row -> 100 * row.fraction());
        int step = sizes.getMax() - sizes.getMin() > 25 ? 10 : 5;
        int smallest = Math.max(0, (int) Math.floor(sizes.getMin() / step - 0.5) * step);
        int largest = (int) Math.ceil(sizes.getMax() / step + 0.7) * step;
        int bottom = top + PANEL_HEIGHT;

        text(left, top - 9, "font-size='13' font-weight='bold'", group.name() + " " + direction);
        text(left + PANEL_WIDTH / 2.0, bottom + 32, "text-anchor='middle'", "MB/s, logarithmic");
        for (int percent = smallest; percent <= largest; percent += step) {
            double y = bottom - PANEL_HEIGHT * share(percent, smallest, largest);
            line(left, y, left + PANEL_WIDTH, y, "#e2e8f0");
            text(left - 6, y + 4, "text-anchor='end'", percent + "%");
        }
        for (long decade = 1; Math.log10(decade) < fastest; decade *= 10) {
            for (long tick : new long[] {decade, 2 * decade, 5 * decade}) {
                double share = share(Math.log10(tick), slowest, fastest);
                if (share >= 0 && share <= 1) {
                    double x = left + PANEL_WIDTH * share;
                    line(x, top, x, bottom, "#e2e8f0");
                    text(x, bottom + 15, "text-anchor='middle'", "%,d".formatted(tick));
                }
            }
        }

        List<Point> points = new ArrayList<>();
        for (String name : results.contenders()) {
            points.add(new Point(
                    name,
                    left + PANEL_WIDTH * share(Math.log10(results.mean(group, name, speed)), slowest, fastest),
                    bottom - PANEL_HEIGHT * share(100 * results.mean(group, name, Row::fraction), smallest, largest)));
        }
        plot(points, new Rectangle2D.Double(left, top, PANEL_WIDTH + 16, PANEL_HEIGHT));
    }

    private void plot(List<Point> points, Rectangle2D panel) {
        List<Rectangle2D> taken = new ArrayList<>();
        points.forEach(point -> taken.add(new Rectangle2D.Double(point.x - 5, point.y - 5, 10, 10)));
        List<Rectangle2D> labels = new ArrayList<>();
        for (Point point : points) {
            Rectangle2D label = freePlace(point, panel, taken);
            taken.add(label);
            labels.add(label);
            line(point.x, point.y, nearestX(label, point), nearestY(label, point), "#94a3b8");
        }
        for (int i = points.size() - 1; i >= 0; i--) {
            Point point = points.get(i);
            String fill = "fill='%s'".formatted(Contenders.isOurs(point.name) ? OUR_COLOUR : PEER_COLOUR);
            add("<circle cx='%.1f' cy='%.1f' r='4.5' stroke='white' %s/>", point.x, point.y, fill);
            text(labels.get(i).getCenterX(), labels.get(i).getMaxY() - 2, "text-anchor='middle' " + fill, point.name);
        }
    }

    /** The place for a label that is nearest its point and covers nothing. */
    private static Rectangle2D freePlace(Point point, Rectangle2D panel, List<Rectangle2D> taken) {
        double width = LETTER_WIDTH * point.name.length() + 4;
        List<Rectangle2D> places = new ArrayList<>();
        for (int line = -6; line <= 6; line++) {
            for (double x : new double[] {point.x + 7, point.x - width / 2, point.x - width - 7}) {
                places.add(new Rectangle2D.Double(x, point.y - 6 + line * (LINE_HEIGHT + 2), width, LINE_HEIGHT));
            }
        }
        return places.stream()
                .filter(place -> panel.contains(place) && taken.stream().noneMatch(place::intersects))
                .min(Comparator.comparingDouble(
                        place -> Math.hypot(nearestX(place, point) - point.x, nearestY(place, point) - point.y)))
                .orElse(places.get(places.size() / 2));
    }

    private static double nearestX(Rectangle2D box, Point point) {
        return Math.max(box.getMinX(), Math.min(point.x, box.getMaxX()));
    }

    private static double nearestY(Rectangle2D box, Point point) {
        return Math.max(box.getMinY(), Math.min(point.y, box.getMaxY()));
    }

    private DoubleSummaryStatistics range(List<Group> groups, ToDoubleFunction<Row> figure) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (Group group : groups) {
            results.contenders().forEach(name -> range.accept(results.mean(group, name, figure)));
        }
        return range;
    }

    private static double share(double value, double low, double high) {
        return (value - low) / (high - low);
    }

    private void line(double x1, double y1, double x2, double y2, String colour) {
        add("<path d='M%.1f %.1fL%.1f %.1f' stroke='%s'/>", x1, y1, x2, y2, colour);
    }

    private void text(double x, double y, String attributes, String content) {
        String escaped = content.replace("&", "&amp;").replace("<", "&lt;");
        add("<text x='%.1f' y='%.1f' %s>%s</text>", x, y, attributes, escaped);
    }

    private void add(String format, Object... values) {
        svg.append(format.formatted(values)).append('\n');
    }
}
