package dev.headstart.impl.replenishment.warehouse;

import dev.headstart.impl.replenishment.echelon.Cadence;
import dev.headstart.impl.replenishment.echelon.Chain;
import dev.headstart.impl.replenishment.echelon.OrderSet;
import dev.headstart.impl.replenishment.echelon.Planner;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.warehouse.WarehousePlan;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import dev.headstart.spi.Context;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One solve's view of a warehouse with its retailers. */
final class WarehousePlanner extends Planner<WarehousePlan> {
    private @Nullable Wave wave;

    private WarehousePlanner(WarehouseRetailer problem) {
        super(Chain.of(problem));
    }

    static WarehousePlanner of(WarehouseRetailer problem, Context context) {
        return context.shared(WarehousePlanner.class, () -> new WarehousePlanner(problem));
    }

    Wave wave(Context context) {
        if (wave == null) {
            wave = new Wave(chain(), context);
        }
        return wave;
    }

    @Override
    protected boolean[] firstOrders(Run<WarehousePlan> run) {
        return wave(run).isComplete() ? wave(run).orders() : Cadence.orders(chain(), run);
    }

    @Override
    protected double @Nullable [] firstPrices(Run<WarehousePlan> run) {
        return wave(run).isComplete() ? wave(run).budgets() : null;
    }

    @Override
    protected WarehousePlan plan(List<OrderSet.Lot> lots) {
        long[] ordered = new long[chain().periods];
        List<WarehousePlan.Shipment> shipments = new ArrayList<>(lots.size());
        for (OrderSet.Lot lot : lots) {
            ordered[lot.order()] += lot.quantity();
            shipments.add(new WarehousePlan.Shipment(
                    lot.period() + 1, chain().place(lot.retailer()).id(), Quantities.toDecimal(lot.quantity())));
        }
        List<WarehousePlan.Order> orders = IntStream.range(0, ordered.length)
                .filter(period -> ordered[period] > 0)
                .mapToObj(period -> new WarehousePlan.Order(period + 1, Quantities.toDecimal(ordered[period])))
                .toList();
        return WarehousePlan.of(orders, shipments);
    }

    @Override
    protected boolean[] ordersOf(WarehousePlan plan) {
        boolean[] placed = new boolean[chain().periods];
        plan.warehouseOrders()
                .forEach(order -> placed[order.period() - 1] |= order.quantity().signum() > 0);
        return placed;
    }

    /** Why neither theorem holds, if a retailer's order cost changes. */
    Optional<String> changingOrderCost() {
        return chain().changingOrderCost()
                .map(place -> "The factors need each retailer's orderCost to be the same in every period, but that of "
                        + place + " changes.");
    }
}
