package dev.headstart.report.spi;

import java.util.ArrayList;
import java.util.List;

/** A picture under a heading: one drawing, or several side by side that wrap on a narrow screen. Not thread-safe. */
public final class Figure {
    final String title;
    final List<String> caption = new ArrayList<>();
    final List<Drawing> drawings = new ArrayList<>();
    final List<Drawing> keys = new ArrayList<>();

    private Figure(String title) {
        this.title = title;
    }

    /** An empty figure. */
    public static Figure titled(String title) {
        return new Figure(title);
    }

    /** Adds a sentence on how to read it, or on what it leaves out. */
    public Figure caption(String sentence) {
        caption.add(sentence);
        return this;
    }

    /** Adds a drawing. Where there are several, each is headed by its label. */
    public Figure add(Drawing drawing) {
        drawings.add(drawing);
        return this;
    }

    /** Adds an entry to the legend: a drawing of about 24 by 16, whose label says what it stands for. */
    public Figure key(Drawing sample) {
        keys.add(sample);
        return this;
    }

    boolean isSingle() {
        return drawings.size() == 1 && drawings.get(0).isWide();
    }

    int columnWidth() {
        return (int) drawings.stream()
                .mapToDouble(drawing -> 0.85 * drawing.width())
                .max()
                .orElse(0);
    }
}
