package dev.headstart.report.internal.replenishment;

import dev.headstart.report.internal.chart.Legend;
import dev.headstart.report.internal.replenishment.Schedule.Line;
import dev.headstart.report.internal.text.Names;
import dev.headstart.report.internal.text.Numbers;
import dev.headstart.report.spi.Drawing;
import dev.headstart.report.spi.Figure;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Who orders when: a row for each item or place, and a column for each period or, in a long horizon, for several. */
final class OrderCalendar {
    private static final int MOST_ROWS = 40;
    private static final int MOST_COLUMNS = 60;
    private static final double ROW = 27;
    private static final double LETTER = 7.4;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);

    private final Schedule schedule;
    private final int span;
    private final int columns;
    private final double left;
    private final double pitch;
    private final double top;

    private OrderCalendar(Schedule schedule, List<Line> shown) {
        this.schedule = schedule;
        span = (schedule.periods() + MOST_COLUMNS - 1) / MOST_COLUMNS;
        columns = (schedule.periods() + span - 1) / span;
        int letters =
                shown.stream().mapToInt(line -> line.name().length()).max().orElse(0);
        left = 20 + 8 * Math.max(11, Math.min(22, letters));
        pitch = (Drawing.FULL_WIDTH - left - 6) / columns;
        top = schedule.dates().isPresent() ? 40 : 24;
    }

    /** The calendar of these lines, which are the schedule's with the most important first. */
    static Figure of(Schedule schedule, List<Line> lines) {
        List<Line> shown = lines.subList(0, Math.min(MOST_ROWS, lines.size()));
        OrderCalendar calendar = new OrderCalendar(schedule, shown);
        Figure figure = Figure.titled("Order calendar")
                .key(Legend.patch(calendar.style("c0"), "Quantity ordered"))
                .key(Legend.patch(calendar.style("grey"), "Number of order lines"))
                .caption("Orders stand in the period in which they are placed."
                        + (calendar.hasRoomForNumbers() ? "" : " A taller mark is a larger quantity within its row."));
        if (calendar.span > 1) {
            figure.caption("Each column adds up " + calendar.span + " periods.");
        }
        if (shown.size() < lines.size()) {
            figure.caption("Only the " + MOST_ROWS + " largest of " + Numbers.count(lines.size(), schedule.noun())
                    + " have a row; the last row counts them all.");
        }
        return figure.add(calendar.draw(shown));
    }

    private boolean hasRoomForNumbers() {
        return pitch >= 40;
    }

    private String style(String colour) {
        return colour + (hasRoomForNumbers() ? " tint" : " fill");
    }

    private Drawing draw(List<Line> shown) {
        Drawing drawing = Drawing.of(
                Drawing.FULL_WIDTH,
                top + ROW * (shown.size() + 1) + 8,
                "Orders by period. The table of orders lists them.");
        drawing.text(left - 12, 14, "Period", "end muted");
        int every = (int) Math.ceil((schedule.dates().isPresent() ? 54 : 30) / pitch);
        for (int column = 0; column < columns; column += every) {
            int period = column * span + 1;
            double x = left + (column + 0.5) * pitch;
            drawing.text(x, 14, Integer.toString(period), "middle muted");
            schedule.dates()
                    .ifPresent(dates -> drawing.text(x, 30, DAY.format(dates.startOf(period)), "middle muted small"));
        }
        for (int row = 0; row < shown.size(); row += 2) {
            drawing.rectangle(0, top + ROW * row, Drawing.FULL_WIDTH, ROW, "band");
        }
        for (int row = 0; row < shown.size(); row++) {
            drawRow(drawing, shown.get(row).name(), shown.get(row).ordered(), top + ROW * row, "c0");
        }
        double[] counts = IntStream.range(0, schedule.periods())
                .mapToDouble(index -> (double) schedule.lines().stream()
                        .filter(line -> line.ordered()[index] > 0)
                        .count())
                .toArray();
        double foot = top + ROW * shown.size() + 3;
        drawing.line(0, foot, Drawing.FULL_WIDTH, foot, "grey line thin");
        drawRow(drawing, "Order lines", counts, foot + 2, "grey");
        return drawing;
    }

    private void drawRow(Drawing drawing, String name, double[] values, double y, String colour) {
        drawing.text(left - 12, y + 18, Names.shortened(name, 22), "end").tip(name);
        double[] sums = new double[columns];
        for (int index = 0; index < values.length; index++) {
            sums[index / span] += values[index];
        }
        double most = Arrays.stream(sums).max().orElse(0);
        double width = Math.min(84, pitch - 3);
        for (int column = 0; column < columns; column++) {
            if (sums[column] > 0) {
                double centre = left + (column + 0.5) * pitch;
                double height = hasRoomForNumbers() ? ROW - 6 : Math.max(3, (ROW - 6) * sums[column] / most);
                String quantity = Numbers.exact(sums[column]);
                String periods = span == 1
                        ? "period " + schedule.period(column)
                        : "periods " + (column * span + 1) + " to " + Math.min(schedule.periods(), (column + 1) * span);

                drawing.rectangle(centre - width / 2, y + ROW - 3 - height, width, height, style(colour))
                        .tip(name + ", " + periods + ": " + quantity);
                if (hasRoomForNumbers()) {
                    boolean fits = LETTER * quantity.length() <= width + 3;
                    drawing.text(
                            centre, y + 18, fits ? quantity : "≈" + Numbers.brief(sums[column], 2), "middle small");
                }
            }
        }
    }
}
