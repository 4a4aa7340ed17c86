package dev.headstart.impl.location.facility.network;

import dev.headstart.spi.Context;
import java.util.Arrays;

/**
 * What one pass over all pairs tells a search.
 *
 * @param unit a whole number of which the optimum is a multiple, or 0
 * @param beyondAnyPlan clearly more than any plan costs
 */
public record CostScale(double unit, double beyondAnyPlan) {
    /** The solve's one scale. If the solve stops first, it has no unit and no ceiling. */
    public static CostScale of(Network network, Context context) {
        return context.shared(
                CostScale.class,
                () -> network.isIndexed() && Places.areMany(network.problem)
                        ? estimate(network)
                        : measure(network, context));
    }

    /** Does without the pass, and so without a unit, which the checker would not find for so many pairs either. */
    private static CostScale estimate(Network network) {
        Places places = network.places();
        double total = Arrays.stream(network.openingCosts).sum();
        double handling = Arrays.stream(places.handlingCosts).max().orElse(0);
        for (int customer = 0; customer < network.customerCount; customer++) {
            double dearest = places.rates[customer] * network.finder().farthest(customer)
                    + (double) network.demands[customer] * handling;
            for (int site : places.listedSites[customer]) {
                double cost = network.cost(customer, site);
                dearest = cost < Double.POSITIVE_INFINITY ? Math.max(dearest, cost) : dearest;
            }
            dearest = network.mustServe(customer) ? dearest : Math.max(dearest, network.penalties[customer]);
            total += dearest * network.redundancies[customer];
        }
        return new CostScale(0, total > 0 ? 2 * total : 1);
    }

    private static CostScale measure(Network network, Context context) {
        double total = Arrays.stream(network.openingCosts).sum();
        long unit = divisor(network.splitsDemand && hasCapacity(network) ? -1 : 0, network.openingCosts);
        unit = divisor(unit, network.penalties);
        double[] row = new double[network.siteCount];
        for (int customer = 0; customer < network.customerCount; customer++) {
            if (context.shouldStop()) {
                return new CostScale(0, 1e200);
            }
            network.problem.serviceCosts(customer, row);
            double dearest = network.mustServe(customer) ? 0 : network.penalties[customer];
            for (double cost : row) {
                dearest = cost > dearest && cost < Double.POSITIVE_INFINITY ? cost : dearest;
            }
            total += dearest * network.redundancies[customer];
            unit = divisor(unit, row);
        }
        return new CostScale((double) Math.max(0, unit), total > 0 ? 2 * total : 1);
    }

    private static boolean hasCapacity(Network network) {
        return network.problem.sites().stream().anyMatch(site -> site.capacity().isPresent());
    }

    /** The greatest common divisor of a number and the finite costs; -1 once one of them is not whole. */
    private static long divisor(long soFar, double[] costs) {
        long divisor = soFar;
        for (int place = 0; place < costs.length && divisor >= 0; place++) {
            long whole = costs[place] == Double.POSITIVE_INFINITY ? 0 : (long) costs[place];
            if (costs[place] < Double.POSITIVE_INFINITY
                    && ((double) whole != costs[place] || whole == Long.MAX_VALUE)) {
                return -1;
            }
            while (whole != 0 && divisor != 1) {
                long remainder = divisor % whole;
                divisor = whole;
                whole = remainder;
            }
        }
        return divisor;
    }
}
