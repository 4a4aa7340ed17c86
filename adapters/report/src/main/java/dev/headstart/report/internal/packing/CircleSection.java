package dev.headstart.report.internal.packing;

import dev.headstart.packing.circles.Circle;
import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.packing.circles.Layout;
import dev.headstart.packing.circles.Placement;
import dev.headstart.problem.ProblemType;
import dev.headstart.report.internal.chart.Legend;
import dev.headstart.report.internal.text.Names;
import dev.headstart.report.internal.text.Numbers;
import dev.headstart.report.spi.Cell;
import dev.headstart.report.spi.Drawing;
import dev.headstart.report.spi.Figure;
import dev.headstart.report.spi.Page;
import dev.headstart.report.spi.ReportSection;
import dev.headstart.report.spi.Table;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The section of {@code circle-packing}. */
public final class CircleSection implements ReportSection<CirclePacking, Layout> {
    private static final int MOST_CIRCLES = 3000;
    private static final int MOST_BINS = 60;
    private static final double PANEL = 300;
    private static final double MOST_HEIGHT = 600;

    /** One bin, or the used part of the strip. */
    private record Sheet(CirclePacking problem, List<Placement> placements, double width, double height) {
        static Sheet of(CirclePacking problem, List<Placement> placements) {
            double height = problem.height()
                    .map(BigDecimal::doubleValue)
                    .orElseGet(() -> placements.stream()
                            .mapToDouble(at ->
                                    at.y().add(circle(problem, at).radius()).doubleValue())
                            .max()
                            .orElse(0));
            return new Sheet(problem, placements, problem.width().doubleValue(), height);
        }

        String name() {
            return problem.isStrip() ? "The strip" : "Bin " + placements.get(0).bin();
        }

        double radius(Placement at) {
            return circle(problem, at).radius().doubleValue();
        }

        double covered() {
            return Math.PI
                    * placements.stream()
                            .mapToDouble(at -> radius(at) / width * radius(at) / height)
                            .sum();
        }

        /** A tall sheet is drawn on its side. */
        boolean isTurned() {
            return height > 1.5 * width;
        }
    }

    @Override
    public ProblemType<CirclePacking, Layout> problemType() {
        return CirclePacking.TYPE;
    }

    @Override
    public void show(CirclePacking problem, Layout plan, Page<Layout> page) {
        List<Sheet> sheets = plan.bins().stream()
                .filter(bin -> !bin.isEmpty())
                .map(bin -> Sheet.of(problem, bin))
                .toList();
        if (sheets.isEmpty()) {
            return;
        }
        page.add(picture(problem, sheets));
        if (sheets.size() > 12) {
            Fullness fullness = new Fullness();
            sheets.forEach(sheet -> fullness.add(sheet.covered(), 1));
            page.add(fullness.table("By the area that the circles cover."));
        }
        double payload = problem.payload().map(BigDecimal::doubleValue).orElse(Double.NaN);
        page.add(Table.titled("Contents and utilisation", "Bin", "Contents", "Area covered", "Payload used")
                .rows(sheets, sheet -> {
                    Map<String, Integer> pieces = new LinkedHashMap<>();
                    double weight = 0;
                    for (Placement at : sheet.placements()) {
                        pieces.merge(at.circle(), 1, Integer::sum);
                        weight += circle(problem, at).weight().doubleValue();
                    }
                    return List.of(
                            Cell.text(sheet.name()),
                            Cell.text(Fullness.contents(pieces)),
                            Cell.share(sheet.covered(), 1),
                            Cell.share(weight, payload));
                }));
    }

    private static Circle circle(CirclePacking problem, Placement at) {
        return problem.circles().get(problem.circleIndex(at.circle()));
    }

