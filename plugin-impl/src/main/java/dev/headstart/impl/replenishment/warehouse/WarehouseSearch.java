package dev.headstart.impl.replenishment.warehouse;

import dev.headstart.replenishment.warehouse.WarehousePlan;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/** Local search over the warehouse orders, with a dynamic programme for each retailer. */
public final class WarehouseSearch extends WarehouseAlgorithm {
    /** For the service loader. */
    public WarehouseSearch() {
        super(
                "owmr-search",
                Role.byDefault(Stage.IMPROVE, 10),
                "Local search over the warehouse orders, with each retailer planned exactly.");
    }

    @Override
    public void run(WarehouseRetailer problem, Run<WarehousePlan> run) {
        WarehousePlanner.of(problem, run).search(run);
    }
}
