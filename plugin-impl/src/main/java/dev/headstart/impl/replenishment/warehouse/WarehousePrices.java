package dev.headstart.impl.replenishment.warehouse;

import dev.headstart.replenishment.warehouse.WarehousePlan;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/** A bound from a price for each demand, found by the volume algorithm of Barahona and Anbil (2000). */
public final class WarehousePrices extends WarehouseAlgorithm {
    /** For the service loader. */
    public WarehousePrices() {
        super("owmr-prices", Role.byDefault(Stage.BOUND, 20), "A bound from Lagrangian prices for the demands.");
    }

    @Override
    public void run(WarehouseRetailer problem, Run<WarehousePlan> run) {
        WarehousePlanner.of(problem, run).bound(run);
    }
}
