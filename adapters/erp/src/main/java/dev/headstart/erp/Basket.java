package dev.headstart.erp;

import dev.headstart.erp.spi.PurchaseOrder;
import dev.headstart.erp.spi.Reference;
import dev.headstart.files.spi.Phrases;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.Order;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.replenishment.joint.Receipt;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The items that one warehouse buys from one supplier: one joint replenishment. */
final class Basket {
    final Reference supplier;
    final Reference warehouse;
    final List<Item> items = new ArrayList<>();
    private final Map<String, Source> sources = new HashMap<>();
    private final Map<String, Position> positions = new HashMap<>();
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

    void add(Item item, Source source, Position position) {
        positions.put(item.id(), position);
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
                                order -> source(order.item()).offer.currency(), TreeMap::new, Collectors.toList())))
                .forEach((period, byCurrency) -> byCurrency.forEach((currency, lines) -> {
                    LocalDate day = horizon.startOf(period - 1);
                    orders.add(PurchaseOrder.of(
                            supplier,
                            warehouse,
                            day,
                            currency,
                            source(lines.get(0).item()).exchangeRate,
                            lines.stream()
                                    .map(order -> source(order.item()).line(order.quantity(), day))
                                    .toList()));
                }));
        return orders;
    }

    /** What a buyer should know before confirming the orders that are due. */
    List<String> warnings(OrderPlan plan) {
        Map<String, Integer> firstDue = plan.orders().stream()
                .filter(order -> order.period() <= settings.releaseWindow)
                .collect(Collectors.toMap(Order::item, Order::period, Math::min));
        List<String> warnings = new ArrayList<>();
        for (Item item : items) {
            Integer period = firstDue.get(item.id());
            if (period == null) {
                continue;
            }
            Source source = source(item.id());
            String subject = "The order of " + Phrases.quote(item.id()) + " for " + Phrases.quote(warehouse.name());
            BigDecimal later =
                    Objects.requireNonNull(positions.get(item.id())).supplyAfter(period - 1 + item.leadTime());
            if (later.signum() > 0) {
                warnings.add(subject + " comes on top of " + Phrases.number(later.doubleValue()) + " "
                        + source.stockUnit + " on order for later. Maybe have those delivered sooner instead.");
            }
            if (source.isAtCost) {
                warnings.add(subject + " is priced at the item's cost, since the ERP has no price from "
                        + Phrases.quote(supplier.name()) + ".");
            }
            if (source.shelfLifeDays.stream().anyMatch(days -> outlasts(item, plan, days))) {
                warnings.add(subject + " would partly outlast its shelf life, which the plan does not consider.");
            }
        }
        return warnings;
    }

    /** Whether an order that is due has goods in stock past their shelf life, the oldest leaving first. */
    private boolean outlasts(Item item, OrderPlan plan, int days) {
        BigDecimal bought = BigDecimal.ZERO;
        for (Order order : plan.orders().stream()
                .filter(each -> each.item().equals(item.id()) && each.period() <= settings.releaseWindow)
                .sorted(Comparator.comparingInt(Order::period))
                .toList()) {
            bought = bought.add(order.quantity());
            int arrival = order.period() + item.leadTime();
            int lastFresh = arrival + days / horizon.periodDays();
            BigDecimal supply = item.receipts().stream()
                    .filter(receipt -> receipt.period().orElseThrow() <= arrival)
                    .map(Receipt::quantity)
                    .reduce(bought.add(item.initialStock()), BigDecimal::add);
            if (lastFresh <= horizon.periods()
                    && IntStream.range(0, lastFresh)
                                    .mapToObj(item.demand()::at)
                                    .reduce(supply, BigDecimal::subtract)
                                    .signum()
                            > 0) {
                return true;
            }
        }
        return false;
    }

    private Source source(String item) {
        return Objects.requireNonNull(sources.get(item));
    }
}
