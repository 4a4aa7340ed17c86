package dev.headstart.replenishment.echelon.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.replenishment.PeriodCosts;
import dev.headstart.replenishment.echelon.Retailer;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class EarningsTest {
    @Test
    void pricesAtWhichEverythingPaysTakeExactlyTheEffortThatIsFree() {
        Retailer shop = Retailer.named("shop").demand(1, 0, 1, 1, 0);
        List<PeriodCosts> warehouses = Collections.nCopies(3, shop.orderCost());
        Network network = new Network(5, warehouses, null, List.of(shop, shop), (retailer, warehouse) -> 0);
        double[] spent = {0};
        Earnings earnings = new Earnings(network, steps -> spent[0] += steps);
        for (int retailer = 0; retailer < 2; retailer++) {
            earnings.addTo(new double[3][5], retailer, new double[] {9, 9, 9, 9, 9});
        }
        // Each order looks at 4, 3, 2 or 1 periods, with two sums of ten steps for each.
        assertThat(spent[0]).isEqualTo(2 * 3 * (4 + 3 + 2 + 1) * 2 * 10).isEqualTo(Earnings.plainEffort(network));
    }
}
