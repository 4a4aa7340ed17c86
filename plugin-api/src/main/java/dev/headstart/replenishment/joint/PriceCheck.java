package dev.headstart.replenishment.joint;

import dev.headstart.internal.DirectedSum;
import dev.headstart.internal.Effort;
import dev.headstart.internal.Threads;
import dev.headstart.internal.Wording;
import dev.headstart.problem.InvalidInputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Turns {@link OrderPrices} into a bound: each item's best plan alone at these prices, plus the best choice of joint
 * and family orders that earn the shares, less the price of the rejection budgets.
 */
final class PriceCheck {
    private final JointReplenishment problem;
    private final CostLimits limits;
    private final Threads threads;
    private final int periods;
    private final double[][] shares;
    private final double[][] stockPrices;
    private final double[] capacityPrices;
    private final double[] aheadPrices;
    private final boolean pricesAhead;
    private final double[] valuePrices;
    private final double[] groupPrices;

    PriceCheck(JointReplenishment problem, CostLimits limits, OrderPrices prices, Threads threads) {
        this.problem = problem;
        this.limits = limits;
        this.threads = threads;
        periods = problem.periods();
        shares = table(prices.shares(), "shares");
        stockPrices = table(prices.stockPrices(), "stockPrices");
        double[] capacity = row(prices.capacityPrices(), periods, "capacityPrices");
        capacityPrices = problem.capacity().isPresent() ? capacity : new double[periods];
        double[] ahead = row(prices.aheadPrices(), periods, "aheadPrices");
        pricesAhead = prices.aheadPrices().length > 0
                && problem.capacity().isPresent()
                && IntStream.range(0, shares.length)
                        .allMatch(item -> problem.timeline().separateDemands(item).length == 0);
        aheadPrices = pricesAhead ? ahead : new double[periods];
        valuePrices = row(prices.valuePrices(), periods, "valuePrices");
        groupPrices = row(prices.groupPrices(), problem.groups().size(), "groupPrices");
    }

    private double[][] table(double[][] rows, String name) {
        if (rows.length != 0 && rows.length != problem.items().size()) {
            throw new InvalidInputException("The witness has " + Wording.count(rows.length, "row") + " of " + name
                    + ", but the problem has " + Wording.count(problem.items().size(), "item") + ".");
        }
        return rows;
    }

    private static double[] row(double[] prices, int length, String name) {
        if (prices.length != 0 && prices.length != length) {
            throw new InvalidInputException("A row of the " + name + " of the witness has "
                    + Wording.count(prices.length, "value") + ", but the problem needs " + length + ".");
        }
        return prices.length == 0 ? new double[length] : prices;
    }

    /** Never negative. Prices without shares claim no more than that. */
    double bound() {
        return bound(new BitSet(), new BitSet(), new Truckloads(problem.timeline()));
    }

    /** The {@link Effort} of one bound, whatever the prices, but for that of {@link Truckloads}. */
    static double effort(JointReplenishment problem) {
        double[] zeros = new double[problem.periods()];
        double steps = problem.periods() * (400 + 40.0 * problem.families().size())
                + 20.0 * problem.groups().size();
        for (int item = 0; item < problem.items().size(); item++) {
            steps += new ItemBound(problem, item, zeros, zeros, zeros).effort();
        }
        return steps;
    }

