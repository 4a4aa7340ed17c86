package dev.headstart.report.spi;

import java.util.ArrayList;
import java.util.List;

/**
 * Shapes that become inline SVG. Units are about a pixel, from the top left; a page is {@link #FULL_WIDTH} wide. Keep
 * to a few thousand shapes. Not thread-safe.
 *
 * <p>A style is a list of words. {@code c0} to {@code c6} choose a colour that colour-blind readers can tell from the
 * others, {@code ink} and {@code grey} a neutral one. {@code fill}, {@code tint}, {@code line} and {@code dashed} say
 * how it is used. Text takes {@code middle}, {@code end}, {@code muted} and {@code strong}.
 */
public final class Drawing {
    /** The width of a drawing that has the page to itself. */
    public static final int FULL_WIDTH = 960;

    final String label;
    final List<Shape> shapes = new ArrayList<>();
    boolean shrinks;
    private final double width;
    private final double height;

    record Attribute(String name, String value) {}

    /** An element. Its text is what a text shows, and what any other shape shows under the pointer. */
    record Shape(String tag, String style, List<Attribute> attributes, String text, String tip) {}

    private Drawing(double width, double height, String label) {
        this.width = width;
        this.height = height;
        this.label = label;
    }

    /** An empty drawing, with the words that stand for it to a reader who cannot see it. */
    public static Drawing of(double width, double height, String label) {
        return new Drawing(width, height, label);
    }

    /** The width. */
    public double width() {
        return width;
    }

    /** The height. */
    public double height() {
        return height;
    }

    /** Lets a wide drawing shrink to a phone's screen. Otherwise it scrolls there, to keep its text readable. */
    public Drawing shrinking() {
        shrinks = true;
        return this;
    }

    /** Adds a rectangle. */
    public Drawing rectangle(double x, double y, double across, double down, String style) {
        return add("rect", style, "", at("x", x), at("y", y), at("width", across), at("height", down));
    }

    /** Adds a circle. */
    public Drawing circle(double x, double y, double radius, String style) {
        return add("circle", style, "", at("cx", x), at("cy", y), at("r", radius));
    }

    /** Adds a straight line. */
    public Drawing line(double fromX, double fromY, double toX, double toY, String style) {
        return add("line", style, "", at("x1", fromX), at("y1", fromY), at("x2", toX), at("y2", toY));
    }

    /** Adds a path, in the notation of SVG. */
    public Drawing path(String data, String style) {
        return data.isEmpty() ? this : add("path", style, "", new Attribute("d", data));
    }

    /** Adds text, whose baseline starts at the point. */
    public Drawing text(double x, double y, String text, String style) {
        return add("text", style, text, at("x", x), at("y", y));
    }

    /** Gives the last shape a text that shows under the pointer. */
    public Drawing tip(String text) {
        if (shapes.isEmpty()) {
            throw new IllegalStateException("A tip belongs to a shape. Add the shape first.");
        }
        Shape last = shapes.remove(shapes.size() - 1);
        shapes.add(new Shape(last.tag(), last.style(), last.attributes(), last.text(), text));
        return this;
    }

    private Drawing add(String tag, String style, String text, Attribute... attributes) {
        shapes.add(new Shape(tag, style, List.of(attributes), text, ""));
        return this;
    }

    private static Attribute at(String name, double value) {
        return new Attribute(name, written(value));
    }

    private static String written(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("A coordinate must be finite, but is " + value + ".");
        }
        long hundredths = Math.round(value * 100);
        return hundredths % 100 == 0 ? Long.toString(hundredths / 100) : Double.toString((double) hundredths / 100);
    }

    String viewBox() {
        return "0 0 " + written(width) + " " + written(height);
    }

    boolean isWide() {
        return width > FULL_WIDTH / 2.0;
    }
}
