package dev.headstart.location.facility;

import dev.headstart.location.Distance;
import dev.headstart.location.Metric;
import dev.headstart.location.Position;

/**
 * Places as points in three dimensions, where a distance rises with the square of the straight line between them. The
 * plane has a height of 0. Places on Earth are unit vectors, so the date line and the poles are nothing special.
 */
final class Space extends Geometry {
    private static final double EARTH_RADIUS_KM = 6371.0088;
    private static final double KM_PER_MILE = 1.609344;

    /** An arcsine is right to a few units in its last place, and this is hundreds. The other steps keep the order. */
    private static final double DOUBT = 0x1p-44;

    /** Up to here, 3,200 km on Earth, the arcsine's series is as good as the library's, and several times quicker. */
    private static final double SMALL_SINE = 0.25;

    /** By axis and site. */
    final double[][] sites;

    /** By axis and customer. */
    final double[][] customers;

    private final Metric metric;
    private final double factor;

    Space(Distance distance, Roster roster) {
        metric = distance.metric();
        double diameter = 2 * EARTH_RADIUS_KM / (distance.inMiles() ? KM_PER_MILE : 1);
        factor = metric == Metric.GREAT_CIRCLE ? diameter * distance.detour() : distance.detour();
        sites = locate(roster, 0, roster.sites.size());
        customers = locate(roster, roster.sites.size(), roster.customers.size());
    }

    private double[][] locate(Roster roster, int firstPlace, int count) {
        double[][] axes = new double[3][count];
        for (int index = 0; index < count; index++) {
            if (metric == Metric.GREAT_CIRCLE) {
                Position.LatLon point = position(roster, firstPlace + index, Position.LatLon.class, "lat and lon");
                double latitude = StrictMath.toRadians(point.latitude());
                double longitude = StrictMath.toRadians(point.longitude());
                double parallel = StrictMath.cos(latitude);
                axes[0][index] = parallel * StrictMath.cos(longitude);
                axes[1][index] = parallel * StrictMath.sin(longitude);
                axes[2][index] = StrictMath.sin(latitude);
            } else {
                Position.Point point = position(roster, firstPlace + index, Position.Point.class, "x and y");
                axes[0][index] = point.x();
                axes[1][index] = point.y();
            }
        }
        return axes;
    }

    @Override
    double between(int customer, int site) {
        return length(square(
                sites[0][site] - customers[0][customer],
                sites[1][site] - customers[1][customer],
                sites[2][site] - customers[2][customer]));
    }

    /** Rounding keeps the order of numbers, so legs that are no longer never give a greater square. */
    static double square(double across, double along, double up) {
        return across * across + along * along + up * up;
    }

    /** The distance between places whose straight line has this square. */
    double length(double square) {
        if (metric == Metric.EUCLIDEAN) {
            return factor * Math.sqrt(square);
        }
        return factor * (metric == Metric.GREAT_CIRCLE ? arcsine(Math.sqrt(square) / 2) : square);
    }

    /** At most the {@link #length} of this square and of every greater one. */
    double floor(double square) {
        return length(square) * (1 - DOUBT);
    }

    /** At least the {@link #length} of this square and of every smaller one. */
    double ceiling(double square) {
        return length(square) * (1 + DOUBT);
    }

    private static double arcsine(double sine) {
        if (sine > SMALL_SINE) {
            return StrictMath.asin(Math.min(1, sine));
        }
        double x = sine * sine;
        double x2 = x * x;
        double x4 = x2 * x2;
        double first = 1.0 / 6 + x * (3.0 / 40) + x2 * (5.0 / 112 + x * (35.0 / 1152));
        double second = 63.0 / 2816 + x * (231.0 / 13312) + x2 * (143.0 / 10240 + x * (6435.0 / 557056));
        double third =
                12155.0 / 1245184 + x * (46189.0 / 5505024) + x2 * (88179.0 / 12058624 + x * (676039.0 / 104857600));
        return sine + sine * x * (first + x4 * (second + x4 * third));
    }
}