    /** The same for the plans that lack some orders and have others, numbered as in {@link PeriodCheck}. */
    double bound(BitSet without, BitSet with, Truckloads loads) {
        if (shares.length == 0) {
            return 0;
        }
        DirectedSum bound = new DirectedSum();
        for (int item = 0; item < shares.length; item++) {
            threads.checkpoint();
            shares[item] = row(shares[item], periods, "shares");
            double[] stock = row(stockPrices.length == 0 ? new double[0] : stockPrices[item], periods, "stockPrices");
            ItemBound alone =
                    new ItemBound(problem, item, shares[item], capacityPrices, valuePrices).lateAt(aheadPrices);
            for (int index = 0, order = (item + 1) * periods; index < periods; index++, order++) {
                if (without.get(index) || without.get(order)) {
                    alone.forbid(index);
                } else if (with.get(order)) {
                    alone.require(index);
                }
            }
            bound.add(alone.value(limits.netDemand(item), stock, groupPrices));
        }
        for (int group = 0; group < groupPrices.length; group++) {
            bound.addProduct(
                    -groupPrices[group],
                    RequestTable.above(problem.groups().get(group).scaledRejectionBudget()));
        }
        int[] upwards = problem.familiesUpwards();
        double[] netCosts = new double[periods];
        Arrays.setAll(netCosts, index -> netCost(index, upwards));
        long[] needed = needed();
        double jointOrders = jointOrders(netCosts, needed, without, with);
        bound.add(
                pricesAhead ? Math.max(jointOrders, truckloads(loads, netCosts, needed, without, with)) : jointOrders);
        return Double.isFinite(bound.below()) ? Math.max(0, bound.below()) : 0;
    }

    /** An order that the case has is paid for and then free to take. One that it lacks may be given any cost. */
    private double truckloads(Truckloads loads, double[] netCosts, long[] needed, BitSet without, BitSet with) {
        DirectedSum bound = new DirectedSum();
        with.get(0, periods).stream().forEach(index -> bound.add(netCosts[index]));
        double[] costs = new double[periods];
        Arrays.setAll(
                costs, index -> with.get(index) ? 0 : without.get(index) ? ItemBound.PROHIBITIVE : netCosts[index]);
        double cheapest = loads.cheapest(needed, costs, aheadPrices);
        return Double.isFinite(cheapest) ? bound.add(cheapest).below() : cheapest;
    }

    /** At most a period's joint cost, less what an order there earns. A family passes on what its cost leaves. */
    private double netCost(int index, int[] upwards) {
        DirectedSum[] earned = new DirectedSum[upwards.length + 1];
        Arrays.setAll(earned, node -> new DirectedSum());
        for (int item = 0; item < shares.length; item++) {
            earned[problem.familyOf(item) + 1].add(shares[item][index]);
        }
        for (int family : upwards) {
            earned[family + 1].add(-problem.families().get(family).orderCost().at(index));
            earned[problem.parentOf(family) + 1].add(Math.max(0, earned[family + 1].above()));
        }
        return -earned[0]
                .addProduct(
                        capacityPrices[index],
                        RequestTable.above(problem.timeline().scaledCapacity(index)))
                .addProduct(-valuePrices[index], problem.minOrderValue() * (1 - 0x1p-50))
                .add(-problem.orderCost().at(index))
                .above();
    }

    /** What the orders up to each period must bring, over all items. */
    private long[] needed() {
        long[] needed = new long[periods];
        for (int number = 0; number < shares.length; number++) {
            Item item = problem.items().get(number);
            long[] needs = CostLimits.firmNeeds(problem, number);
            for (int index = 0; index < periods; index++) {
                needed[index] += item.inPacks(needs[(int) Math.min(periods - 1, (long) index + item.leadTime())]);
            }
        }
        return needed;
    }

    /** Takes every order that earns more than it costs, and the cheapest others that the demand so far calls for. */
    private double jointOrders(double[] netCosts, long[] needed, BitSet without, BitSet with) {
        DirectedSum bound = new DirectedSum();
        PriorityQueue<Double> unused = new PriorityQueue<>();
        long largest = 1;
        long orders = 0;
        for (int index = 0; index < periods; index++) {
            long capacity = problem.timeline().scaledCapacity(index);
            largest = Math.max(largest, capacity);
            if (with.get(index)) {
                bound.add(netCosts[index]);
                orders++;
            } else if (capacity > 0 && !without.get(index)) {
                unused.add(netCosts[index]);
            }
            long least = (needed[index] + largest - 1) / largest;
            while (!unused.isEmpty() && (unused.element() < 0 || orders < least)) {
                bound.add(unused.remove());
                orders++;
            }
        }
        return bound.below();
    }
}
