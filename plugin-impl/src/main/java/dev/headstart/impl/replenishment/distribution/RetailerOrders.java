package dev.headstart.impl.replenishment.distribution;

import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Role;
import dev.headstart.spi.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Groups each retailer's demands so that a group owns half a fractional shipment, and clusters the first demands of the
 * groups by the cheaper half of their service.
 *
 * <p>Costs at most 5 times the LP under {@link Preconditions}, with the retailers' order costs. Near linear in the
 * fractional services. Pedrosa (2014), section 4.4; exact plans for the retailers replace its one shipment a group.
 */
public final class RetailerOrders extends DistributionRounding {
    private static final double HALF = 0.5;

    /** For the service loader. */
    public RetailerOrders() {
        super(
                "pdp-retailer-orders",
                Role.byDefault(Stage.BOUND, 15),
                5,
                "Clusters of grouped demands, where retailers pay for orders too: factor 5" + CONDITION);
    }

    @Override
    public Applicability applicability(ProductionDistribution problem) {
        return Applicability.applies();
    }

    @Override
    boolean countsShipments() {
        return true;
    }

    @Override
    boolean[] round(FractionalPlan plan, BooleanSupplier hurry) {
        List<ServedDemand> leaders = new ArrayList<>();
        double[] weights = new double[plan.demands.size()];
        int retailer = -1;
        int summed = 0;
        double mass = 0;
        double group = -1;
        for (ServedDemand demand : plan.demands) {
            if (demand.retailer() != retailer) {
                retailer = demand.retailer();
                summed = 0;
                mass = 0;
                group = -1;
            }
            for (; summed <= demand.due(); summed++) {
                mass += plan.shipments[retailer][summed];
            }
            double marks = Math.floor(mass / HALF + ServedDemand.TOLERANCE);
            if (marks > group) {
                group = marks;
                leaders.add(demand);
            }
            weights[leaders.size() - 1] += demand.quantity();
        }
        return Clusters.filtered(plan.chain, leaders, HALF, weights);
    }
}
