package dev.headstart.report;

import dev.headstart.Certificate;
import dev.headstart.report.History.Step;
import dev.headstart.report.internal.chart.Axis;
import dev.headstart.report.internal.chart.Legend;
import dev.headstart.report.internal.chart.Stroke;
import dev.headstart.report.internal.text.Numbers;
import dev.headstart.report.spi.Drawing;
import dev.headstart.report.spi.Figure;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** Cost and bound over time, and beside them the gap on a logarithmic scale. */
final class HistoryChart {
    private static final double WIDTH = 460;
    private static final double HEIGHT = 250;
    private static final double LEFT = 72;
    private static final double TOP = 10;
    private static final double BOTTOM = HEIGHT - 26;
    private static final String BOUND_STYLE = "ink line dashed";
    private static final List<String> RUN_STYLES = List.of("c1 line dotted", "c0 line");

    private final Findings<?> findings;
    private final List<Step> own;
    private final List<Curve> plans = new ArrayList<>();
    private final List<Curve> gaps = new ArrayList<>();
    private final Curve bounds;
    private final Axis time;

    private record Point(double seconds, double value) {}

    /** A value that holds from each point to the next, and from the last one to the end of its run. */
    private record Curve(String name, String style, List<Point> points, double end) {
        static Curve of(String name, String style, List<Step> steps, ToDoubleFunction<Step> value, double end) {
            List<Point> points = steps.stream()
                    .map(step -> new Point(step.seconds(), value.applyAsDouble(step)))
                    .filter(point -> Double.isFinite(point.value()))
                    .toList();
            double last = points.stream().mapToDouble(Point::seconds).max().orElse(0);
            return new Curve(name, style, points, Math.max(end, last));
        }
    }

    private HistoryChart(Findings<?> findings, List<Step> own) {
        this.findings = findings;
        this.own = own;
        double end = findings.outcome()
                .map(outcome -> History.seconds(outcome.elapsed()))
                .orElse(0.0);
        if (findings.rivals().isEmpty()) {
            plans.add(Curve.of("Best plan", "c0 line", own, Step::cost, end));
            gaps.add(Curve.of("", "c0 line", own, step -> Certificate.gap(step.cost(), step.bound()), end));
        }
        for (Findings.Rival rival : findings.rivals()) {
            int place = plans.size();
            String style = place < RUN_STYLES.size() ? RUN_STYLES.get(place) : Legend.colour(place) + " line";
            double until = History.seconds(rival.elapsed());
            plans.add(Curve.of(rival.name(), style, rival.steps(), Step::cost, until));
            gaps.add(Curve.of("", style, rival.steps(), step -> Certificate.gap(step.cost(), findings.bound()), until));
        }
        double last = plans.stream().mapToDouble(Curve::end).max().orElse(end);
        List<Step> proven = findings.rivals().isEmpty() ? own : List.of(new Step(0, Double.NaN, findings.bound()));
        bounds = Curve.of(
                findings.rivals().isEmpty() ? "Proven bound" : "Final bound", BOUND_STYLE, proven, Step::bound, last);
        time = new Axis(0, Math.max(1e-3, bounds.end()), LEFT, WIDTH - 22);
    }

    /** The figure, unless no plan was ever noted. */
    static Optional<Figure> of(Findings<?> findings, List<Step> own) {
        HistoryChart chart = new HistoryChart(findings, own);
        return chart.plans.stream().allMatch(curve -> curve.points().isEmpty())
                ? Optional.empty()
                : Optional.of(chart.figure());
    }

    private Figure figure() {
        Figure figure = Figure.titled(findings.objective() + " and bound over time")
                .caption("The best possible plan lies between the plan’s line and the bound’s.");
        List<Curve> curves = Report.appended(plans, bounds);
        Axis values = values(curves);
        Drawing left = frame(findings.objective() + " and bound");
        for (double tick : values.ticks(5)) {
            gridLine(left, values.at(tick), Numbers.brief(tick, 7));
        }
        if (findings.rivals().isEmpty()) {
            shadeGap(left, values);
        }
        for (Curve curve : curves) {
            draw(left, curve, values, value -> value);
            figure.key(Legend.line(curve.style(), curve.name() + (curve.points().isEmpty() ? ": none" : "")));
        }
        if (curves.stream().flatMap(curve -> curve.points().stream()).anyMatch(point -> !fits(values, point.value()))) {
            figure.caption("Early values far from the final ones are off the first chart.");
        }
        if (!findings.rivals().isEmpty()) {
            figure.caption("A run’s line begins with its first plan that obeys every rule.");
        }
        figure.add(left);
        if (gaps.stream().anyMatch(curve -> !curve.points().isEmpty())) {
            figure.add(gapChart());
        }
        return figure;
    }

