package dev.headstart.erp;

import dev.headstart.erp.spi.PurchaseOrder;
import dev.headstart.erp.spi.Reference;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.Order;
import dev.headstart.replenishment.joint.OrderPlan;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The items that one warehouse buys from one supplier: one joint replenishment. */
final class Basket {
    final Reference supplier;
    final Reference warehouse;
    final List<Item> items = new ArrayList<>();
    private final Map<String, Source> sources = new HashMap<>();
    private final Settings settings;
    private final Horizon horizon;

    Basket(Reference supplier, Reference warehouse, Settings settings, Horizon horizon) {
        this.supplier = supplier;
        this.warehouse = warehouse;
        this.settings = settings;
        this.horizon = horizon;
    }

    /** A problem without items or costs. */
    static JointReplenishment.Builder emptyProblem(Horizon horizon) {
        return JointReplenishment.builder(horizon.periods())
                .dates(horizon.today(), Period.ofDays(horizon.periodDays()))
                .serveLate(true);
    }

    void add(Item item, Source source) {
        items.add(item);
        sources.put(item.id(), source);
    }

    JointReplenishment problem() {
        JointReplenishment.Builder problem = emptyProblem(horizon)
                .orderCost(settings.orderCosts.getOrDefault(supplier.name(), settings.orderCost))
                .minOrderValue(settings.minOrderValues.getOrDefault(supplier.name(), 0.0));
        items.forEach(problem::item);
        return problem.build();
    }

    /** One order for each period and currency, by date. */
    List<PurchaseOrder> orders(OrderPlan plan) {
        List<PurchaseOrder> orders = new ArrayList<>();
        plan.orders().stream()
                .collect(Collectors.groupingBy(
                        Order::period,
                        TreeMap::new,
                        Collectors.groupingBy(
                                order -> source(order).offer.currency(), TreeMap::new, Collectors.toList())))
                .forEach((period, byCurrency) -> byCurrency.forEach((currency, lines) -> {
                    LocalDate day = horizon.startOf(period - 1);
                    orders.add(new PurchaseOrder(
                            supplier,
                            warehouse,
                            day,
                            currency,
                            source(lines.get(0)).exchangeRate,
                            lines.stream()
                                    .map(order -> source(order).line(order.quantity(), day))
                                    .toList()));
                }));
        return orders;
    }

    private Source source(Order order) {
        return Objects.requireNonNull(sources.get(order.item()));
    }
}
