package dev.headstart.impl.replenishment.warehouse;

import dev.headstart.replenishment.warehouse.WarehousePlan;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/** Branch and bound over the warehouse orders, with prices for each case as the witness. */
public final class WarehouseBranching extends WarehouseAlgorithm {
    /** For the service loader. */
    public WarehouseBranching() {
        super(
                "owmr-branching",
                Role.byDefault(Stage.PROVE, 10),
                "Branch and bound over the warehouse orders; in earnest when a time limit or a gap is given.");
    }

    @Override
    public void run(WarehouseRetailer problem, Run<WarehousePlan> run) {
        WarehousePlanner.of(problem, run).prove(run);
    }
}
