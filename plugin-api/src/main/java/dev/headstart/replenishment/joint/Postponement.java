package dev.headstart.replenishment.joint;

import dev.headstart.problem.Quantities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the demand and the stock targets that no plan can meet in time and, where the problem serves late, moves them
 * to the earliest date. Where the items' needs together pass the capacity, it goes to whatever is due first.
 */
final class Postponement {
    private final JointReplenishment problem;
    private final Timeline timeline;
    private final long[][] supply;
    private final long[][] due;
    private final long[][] floors;
    private final int periods;
    private String cause = "";

    Postponement(JointReplenishment problem, Timeline timeline, long[][] supply, long[][] due, long[][] floors) {
        this.problem = problem;
        this.timeline = timeline;
        this.supply = supply;
        this.due = due;
        this.floors = floors;
        periods = problem.periods();
    }

    List<ItemShortage> apply() {
        long[][] reach = new long[supply.length][];
        Arrays.setAll(reach, this::reachAlone);
        if (problem.capacity().isPresent()) {
            long[][] needs = new long[supply.length][];
            for (int item = 0; item < needs.length; item++) {
                needs[item] = needsByOrderPeriod(item, reach[item]);
            }
            reach = passCapacity(needs) ? reachTogether(needs) : reach;
        }
        List<ItemShortage> shortages = new ArrayList<>();
        for (int item = 0; item < supply.length; item++) {
            postpone(item, reach[item], shortages);
        }
        return shortages;
    }

    String cause() {
        return cause;
    }

    /** The most that orders can have brought by each period. */
    private long[] reachAlone(int item) {
        long[] reach = new long[periods];
        long total = 0;
        for (int index = 0; index < periods; index++) {
            total = total < Timeline.UNLIMITED
                    ? Amounts.saturatedSum(total, timeline.mostArriving(item, index))
                    : total;
            reach[index] = total;
        }
        return reach;
    }

    /** What must have been ordered by each period, as far as the item alone could get it. */
    private long[] needsByOrderPeriod(int item, long[] reach) {
        Item terms = problem.items().get(item);
        long[] needs = new long[periods];
        long balance = 0;
        long most = 0;
        for (int index = 0; index < periods; index++) {
            balance += due[item][index] - supply[item][index];
            most = Math.max(most, Math.min(reach[index], balance + floors[item][index]));
            if (index >= terms.leadTime() && most > 0) {
                needs[index - terms.leadTime()] = Math.max(terms.scaledSmallestOrder(), terms.inPacks(most));
            }
        }
        Arrays.setAll(needs, index -> index == 0 ? needs[0] : Math.max(needs[index], needs[index - 1]));
        return needs;
    }

    private boolean passCapacity(long[][] needs) {
        long room = 0;
        for (int index = 0; index < periods; index++) {
            room = Amounts.saturatedSum(room, timeline.scaledCapacity(index));
            long needed = 0;
            for (long[] row : needs) {
                needed += row[index];
            }
            if (needed > room) {
                cause = " The orders up to period " + (index + 1) + " must bring " + Quantities.format(needed)
                        + " in all, but the capacity until then is " + Quantities.format(room) + ".";
                return true;
            }
        }
        return false;
    }

    /** Fills each period with what is due first, and with the earlier item where dates are equal. */
    private long[][] reachTogether(long[][] needs) {
        long[][] reach = new long[needs.length][periods];
        long[] ordered = new long[needs.length];
        int[] unmet = new int[needs.length];
        for (int index = 0; index < periods; index++) {
            PriorityQueue<Integer> waiting = new PriorityQueue<>(
                    Comparator.<Integer>comparingInt(item -> unmet[item]).thenComparingInt(item -> item));
            for (int item = 0; item < needs.length; item++) {
                if (timeline.canOrder(item, index) && unmet[item] < periods) {
                    waiting.add(item);
                }
            }
            long[] before = ordered.clone();
            long room = timeline.scaledCapacity(index);
            while (!waiting.isEmpty() && room > 0) {
                int item = waiting.remove();
                Item terms = problem.items().get(item);
                long wanted = needs[item][unmet[item]] - ordered[item];
                long least = ordered[item] == before[item] ? terms.scaledSmallestOrder() : 0;
                long given = Math.min(Math.max(wanted, least), room - room % terms.scaledPackSize());
                if (wanted > 0 && given >= least) {
                    ordered[item] += given;
                    room -= given;
                }
                if (ordered[item] >= needs[item][unmet[item]] && ++unmet[item] < periods) {
                    waiting.add(item);
                }
            }
            for (int item = 0; item < needs.length; item++) {
                int leadTime = problem.items().get(item).leadTime();
                if (leadTime < periods - index) {
                    reach[item][index + leadTime] = ordered[item];
                }
            }
        }
        return reach;
    }

    private void postpone(int item, long[] reach, List<ItemShortage> shortages) {
        long[] wanted = new long[periods];
        long[] met = new long[periods];
        long[] lacking = new long[periods];
        long supplied = 0;
        for (int index = 0; index < periods; index++) {
            supplied += supply[item][index];
            wanted[index] = (index == 0 ? 0 : wanted[index - 1]) + due[item][index];
            met[index] = Math.min(wanted[index], supplied + reach[index]);
            lacking[index] = Math.max(0, floors[item][index] - (supplied + reach[index] - met[index]));
        }
        String id = problem.items().get(item).id();
        for (int index = 0; index < periods; index++) {
            long total = wanted[index];
            long late = Math.min(due[item][index], total - met[index]);
            if (late > 0) {
                shortages.add(new ItemShortage(id, index, late, first(index, later -> met[later] >= total), false));
            }
            long more = lacking[index] - (index == 0 ? 0 : lacking[index - 1]);
            if (more > 0) {
                shortages.add(new ItemShortage(id, index, more, first(index, later -> lacking[later] == 0), true));
            }
            if (problem.servesLate()) {
                due[item][index] = met[index] - (index == 0 ? 0 : met[index - 1]);
                floors[item][index] -= lacking[index];
            }
        }
    }

    private int first(int from, IntPredicate condition) {
        return IntStream.range(from, periods).filter(condition).findFirst().orElse(-1);
    }
}
