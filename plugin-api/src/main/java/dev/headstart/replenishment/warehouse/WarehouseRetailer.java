package dev.headstart.replenishment.warehouse;

import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.replenishment.PeriodCosts;
import dev.headstart.replenishment.Periods;
import dev.headstart.replenishment.echelon.Retailer;
import dev.headstart.replenishment.echelon.internal.Network;
import dev.headstart.replenishment.internal.Horizon;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One warehouse orders goods, holds them, and ships them to retailers, who meet their demand on time from stock.
 *
 * <p>Goods can be ordered, shipped and sold in the same period. All stock starts at zero, and holding is charged where
 * the stock is at each period's end. Immutable.
 */
public final class WarehouseRetailer implements Problem<WarehousePlan> {
    /** The type {@code warehouse-retailer}. */
    public static final ProblemType<WarehouseRetailer, WarehousePlan> TYPE = new WarehouseRetailerType();

    private static final String ORDER_COST = "The orderCost of the warehouse";
    private static final String HOLDING_COST = "The holdingCost of the warehouse";

    private final int periods;
    private final PeriodCosts orderCost;
    private final PeriodCosts holdingCost;
    private final List<Retailer> retailers;
    private final Map<String, Integer> positions;

    private WarehouseRetailer(Builder builder) {
        periods = builder.periods;
        orderCost = Horizon.requireFit(builder.orderCost, periods, ORDER_COST);
        holdingCost = Horizon.requireFit(builder.holdingCost, periods, HOLDING_COST);
        retailers = List.copyOf(builder.retailers);
        positions = Network.index(retailers, periods);
    }

    /** Starts a problem over this many periods, whose warehouse costs nothing. */
    public static Builder builder(int periods) {
        return new Builder(Periods.requireCount(periods));
    }

    @Override
    public ProblemType<WarehouseRetailer, WarehousePlan> type() {
        return TYPE;
    }

    /** The length of the horizon. */
    public int periods() {
        return periods;
    }

    /** The cost of each period in which the warehouse orders anything. */
    public PeriodCosts warehouseOrderCost() {
        return orderCost;
    }

    /** The cost of each unit in the warehouse at a period's end. */
    public PeriodCosts warehouseHoldingCost() {
        return holdingCost;
    }

    /** The retailers, in the order in which they were added. */
    public List<Retailer> retailers() {
        return retailers;
    }

    Map<String, Integer> positions() {
        return positions;
    }

    /** Collects the parts of a problem. */
    public static final class Builder {
        private final List<Retailer> retailers = new ArrayList<>();
        private final int periods;
        private PeriodCosts orderCost = PeriodCosts.ZERO;
        private PeriodCosts holdingCost = PeriodCosts.ZERO;

        private Builder(int periods) {
            this.periods = periods;
        }

        /** Sets the cost of each period in which the warehouse orders anything. */
        public Builder warehouseOrderCost(double cost) {
            return warehouseOrderCost(PeriodCosts.of(cost, ORDER_COST));
        }

        /** Sets one order cost for each period. */
        public Builder warehouseOrderCost(double... costs) {
            return warehouseOrderCost(PeriodCosts.of(costs, ORDER_COST));
        }

        /** Sets the warehouse's order costs. */
        public Builder warehouseOrderCost(PeriodCosts costs) {
            orderCost = costs;
            return this;
        }

        /** Sets the cost of each unit in the warehouse at a period's end. */
        public Builder warehouseHoldingCost(double cost) {
            return warehouseHoldingCost(PeriodCosts.of(cost, HOLDING_COST));
        }

        /** Sets one holding cost for each period. */
        public Builder warehouseHoldingCost(double... costs) {
            return warehouseHoldingCost(PeriodCosts.of(costs, HOLDING_COST));
        }

        /** Sets the warehouse's holding costs. */
        public Builder warehouseHoldingCost(PeriodCosts costs) {
            holdingCost = costs;
            return this;
        }

        /** Adds a retailer. */
        public Builder retailer(Retailer retailer) {
            retailers.add(retailer);
            return this;
        }

        /**
         * The problem.
         *
         * @throws dev.headstart.problem.InvalidInputException if there is no retailer, an id repeats, or a row has a
         *     wrong length
         */
        public WarehouseRetailer build() {
            return new WarehouseRetailer(this);
        }
    }
}
