package dev.headstart.impl.replenishment.joint.rounding;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.replenishment.joint.OrderPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Requests loaded onto given orders that share one capacity, in exact quantities. */
final class Loads {
    private final Requests requests;
    private final long[] room;
    private final boolean[] used;
    private final long[][] quantities;
    private double cost;
    private boolean complete = true;
    private CoverProgram.@Nullable Cover blocked;

    private Loads(Requests requests, boolean[] orders, long capacity) {
        this.requests = requests;
        room = new long[orders.length];
        Arrays.setAll(room, period -> orders[period] && requests.isOpen(period) ? capacity : 0);
        used = new boolean[orders.length];
        quantities = new long[requests.items][orders.length];
        cost = requests.idleHolding;
    }

    /**
     * The median assignment. Each request doubles its earliest fractional services until it is covered, and each such
     * part must then come from that period or later. The parts that start last go first, onto the latest orders.
     */
    static Loads median(Requests requests, boolean[] orders, long capacity, double[][] served) {
        long[][] parts = new long[served.length][];
        for (int number = 0; number < served.length; number++) {
            long quantity = requests.all.get(number).quantity();
            parts[number] = new long[served[number].length];
            long left = quantity;
            for (int period = 0; period < served[number].length; period++) {
                parts[number][period] = Math.min(left, Math.round(2 * Math.max(0, served[number][period]) * quantity));
                left -= parts[number][period];
            }
            parts[number][served[number].length - 1] += left;
        }
        Loads loads = new Loads(requests, orders, capacity);
        int[] lastFirst = KeySort.order(
                requests.all.stream().mapToDouble(request -> -request.last()).toArray());
        for (int start = orders.length - 1; start >= 0; start--) {
            for (int number : lastFirst) {
                long left = start < parts[number].length ? loads.load(number, parts[number][start], start) : 0;
                if (left > Fractions.TOLERANCE * capacity && loads.blocked == null) {
                    loads.blocked = loads.cover(start, requests.all.get(number).last(), parts);
                }
                loads.complete &= loads.load(number, left, 0) == 0;
            }
        }
        return loads;
    }

    /** From the last order back, takes first what is dearest to hold. That is the best if the rates never change. */
    static Loads greedy(Requests requests, boolean[] orders, long capacity) {
        Loads loads = new Loads(requests, orders, capacity);
        double[] keys = new double[requests.count()];
        for (int number = 0; number < keys.length; number++) {
            keys[number] = -Arrays.stream(requests.problem
                            .items()
                            .get(requests.all.get(number).item())
                            .holdingCost()
                            .toArray(requests.periods))
                    .sum();
        }
        for (int number : KeySort.order(keys)) {
            loads.complete &= loads.load(number, requests.all.get(number).quantity(), 0) == 0;
        }
        return loads;
    }

    /** Loads a quantity onto the latest orders from a period on, and returns what does not fit. */
    private long load(int number, long quantity, int from) {
        Requests.Request request = requests.all.get(number);
        long left = quantity;
        for (int period = request.last(); period >= from && left > 0; period--) {
            long taken = Math.min(left, room[period]);
            if (taken > 0) {
                cost += requests.serviceCost(number, period) * taken / request.quantity()
                        + (used[period] ? 0 : requests.jointCost(period));
                used[period] = true;
                room[period] -= taken;
                quantities[request.item()][period] += taken;
                left -= taken;
            }
        }
        return left;
    }

    /** The periods from a stuck part's start to the next order with room, and the requests with a part in them. */
    private CoverProgram.Cover cover(int start, int due, long[][] parts) {
        int end = due + 1;
        while (end < room.length && room[end] == 0) {
            end++;
        }
        List<Integer> members = new ArrayList<>();
        for (int number = 0; number < parts.length; number++) {
            int length = parts[number].length;
            if (length > start
                    && length <= end
                    && Arrays.stream(parts[number], start, length).sum() > 0) {
                members.add(number);
            }
        }
        return new CoverProgram.Cover(start, end, members);
    }

    /** The flow cover that the fractional solution must break, if a part did not fit into its periods. */
    Optional<CoverProgram.Cover> blocked() {
        return Optional.ofNullable(blocked);
    }

    /** Infinite if something did not fit. */
    double cost() {
        return complete ? cost : Requests.NEVER;
    }

    OrderPlan plan() {
        return OrderPlan.ofScaled(
                requests.problem,
                quantities,
                new boolean[requests.problem.demands().size()]);
    }
}
