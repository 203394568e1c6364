package org.netzplan.benchmarks.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** An SVG picture of two panels over a logarithmic budget: the excess makespan, and the share that is scheduled. */
public final class BudgetPlot {
    private static final int PANEL_WIDTH = 330;
    private static final int TOP = 50;
    private static final int BOTTOM = 270;
    private static final int TICKS = 5;
    private static final List<String> COLOURS = List.of("#0b62a4", "#d9730d");

    /** The excess and the share are fractions. The excess is NaN where nothing is scheduled. */
    public record Point(long millis, double excess, double share) {}

    /** One solver's points, by rising budget. */
    public record Series(String name, List<Point> points) {}

    private final StringBuilder svg = new StringBuilder();
    private final List<Series> series;
    private final List<Point> budgets;

    private BudgetPlot(List<Series> series) {
        this.series = series;
        budgets = series.get(0).points();
    }

    /** Draws two series that have the same two or more budgets. */
    public static String draw(Series first, Series second) {
        return new BudgetPlot(List.of(first, second)).picture();
    }

    private String picture() {
        add("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 840 350' font-family='sans-serif' font-size='12'>");
        add("<title>Makespan against budget</title>");
        add("<rect width='840' height='350' fill='white'/>");
        panel(60, "Mean makespan above the best known", Point::excess);
        panel(480, "Projects scheduled", Point::share);
        for (int i = 0; i < series.size(); i++) {
            marker(66 + 110 * i, 330, COLOURS.get(i), true);
            text(76 + 110 * i, 334, "start", series.get(i).name());
        }
        marker(286, 330, "#555", false);
        text(296, 334, "start", "some projects have no schedule yet, and are left out of the mean");
        add("</svg>");
        return svg.toString();
    }

    private void panel(int left, String title, ToDoubleFunction<Point> value) {
        double highest = series.stream()
                .flatMap(s -> s.points().stream())
                .mapToDouble(value)
                .filter(Double::isFinite)
                .reduce(0.005, Math::max);
        double step = roundStep(highest / TICKS);
        add("<text x='%d' y='28' font-size='14' font-weight='bold'>%s</text>", left, title);
        for (int tick = 0; tick <= TICKS; tick++) {
            double y = y(tick * step, step);
            add("<path d='M%d %.1fh%d' stroke='#ddd'/>", left, y, PANEL_WIDTH);
            text(left - 10, y + 4, "end", Figures.percent(tick * step, step < 0.0099 ? 1 : 0));
        }
        for (Point point : budgets) {
            text(x(left, point), BOTTOM + 20, "middle", Figures.number((double) point.millis(), 0));
        }
        text(left + PANEL_WIDTH / 2.0, BOTTOM + 38, "middle", "budget in ms");
        for (int i = 0; i < series.size(); i++) {
            List<Point> points = Figures.where(series.get(i).points(), p -> Double.isFinite(value.applyAsDouble(p)));
            String line = points.stream()
                    .map(p -> String.format(Locale.ROOT, "%.1f,%.1f", x(left, p), y(value.applyAsDouble(p), step)))
                    .collect(Collectors.joining(" "));
            add("<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>", line, COLOURS.get(i));
            for (Point point : points) {
                marker(x(left, point), y(value.applyAsDouble(point), step), COLOURS.get(i), point.share() == 1);
            }
        }
    }

    private static double roundStep(double least) {
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(f -> f * decade)
                .filter(s -> s >= least)
                .findFirst()
                .orElse(10 * decade);
    }

    private double x(int left, Point point) {
        double first = (double) budgets.get(0).millis();
        double range = Math.log(budgets.get(budgets.size() - 1).millis() / first);
        return left + PANEL_WIDTH * Math.log(point.millis() / first) / range;
    }

    private static double y(double value, double step) {
        return BOTTOM - (BOTTOM - TOP) * value / (step * TICKS);
    }

    private void marker(double x, double y, String colour, boolean filled) {
        add(
                "<circle cx='%.1f' cy='%.1f' r='4' stroke='%s' stroke-width='2' fill='%s'/>",
                x, y, colour, filled ? colour : "white");
    }

    private void text(double x, double y, String anchor, String content) {
        add("<text x='%.1f' y='%.1f' text-anchor='%s' fill='#333'>%s</text>", x, y, anchor, content);
    }

    // The patterns are constants, but Error Prone's annotation for saying so is not on the class path.
    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String pattern, Object... values) {
        svg.append(String.format(Locale.ROOT, pattern, values)).append('\n');
    }
}
