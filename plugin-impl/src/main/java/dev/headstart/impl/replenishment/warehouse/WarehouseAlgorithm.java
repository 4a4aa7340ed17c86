package dev.headstart.impl.replenishment.warehouse;

import dev.headstart.impl.catalogue.ListedAlgorithm;
import dev.headstart.replenishment.warehouse.WarehousePlan;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import dev.headstart.spi.Role;

/** What the algorithms for one warehouse have in common. */
abstract class WarehouseAlgorithm extends ListedAlgorithm<WarehouseRetailer, WarehousePlan> {
    WarehouseAlgorithm(String id, Role role, String description) {
        super(WarehouseRetailer.TYPE, id, role, description);
    }
}
