package dev.headstart.impl.replenishment.warehouse;

import dev.headstart.problem.ProblemType;
import dev.headstart.replenishment.warehouse.WarehousePlan;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Role;

/** What the algorithms for one warehouse have in common. */
abstract class WarehouseAlgorithm implements Algorithm<WarehouseRetailer, WarehousePlan> {
    private final String id;
    private final Role role;
    private final String description;

    WarehouseAlgorithm(String id, Role role, String description) {
        this.id = id;
        this.role = role;
        this.description = description;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final ProblemType<WarehouseRetailer, WarehousePlan> problemType() {
        return WarehouseRetailer.TYPE;
    }

    @Override
    public final Role role() {
        return role;
    }

    @Override
    public final String description() {
        return description;
    }
}
