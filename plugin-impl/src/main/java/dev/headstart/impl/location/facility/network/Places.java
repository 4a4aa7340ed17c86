package dev.headstart.impl.location.facility.network;

import dev.headstart.location.Distance;
import dev.headstart.location.Metric;
import dev.headstart.location.Position;
import dev.headstart.location.facility.Commodity;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Lane;
import dev.headstart.problem.Quantities;
import dev.headstart.spi.Context;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Sites and customers as points in three dimensions, where a distance rises with the straight line between them. A
 * place on Earth is a unit vector. Nobody may write to the arrays.
 */
public final class Places {
    /** With more pairs than this, nothing looks at them all. */
    public static final long MANY_PAIRS = 4_000_000;

    private static final double EARTH_RADIUS_KM = 6371.0088;
    private static final double KM_PER_MILE = 1.609344;
    private static final int[] NONE = {};

    /** Three numbers for each site. */
    public final double[] sites;

    /** Three numbers for each customer. */
    public final double[] customers;

    /** By customer: the cost of a unit of distance. */
    public final double[] rates;

    /** By site: the cost of handling a scaled unit. */
    public final double[] handlingCosts;

    /** By customer: its fixed site, or else the sites to which it has a lane, in order. */
    public final int[][] listedSites;

    /** By customer. */
    public final boolean[] fixed;

    /** A little more than the problem allows. */
    public final double maxDistance;

    private final Metric metric;
    private final double scale;

    Places(FacilityLocation problem, Context context) {
        Distance distance = problem.distance().orElseThrow();
        metric = distance.metric();
        double radius = distance.inMiles() ? EARTH_RADIUS_KM / KM_PER_MILE : EARTH_RADIUS_KM;
        scale = distance.detour() * (metric == Metric.GREAT_CIRCLE ? radius : 1);
        maxDistance = problem.maxDistance().orElse(Double.POSITIVE_INFINITY) * (1 + 2e-9);
        sites = new double[3 * problem.siteCount()];
        handlingCosts = new double[problem.siteCount()];
        for (int site = 0; site < handlingCosts.length; site++) {
            embed(problem.sites().get(site).position().orElseThrow(), sites, site);
            handlingCosts[site] = problem.sites().get(site).handlingCost() / Quantities.ONE;
        }
        Map<String, Double> commodityRates = new HashMap<>();
        for (Commodity commodity : problem.commodities()) {
            commodityRates.put(commodity.id(), commodity.rate().orElse(distance.rate()));
        }
        customers = new double[3 * problem.customerCount()];
        rates = new double[problem.customerCount()];
        fixed = new boolean[rates.length];
        listedSites = new int[rates.length][];
        Blocks.forEach(context, rates.length, index -> {
            Customer customer = problem.customers().get(index);
            embed(customer.position().orElseThrow(), customers, index);
            double rate = commodityRates.getOrDefault(customer.commodity().orElse(null), distance.rate());
            rates[index] = Quantities.toDouble(problem.scaledDemand(index)) * rate;
            fixed[index] = customer.fixedSite().isPresent();
            listedSites[index] = fixed[index]
                    ? new int[] {problem.siteIndex(customer.fixedSite().get())}
                    : NONE;
        });
        listLanes(problem);
    }

    /** Whether all costs but those of lanes come from coordinates. */
    public static boolean describe(FacilityLocation problem) {
        Metric metric = problem.distance().map(Distance::metric).orElse(Metric.TABLE);
        return !problem.hasCostMatrix() && metric != Metric.TABLE && metric != Metric.TREE;
    }

    /** Whether that is so and there are {@link #MANY_PAIRS}. */
    public static boolean areMany(FacilityLocation problem) {
        return (long) problem.siteCount() * problem.customerCount() > MANY_PAIRS && describe(problem);
    }

    private static void embed(Position position, double[] points, int index) {
        if (position instanceof Position.LatLon place) {
            double north = StrictMath.toRadians(place.latitude());
            double east = StrictMath.toRadians(place.longitude());
            double ring = StrictMath.cos(north);
            points[3 * index] = ring * StrictMath.cos(east);
            points[3 * index + 1] = ring * StrictMath.sin(east);
            points[3 * index + 2] = StrictMath.sin(north);
        } else if (position instanceof Position.Point point) {
            points[3 * index] = point.x();
            points[3 * index + 1] = point.y();
        }
    }

    private void listLanes(FacilityLocation problem) {
        for (Lane lane : problem.lanes()) {
            int customer = problem.customerIndex(lane.customer());
            if (!fixed[customer]) {
                int[] before = listedSites[customer];
                int site = problem.siteIndex(lane.site());
                int place = -Arrays.binarySearch(before, site) - 1;
                listedSites[customer] = Arrays.copyOf(before, before.length + 1);
                System.arraycopy(before, place, listedSites[customer], place + 1, before.length - place);
                listedSites[customer][place] = site;
            }
        }
    }

    /** The position of a point, or on Earth of the place above it. */
    public Position position(double x, double y, double z) {
        if (metric != Metric.GREAT_CIRCLE) {
            return Position.xy(Math.max(-1e30, Math.min(1e30, x)), Math.max(-1e30, Math.min(1e30, y)));
        }
        double north = StrictMath.toDegrees(StrictMath.atan2(z, Math.sqrt(x * x + y * y)));
        return Position.latLon(north, StrictMath.toDegrees(StrictMath.atan2(y, x)));
    }

    /** The square of the straight line from a point to a site. */
    public double square(double x, double y, double z, int site) {
        double across = sites[3 * site] - x;
        double along = sites[3 * site + 1] - y;
        double up = sites[3 * site + 2] - z;
        return across * across + along * along + up * up;
    }

    /** The distance for a straight line with this square. On Earth it is short by a millionth at 5,000 km. */
    public double distance(double square) {
        if (metric == Metric.SQUARED_EUCLIDEAN) {
            return scale * square;
        }
        double line = scale * Math.sqrt(square);
        if (metric == Metric.EUCLIDEAN) {
            return line;
        }
        return square > 0.6
                ? 2 * scale * StrictMath.asin(Math.min(1, Math.sqrt(square) / 2))
                : line * (1 + square * (1 / 24.0 + square * (3 / 640.0 + square * (5 / 7168.0 + square * 1.18e-4))));
    }

    /** At least the straight line that has this distance. */
    public double line(double distance) {
        return metric == Metric.SQUARED_EUCLIDEAN ? Math.sqrt(distance / scale) : distance / scale;
    }
}
