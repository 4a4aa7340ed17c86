package dev.headstart.location.facility;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.location.Distance;
import dev.headstart.location.Metric;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The cost of each pair of a customer and a site, from whichever sources the problem has. This defines the costs. */
final class PairCosts {
    private static final double FORBIDDEN = FacilityLocation.FORBIDDEN;
    private static final int ANY_SITE = -1;

    /** A pair that is exactly at the limit must not be lost to rounding: 0.4 - 0.1 is more than 0.3 in doubles. */
    private static final double DISTANCE_TOLERANCE = 1e-9;

    private final Roster roster;
    private final double @Nullable [][] matrix;
    private final Geometry geometry;
    private final LaneTable lanes;
    private final double maxDistance;
    private final double statedLimit;
    private final String unit;
    private final double[] demands;
    private final double[] haulageRates;
    private final double[] handlingCosts;
    private final boolean hasHandling;
    private final int[] fixedSites;

    PairCosts(
            Roster roster,
            @Nullable Distance distance,
            double @Nullable [][] matrix,
            List<Lane> lanes,
            List<Commodity> commodities,
            double maxDistance) {
        this.roster = roster;
        this.matrix = matrix;
        this.maxDistance = maxDistance * (1 + DISTANCE_TOLERANCE);
        statedLimit = maxDistance;
        this.lanes = new LaneTable(lanes, roster);
        geometry = distance == null ? Geometry.NONE : Geometry.of(distance, roster);
        unit = distance == null || distance.metric() != Metric.GREAT_CIRCLE
                ? ""
                : distance.inMiles() ? " miles" : " km";
        handlingCosts = roster.sites.stream().mapToDouble(Site::handlingCost).toArray();
        hasHandling = Arrays.stream(handlingCosts).anyMatch(cost -> cost > 0);
        demands = new double[roster.customers.size()];
        haulageRates = new double[demands.length];
        fixedSites = new int[demands.length];
        Map<String, Integer> commodityNumbers = Inputs.index(commodities, Commodity::id, "commodity");
        for (int index = 0; index < demands.length; index++) {
            Customer customer = roster.customers.get(index);
            double rate = distance == null ? 1 : distance.rate();
            if (customer.commodity().isPresent()) {
                int number = Inputs.find(commodityNumbers, customer.commodity().get(), "commodity", "The " + customer);
                rate = commodities.get(number).rate().orElse(rate);
            }
            demands[index] = Quantities.toDouble(customer.scaledDemand());
            haulageRates[index] = demands[index] * rate;
            fixedSites[index] = customer.fixedSite().isEmpty()
                    ? ANY_SITE
                    : roster.site(customer.fixedSite().get(), "The fixedSite of " + customer);
        }
        lanes.forEach(this::requireDistanceWhereLimited);
    }

    private void requireDistanceWhereLimited(Lane lane) {
        boolean unmeasured = geometry == Geometry.NONE && lane.distance().isEmpty();
        if (unmeasured && maxDistance < FORBIDDEN && lane.tariff().isPresent() && !lane.isForbidden()) {
            throw new InvalidInputException("There is a maxDistance, but " + lane + " has a tariff and no distance.");
        }
    }

    double distance(int customer, int site) {
        Lane lane = lanes.find(customer, site);
        return lane != null && lane.distance().isPresent()
                ? lane.distance().getAsDouble()
                : geometry.between(customer, site);
    }

    double listed(int customer, int site) {
        if (matrix == null) {
            throw new IllegalStateException("This problem has no serviceCosts.");
        }
        return matrix[customer][site];
    }

    boolean hasMatrix() {
        return matrix != null;
    }

    /** The space that all costs but those of lanes come from, if there are so many pairs that an index pays. */
    @Nullable
    Space indexedSpace(Thresholds thresholds) {
        boolean isLarge = (long) demands.length * handlingCosts.length > thresholds.pairsToScan();
        return isLarge && matrix == null && geometry instanceof Space space ? space : null;
    }

    /** The greatest distance that is allowed, with its tolerance. */
    double maxDistance() {
        return maxDistance;
    }

    double demand(int customer) {
        return demands[customer];
    }

    /** What a unit of distance costs for the customer's whole demand. */
    double haulageRate(int customer) {
        return haulageRates[customer];
    }

    boolean isFixed(int customer) {
        return fixedSites[customer] != ANY_SITE;
    }

