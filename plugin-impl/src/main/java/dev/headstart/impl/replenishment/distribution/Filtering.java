package dev.headstart.impl.replenishment.distribution;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.spi.Role;
import dev.headstart.spi.Stage;
import java.util.function.BooleanSupplier;

/**
 * Clusters the demands by only the cheapest share of their service, and places an order for each cluster. It takes the
 * share whose bound is the least.
 *
 * <p>Costs at most K/α + Σ(W(α) + 3R(α)) for the share α, ordering cost K, and each demand's mean and dearest cost W
 * and R within its share. That is at most 4 times the LP, under {@link Preconditions} and without retailers' order
 * costs. O(k log k) for k fractional services. Pedrosa (2014), section 4.3.3.
 */
public final class Filtering extends DistributionRounding {
    /** No smaller share is needed for the factor of {@link CombinedRounding}. */
    private static final double LEAST_SHARE = 0.23947;

    /** For the service loader. */
    public Filtering() {
        super(
                "pdp-filtering",
                Role.onRequest(Stage.ROUND),
                4,
                "Clusters of filtered neighbourhoods: factor 4" + CONDITION);
    }

    @Override
    boolean[] round(FractionalPlan plan, BooleanSupplier hurry) {
        double[] weights =
                plan.demands.stream().mapToDouble(ServedDemand::quantity).toArray();
        return Clusters.filtered(plan.chain, plan.demands, bestShare(plan), weights);
    }

    /** Sweeps the shares at which some radius jumps. Between them the bound is monotone. */
    static double bestShare(FractionalPlan plan) {
        int count = 2
                + plan.demands.stream()
                        .mapToInt(demand -> demand.orders().length)
                        .sum();
        double[] shares = new double[count];
        double[] jumps = new double[count];
        shares[0] = LEAST_SHARE;
        shares[1] = 1;
        int next = 2;
        for (ServedDemand demand : plan.demands) {
            double served = 0;
            double radius = 0;
            for (int place = 0; place < demand.orders().length; place++) {
                shares[next] = served;
                jumps[next++] = demand.quantity() * (demand.unitCosts()[place] - radius);
                radius = demand.unitCosts()[place];
                served += demand.masses()[place];
            }
        }
        double best = 1;
        double least = Double.POSITIVE_INFINITY;
        double radii = 0;
        double spent = plan.orderingCost();
        double reached = 0;
        for (int event : KeySort.order(shares)) {
            spent += radii * (shares[event] - reached);
            reached = shares[event];
            if (reached >= LEAST_SHARE && spent / reached + 3 * radii < least) {
                least = spent / reached + 3 * radii;
                best = reached;
            }
            radii += jumps[event];
        }
        return best;
    }
}
