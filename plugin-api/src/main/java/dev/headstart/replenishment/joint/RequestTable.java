package dev.headstart.replenishment.joint;

import dev.headstart.internal.DirectedSum;
import dev.headstart.internal.Wording;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The demand as numbered requests, for the witnesses that price it request by request. Families, packs, minimums and
 * price breaks are left out, which only lowers the optimum.
 *
 * <p>The requests come item by item: first what orders must bring in each period, net of stock, by rising period, and
 * then the item's {@link Timeline#separateDemands}.
 */
final class RequestTable {
    /**
     * A quantity that an order placed between two periods must bring, unless it is rejected.
     *
     * @param item the item's number
     * @param quantity the scaled quantity
     * @param first the index of the first order that may bring it
     * @param last the index of the last one
     * @param single the single demand, if it may be rejected
     * @param group its group's number, or {@link JointReplenishment#NONE}
     */
    record Request(
            int item,
            long quantity,
            int first,
            int last,
            @Nullable Demand single,
            int group) {
        int window() {
            return (int) Math.max(0, last + 1L - first);
        }
    }

    final List<Request> requests = new ArrayList<>();

    private final JointReplenishment problem;
    private final Timeline timeline;
    private final DirectedSum idleHolding = new DirectedSum();

    RequestTable(JointReplenishment problem) {
        this.problem = problem;
        timeline = problem.timeline();
        for (int item = 0; item < problem.items().size(); item++) {
            add(item);
        }
    }

    private void add(int number) {
        Item item = problem.items().get(number);
        int[] separate = timeline.separateDemands(number);
        long stock = 0;
        for (int index = 0; index < problem.periods(); index++) {
            long supply = timeline.scaledSupply(number, index);
            long floor = timeline.scaledFloor(number, index);
            if (separate.length > 0 && supply + floor > 0) {
                throw new InvalidInputException("This kind of witness does not fit " + item
                        + ", which has stock as well as demands with a window, a penalty or a group.");
            }
            stock += supply - timeline.scaledDue(number, index);
            if (stock < floor) {
                requests.add(
                        new Request(number, floor - stock, 0, index - item.leadTime(), null, JointReplenishment.NONE));
                stock = floor;
            }
            idleHolding.addProduct(item.holdingCost().at(index), below(stock));
        }
        for (int single : separate) {
            Demand demand = problem.demands().get(single);
            requests.add(new Request(
                    number,
                    demand.scaledQuantity(),
                    Math.max(0, demand.earliest() - 1 - item.leadTime()),
                    timeline.deadlineIndex(single) - item.leadTime(),
                    demand.isRejectable() ? demand : null,
                    problem.groupOf(single)));
        }
    }

    /** The number of pairs of a request and an order that may bring it. */
    double services() {
        return requests.stream().mapToDouble(Request::window).sum();
    }

    /** At most the holding cost that remains if everything arrives just in time. */
    double idleHolding() {
        return idleHolding.below();
    }

    /**
     * Writes at most what it costs to meet a request from each order of its window: its holding, and its price if it
     * could have been rejected. Infinite where no order is possible.
     */
    void serviceCosts(Request request, double[] costs) {
        Item item = problem.items().get(request.item());
        double units = below(request.quantity()) * (1 - (problem.periods() + 16) * 0x1p-52);
        double rate = request.single() == null ? 0 : item.lowestPrice();
        for (int index = request.last(); index >= request.first(); index--) {
            costs[index] = timeline.scaledCapacity(index) > 0
                    ? Math.max(0, Math.nextDown(units * rate))
                    : Double.POSITIVE_INFINITY;
            rate += index > request.first() ? item.holdingCost().at(index - 1 + item.leadTime()) : 0;
        }
    }

    /** At most a scaled quantity. */
    static double below(long scaled) {
        return Quantities.toDouble(scaled) * (scaled % Quantities.ONE == 0 ? 1 : 1 - 0x1p-50);
    }

    /** At least a scaled quantity. */
    static double above(long scaled) {
        return Quantities.toDouble(scaled) * (scaled % Quantities.ONE == 0 ? 1 : 1 + 0x1p-50);
    }

    /** Refuses a row of a witness that has the wrong length. */
    static double[] row(double[] prices, int length, String name) {
        if (prices.length != length) {
            throw new InvalidInputException("The witness has " + Wording.count(prices.length, "value") + " as its "
                    + name + ", but needs " + length + ".");
        }
        return prices;
    }

    /** Refuses the number of a request or an item that the problem does not have. */
    static int number(int number, int count, String noun) {
        if (number < 0 || number >= count) {
            throw new InvalidInputException("The witness names the " + noun + " with the index " + number
                    + ", but the problem has " + Wording.count(count, noun) + ".");
        }
        return number;
    }

    /** A copy of a witness's prices, each between 0 and the limit. */
    static double[] prices(double[] given, String name) {
        double[] prices = given.clone();
        for (double price : prices) {
            if (!(price >= 0 && price <= 1e150)) {
                throw new InvalidInputException("One of the " + name + " of the witness is " + price
                        + ", but must lie between 0 and the limit of 1e150.");
            }
        }
        return prices;
    }
}
