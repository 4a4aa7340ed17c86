package dev.headstart.replenishment.echelon.internal;

import dev.headstart.internal.DirectedSum;
import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.echelon.Retailer;
import dev.headstart.replenishment.internal.Horizon;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Follows each retailer's stock through a plan, for its order costs, its holding costs and its shortages. */
public final class RetailerStock {
    private final List<Retailer> retailers;
    private final long[][] received;
    private final DirectedSum ordering = new DirectedSum();
    private final DirectedSum holding = new DirectedSum();
    private long total;

    /** Nothing is received yet. */
    public RetailerStock(List<Retailer> retailers, int periods) {
        this.retailers = retailers;
        received = new long[retailers.size()][periods];
    }

    /** The scaled form of a plan's quantity. The start of the message is made only if it is needed. */
    public static long scale(BigDecimal quantity, Supplier<String> what) {
        try {
            return Quantities.scale(quantity, "");
        } catch (InvalidInputException wrong) {
            throw new InvalidInputException(what.get() + wrong.getMessage(), wrong);
        }
    }

    /** Books a shipment, and gives its scaled quantity. */
    public long receive(int retailer, int period, BigDecimal quantity) {
        Horizon.requireWithin(period, received[retailer].length, "The period of a shipment");
        long scaled =
                scale(quantity, () -> "The quantity shipped to " + retailers.get(retailer) + " in period " + period);
        total = Inputs.total(total, scaled, "The total of the shipments");
        received[retailer][period - 1] += scaled;
        return scaled;
    }

    /** Adds up the costs, once all shipments are booked, and names each retailer's first shortage. */
    public void settle(List<String> violations) {
        for (int retailer = 0; retailer < received.length; retailer++) {
            Retailer place = retailers.get(retailer);
            long stock = 0;
            boolean wasShort = false;
            for (int index = 0; index < received[retailer].length; index++) {
                if (received[retailer][index] > 0) {
                    ordering.add(place.orderCost().at(index));
                }
                stock += received[retailer][index] - place.demand().scaledAt(index);
                if (stock > 0) {
                    holding.addProduct(
                            Quantities.toDouble(stock), place.holdingCost().at(index));
                } else if (stock < 0 && !wasShort) {
                    wasShort = true;
                    violations.add("Retailer " + Wording.quote(place.id()) + " is short of " + Quantities.format(-stock)
                            + " in period " + (index + 1) + ".");
                }
            }
        }
    }

    /** The retailers' order costs. */
    public double ordering() {
        return ordering.nearest();
    }

    /** The retailers' holding costs. */
    public double holding() {
        return holding.nearest();
    }

    /** The verdict whose cost is the sum of these parts. */
    public static Evaluation verdict(Map<String, Double> breakdown, List<String> violations) {
        DirectedSum cost = new DirectedSum();
        breakdown.values().forEach(cost::add);
        return Evaluation.of(cost.nearest(), breakdown, violations);
    }
}
