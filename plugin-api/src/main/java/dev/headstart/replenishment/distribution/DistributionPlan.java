package dev.headstart.replenishment.distribution;

import dev.headstart.internal.Wording;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What each warehouse ships to whom. A warehouse pays for an order in each period in which it ships. Immutable. */
public final class DistributionPlan implements Plan {
    /**
     * What one warehouse sends to one retailer in one period.
     *
     * @param period the period, from 1
     * @param warehouse the warehouse's id
     * @param retailer the retailer's id
     * @param quantity the exact quantity
     */
    public record Shipment(int period, String warehouse, String retailer, BigDecimal quantity) {
        /** The same from a double, rounded to six decimals. */
        public static Shipment of(int period, String warehouse, String retailer, double quantity) {
            long scaled = Quantities.scale(quantity, "The quantity of a shipment in period " + period);
            return new Shipment(period, warehouse, retailer, Quantities.toDecimal(scaled));
        }
    }

    /**
     * What one warehouse produces in one period.
     *
     * @param period the period, from 1
     * @param warehouse the warehouse's id
     * @param quantity the exact quantity
     */
    public record Order(int period, String warehouse, BigDecimal quantity) {}

    private final List<Shipment> shipments;

    private DistributionPlan(List<Shipment> shipments) {
        this.shipments = shipments.stream()
                .sorted(Comparator.comparingInt(Shipment::period))
                .toList();
    }

    /** A plan. Only the checker says whether it fits a problem. */
    public static DistributionPlan of(List<Shipment> shipments) {
        return new DistributionPlan(shipments);
    }

    /** The shipments, by period. */
    public List<Shipment> shipments() {
        return shipments;
    }

    /** The totals of the shipments, by period and then by the warehouse's id. */
    public List<Order> warehouseOrders() {
        Map<Integer, Map<String, BigDecimal>> totals = new TreeMap<>();
        for (Shipment shipment : shipments) {
            if (shipment.quantity().signum() > 0) {
                totals.computeIfAbsent(shipment.period(), period -> new TreeMap<>())
                        .merge(shipment.warehouse(), shipment.quantity(), BigDecimal::add);
            }
        }
        List<Order> orders = new ArrayList<>();
        totals.forEach((period, row) -> row.forEach((id, quantity) -> orders.add(new Order(period, id, quantity))));
        return List.copyOf(orders);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DistributionPlan plan && shipments.equals(plan.shipments);
    }

    @Override
    public int hashCode() {
        return shipments.hashCode();
    }

    @Override
    public String toString() {
        return Wording.count(shipments.size(), "shipment");
    }
}
