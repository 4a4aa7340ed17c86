package dev.headstart.replenishment.joint;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Witness;
import java.util.HashSet;
import java.util.List;

/**
 * Prices on each period's capacity and on flow-cover inequalities. Any prices prove a bound, which leaves out the
 * items' own order costs. Requests are numbered as for a {@link CaseTree}.
 */
public final class FlowCovers implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "flow-covers";

    /**
     * Some requests fill a number of orders, the last one with a remainder. For each order fewer than that within these
     * periods, at least that remainder must come from other periods.
     *
     * @param from the first period, from 1
     * @param to the last period
     * @param requests the numbers of the requests, each once
     * @param price the price on each unit by which the inequality fails
     */
    public record Cover(int from, int to, List<Integer> requests, double price) {
        /** Refuses a negative price, and a request that is named twice. */
        public Cover {
            requests = List.copyOf(requests);
            RequestTable.prices(new double[] {price}, "prices of the covers");
            if (new HashSet<>(requests).size() < requests.size()) {
                throw new InvalidInputException("A cover of the witness names a request twice.");
            }
        }
    }

    private final double[] capacityPrices;
    private final List<Cover> covers;

    private FlowCovers(double[] capacityPrices, List<Cover> covers) {
        this.capacityPrices = RequestTable.prices(capacityPrices, "capacityPrices");
        this.covers = List.copyOf(covers);
    }

    /** A price on each unit ordered in each period, and the covers. */
    public static FlowCovers of(double[] capacityPrices, List<Cover> covers) {
        return new FlowCovers(capacityPrices, covers);
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** The price on each unit ordered, by period. */
    public double[] capacityPrices() {
        return capacityPrices.clone();
    }

    /** The covers. */
    public List<Cover> covers() {
        return covers;
    }
}
