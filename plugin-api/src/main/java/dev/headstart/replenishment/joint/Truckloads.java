package dev.headstart.replenishment.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The cheapest joint orders that can carry the demand, where each unit that their capacity forces to be ordered ahead
 * of its need has a price. This is the Wagner-Whitin relaxation of capacitated lot sizing: Pochet and Wolsey (1994).
 *
 * <p>Going backwards, a state is the quantity left for earlier orders, with its cost. Less of either is better, so two
 * states may be merged into one with the smaller of each, which keeps the result a lower bound and the work capped.
 */
final class Truckloads {
    /** The states of one pass, and of all the passes for one witness. After those, a period keeps only one. */
    private static final int WORK = 1_000_000;

    private static final int WORK_IN_ALL = 30_000_000;

    private record State(long left, double cost) {}

    private final Timeline timeline;
    private long work;

    Truckloads(Timeline timeline) {
        this.timeline = timeline;
    }

    /**
     * At most the cost, with every sum rounded down. Where no orders suffice, it claims nothing.
     *
     * @param needed what the orders up to each period must bring
     */
    double cheapest(long[] needed, double[] orderCosts, double[] aheadPrices) {
        long[] roomBefore = new long[needed.length];
        for (int index = 1; index < needed.length; index++) {
            roomBefore[index] = Amounts.saturatedSum(roomBefore[index - 1], timeline.scaledCapacity(index - 1));
        }
        List<State> states = List.of(new State(0, 0));
        for (int index = needed.length - 1; index >= 0; index--) {
            long earlier = index == 0 ? 0 : needed[index - 1];
            List<State> next = new ArrayList<>();
            for (State state : states) {
                double price = Math.nextDown(aheadPrices[index] * RequestTable.below(state.left));
                double cost = Math.nextDown(state.cost + price);
                long left = state.left + needed[index] - earlier;
                next.add(new State(left, cost));
                if (timeline.scaledCapacity(index) > 0) {
                    next.add(new State(
                            Math.max(0, left - timeline.scaledCapacity(index)),
                            Math.nextDown(cost + orderCosts[index])));
                }
            }
            states = frontier(next, roomBefore[index] - earlier, work < WORK_IN_ALL ? WORK / needed.length : 1);
            work += states.size();
        }
        return states.isEmpty() ? Double.NEGATIVE_INFINITY : states.get(0).cost;
    }

    private List<State> frontier(List<State> states, long mostLeft, int most) {
        states.sort(Comparator.comparingLong(State::left).thenComparingDouble(State::cost));
        List<State> kept = new ArrayList<>();
        for (State state : states) {
            if (state.left <= mostLeft && (kept.isEmpty() || state.cost < kept.get(kept.size() - 1).cost)) {
                kept.add(state);
            }
        }

        for (int last = kept.size() - 1; last >= most; last--) {
            kept.set(last - 1, new State(kept.get(last - 1).left, kept.remove(last).cost));
        }
        return kept;
    }
}
