package dev.headstart.impl.replenishment.joint;

import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.PriceBreak;
import dev.headstart.replenishment.joint.Timeline;
import java.util.Arrays;

/**
 * One item as the algorithms see it: everything by the period in which an order is placed.
 *
 * <p>A unit that is ordered is charged its holding cost to the end of the horizon, and {@link #constant} refunds what
 * demand takes out earlier. So an order's cost does not depend on the other orders.
 */
final class Article {
    /** The cost of what is not allowed. */
    static final double NEVER = Double.POSITIVE_INFINITY;

    /** The size of a scaled quantity of 1, in units. */
    static final double UNIT = 1.0 / Quantities.ONE;

    final int number;
    final int leadTime;

    /** Its parent in the item tree: 0 for the joint order, else its family's number plus 1. */
    final int node;

    final long pack;

    /** The least quantity of each price, rising; the first is the smallest order. */
    final long[] thresholds;

    final double[] prices;
    final double[] setups;

    /** The cost of holding a unit from each period to the end. */
    final double[] toEnd;

    /** The same from the arrival of an order placed in each period. */
    final double[] carrying;

    /** What the orders before each period must bring, in whole packs, for all but the separate demands. */
    final long[] before;

    /** The same with the separate demands that cannot be rejected. */
    final long[] firmBefore;

    /** The single demands that have a window or may be rejected, by rising deadline. */
    final int[] separate;

    final boolean hasWindows;

    /** Whether it has initial stock, receipts or stock targets. */
    final boolean hasStock;

    /** What is left to add to the cost of its orders and rejections. */
    final double constant;

    Article(JointReplenishment problem, int number, double holdingCeiling) {
        this.number = number;
        Item item = problem.items().get(number);
        Timeline timeline = problem.timeline();
        int periods = problem.periods();
        leadTime = Math.min(periods, item.leadTime());
        node = problem.familyOf(number) + 1;
        pack = item.scaledPackSize();
        thresholds = thresholds(item);
        prices = new double[thresholds.length];
        for (int tier = 0; tier < prices.length; tier++) {
            prices[tier] = item.priceOfScaled(thresholds[tier]);
        }
        separate = timeline.separateDemands(number);
        setups = new double[periods];
        toEnd = new double[periods + 1];
        carrying = new double[periods];
        boolean stock = false;
        double sum = 0;
        for (int index = periods - 1; index >= 0; index--) {
            toEnd[index] = toEnd[index + 1]
                    + Math.min(holdingCeiling, item.holdingCost().at(index));
            setups[index] = timeline.canOrder(number, index) ? item.orderCost().at(index) : NEVER;
            carrying[index] = toEnd[Math.min(periods, index + leadTime)];
            sum += toEnd[index] * UNIT * (timeline.scaledSupply(number, index) - timeline.scaledDue(number, index));
            stock |= timeline.scaledSupply(number, index) > 0 || timeline.scaledFloor(number, index) > 0;
        }
        long[] firm = new long[periods];
        boolean windows = false;
        for (int single : separate) {
            Demand demand = problem.demands().get(single);
            firm[timeline.deadlineIndex(single)] += demand.isRejectable() ? 0 : demand.scaledQuantity();
            sum -= toEnd[timeline.deadlineIndex(single)] * UNIT * demand.scaledQuantity();
            windows |= demand.earliest() > 1;
        }
        hasStock = stock;
        hasWindows = windows;
        long[] net = netDemand(timeline, firm);
        constant = sum - item.lowestPrice() * UNIT * net[periods - 1];
        firmBefore = byOrderPeriod(net);
        before = separate.length == 0 ? firmBefore : byOrderPeriod(netDemand(timeline, new long[periods]));
    }

    private long[] thresholds(Item item) {
        long[] found = new long[item.priceBreaks().size() + 1];
        found[0] = item.scaledSmallestOrder();
        int count = 1;
        for (PriceBreak tier : item.priceBreaks()) {
            if (roundUp(tier.scaledQuantity()) > found[count - 1]) {
                found[count++] = roundUp(tier.scaledQuantity());
            }
        }
        return Arrays.copyOf(found, count);
    }

    private long[] netDemand(Timeline timeline, long[] more) {
        long[] net = new long[more.length];
        long balance = 0;
        for (int index = 0; index < net.length; index++) {
            balance += more[index] + timeline.scaledDue(number, index) - timeline.scaledSupply(number, index);
            net[index] = Math.max(index == 0 ? 0 : net[index - 1], balance + timeline.scaledFloor(number, index));
        }
        return net;
    }

    private long[] byOrderPeriod(long[] net) {
        long[] shifted = new long[net.length + 1];
        for (int index = 0; index < net.length; index++) {
            shifted[index + 1] = roundUp(net[Math.min(net.length - 1, index + leadTime)]);
        }
        return shifted;
    }

    long roundUp(long quantity) {
        return pack == 1 ? quantity : (quantity + pack - 1) / pack * pack;
    }

    long roundDown(long quantity) {
        return pack == 1 ? quantity : quantity / pack * pack;
    }

    long smallest() {
        return thresholds[0];
    }

    /** Whether a minimum quantity or a price break makes the size of an order matter beyond its packs. */
    boolean hasThresholds() {
        return thresholds.length > 1 || thresholds[0] > pack;
    }

    double lowestPrice() {
        return prices[prices.length - 1];
    }

    double price(long quantity) {
        int tier = thresholds.length - 1;
        while (tier > 0 && quantity < thresholds[tier]) {
            tier--;
        }
        return prices[tier];
    }

    /** The cost of an order without the joint and family costs; nothing for none, and infinite under the minimum. */
    double orderCost(int index, long quantity) {
        if (quantity < thresholds[0]) {
            return quantity == 0 ? 0 : NEVER;
        }
        return setups[index] + (carrying[index] + price(quantity)) * (UNIT * quantity);
    }
}
