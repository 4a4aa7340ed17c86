package dev.headstart.replenishment.joint;

import dev.headstart.internal.Inputs;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.PeriodQuantities;
import dev.headstart.replenishment.internal.Horizon;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A problem's supply, demand and stock targets by item and by the index of the period, in the form of
 * {@link Quantities}. Where the problem serves late, shortages have been moved to the dates at which they are met.
 */
public final class Timeline {
    /** The capacity of a period that has none: far more than any plan may order. */
    public static final long UNLIMITED = 4 * Quantities.LIMIT;

    private final JointReplenishment problem;
    private final int periods;
    private final long[] capacities;
    private final long[][] supply;
    private final long[][] due;
    private final long[][] floors;
    private final int[] deadlines;
    private final int[][] separate;
    private final List<ItemShortage> shortages;
    private final String cause;

    Timeline(JointReplenishment problem) {
        this.problem = problem;
        periods = problem.periods();
        capacities = capacities(problem);
        int items = problem.items().size();
        supply = new long[items][periods];
        due = new long[items][periods];
        floors = new long[items][periods];
        long total = 0;
        for (int item = 0; item < items; item++) {
            total = Inputs.total(total, read(item), "The total of all quantities");
        }
        List<ItemShortage> found = new ArrayList<>();
        List<List<Integer>> lists =
                Stream.<List<Integer>>generate(ArrayList::new).limit(items).toList();
        deadlines = new int[problem.demands().size()];
        for (int number = 0; number < deadlines.length; number++) {
            Demand demand = problem.demands().get(number);
            total = Inputs.total(total, demand.scaledQuantity(), "The total of all quantities");
            deadlines[number] = demand.deadline() - 1;
            if (!demand.isRejectable() && demand.earliest() == 1) {
                due[problem.itemOf(number)][deadlines[number]] += demand.scaledQuantity();
            } else if (demand.isRejectable() || keepsPlace(number, found)) {
                lists.get(problem.itemOf(number)).add(number);
            }
        }
        separate = lists.stream()
                .map(list -> list.stream()
                        .sorted(Comparator.comparingInt(number -> deadlines[number]))
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
        Postponement postponement = new Postponement(problem, this, supply, due, floors);
        found.addAll(postponement.apply());
        cause = postponement.cause();
        found.sort(Comparator.comparingInt(ItemShortage::period));
        shortages = List.copyOf(found);
    }

    /** Nothing can be ordered where even a full load of the dearest item stays under the minimum order value. */
    private static long[] capacities(JointReplenishment problem) {
        BigDecimal minimum = BigDecimal.valueOf(problem.minOrderValue());
        PeriodQuantities limits = problem.capacity().orElse(null);
        long[] capacities = new long[problem.periods()];
        for (int index = 0; index < capacities.length; index++) {
            long limit = limits == null ? UNLIMITED : limits.scaledAt(index);
            boolean worthIt = minimum.signum() == 0
                    || Quantities.toDecimal(limit)
                                    .multiply(dearest(problem, index, limit))
                                    .compareTo(minimum)
                            >= 0;
            capacities[index] = problem.isOrderPeriod(index) && worthIt ? limit : 0;
        }
        return capacities;
    }

    /** The highest price that an order in this period can pay. */
    private static BigDecimal dearest(JointReplenishment problem, int index, long limit) {
        double dearest = 0;
        for (Item item : problem.items()) {
            if (item.leadTime() < problem.periods() - index && item.scaledSmallestOrder() <= limit) {
                dearest = Math.max(dearest, item.priceOfScaled(item.scaledSmallestOrder()));
            }
        }
        return BigDecimal.valueOf(dearest);
    }

    /** Fills an item's rows, and returns a total that no sum of its quantities passes. */
    private long read(int number) {
        Item item = problem.items().get(number);
        String what = item.member("total of the quantities");
        long total = Inputs.total(Horizon.total(item.demand(), periods, what), item.scaledInitialStock(), what);
        supply[number][0] = item.scaledInitialStock();
        for (Receipt receipt : item.receipts()) {
            int period = receipt.period()
                    .orElseGet(() -> periodOf(item, receipt.date().orElseThrow()));
            total = Inputs.total(total, receipt.scaledQuantity(), what);
            if (period <= periods) {
                supply[number][period - 1] += receipt.scaledQuantity();
            }
        }
        long previous = 0;
        for (int index = 0; index < periods; index++) {
            due[number][index] = item.demand().scaledAt(index);
            long closing = index == periods - 1 ? item.scaledClosingStock() : 0;
            floors[number][index] = Math.max(closing, item.safetyStock().scaledAt(index));
            total = Inputs.total(total, Math.max(0, floors[number][index] - previous), what);
            previous = floors[number][index];
        }
        return Inputs.total(total, item.scaledSmallestOrder() - 1, what);
    }

    private int periodOf(Item item, LocalDate date) {
        return problem.dates()
                .orElseThrow(() -> new InvalidInputException("A receipt of " + item + " is due on " + date
                        + ", but the problem has no startDate. Give it one, or give the receipt a period."))
                .periodOf(date, periods);
    }

    /** Notes a demand whose window nothing can reach, and says whether it is still to be met within the horizon. */
    private boolean keepsPlace(int number, List<ItemShortage> found) {
        Demand demand = problem.demands().get(number);
        int item = problem.itemOf(number);
        long missing = demand.scaledQuantity();
        long missingInTime = 0;
        int index = demand.earliest() - 2;
        while (missing > 0 && ++index < periods) {
            missing = Math.max(0, missing - supply[item][index] - mostArriving(item, index));
            missingInTime = index == deadlines[number] ? missing : missingInTime;
        }
        if (missingInTime == 0) {
            return true;
        }
        found.add(new ItemShortage(demand.item(), deadlines[number], missingInTime, missing > 0 ? -1 : index, false));
        if (problem.servesLate() && missing == 0) {
            deadlines[number] = index;
        }
        return !problem.servesLate() || missing == 0;
    }

    /** What may be ordered in a period over all items: 0 where no order is possible, and at most {@link #UNLIMITED}. */
    public long scaledCapacity(int index) {
        return capacities[index];
    }

    /** Whether an item's smallest order may be placed in a period, fits there, and arrives within the horizon. */
    public boolean canOrder(int item, int index) {
        Item terms = problem.items().get(item);
        return terms.leadTime() < periods - index && terms.scaledSmallestOrder() <= capacities[index];
    }

    /** The most of an item that an order can bring in a period, if nothing else is ordered with it. */
    long mostArriving(int item, int index) {
        Item terms = problem.items().get(item);
        int placed = index - terms.leadTime();
        return placed >= 0 && canOrder(item, placed)
                ? capacities[placed] - capacities[placed] % terms.scaledPackSize()
                : 0;
    }

    /** What arrives in a period without being ordered: receipts, and in the first period the initial stock. */
    public long scaledSupply(int item, int index) {
        return supply[item][index];
    }

    /** The demand of a period: the table's, and the single demands that have no window and cannot be rejected. */
    public long scaledDue(int item, int index) {
        return due[item][index];
    }

    /** The least stock at a period's end. */
    public long scaledFloor(int item, int index) {
        return floors[item][index];
    }

    /** The numbers of an item's single demands that have a window or may be rejected, by rising deadline. */
    public int[] separateDemands(int item) {
        return separate[item].clone();
    }

    /** The index of the period in which one of the {@link #separateDemands} leaves the stock. */
    public int deadlineIndex(int demand) {
        return deadlines[demand];
    }

    List<ItemShortage> shortages() {
        return shortages;
    }

    /** A sentence on the shared capacity, where that is a cause of the shortages. */
    String cause() {
        return cause;
    }
}
