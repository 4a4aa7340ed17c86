package dev.headstart.impl.replenishment.echelon;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.PeriodCosts;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.replenishment.distribution.Warehouse;
import dev.headstart.replenishment.echelon.Retailer;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Warehouses and retailers as flat arrays, which nobody changes. Periods count from 0. The order of a warehouse in a
 * period has the number {@code warehouse * periods + period}.
 */
public final class Chain {
    public final int periods;
    public final int warehouses;
    public final int retailers;
    public final int orders;

    /** Whether there is one warehouse that holds stock, rather than any number that hold none. */
    public final boolean holdsStock;

    /** By order. */
    public final double[] orderCost;

    /** The warehouse's holding cost by period, where it holds stock. */
    public final double[] waiting;

    /** By retailer and period. */
    public final double[][] demand;

    /** By retailer and period. */
    public final double[][] shipmentCost;

    /** By retailer and period. */
    public final double[][] holding;

    /** By retailer and warehouse. */
    public final double[][] transport;

    /** The warehouses that reach each retailer, the cheapest first. */
    public final int[][] lanes;

    private final List<Retailer> places;

    private Chain(
            int periods,
            List<PeriodCosts> orderCosts,
            @Nullable PeriodCosts warehouseHolding,
            List<Retailer> places,
            double[][] transport) {
        this.periods = periods;
        this.places = places;
        this.transport = transport;
        warehouses = orderCosts.size();
        retailers = places.size();
        orders = Math.multiplyExact(warehouses, periods);
        holdsStock = warehouseHolding != null;
        waiting = warehouseHolding == null ? new double[0] : warehouseHolding.toArray(periods);
        orderCost = new double[orders];
        for (int order = 0; order < orders; order++) {
            orderCost[order] = orderCosts.get(order / periods).at(order % periods);
        }
        demand = new double[retailers][periods];
        shipmentCost = new double[retailers][];
        holding = new double[retailers][];
        lanes = new int[retailers][];
        for (int retailer = 0; retailer < retailers; retailer++) {
            Retailer place = places.get(retailer);
            for (int period = 0; period < periods; period++) {
                demand[retailer][period] = Quantities.toDouble(place.demand().scaledAt(period));
            }
            shipmentCost[retailer] = place.orderCost().toArray(periods);
            holding[retailer] = place.holdingCost().toArray(periods);
            double[] row = transport[retailer];
            lanes[retailer] = Arrays.stream(KeySort.order(row))
                    .filter(from -> Double.isFinite(row[from]))
                    .toArray();
        }
    }

    /** One warehouse that holds stock. */
    public static Chain of(WarehouseRetailer problem) {
        return new Chain(
                problem.periods(),
                List.of(problem.warehouseOrderCost()),
                problem.warehouseHoldingCost(),
                problem.retailers(),
                new double[problem.retailers().size()][1]);
    }

    /** Warehouses that hold none. */
    public static Chain of(ProductionDistribution problem) {
        double[][] transport =
                new double[problem.retailers().size()][problem.warehouses().size()];
        for (int retailer = 0; retailer < transport.length; retailer++) {
            for (int warehouse = 0; warehouse < transport[retailer].length; warehouse++) {
                transport[retailer][warehouse] = problem.transportCost(retailer, warehouse);
            }
        }
        List<PeriodCosts> orderCosts =
                problem.warehouses().stream().map(Warehouse::orderCost).toList();
        return new Chain(problem.periods(), orderCosts, null, problem.retailers(), transport);
    }

    /** The retailer with this number. */
    public Retailer place(int retailer) {
        return places.get(retailer);
    }

    /** The first period in which a retailer has demand, or the number of periods. */
    public int firstDemand(int retailer) {
        int period = 0;
        while (period < periods && demand[retailer][period] == 0) {
            period++;
        }
        return period;
    }

    /** Adds to these orders what it takes for every retailer to be reached in time, and returns them. */
    public boolean[] repair(boolean[] placed) {
        for (int retailer = 0; retailer < retailers; retailer++) {
            int due = firstDemand(retailer);
            if (due < periods && !isReached(retailer, due, placed)) {
                placed[directOrder(retailer, due)] = true;
            }
        }
        return placed;
    }

    private boolean isReached(int retailer, int due, boolean[] placed) {
        for (int warehouse : lanes[retailer]) {
            for (int period = 0; period <= due; period++) {
                if (placed[warehouse * periods + period]) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The cheapest order in a demand's own period, if it were placed for that demand alone. */
    int directOrder(int retailer, int due) {
        int best = -1;
        for (int warehouse : lanes[retailer]) {
            int order = warehouse * periods + due;
            if (best < 0 || directCost(retailer, order) < directCost(retailer, best)) {
                best = order;
            }
        }
        return best;
    }

    /** What an order and a shipment cost for the retailer's demand in the order's period alone. */
    double directCost(int retailer, int order) {
        int due = order % periods;
        return orderCost[order]
                + shipmentCost[retailer][due]
                + demand[retailer][due] * transport[retailer][order / periods];
    }

    /** The first retailer with demand whose order cost changes over time. */
    public Optional<Retailer> changingOrderCost() {
        return places.stream()
                .filter(place ->
                        !place.orderCost().isConstant() && !place.demand().isZero())
                .findFirst();
    }
}
