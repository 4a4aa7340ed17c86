package dev.headstart.report.internal.map;

import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.Value;
import dev.headstart.report.internal.chart.Stroke;
import dev.headstart.report.internal.map.Projection.Pixel;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * The countries of Natural Earth at 1:50 million, cut to a view. The resource is the TopoJSON file of that name from
 * world-atlas 2.0.2, unchanged but for {@code gzip -9n}.
 */
final class Land {
    private static final String RESOURCE = "countries-50m.json.gz";
    /** Detail smaller than this is dropped. */
    private static final double GRAIN = 2;

    private static final double OVERHANG = 4;

    private final List<Value> arcs;
    private final double[] step;
    private final double[] origin;
    private final Projection projection;

    private Land(Members topology, Projection projection) {
        Members transform = topology.get("transform").openObject();
        arcs = topology.list("arcs");
        step = transform.get("scale").numbers();
        origin = transform.get("translate").numbers();
        this.projection = projection;
    }

    /** The path of all land in a drawing of this size. */
    static String outline(Projection projection, double width, double height) {
        Members topology = read();
        Land land = new Land(topology, projection);
        Stroke stroke = new Stroke();
        Value countries = topology.get("objects").openObject().get("countries");
        for (Value country : countries.openObject().list("geometries")) {
            Members shape = country.openObject();
            boolean isOnePiece = shape.get("type").text().equals("Polygon");
            for (Value polygon : isOnePiece ? List.of(shape.get("arcs")) : shape.list("arcs")) {
                polygon.elements().forEach(ring -> land.draw(land.ring(ring.integers()), width, height, stroke));
            }
        }
        return stroke.toString();
    }

    private static Members read() {
        try (InputStream stream = Objects.requireNonNull(Land.class.getResourceAsStream(RESOURCE), RESOURCE)) {
            return TextFile.of(RESOURCE, stream).json().openObject();
        } catch (IOException failure) {
            throw new UncheckedIOException("Cannot read the report's coastlines.", failure);
        }
    }

    /** A ring in one piece: where it crosses the date line, it runs on beyond it. */
    private List<Pixel> ring(int[] numbers) {
        List<Pixel> ring = new ArrayList<>();
        double first = Double.NaN;
        double last = Double.NaN;
        for (int number : numbers) {
            List<double[]> arc = arc(number < 0 ? ~number : number);
            for (int place = 0; place < arc.size(); place++) {
                double[] point = arc.get(number < 0 ? arc.size() - 1 - place : place);
                last = ring.isEmpty() ? point[0] : last + Math.IEEEremainder(point[0] - last, 360);
                first = ring.isEmpty() ? last : first;
                ring.add(projection.ofDegrees(last, point[1]));
            }
        }
        if (Math.abs(last - first) > 180) { // Antarctica goes once around, and is closed over the pole
            ring.add(projection.ofDegrees(last, -90));
            ring.add(projection.ofDegrees(first, -90));
        }
        return ring;
    }

    private List<double[]> arc(int number) {
        List<double[]> points = new ArrayList<>();
        double x = 0;
        double y = 0;
        for (Value move : arcs.get(number).elements()) {
            double[] by = move.numbers();
            x += by[0];
            y += by[1];
            points.add(new double[] {origin[0] + x * step[0], origin[1] + y * step[1]});
        }
        return points;
    }

    private void draw(List<Pixel> ring, double width, double height, Stroke stroke) {
        DoubleSummaryStatistics across = ring.stream().mapToDouble(Pixel::x).summaryStatistics();
        for (int turns = -2; turns <= 2; turns++) {
            double shift = turns * projection.turn();
            if (across.getMax() + shift > 0 && across.getMin() + shift < width) {
                List<Pixel> part = cut(ring, point -> point.x() + shift + OVERHANG);
                part = cut(part, point -> width + OVERHANG - point.x() - shift);
                part = cut(part, point -> point.y() + OVERHANG);
                part = coarse(cut(part, point -> height + OVERHANG - point.y()));
                if (part.size() > 2) {
                    stroke.from(part.get(0).x() + shift, part.get(0).y());
                    part.stream().skip(1).forEach(point -> stroke.to(point.x() + shift, point.y()));
                    stroke.close();
                }
            }
        }
    }

    /** The part of a ring where a linear function is not negative (Sutherland and Hodgman, 1974). */
    private static List<Pixel> cut(List<Pixel> ring, ToDoubleFunction<Pixel> depth) {
        List<Pixel> kept = new ArrayList<>();
        for (int place = 0; place < ring.size(); place++) {
            Pixel from = ring.get(place);
            Pixel to = ring.get((place + 1) % ring.size());
            double before = depth.applyAsDouble(from);
            double after = depth.applyAsDouble(to);
            if (before >= 0) {
                kept.add(from);
            }
            if ((before >= 0) != (after >= 0)) {
                double share = before / (before - after);
                kept.add(new Pixel(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y())));
            }
        }
        return kept;
    }

    private static List<Pixel> coarse(List<Pixel> ring) {
        List<Pixel> kept = new ArrayList<>();
        for (Pixel point : ring) {
            if (kept.isEmpty() || point.to(kept.get(kept.size() - 1)) >= GRAIN) {
                kept.add(point);
            }
        }
        return kept;
    }
}
