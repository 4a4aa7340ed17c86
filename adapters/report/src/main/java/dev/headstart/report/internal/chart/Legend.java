package dev.headstart.report.internal.chart;

import dev.headstart.report.spi.Drawing;

/** The colours, and the samples that a legend is made of. */
public final class Legend {
    /** How many colours there are. */
    public static final int COLOURS = 7;

    private Legend() {}

    /** The style of a colour. They repeat. */
    public static String colour(int number) {
        return "c" + number % COLOURS;
    }

    /** An empty sample, whose centre is at 12, 8. */
    public static Drawing sample(String meaning) {
        return Drawing.of(24, 16, meaning);
    }

    /** A line. */
    public static Drawing line(String style, String meaning) {
        return sample(meaning).line(0, 8, 24, 8, style);
    }

    /** A dot. */
    public static Drawing dot(String style, String meaning) {
        return sample(meaning).circle(12, 8, 5, style);
    }

    /** A patch. */
    public static Drawing patch(String style, String meaning) {
        return sample(meaning).rectangle(3, 2, 18, 12, style);
    }
}
