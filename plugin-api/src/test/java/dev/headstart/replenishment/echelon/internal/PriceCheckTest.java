package dev.headstart.replenishment.echelon.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.problem.Proof;
import dev.headstart.replenishment.echelon.DemandPrices;
import dev.headstart.replenishment.echelon.OrderTree;
import dev.headstart.replenishment.echelon.Retailer;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** With free storage at the warehouse, ordinary prices keep many shipments in the running. */
class PriceCheckTest {
    private static Network chain(int periods) {
        WarehouseRetailer problem = WarehouseRetailer.builder(periods)
                .warehouseOrderCost(1_000_000)
                .retailer(Retailer.named("shop").orderCost(20).holdingCost(1).demand(filled(periods, 1)))
                .build();
        return new Network(
                periods,
                List.of(problem.warehouseOrderCost()),
                problem.warehouseHoldingCost(),
                problem.retailers(),
                (retailer, warehouse) -> 0);
    }

    private static double[] filled(int periods, double value) {
        double[] values = new double[periods];
        Arrays.fill(values, value);
        return values;
    }

    private static DemandPrices prices(int periods) {
        return DemandPrices.of(new double[][] {filled(periods, 50)});
    }

    @Test
    void oneSetOfPricesIsRefusedForItsWorkOnlyPastAThousandPeriods() {
        assertThat(new PriceCheck(chain(1_000), 1).prove(prices(1_000), "chain"))
                .isEqualTo(new Proof.Bound(50_000));
        assertThatThrownBy(() -> new PriceCheck(chain(1_001), 1).prove(prices(1_001), "chain"))
                .hasMessageContaining("too much work");
    }

    @Test
    void theShipmentsOfATreeAreCounted() {
        OrderTree.Leaf leaf = new OrderTree.Leaf(prices(40));
        OrderTree tree = OrderTree.of(List.of(new OrderTree.Split(0, 1), leaf, leaf));
        long twoPlainPasses = 2 * (long) Earnings.plainEffort(chain(40));
        assertThatThrownBy(() -> new PriceCheck(chain(40), twoPlainPasses).prove(tree, "chain"))
                .hasMessageContaining("too much work");
        assertThat(new PriceCheck(chain(40), 10 * twoPlainPasses).prove(tree, "chain"))
                .isEqualTo(new Proof.Bound(2_000));
    }
}
