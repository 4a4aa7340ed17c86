package dev.headstart.report.internal.chart;

import dev.headstart.report.internal.text.Names;
import dev.headstart.report.internal.text.Numbers;
import dev.headstart.report.spi.Drawing;
import java.util.Comparator;
import java.util.List;

/** Containers as horizontal bars, each filled with its contents to scale: bins with items, or sites with customers. */
public final class Bars {
    private static final int MOST_PARTS = 30;
    private static final int MOST_DIVISIONS = 24;
    private static final double LEFT = 180;
    private static final double LENGTH = 620;
    private static final double THICKNESS = 24;
    private static final double LETTER = 6.8;

    /** So many equal pieces, each of a size. */
    public record Part(String name, long pieces, double size, String colour) {
        /** The size of all pieces together. */
        public double total() {
            return (double) pieces * size;
        }
    }

    /**
     * One bar. A bar without a name belongs to the one above.
     *
     * @param capacity the length of its outline, or NaN for none
     * @param scale the value that fills the whole width
     */
    public record Bar(String name, List<Part> parts, double capacity, double scale, String remark) {}

    private Bars() {}

    /** Draws the bars from the top down. Beyond the largest parts of a bar, the rest is one grey block. */
    public static Drawing draw(String label, List<Bar> bars) {
        double height = bars.stream().mapToDouble(Bars::pitch).sum();
        Drawing drawing = Drawing.of(Drawing.FULL_WIDTH, height + 6, label);
        double bottom = 0;
        for (Bar bar : bars) {
            bottom += pitch(bar);
            draw(drawing, bar, bottom - THICKNESS);
        }
        return drawing;
    }

    private static double pitch(Bar bar) {
        return THICKNESS + (bar.name().isEmpty() ? 2 : 10);
    }

    private static void draw(Drawing drawing, Bar bar, double top) {
        double unit = bar.scale() > 0 ? LENGTH / bar.scale() : 0;
        drawing.text(LEFT - 10, top + 17, Names.shortened(bar.name(), 22), "end")
                .tip(bar.name());
        drawing.text(LEFT + LENGTH + 10, top + 17, bar.remark(), "muted");
        List<Part> parts = bar.parts().stream()
                .filter(part -> part.total() > 0)
                .sorted(Comparator.comparingDouble(Part::total).reversed())
                .toList();
        double left = LEFT;
        for (Part part : parts.subList(0, Math.min(MOST_PARTS, parts.size()))) {
            draw(drawing, part, left, top, part.total() * unit);
            left += part.total() * unit;
        }
        if (parts.size() > MOST_PARTS) {
            double rest =
                    parts.stream().skip(MOST_PARTS).mapToDouble(Part::total).sum();
            Part others = new Part(Numbers.count(parts.size() - MOST_PARTS, "other"), 1, rest, "grey");
            draw(drawing, others, left, top, rest * unit);
        }
        if (Double.isFinite(bar.capacity())) {
            drawing.rectangle(LEFT, top, bar.capacity() * unit, THICKNESS, "ink line thin");
        }
    }

    private static void draw(Drawing drawing, Part part, double left, double top, double length) {
        String name = (part.pieces() == 1 ? "" : part.pieces() + " × ") + part.name();
        drawing.rectangle(left, top, length, THICKNESS, part.colour() + " tint parted")
                .tip(name + ": " + Numbers.plain(part.total()));
        Stroke divisions = new Stroke();
        for (int piece = 1; piece < part.pieces() && part.pieces() <= MOST_DIVISIONS; piece++) {
            double x = left + length * piece / (double) part.pieces();
            divisions.from(x, top).to(x, top + 5).from(x, top + THICKNESS - 4).to(x, top + THICKNESS);
        }
        drawing.path(divisions.toString(), "parted");
        String label = Names.label(name, (int) ((length - 4) / LETTER));
        if (!label.isEmpty()) {
            drawing.text(left + length / 2, top + 16.5, label, "middle small");
        }
    }
}