    private static Figure picture(CirclePacking problem, List<Sheet> sheets) {
        Sheet first = sheets.get(0);
        Figure figure = Figure.titled(problem.isStrip() ? "The strip" : "The bins")
                .caption("To scale: " + Numbers.plain(first.width()) + " wide and " + Numbers.plain(first.height())
                        + " high" + (first.isTurned() ? ", drawn on its side with the bottom at the left." : "."));
        figure.caption(problem.isStrip() ? "The cost is the height used." : "The cost is the number of bins.");
        int circles = 0;
        int drawn = 0;
        for (Sheet sheet : sheets) {
            circles += sheet.placements().size();
            if (drawn > 0 && (circles > MOST_CIRCLES || drawn == MOST_BINS)) {
                figure.caption(
                        "Only the first " + drawn + " of " + Numbers.count(sheets.size(), "bin") + " are drawn.");
                break;
            }
            boolean isLarge = sheets.size() == 1 || first.placements().size() > MOST_CIRCLES / 4;
            figure.add(draw(sheet, isLarge ? Drawing.FULL_WIDTH : sheets.size() == 2 ? 460 : PANEL, figure));
            drawn++;
        }
        for (int number = 0;
                problem.circles().size() <= Legend.COLOURS
                        && number < problem.circles().size();
                number++) {
            Circle circle = problem.circles().get(number);
            figure.key(Legend.dot(
                    Legend.colour(number) + " tint line thin",
                    circle.id() + ", radius " + Numbers.plain(circle.radius().doubleValue())));
        }
        return figure;
    }

    /** Of too many circles, those at the left are drawn, and the drawing ends where the first of the others begins. */
    private static Drawing draw(Sheet sheet, double room, Figure figure) {
        ToDoubleFunction<Placement> along = at -> (sheet.isTurned() ? at.y() : at.x()).doubleValue();
        ToDoubleFunction<Placement> begin = at -> along.applyAsDouble(at) - sheet.radius(at);
        List<Placement> placements = sheet.placements().stream()
                .sorted(Comparator.comparingDouble(begin))
                .toList();
        double length = sheet.isTurned() ? sheet.height() : sheet.width();
        double breadth = sheet.isTurned() ? sheet.width() : sheet.height();
        double shown = length;
        if (placements.size() > MOST_CIRCLES) {
            Placement next = placements.get(MOST_CIRCLES);
            shown = Math.max(begin.applyAsDouble(next), sheet.radius(next));
            figure.caption("Only the first " + Numbers.plain(MOST_CIRCLES) + " of "
                    + Numbers.count(placements.size(), "circle") + " from the left are drawn.");
        }
        double scale = Math.min((room - 2) / shown, MOST_HEIGHT / breadth);
        String label = sheet.name() + ": " + Numbers.percent(sheet.covered()) + " covered";
        Drawing drawing = Drawing.of(room, breadth * scale + 2, label).shrinking();
        double left = (room - shown * scale) / 2;
        drawing.rectangle(left, 1, length * scale, breadth * scale, "band");
        for (Placement at : placements.subList(0, Math.min(MOST_CIRCLES, placements.size()))) {
            double x = left + scale * along.applyAsDouble(at);
            double y = 1
                    + scale
                            * (sheet.isTurned()
                                    ? at.x().doubleValue()
                                    : breadth - at.y().doubleValue());
            double radius = scale * sheet.radius(at);
            String colour = Legend.colour(sheet.problem().circleIndex(at.circle()));
            drawing.circle(x, y, radius, colour + " tint line thin")
                    .tip(at.circle() + " at " + Numbers.plain(at.x().doubleValue()) + "; "
                            + Numbers.plain(at.y().doubleValue()));
            String name = Names.label(at.circle(), (int) ((radius - 2) / 3.6));
            if (!name.isEmpty() && placements.size() <= MOST_CIRCLES / 4) {
                drawing.text(x, y + 4, name, "middle small");
            }
        }
        return drawing.rectangle(left, 1, length * scale, breadth * scale, "ink line thin");
    }
}
