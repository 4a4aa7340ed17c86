package dev.headstart.benchmark;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A chart for the docs, as a PNG. It holds either step curves or bars. */
public final class Plot {
    /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
    private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9};

    private final String title;
    private final XYSeriesCollection curves = new XYSeriesCollection();
    private final DefaultCategoryDataset bars = new DefaultCategoryDataset();
    private ValueAxis across = new NumberAxis();
    private ValueAxis upward = new NumberAxis();

    private Plot(String title) {
        this.title = title;
    }

    /** An empty chart. */
    public static Plot titled(String title) {
        return new Plot(title);
    }

    /** Names the horizontal axis, along which bars grow. A logarithmic one needs positive values. */
    public Plot across(String label, boolean logarithmic) {
        across = axis(label, logarithmic);
        return this;
    }

    /** Names the vertical axis of the curves. */
    public Plot upward(String label, boolean logarithmic) {
        upward = axis(label, logarithmic);
        return this;
    }

    /** Adds a curve that keeps each value until the next, like the best cost so far. */
    public Plot steps(String name, double[] times, double[] values) {
        XYSeries series = new XYSeries(name);
        for (int index = 0; index < times.length; index++) {
            series.add(times[index], values[index]);
        }
        curves.addSeries(series);
        return this;
    }

    /** Adds a bar. The bars of one group stand together, and those of one contender have one colour. */
    public Plot bar(String group, String contender, double value) {
        bars.addValue(value, contender, group);
        return this;
    }

    /** Writes the picture, and makes its folder if need be. */
    public void save(Path file) {
        boolean hasBars = bars.getRowCount() > 0;
        JFreeChart chart =
                new JFreeChart(title, new Font(Font.SANS_SERIF, Font.BOLD, 15), hasBars ? barPlot() : stepPlot(), true);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(8, 8, 8, 24));
        chart.getPlot().setOutlineVisible(false);
        int height = hasBars ? 130 + bars.getColumnCount() * (16 + 18 * bars.getRowCount()) : 400;
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            ChartUtils.saveChartAsPNG(file.toFile(), chart, 760, height);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private XYPlot stepPlot() {
        XYStepRenderer renderer = new XYStepRenderer();
        for (int series = 0; series < curves.getSeriesCount(); series++) {
            renderer.setSeriesPaint(series, new Color(COLOURS[series % COLOURS.length]));
            renderer.setSeriesStroke(series, new BasicStroke(2.2f));
        }
        return new XYPlot(curves, across, upward, renderer);
    }

    private CategoryPlot barPlot() {
        BarRenderer renderer = new BarRenderer();
        renderer.setBarPainter(new StandardBarPainter());
        renderer.setShadowVisible(false);
        renderer.setItemMargin(0.05);
        renderer.setIncludeBaseInRange(!(across instanceof LogAxis));
        renderer.setDefaultItemLabelGenerator(new StandardCategoryItemLabelGenerator("{2}", numbers("#,##0.##")));
        renderer.setDefaultItemLabelsVisible(true);
        renderer.setDefaultPositiveItemLabelPosition(
                new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
        for (int series = 0; series < bars.getRowCount(); series++) {
            renderer.setSeriesPaint(series, new Color(COLOURS[series % COLOURS.length]));
        }
        across.setUpperMargin(0.12);
        across.setLowerMargin(0.12);
        CategoryAxis groups = new CategoryAxis();
        groups.setMaximumCategoryLabelWidthRatio(0.6f);
        CategoryPlot plot = new CategoryPlot(bars, groups, across, renderer);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        return plot;
    }

    private static ValueAxis axis(String label, boolean logarithmic) {
        if (!logarithmic) {
            NumberAxis axis = new NumberAxis(label);
            axis.setNumberFormatOverride(numbers("#,##0.###"));
            return axis;
        }
        LogAxis axis = new LogAxis(label);
        axis.setTickUnit(new NumberTickUnit(1));
        axis.setMinorTickCount(9);
        axis.setMinorTickMarksVisible(true);
        axis.setNumberFormatOverride(numbers("#,##0.######"));
        return axis;
    }

    private static DecimalFormat numbers(String pattern) {
        return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT));
    }
}
