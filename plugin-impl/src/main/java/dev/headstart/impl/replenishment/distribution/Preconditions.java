package dev.headstart.impl.replenishment.distribution;

import dev.headstart.impl.replenishment.echelon.Chain;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.replenishment.echelon.Retailer;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What Pedrosa's (2014) factors assume: order costs that do not change over time, and that no detour through another
 * retailer's stock is cheaper than the direct way (assumption 4.2). O(n²(m + T)) for n retailers and m warehouses.
 */
final class Preconditions {
    private static final double SLACK = 1e-9;
    private static final double MOST_WORK = 2e9;

    private final @Nullable String obstacle;

    private Preconditions(ProductionDistribution problem, Chain chain, Context context) {
        obstacle = problem.warehouses().stream()
                .filter(place -> !place.orderCost().isConstant())
                .findFirst()
                .map(Object::toString)
                .or(() -> chain.changingOrderCost().map(Object::toString))
                .map(place -> "The factors need each orderCost to be the same in every period, but that of " + place
                        + " changes.")
                .or(() -> detour(problem, chain, context))
                .orElse(null);
    }

    /** The factor where the assumptions hold. The fractional orders are not exact, so it has to be confirmed. */
    static Promise factor(double factor, ProductionDistribution problem, Context context) {
        Chain chain = DistributionPlanner.of(problem, context).chain();
        String obstacle =
                context.shared(Preconditions.class, () -> new Preconditions(problem, chain, context)).obstacle;
        return obstacle == null ? Promise.factor(factor, "Pedrosa (2014)").onlyIfChecked() : Promise.none(obstacle);
    }

    /** The first retailer that has demand and pays for its orders. */
    static Optional<Retailer> payingRetailer(ProductionDistribution problem) {
        return problem.retailers().stream()
                .filter(place -> !place.orderCost().isZero() && !place.demand().isZero())
                .findFirst();
    }

    private static Optional<String> detour(ProductionDistribution problem, Chain chain, Context context) {
        int[] served = IntStream.range(0, chain.retailers)
                .filter(retailer -> chain.firstDemand(retailer) < chain.periods)
                .toArray();
        for (int retailer : served) {
            if (chain.lanes[retailer].length < chain.warehouses) {
                return Optional.of(
                        "The factors need every lane, but one to " + chain.place(retailer) + " is forbidden.");
            }
        }
        double work = 0;
        for (int retailer : served) {
            work += (double) served.length * (chain.warehouses + chain.periods);
            if (context.shouldStop() || work > MOST_WORK) {
                return Optional.of("The factors need a check of every pair of retailers, which took too long.");
            }
            for (int other : served) {
                int warehouse = cheaperThrough(chain, retailer, other);
                if (warehouse >= 0) {
                    return Optional.of("The factors need the direct way to be the cheapest, but goods from "
                            + problem.warehouses().get(warehouse) + " would reach " + chain.place(retailer)
                            + " for less by way of the stock of " + chain.place(other) + ".");
                }
            }
        }
        return Optional.empty();
    }

    /** A warehouse whose goods reach the retailer for less through the other one, or -1. */
    private static int cheaperThrough(Chain chain, int retailer, int other) {
        double[] own = chain.transport[retailer];
        double[] others = chain.transport[other];
        double between = Double.POSITIVE_INFINITY;
        int farthest = 0;
        for (int warehouse = 0; warehouse < own.length; warehouse++) {
            double bridge = own[warehouse] + others[warehouse];
            between = bridge < between ? bridge : between;
            farthest = own[warehouse] - others[warehouse] > own[farthest] - others[farthest] ? warehouse : farthest;
        }
        double mostSaved = 0;
        double saved = 0;
        for (int period = 0; period < chain.periods - 1; period++) {
            saved += chain.holding[retailer][period] - chain.holding[other][period];
            saved = saved > 0 ? saved : 0;
            mostSaved = saved > mostSaved ? saved : mostSaved;
        }
        return own[farthest] + mostSaved > (others[farthest] + between) * (1 + SLACK) ? farthest : -1;
    }
}
