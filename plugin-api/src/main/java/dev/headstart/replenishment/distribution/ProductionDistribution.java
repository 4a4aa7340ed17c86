package dev.headstart.replenishment.distribution;

import dev.headstart.internal.Inputs;
import dev.headstart.location.Distance;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.replenishment.Periods;
import dev.headstart.replenishment.echelon.Retailer;
import dev.headstart.replenishment.echelon.internal.Network;
import dev.headstart.replenishment.internal.Horizon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Several warehouses produce to order and ship at once to retailers, who meet their demand on time from stock.
 *
 * <p>A retailer may be supplied by different warehouses in different periods. Its stock starts at zero, and pays
 * holding at each period's end. Immutable.
 */
public final class ProductionDistribution implements Problem<DistributionPlan> {
    /** The type {@code production-distribution}. */
    public static final ProblemType<ProductionDistribution, DistributionPlan> TYPE = new ProductionDistributionType();

    /** The transport cost of a lane that may not be used. */
    public static final double FORBIDDEN = Double.POSITIVE_INFINITY;

    private final int periods;
    private final List<Warehouse> warehouses;
    private final List<Retailer> retailers;
    private final Map<String, Integer> warehousePositions;
    private final Map<String, Integer> retailerPositions;
    private final @Nullable Distance distance;
    private final double[][] transport;

    private ProductionDistribution(Builder builder) {
        periods = builder.periods;
        warehouses = List.copyOf(builder.warehouses);
        retailers = List.copyOf(builder.retailers);
        if (warehouses.isEmpty()) {
            throw new InvalidInputException("The list of warehouses is empty. Add at least one warehouse.");
        }
        warehouses.forEach(place -> Horizon.requireFit(place.orderCost(), periods, "The orderCost of " + place));
        warehousePositions = Inputs.index(warehouses, Warehouse::id, "warehouse");
        retailerPositions = Network.index(retailers, periods);
        distance = builder.distance;
        if (builder.transport != null && distance == null) {
            transport = TransportCosts.checked(builder.transport, warehouses, retailers);
        } else if (builder.transport == null && distance != null) {
            transport = TransportCosts.measured(distance, warehouses, retailers);
        } else {
            throw new InvalidInputException("The problem has " + (distance == null ? "neither" : "both")
                    + " of distance and transportCosts. Give exactly one of them.");
        }
    }

    /** Starts a problem over this many periods. */
    public static Builder builder(int periods) {
        return new Builder(Periods.requireCount(periods));
    }

    @Override
    public ProblemType<ProductionDistribution, DistributionPlan> type() {
        return TYPE;
    }

    /** The length of the horizon. */
    public int periods() {
        return periods;
    }

    /** The warehouses, in the order in which they were added. */
    public List<Warehouse> warehouses() {
        return warehouses;
    }

    /** The retailers, in the order in which they were added. */
    public List<Retailer> retailers() {
        return retailers;
    }

    /** Where the transport costs come from, unless they were given as a table. */
    public Optional<Distance> distance() {
        return Optional.ofNullable(distance);
    }

    /** The cost of carrying one unit, or {@link #FORBIDDEN}, by the indexes of the two places. */
    public double transportCost(int retailer, int warehouse) {
        return transport[retailer][warehouse];
    }

    Map<String, Integer> warehousePositions() {
        return warehousePositions;
    }

    Map<String, Integer> retailerPositions() {
        return retailerPositions;
    }

    /** Collects the parts of a problem. */
    public static final class Builder {
        private final List<Warehouse> warehouses = new ArrayList<>();
        private final List<Retailer> retailers = new ArrayList<>();
        private final int periods;
        private @Nullable Distance distance;
        private double @Nullable [][] transport;

        private Builder(int periods) {
            this.periods = periods;
        }

        /** Adds a warehouse. */
        public Builder warehouse(Warehouse warehouse) {
            warehouses.add(warehouse);
            return this;
        }

        /** Adds a retailer. */
        public Builder retailer(Retailer retailer) {
            retailers.add(retailer);
            return this;
        }

        /** Takes the cost of carrying one unit from the positions: the rate times the distance. */
        public Builder distance(Distance value) {
            distance = value;
            return this;
        }

        /** Sets the cost of carrying one unit: a row for each retailer, a column for each warehouse. */
        public Builder transportCosts(double[][] rows) {
            transport = Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
            return this;
        }

        /**
         * The problem.
         *
         * @throws InvalidInputException if a part is missing, an id repeats, or a row has a wrong length
         */
        public ProductionDistribution build() {
            return new ProductionDistribution(this);
        }
    }
}
