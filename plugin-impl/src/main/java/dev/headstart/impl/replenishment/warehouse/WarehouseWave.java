package dev.headstart.impl.replenishment.warehouse;

import dev.headstart.replenishment.warehouse.WarehousePlan;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Places the warehouse orders that a wave of rising budgets pays for, and plans each retailer exactly against them.
 *
 * <p>Costs at most 5 times the sum of the budgets, for any holding costs, if no retailer's order cost changes over
 * time. O(nTL²) for n retailers, T periods and L periods between orders. Pedrosa (2014), section 4.5; the exact plans
 * replace its two rounds of retailer orders, and cost no more.
 */
public final class WarehouseWave extends WarehouseAlgorithm {
    /** For the service loader. */
    public WarehouseWave() {
        super(
                "owmr-wave",
                Role.byDefault(Stage.CONSTRUCT, 10),
                "Primal-dual wave: factor 5 for any holding costs, if no retailer's order cost changes over time.");
    }

    @Override
    public Promise promise(WarehouseRetailer problem, Context context) {
        return WarehousePlanner.of(problem, context)
                .changingOrderCost()
                .map(Promise::none)
                .orElse(Promise.factor(5, "Pedrosa (2014)").onlyIfChecked());
    }

    @Override
    public void run(WarehouseRetailer problem, Run<WarehousePlan> run) {
        WarehousePlanner planner = WarehousePlanner.of(problem, run);
        Wave wave = planner.wave(run);
        run.offer(
                planner.plan(planner.firstOrders(run)),
                wave.isComplete() ? promise(problem, run) : Promise.none("The wave was stopped before its end."));
        if (wave.isComplete()) {
            run.offer(planner.witness(wave.budgets()));
        }
    }
}
