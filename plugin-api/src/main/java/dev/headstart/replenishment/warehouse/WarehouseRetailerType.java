package dev.headstart.replenishment.warehouse;

import dev.headstart.problem.Checker;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Sense;

/** The service behind {@link WarehouseRetailer#TYPE}. */
public final class WarehouseRetailerType implements ProblemType<WarehouseRetailer, WarehousePlan> {
    /** For the service loader; use {@link WarehouseRetailer#TYPE}. */
    public WarehouseRetailerType() {}

    @Override
    public String id() {
        return "warehouse-retailer";
    }

    @Override
    public Sense sense() {
        return Sense.MINIMISE;
    }

    @Override
    public Class<WarehouseRetailer> problemClass() {
        return WarehouseRetailer.class;
    }

    @Override
    public Checker<WarehousePlan> checker(WarehouseRetailer problem) {
        return new WarehouseChecker(problem);
    }
}
