package dev.headstart.optaplanner.models.replenishment;

import dev.headstart.optaplanner.models.internal.CostScale;
import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One item, with what its {@link Ledger} reads on every move laid out by the index of the period. */
final class Product {
    final JointReplenishment problem;
    final CostScale scale;
    final int number;
    final Item item;
    final int[] orderIndexes;
    /** The numbers of the single demands that have a window or may be rejected, by rising deadline. */
    final int[] singles;

    final long[] supply;
    final long[] due;
    final long[] floor;
    final double[] orderCost;
    final double[] holdingCost;
    final long pack;
    final long smallestOrder;
    final boolean hasWindows;
    /** What every plan buys. Its lowest price is no part of the cost. */
    final long netDemand;

    private final List<Slot> slots;

    /** The slots are those of {@link Slot#REJECTED} onwards, by index. */
    Product(JointReplenishment problem, CostScale scale, int number, List<Slot> slots) {
        this.problem = problem;
        this.scale = scale;
        this.number = number;
        this.slots = slots;
        int periods = problem.periods();
        Timeline timeline = problem.timeline();
        item = problem.items().get(number);
        orderIndexes = IntStream.range(0, periods)
                .filter(index -> timeline.canOrder(number, index))
                .toArray();
        singles = timeline.separateDemands(number);
        supply = new long[periods];
        due = new long[periods];
        floor = new long[periods];
        Arrays.setAll(supply, index -> timeline.scaledSupply(number, index));
        Arrays.setAll(due, index -> timeline.scaledDue(number, index));
        Arrays.setAll(floor, index -> timeline.scaledFloor(number, index));
        orderCost = item.orderCost().toArray(periods);
        holdingCost = item.holdingCost().toArray(periods);
        pack = item.scaledPackSize();
        smallestOrder = item.scaledSmallestOrder();
        hasWindows = IntStream.range(0, singles.length)
                .anyMatch(place -> single(place).earliest() > 1);
        long[] firm = due.clone();
        for (int place = 0; place < singles.length; place++) {
            firm[deadline(place)] +=
                    single(place).isRejectable() ? 0 : single(place).scaledQuantity();
        }
        netDemand = needs(firm)[periods - 1];
    }

    /** What orders must have brought by each period, for these withdrawals and the stock targets. */
    long[] needs(long[] withdrawals) {
        long[] needs = new long[withdrawals.length];
        long balance = 0;
        for (int index = 0; index < needs.length; index++) {
            balance += withdrawals[index] - supply[index];
            needs[index] = Math.max(index == 0 ? 0 : needs[index - 1], balance + floor[index]);
        }
        return needs;
    }

    Demand single(int place) {
        return problem.demands().get(singles[place]);
    }

    int deadline(int place) {
        return problem.timeline().deadlineIndex(singles[place]);
    }

    Slot slot(int index) {
        return slots.get(index - Slot.REJECTED);
    }

    long inPacks(long quantity) {
        return pack == 1 ? quantity : (quantity + pack - 1) / pack * pack;
    }
}
