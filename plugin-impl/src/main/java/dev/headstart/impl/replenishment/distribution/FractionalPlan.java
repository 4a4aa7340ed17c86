package dev.headstart.impl.replenishment.distribution;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.impl.replenishment.echelon.Chain;
import dev.headstart.impl.replenishment.echelon.Relaxation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fractional orders, with each demand served from the cheapest of them: a complete solution of the LP. */
final class FractionalPlan {
    /** The volume algorithm leaves demands a little short, and a far order should not be called on to fill them up. */
    private static final double MARGIN = 1.02;

    private static final double NOISE = 2e-3;

    final Chain chain;

    /** By order. */
    final double[] orders;

    /** By retailer and period. */
    final double[][] shipments;

    /** By retailer, and then by period. */
    final List<ServedDemand> demands = new ArrayList<>();

    /** Completes these fractions. Shipments limit what a retailer takes in a period; none means no limit. */
    FractionalPlan(Chain chain, double[] orders, double @Nullable [] shipmentLimits) {
        this.chain = chain;
        this.orders = orders.clone();
        shipments = new double[chain.retailers][chain.periods];
        for (int retailer = 0; retailer < chain.retailers; retailer++) {
            for (int period = 0; period < chain.periods; period++) {
                shipments[retailer][period] =
                        shipmentLimits == null ? 1 : shipmentLimits[retailer * chain.periods + period];
            }
            if (chain.firstDemand(retailer) < chain.periods) {
                serve(retailer, supply(retailer));
            }
        }
    }

    static FractionalPlan of(Chain chain, Relaxation relaxation, boolean withShipments) {
        return new FractionalPlan(
                chain, tidy(relaxation.fraction()), withShipments ? tidy(relaxation.shipmentFraction()) : null);
    }

    private static double[] tidy(double[] fractions) {
        return Arrays.stream(fractions)
                .map(mass -> mass < NOISE ? 0 : Math.min(1, mass * MARGIN))
                .toArray();
    }

    /** What the retailer may take of each order. What its first demand lacks is added in that period. */
    private double[] supply(int retailer) {
        double[] supply = new double[chain.orders];
        int first = chain.firstDemand(retailer);
        double lacking = 1;
        for (int period = 0; period < chain.periods; period++) {
            double taken = 0;
            for (int warehouse : chain.lanes[retailer]) {
                int order = warehouse * chain.periods + period;
                double room = shipments[retailer][period] - taken;
                supply[order] = room > ServedDemand.TOLERANCE ? Math.min(orders[order], room) : 0;
                taken += supply[order];
            }
            shipments[retailer][period] = taken;
            lacking -= period <= first ? taken : 0;
        }
        if (lacking > ServedDemand.TOLERANCE) {
            int order = chain.lanes[retailer][0] * chain.periods + first;
            supply[order] += lacking;
            orders[order] = Math.max(orders[order], supply[order]);
            shipments[retailer][first] += lacking;
        }
        return supply;
    }

    /**
     * Holding is the same for all goods in stock, so a period is served by its own orders and those of the one before.
     */
    private void serve(int retailer, double[] supply) {
        int[] ranked = new int[supply.length];
        double[] costs = new double[supply.length];
        double[] masses = new double[supply.length];
        int count = 0;
        for (int due = 0; due < chain.periods; due++) {
            for (int warehouse : chain.lanes[retailer]) {
                if (supply[warehouse * chain.periods + due] > 0) {
                    ranked[count] = warehouse * chain.periods + due;
                    costs[count++] = chain.transport[retailer][warehouse];
                }
            }
            KeySort.sort(costs, ranked, 0, count);
            int used = 0;
            for (double left = 1; used < count && left > ServedDemand.TOLERANCE; used++) {
                masses[used] = Math.min(left, supply[ranked[used]]);
                left -= masses[used];
            }
            count = used;
            if (chain.demand[retailer][due] > 0) {
                demands.add(new ServedDemand(
                        retailer,
                        due,
                        chain.demand[retailer][due],
                        Arrays.copyOf(ranked, count),
                        Arrays.copyOf(masses, count),
                        Arrays.copyOf(costs, count)));
            }
            for (int place = 0; place < count; place++) {
                costs[place] += chain.holding[retailer][due];
            }
        }
    }

    /** What the fractional warehouse orders cost. */
    double orderingCost() {
        return IntStream.range(0, orders.length)
                .mapToDouble(order -> orders[order] * chain.orderCost[order])
                .sum();
    }
}
