package dev.headstart.impl.replenishment.distribution;

import dev.headstart.impl.replenishment.echelon.Cadence;
import dev.headstart.impl.replenishment.echelon.Chain;
import dev.headstart.impl.replenishment.echelon.OrderSet;
import dev.headstart.impl.replenishment.echelon.Planner;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.distribution.DistributionPlan;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.spi.Context;
import dev.headstart.spi.Run;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One solve's view of production and distribution. */
final class DistributionPlanner extends Planner<DistributionPlan> {
    private final ProductionDistribution problem;
    private boolean @Nullable [] cadence;

    private DistributionPlanner(ProductionDistribution problem) {
        super(Chain.of(problem));
        this.problem = problem;
    }

    static DistributionPlanner of(ProductionDistribution problem, Context context) {
        return context.shared(DistributionPlanner.class, () -> new DistributionPlanner(problem));
    }

    @Override
    protected boolean[] firstOrders(Run<DistributionPlan> run) {
        if (cadence == null) {
            cadence = Cadence.orders(chain(), run);
        }
        return cadence.clone();
    }

    @Override
    protected double @Nullable [] firstPrices(Run<DistributionPlan> run) {
        return null;
    }

    @Override
    protected DistributionPlan plan(List<OrderSet.Lot> lots) {
        return DistributionPlan.of(lots.stream()
                .map(lot -> new DistributionPlan.Shipment(
                        lot.period() + 1,
                        problem.warehouses()
                                .get(lot.order() / problem.periods())
                                .id(),
                        chain().place(lot.retailer()).id(),
                        Quantities.toDecimal(lot.quantity())))
                .toList());
    }

    @Override
    protected boolean[] ordersOf(DistributionPlan plan) {
        Map<String, Integer> firstOrder = new HashMap<>();
        problem.warehouses().forEach(place -> firstOrder.put(place.id(), firstOrder.size() * problem.periods()));
        boolean[] placed = new boolean[chain().orders];
        for (DistributionPlan.Order order : plan.warehouseOrders()) {
            placed[Objects.requireNonNull(firstOrder.get(order.warehouse())) + order.period() - 1] = true;
        }
        return placed;
    }
}
