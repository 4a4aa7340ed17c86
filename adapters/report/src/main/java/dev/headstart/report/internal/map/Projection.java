package dev.headstart.report.internal.map;

import dev.headstart.location.Position;
import dev.headstart.report.internal.chart.Axis;
import dev.headstart.report.internal.text.Numbers;
import dev.headstart.report.spi.Drawing;
import dev.headstart.report.spi.Figure;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Fits places into a drawing, with the same scale on both axes. Earth is shown in Mercator's projection, or by plain
 * degrees if a place is near a pole, and is cut open where the widest stretch of longitude holds no place.
 */
public final class Projection {
    private static final double WIDTH = Drawing.FULL_WIDTH;
    private static final double MARGIN = 36;
    private static final double POLAR = 78;
    private static final double DIGIT_WIDTH = 8;
    private static final double KM_PER_DEGREE = 111.195;
    /** In a view of fewer degrees, the coastline's own error would put places into the sea. */
    private static final double LEAST_VIEW_WITH_LAND = 1;

    private final boolean onEarth;
    private final boolean mercator;
    private final double west;
    private final double centreX;
    private final double centreY;
    private final double scale;
    private final double height;

    /** A point of the drawing. */
    public record Pixel(double x, double y) {
        /** The distance to another. */
        public double to(Pixel other) {
            return Math.hypot(x - other.x, y - other.y);
        }
    }

    /** Fits these places, at least one, which are all on Earth or all in the plane. */
    public Projection(List<Position> places) {
        onEarth = places.get(0) instanceof Position.LatLon;
        mercator = onEarth && places.stream().allMatch(place -> Math.abs(((Position.LatLon) place).latitude()) < POLAR);
        west = onEarth ? westernmost(places) : 0;
        DoubleSummaryStatistics across = places.stream().mapToDouble(this::east).summaryStatistics();
        DoubleSummaryStatistics up = places.stream().mapToDouble(this::north).summaryStatistics();
        centreX = across.getMin() / 2 + across.getMax() / 2;
        centreY = up.getMin() / 2 + up.getMax() / 2;
        double tall = up.getMax() - up.getMin();
        double fit = Math.min((WIDTH - 2 * MARGIN) / (across.getMax() - across.getMin()), (700 - 2 * MARGIN) / tall);
        scale = Double.isFinite(fit) ? fit : WIDTH / 10;
        height = Math.ceil(Math.max(340, tall * scale + 2 * MARGIN));
    }

    private static double westernmost(List<Position> places) {
        double[] longitudes = places.stream()
                .mapToDouble(place -> longitude((Position.LatLon) place))
                .sorted()
                .toArray();
        double first = longitudes[0];
        double widest = first + 360 - longitudes[longitudes.length - 1];
        for (int place = 1; place < longitudes.length; place++) {
            if (longitudes[place] - longitudes[place - 1] > widest) {
                widest = longitudes[place] - longitudes[place - 1];
                first = longitudes[place];
            }
        }
        return first;
    }

    private static double longitude(Position.LatLon place) {
        return Math.IEEEremainder(place.longitude(), 360);
    }

    private double east(Position position) {
        if (position instanceof Position.LatLon place) {
            return longitude(place) < west ? longitude(place) + 360 : longitude(place);
        }
        return ((Position.Point) position).x();
    }

    private double north(Position position) {
        return position instanceof Position.LatLon place ? north(place.latitude()) : ((Position.Point) position).y();
    }

    private double north(double latitude) {
        double angle = Math.toRadians(Math.max(-88, Math.min(88, latitude)));
        return mercator ? Math.toDegrees(Math.log(Math.tan(Math.PI / 4 + angle / 2))) : latitude;
    }

    /** Where a place is drawn. */
    public Pixel of(Position place) {
        return at(east(place), north(place));
    }

    /** Where a point of the coast is drawn. Longitudes a whole turn apart are drawn apart. */
    Pixel ofDegrees(double longitude, double latitude) {
        return at(longitude, north(latitude));
    }

    private Pixel at(double east, double north) {
        return new Pixel(WIDTH / 2 + (east - centreX) * scale, height / 2 - (north - centreY) * scale);
    }

    /** The width of one turn around the Earth; infinite in the plane. */
    public double turn() {
        return onEarth ? 360 * scale : Double.POSITIVE_INFINITY;
    }

    /** A drawing with the land and a scale bar, or with a grid in the plane. The figure gets the credit for it. */
    public Drawing background(String label, Figure figure) {
        Drawing drawing = Drawing.of(WIDTH, height, label).shrinking();
        boolean hasLand = onEarth && WIDTH / scale >= LEAST_VIEW_WITH_LAND;
        drawing.rectangle(0, 0, WIDTH, height, hasLand ? "sea" : "band");
        if (hasLand) {
            drawing.path(Land.outline(this, WIDTH, height), "land");
            figure.caption("Coasts and borders: Natural Earth.");
        }
        if (!onEarth) {
            drawGrid(drawing);
        } else if (mercator && WIDTH / scale < 90) {
            drawScaleBar(drawing);
        }
        return drawing;
    }

    private void drawGrid(Drawing drawing) {
        Axis across = new Axis(centreX - WIDTH / 2 / scale, centreX + WIDTH / 2 / scale, 0, WIDTH);
        Axis up = new Axis(centreY - height / 2 / scale, centreY + height / 2 / scale, height, 0);
        for (double tick : across.ticks(12)) {
            drawing.line(across.at(tick), 0, across.at(tick), height, "grid");
            String label = Numbers.brief(tick, 9);
            // A label that the edge cuts off would read as another number.
            if (across.at(tick) + 4 + DIGIT_WIDTH * label.length() < WIDTH) {
                drawing.text(across.at(tick) + 4, height - 6, label, "muted small");
            }
        }
        for (double tick : up.ticks((int) (12 * height / WIDTH))) {
            drawing.line(0, up.at(tick), WIDTH, up.at(tick), "grid");
            if (up.at(tick) < height - 24 && up.at(tick) > 16) {
                drawing.text(4, up.at(tick) - 4, Numbers.brief(tick, 9), "muted small");
            }
        }
    }

    private void drawScaleBar(Drawing drawing) {
        double latitude = Math.atan(Math.sinh(Math.toRadians(centreY)));
        double kmPerUnit = KM_PER_DEGREE * Math.cos(latitude) / scale;
        double length = Axis.roundStep(60 * kmPerUnit);
        drawing.line(16, height - 14, 16 + length / kmPerUnit, height - 14, "ink line");
        drawing.text(16, height - 21, Numbers.plain(length) + " km at the centre", "muted small halo");
    }
}
