package dev.headstart.replenishment.warehouse;

import dev.headstart.internal.Wording;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the warehouse orders, and what it ships to whom. Entries for the same period and place add up. Immutable. */
public final class WarehousePlan implements Plan {
    /**
     * What the warehouse orders in one period.
     *
     * @param period the period, from 1
     * @param quantity the exact quantity
     */
    public record Order(int period, BigDecimal quantity) {
        /** The same from a double, rounded to six decimals. */
        public static Order of(int period, double quantity) {
            long scaled = Quantities.scale(quantity, "The quantity of an order in period " + period);
            return new Order(period, Quantities.toDecimal(scaled));
        }
    }

    /**
     * What one retailer receives in one period.
     *
     * @param period the period, from 1
     * @param retailer the retailer's id
     * @param quantity the exact quantity
     */
    public record Shipment(int period, String retailer, BigDecimal quantity) {
        /** The same from a double, rounded to six decimals. */
        public static Shipment of(int period, String retailer, double quantity) {
            long scaled = Quantities.scale(quantity, "The quantity of a shipment in period " + period);
            return new Shipment(period, retailer, Quantities.toDecimal(scaled));
        }
    }

    private final List<Order> warehouseOrders;
    private final List<Shipment> shipments;

    private WarehousePlan(List<Order> warehouseOrders, List<Shipment> shipments) {
        this.warehouseOrders = warehouseOrders.stream()
                .sorted(Comparator.comparingInt(Order::period))
                .toList();
        this.shipments = shipments.stream()
                .sorted(Comparator.comparingInt(Shipment::period))
                .toList();
    }

    /** A plan. Only the checker says whether it fits a problem. */
    public static WarehousePlan of(List<Order> warehouseOrders, List<Shipment> shipments) {
        return new WarehousePlan(warehouseOrders, shipments);
    }

    /** The warehouse's orders, by period. */
    public List<Order> warehouseOrders() {
        return warehouseOrders;
    }

    /** The shipments, by period. */
    public List<Shipment> shipments() {
        return shipments;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WarehousePlan plan
                && warehouseOrders.equals(plan.warehouseOrders)
                && shipments.equals(plan.shipments);
    }

    @Override
    public int hashCode() {
        return Objects.hash(warehouseOrders, shipments);
    }

    @Override
    public String toString() {
        return Wording.count(warehouseOrders.size(), "warehouse order") + " and "
                + Wording.count(shipments.size(), "shipment");
    }
}