    boolean hasLane(int customer, int site) {
        return lanes.find(customer, site) != null;
    }

    /** Whether the customer has neither a lane nor a fixed site. */
    boolean isPlain(int customer) {
        return !isFixed(customer) && lanes.start(customer) == lanes.start(customer + 1);
    }

    /** Whether every pair of the customer that is allowed surely costs nothing. Only without a matrix. */
    boolean isFree(int customer) {
        return isPlain(customer) && haulageRates[customer] == 0 && (demands[customer] == 0 || !hasHandling);
    }

    /** The customer's fixed site, or else the sites to which it has a lane. */
    int[] listedSites(int customer) {
        return isFixed(customer) ? new int[] {fixedSites[customer]} : lanes.sites(customer);
    }

    double handling(int customer, int site) {
        return demands[customer] * handlingCosts[site];
    }

    double cost(int customer, int site) {
        if (fixedSites[customer] != ANY_SITE && fixedSites[customer] != site) {
            return FORBIDDEN;
        }
        if (maxDistance < FORBIDDEN && distance(customer, site) > maxDistance) {
            return FORBIDDEN;
        }
        return costIgnoringLimits(customer, site);
    }

    /** The cost of a pair that may be too far apart or against a fixed site; still infinite if it has no price. */
    double costIgnoringLimits(int customer, int site) {
        Lane lane = lanes.find(customer, site);
        double transport;
        if (lane != null && lane.isForbidden()) {
            return FORBIDDEN;
        } else if (lane != null && lane.tariff().isPresent()) {
            transport = demands[customer] * lane.tariff().getAsDouble();
        } else if (matrix != null) {
            transport = matrix[customer][site];
        } else {
            double distance = distance(customer, site);
            transport = distance == FORBIDDEN ? FORBIDDEN : haulageRates[customer] * distance;
        }
        return transport + handling(customer, site);
    }

    /** Fills in {@link #cost} for all sites, to the same last digit, in loops that the compiler can vectorise. */
    void costs(int customer, double[] row) {
        int siteCount = handlingCosts.length;
        if (fixedSites[customer] != ANY_SITE) {
            Arrays.fill(row, 0, siteCount, FORBIDDEN);
            row[fixedSites[customer]] = cost(customer, fixedSites[customer]);
            return;
        }
        if (matrix != null && maxDistance == FORBIDDEN) {
            System.arraycopy(matrix[customer], 0, row, 0, siteCount);
        } else {
            geometry.from(customer, siteCount, row);
            priceDistances(customer, row);
        }
        for (int site = 0; hasHandling && site < siteCount; site++) {
            row[site] += handling(customer, site);
        }
        for (int index = lanes.start(customer); index < lanes.start(customer + 1); index++) {
            row[lanes.site(index)] = cost(customer, lanes.site(index));
        }
    }

    private void priceDistances(int customer, double[] row) {
        double reach = Math.min(maxDistance, Double.MAX_VALUE);
        double rate = haulageRates[customer];
        for (int site = 0; site < handlingCosts.length; site++) {
            row[site] = row[site] > reach ? FORBIDDEN : matrix == null ? rate * row[site] : matrix[customer][site];
        }
    }

    /** Why a pair's cost is infinite, as the end of a sentence. */
    String whyForbidden(int customer, int site) {
        if (fixedSites[customer] != ANY_SITE && fixedSites[customer] != site) {
            return "the customer is fixed to " + roster.sites.get(fixedSites[customer]);
        }
        if (isTooFar(customer, site)) {
            return "they are " + withUnit(distance(customer, site)) + " apart and maxDistance is " + limit();
        }
        Lane lane = lanes.find(customer, site);
        boolean banned =
                (lane != null && lane.isForbidden()) || (matrix != null && listed(customer, site) == FORBIDDEN);
        return banned ? "that pair is forbidden" : "no lane connects them";
    }

    /** Whether the distance limit is all that rules a pair out. */
    boolean isTooFar(int customer, int site) {
        double distance = distance(customer, site);
        return distance > maxDistance
                && distance < FORBIDDEN
                && costIgnoringLimits(customer, site) < FORBIDDEN
                && (fixedSites[customer] == ANY_SITE || fixedSites[customer] == site);
    }

    String limit() {
        return withUnit(statedLimit);
    }

    String withUnit(double distance) {
        return Wording.number(distance) + unit;
    }
}
