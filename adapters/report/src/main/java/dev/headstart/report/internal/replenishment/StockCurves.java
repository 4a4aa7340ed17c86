package dev.headstart.report.internal.replenishment;

import dev.headstart.report.internal.chart.Axis;
import dev.headstart.report.internal.chart.Legend;
import dev.headstart.report.internal.chart.Stroke;
import dev.headstart.report.internal.replenishment.Schedule.Line;
import dev.headstart.report.internal.text.Names;
import dev.headstart.report.internal.text.Numbers;
import dev.headstart.report.spi.Drawing;
import dev.headstart.report.spi.Figure;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A small chart of stock over time for each item or place. */
final class StockCurves {
    private static final int MOST_CHARTS = 24;
    private static final int MOST_STEPS = 200;
    private static final double WIDTH = 304;
    private static final double HEIGHT = 130;
    private static final double LEFT = 50;
    private static final double BOTTOM = HEIGHT - 20;
    private static final String FLOOR_STYLE = "c1 line dashed";

    private StockCurves() {}

    /** The curves of these lines, the most important first. */
    static Figure of(Schedule schedule, List<Line> lines) {
        List<Line> shown = lines.subList(0, Math.min(MOST_CHARTS, lines.size()));
        int span = (schedule.periods() + MOST_STEPS - 1) / MOST_STEPS;
        Figure figure = Figure.titled("Stock by period")
                .key(Legend.patch("c0 tint", "Stock"))
                .caption(
                        "Goods arrive at a period’s start, and demand uses them up during it. Each chart has its own scale.");
        if (shown.stream().anyMatch(StockCurves::hasFloor)) {
            figure.key(Legend.line(FLOOR_STYLE, "Least stock to keep"));
        }
        if (span > 1) {
            figure.caption("Of every " + span + " periods, the highest and the lowest stock are drawn.");
        }
        if (shown.size() < lines.size()) {
            figure.caption("Only the " + MOST_CHARTS + " largest of " + Numbers.count(lines.size(), schedule.noun())
                    + " are drawn.");
        }
        shown.forEach(line -> figure.add(draw(line, span)));
        return figure;
    }

    private static boolean hasFloor(Line line) {
        return Arrays.stream(line.floor()).anyMatch(level -> level > 0);
    }

    private static Drawing draw(Line line, int span) {
        double[] closing = line.stock();
        int periods = closing.length;
        double[] opening = IntStream.range(0, periods)
                .mapToDouble(index -> closing[index] + line.leaving()[index])
                .toArray();
        double most = Arrays.stream(opening).max().orElse(0);
        Axis level = new Axis(0, most > 0 ? 1.05 * most : 1, BOTTOM, 6);
        Axis time = new Axis(0, periods, LEFT, WIDTH - 10);
        Drawing drawing = Drawing.of(WIDTH, HEIGHT, Names.shortened(line.name(), 60));
        for (double tick : level.ticks(4)) {
            drawing.line(LEFT, level.at(tick), time.to(), level.at(tick), "grid");
            drawing.text(LEFT - 6, level.at(tick) + 4, Numbers.brief(tick, 3), "end muted small");
        }
        for (double tick : new Axis(1, periods, 0, 1).ticks(Math.max(1, Math.min(7, periods - 1)))) {
            drawing.text(time.at(tick - 0.5), HEIGHT - 4, Numbers.plain(tick), "middle muted small");
        }
        Stroke stock = new Stroke().from(LEFT, BOTTOM);
        Stroke floor = new Stroke();
        for (int first = 0; first < periods; first += span) {
            int end = Math.min(periods, first + span);
            stock.to(
                    time.at(first),
                    level.at(Arrays.stream(opening, first, end).max().orElse(0)));
            stock.to(
                    time.at(end),
                    level.at(Arrays.stream(closing, first, end).min().orElse(0)));
            double least =
                    level.at(Arrays.stream(line.floor(), first, end).min().orElse(0));
            floor.to(time.at(first), least).to(time.at(end), least);
        }
        drawing.path(stock.to(time.to(), BOTTOM).toString(), "c0 tint line thin");
        return hasFloor(line) ? drawing.path(floor.toString(), FLOOR_STYLE) : drawing;
    }
}
