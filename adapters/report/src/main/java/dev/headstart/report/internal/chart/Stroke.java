package dev.headstart.report.internal.chart;

/** The data of an SVG path, to a tenth of a unit. */
public final class Stroke {
    private final StringBuilder data = new StringBuilder();

    /** Lifts the pen and sets it down at a point. */
    public Stroke from(double x, double y) {
        return step('M', x, y);
    }

    /** Draws on to a point, or starts there. */
    public Stroke to(double x, double y) {
        return step(data.isEmpty() ? 'M' : 'L', x, y);
    }

    /** Draws back to where the pen was set down. */
    public Stroke close() {
        data.append(data.isEmpty() ? "" : "Z");
        return this;
    }

    private Stroke step(char command, double x, double y) {
        data.append(command).append(Math.rint(x * 10) / 10).append(' ').append(Math.rint(y * 10) / 10);
        return this;
    }

    @Override
    public String toString() {
        return data.toString().replace(".0", "");
    }
}