    /** Tints the room between plan and bound, for as long as both are known. */
    private void shadeGap(Drawing drawing, Axis values) {
        List<Step> known = own.stream()
                .filter(step -> Double.isFinite(step.cost() + step.bound()))
                .toList();
        Stroke area = new Stroke();
        for (int place = 0; place < known.size(); place++) {
            Step step = known.get(place);
            double from = time.at(step.seconds());
            double to = place + 1 < known.size() ? time.at(known.get(place + 1).seconds()) : time.to();
            double plan = values.within(step.cost());
            double bound = values.within(step.bound());
            area.from(from, plan).to(to, plan).to(to, bound).to(from, bound).close();
        }
        drawing.path(area.toString(), "c0 wash");
    }

    /** A range that holds every final value, and the earlier ones that are not so far off as to flatten the rest. */
    private static Axis values(List<Curve> curves) {
        DoubleSummaryStatistics finals = curves.stream()
                .filter(curve -> !curve.points().isEmpty())
                .mapToDouble(
                        curve -> curve.points().get(curve.points().size() - 1).value())
                .summaryStatistics();
        double size = Math.max(Math.abs(finals.getMin()), Math.abs(finals.getMax()));
        double reach = Math.max(0.15 * size, 2 * (finals.getMax() - finals.getMin()));
        DoubleSummaryStatistics near = curves.stream()
                .flatMap(curve -> curve.points().stream())
                .mapToDouble(Point::value)
                .filter(value -> value >= finals.getMin() - reach && value <= finals.getMax() + reach)
                .summaryStatistics();
        double margin = Math.max(0.08 * (near.getMax() - near.getMin()), size > 0 ? 1e-3 * size : 1);
        return new Axis(near.getMin() - margin, near.getMax() + margin, BOTTOM, TOP);
    }

    private Drawing gapChart() {
        DoubleUnaryOperator exponent = gap -> Math.log10(Math.max(Certificate.OPTIMAL_GAP, gap));
        DoubleSummaryStatistics range = gaps.stream()
                .flatMap(curve -> curve.points().stream())
                .mapToDouble(point -> exponent.applyAsDouble(point.value()))
                .summaryStatistics();
        int lowest = (int) Math.floor(range.getMin());
        int highest = Math.max(lowest + 1, Math.min(2, (int) Math.ceil(range.getMax())));
        Axis scale = new Axis(lowest, highest, BOTTOM, TOP);
        Drawing drawing = frame(findings.rivals().isEmpty() ? "Proven gap" : "Gap to the final bound");
        for (int power = lowest; power <= highest; power++) {
            boolean isOptimal = power <= exponent.applyAsDouble(0);
            gridLine(drawing, scale.at(power), isOptimal ? "optimal" : Numbers.plain(Math.pow(10, power + 2)) + "%");
        }
        gaps.forEach(curve -> draw(drawing, curve, scale, exponent));
        return drawing;
    }

    private Drawing frame(String label) {
        Drawing drawing = Drawing.of(WIDTH, HEIGHT, label).line(LEFT, BOTTOM, time.to(), BOTTOM, "grey line thin");
        for (double tick : time.ticks(6)) {
            drawing.line(time.at(tick), BOTTOM, time.at(tick), BOTTOM + 4, "grey line thin");
            drawing.text(time.at(tick), HEIGHT - 6, Numbers.plain(tick) + " s", "middle muted");
        }
        return drawing;
    }

    private void gridLine(Drawing drawing, double y, String label) {
        drawing.line(LEFT, y, time.to(), y, "grid").text(LEFT - 8, y + 4, label, "end muted");
    }

    private static boolean fits(Axis axis, double value) {
        return value >= axis.low() && value <= axis.high();
    }

    private void draw(Drawing drawing, Curve curve, Axis axis, DoubleUnaryOperator scaled) {
        Stroke stroke = new Stroke();
        double level = Double.NaN;
        for (Point point : curve.points()) {
            double value = scaled.applyAsDouble(point.value());
            double y = axis.within(value);
            if (fits(axis, value) && !Double.isNaN(level)) {
                stroke.to(time.at(point.seconds()), level);
            }
            if (fits(axis, value)) {
                stroke.to(time.at(point.seconds()), y);
            }
            level = y;
        }
        if (!stroke.toString().isEmpty()) {
            drawing.path(stroke.to(time.at(curve.end()), level).toString(), curve.style());
            drawing.circle(time.at(curve.end()), level, 4, curve.style().split(" ", -1)[0] + " fill");
        }
    }
}
