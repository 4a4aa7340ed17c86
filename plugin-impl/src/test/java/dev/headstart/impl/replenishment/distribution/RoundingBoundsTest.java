package dev.headstart.impl.replenishment.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.impl.replenishment.echelon.Chain;
import dev.headstart.impl.replenishment.echelon.OrderSet;
import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.replenishment.distribution.Warehouse;
import dev.headstart.replenishment.echelon.Retailer;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The proofs bound each rounding by any fractional plan, so they are tested on thin random ones, far from whole. */
class RoundingBoundsTest {
    private static FractionalPlan drawn(SplittableRandom random, boolean retailersPay) {
        int periods = random.nextInt(2, 9);
        ProductionDistribution.Builder builder =
                ProductionDistribution.builder(periods).distance(Distance.euclidean());
        for (int number = random.nextInt(1, 5); number >= 0; number--) {
            builder.warehouse(Warehouse.named("w" + number)
                    .orderCost(random.nextInt(200))
                    .at(Position.xy(random.nextInt(9), random.nextInt(9))));
        }
        double holding = random.nextDouble(8);
        for (int number = random.nextInt(6); number >= 0; number--) {
            builder.retailer(Retailer.named("r" + number)
                    .at(Position.xy(random.nextInt(9), random.nextInt(9)))
                    .holdingCost(holding)
                    .orderCost(retailersPay ? random.nextInt(60) : 0)
                    .demand(random.ints(periods, 0, 4).asDoubleStream().toArray()));
        }
        Chain chain = Chain.of(builder.build());
        double[] orders = random.doubles(chain.orders, -0.3, 0.5)
                .map(mass -> Math.max(0, mass))
                .toArray();
        return new FractionalPlan(
                chain,
                orders,
                retailersPay ? random.doubles((long) chain.retailers * periods).toArray() : null);
    }

    private static double sum(FractionalPlan plan, ToDoubleFunction<ServedDemand> unitCost) {
        return plan.demands.stream()
                .mapToDouble(demand -> demand.quantity() * unitCost.applyAsDouble(demand))
                .sum();
    }

    private static double cost(FractionalPlan plan, DistributionRounding rounding) {
        return new OrderSet(plan.chain).reset(rounding.round(plan, () -> false));
    }

    private static double filteringBound(FractionalPlan plan, double share) {
        return plan.orderingCost() / share + sum(plan, demand -> demand.mean(share) + 3 * demand.radius(share));
    }

    @Test
    void extraOrdersAndFilteringStayWithinTheirBounds() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 500; trial++) {
            FractionalPlan plan = drawn(random, false);
            double extra = cost(plan, new ExtraOrders());
            assertThat(extra)
                    .isLessThanOrEqualTo(2 * plan.orderingCost()
                            + sum(plan, demand -> demand.mean(1) + 3 * demand.radius(1) / Math.E)
                            + 1e-6);
            double filtered = cost(plan, new Filtering());
            double least = filteringBound(plan, Filtering.bestShare(plan));
            assertThat(filtered).isLessThanOrEqualTo(least + 1e-6);
            assertThat(least).isLessThanOrEqualTo(filteringBound(plan, random.nextDouble(0.24, 1)) + 1e-6);
            assertThat(cost(plan, new CombinedRounding())).isEqualTo(Math.min(extra, filtered));
        }
    }

    @Test
    void groupedDemandsStayWithinTheirBound() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 500; trial++) {
            FractionalPlan plan = drawn(random, true);
            double shipments = IntStream.range(0, plan.chain.retailers)
                    .mapToDouble(retailer ->
                            Arrays.stream(plan.shipments[retailer]).sum() * plan.chain.shipmentCost[retailer][0])
                    .sum();
            assertThat(cost(plan, new RetailerOrders()))
                    .isLessThanOrEqualTo(2 * (plan.orderingCost() + shipments)
                            + sum(plan, demand -> 2 * demand.mean(1) + 3 * demand.radius(1))
                            + 1e-6);
        }
    }
}
