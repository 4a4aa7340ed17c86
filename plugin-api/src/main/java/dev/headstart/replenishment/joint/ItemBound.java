package dev.headstart.replenishment.joint;

import dev.headstart.internal.Effort;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.PeriodCosts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A lower bound on one item's cost when it is planned alone at given prices.
 *
 * <p>Each unit that arrives is charged its holding cost to the end of the horizon, and each unit that leaves is
 * refunded the rest. So charges and refunds are two sums of terms that are not negative. A sum of n such terms, each
 * itself a sum over at most T periods, is off by less than (n + T + 16) × 2^-52 of its size, and both are moved by
 * that much.
 *
 * <p>A holding cost so high that it stands for a ban would drown the rest in that error. Stock is never negative, so
 * the bound at any lower holding costs holds too, and is tried as well.
 */
final class ItemBound {
    /** What a case with no plan is said to cost: any figure is true of it, and this one can still be added up. */
    static final double PROHIBITIVE = 1e200;

    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** A holding cost deters enough at this many times what holding could save. */
    private static final double DETERRENT = 100;

    /** An order at this many times the least order cost is itself a ban, which no good plan holds stock to save. */
    private static final double BAN = 1e9;

    /** A quantity that an order placed between two periods may bring, unless {@code otherwise} is paid. */
    private record Need(double units, int first, int last, double otherwise) {}

    private final JointReplenishment problem;
    private final Timeline timeline;
    private final int number;
    private final Item item;
    private final int periods;
    private final int leadTime;
    private final double[] toEnd;
    private final double[] setups;
    private final double[] carrying;
    private final double[] capacityPrices;
    private final double[] priceShares;
    private final double[] lateness;
    private double required;
    private double charges;
    private double refunds;
    private long terms;
    private boolean isRestricted;

    ItemBound(JointReplenishment problem, int number, double[] shares, double[] capacityPrices, double[] valuePrices) {
        this.problem = problem;
        this.number = number;
        this.capacityPrices = capacityPrices;
        timeline = problem.timeline();
        item = problem.items().get(number);
        periods = problem.periods();
        leadTime = Math.min(periods, item.leadTime());
        toEnd = new double[periods + 1];
        setups = new double[periods];
        carrying = new double[periods];
        priceShares = new double[periods];
        lateness = new double[periods];
        for (int index = periods - 1; index >= 0; index--) {
            setups[index] = timeline.canOrder(number, index) ? item.orderCost().at(index) + shares[index] : NEVER;
            priceShares[index] = 1 - valuePrices[index];
        }
    }

    /**
     * Lets each unit of net demand earn these prices from its order until it is needed. As with holding costs, it is
     * charged those before its order, and refunded those before its need.
     */
    ItemBound lateAt(double[] aheadPrices) {
        for (int index = 1; index < periods; index++) {
            lateness[index] = lateness[index - 1] + aheadPrices[index - 1];
        }
        return this;
    }

    /** Leaves only the plans that do not order in this period. */
    void forbid(int index) {
        setups[index] = NEVER;
        isRestricted = true;
    }

    /** Leaves only the plans that order in this period: they pay for that order whatever it brings. */
    void require(int index) {
        if (setups[index] < NEVER) {
            required += setups[index];
            setups[index] = 0;
        }
    }

    /** The {@link Effort} of {@link #value} at any prices. A holding cost that stands for a ban may double it. */
    double effort() {
        int[] separate = timeline.separateDemands(number);
        LotGrid grid = separate.length == 0
                ? gridByOrder(coveredByOrder())
                : gridByArrival(
                        separate,
                        rejections(separate, new double[problem.groups().size()]));
        return 1000
                + 5.0 * problem.groups().size()
                + periods * (300.0 + periods + 3.0 * separate.length)
                + 300.0 * separate.length
                + (grid == null ? 0 : grid.effort());
    }

    /** The bound, less the spend that no plan avoids. An item with no plan at all is left to {@link ShortageCheck}. */
    double value(long netDemand, double[] stockPrices, double[] groupPrices) {
        double value = value(NEVER, netDemand, stockPrices, groupPrices);
        double ceiling = deterrent(groupPrices);
        return IntStream.range(0, periods).anyMatch(index -> item.holdingCost().at(index) > ceiling)
                ? Math.max(value, value(ceiling, netDemand, stockPrices, groupPrices))
                : value;
    }

    /** A holding cost at which the least of the demands is not worth holding. A poor guess only weakens the bound. */
    private double deterrent(double[] groupPrices) {
        double perOrder = Arrays.stream(groupPrices).sum();
        double perUnit = item.price().orElse(0) + lateness[periods - 1];
        long least = Quantities.ONE;
        double ban = BAN * Math.max(leastOrderCost(item.orderCost()), leastOrderCost(problem.orderCost()));
        for (int index = 0; index < periods; index++) {
            perOrder += setups[index] < NEVER && (ban == 0 || setups[index] < ban) ? setups[index] : 0;
            perUnit += capacityPrices[index];
            long due = timeline.scaledDue(number, index);
            least = due > 0 ? Math.min(least, due) : least;
        }
        return DETERRENT * (perOrder / Quantities.toDouble(least) + perUnit);
    }

    private double leastOrderCost(PeriodCosts costs) {
        return Arrays.stream(costs.toArray(periods))
                .filter(cost -> cost > 0)
                .min()
                .orElse(0);
    }

    /** The bound where no holding cost is above a ceiling. */
    private double value(double ceiling, long netDemand, double[] stockPrices, double[] groupPrices) {
        for (int index = periods - 1; index >= 0; index--) {
            toEnd[index] =
                    toEnd[index + 1] + Math.min(ceiling, item.holdingCost().at(index));
            carrying[index] = toEnd[Math.min(periods, index + leadTime)] + capacityPrices[index];
        }
        charges = required;
        refunds = item.lowestPrice() * Quantities.toDouble(netDemand);
        terms = 9L * periods + 16;
        int[] separate = timeline.separateDemands(number);
        for (int index = 0; index < periods; index++) {
            charges += toEnd[index] * Quantities.toDouble(timeline.scaledSupply(number, index));
            refunds += toEnd[index] * Quantities.toDouble(timeline.scaledDue(number, index));
        }
        double least = separate.length == 0 ? withTerms() : withSeparateDemands(separate, stockPrices, groupPrices);
        double error = terms * 0x1p-52;
        charges += least < NEVER ? least : isRestricted ? PROHIBITIVE : 0;
        return Math.nextDown(charges * (1 - error) - refunds * (1 + error)) - Double.MIN_NORMAL;
    }

    /** Packs only round the net demand up. Minimums and price breaks need a programme over quantities. */
    private double withTerms() {
        long[] covered = coveredByOrder();
        List<Need> needs = new ArrayList<>();
        for (int index = 0; index < periods; index++) {
            long more = covered[index] - (index == 0 ? 0 : covered[index - 1]);
            if (more > 0) {
                needs.add(new Need(Quantities.toDouble(more), 0, index, NEVER));
                refunds += lateness[index] * Quantities.toDouble(more);
            }
        }
        LotGrid grid = gridByOrder(covered);
        double least = cheapestOrders(needs, false);
        if (grid == null) {
            return least;
        }
        terms += grid.steps();
        return Math.max(least, grid.cheapest(setups, carrying, priceShares, lateness));
    }

    /** What must have been ordered by each period, in whole packs. */
    private long[] coveredByOrder() {
        long[] firm = CostLimits.firmNeeds(problem, number);
        long[] covered = new long[periods];
        Arrays.setAll(covered, index -> item.inPacks(firm[Math.min(periods - 1, index + leadTime)]));
        return covered;
    }

    private @Nullable LotGrid gridByOrder(long[] covered) {
        boolean onlyPacks = item.priceBreaks().isEmpty() && item.scaledSmallestOrder() == item.scaledPackSize();
        return onlyPacks || covered[periods - 1] == 0
                ? null
                : new LotGrid(item, covered, List.of(), problem.items().size());
    }

    /**
     * The better of two bounds. One drops the windows. The other drops packs and minimums, and lets any demand take
     * supply at its price. A rise in the stock target counts as
     * demand and a fall as supply.
     */
    private double withSeparateDemands(int[] separate, double[] stockPrices, double[] groupPrices) {
        double[] supplyPrices = new double[periods];
        List<Need> needs = new ArrayList<>();
        double cheapest = NEVER;
        double stockValue = 0;
        for (int index = 0; index < periods; index++) {
            long rise =
                    timeline.scaledFloor(number, index) - (index == 0 ? 0 : timeline.scaledFloor(number, index - 1));
            long supply = timeline.scaledSupply(number, index) + Math.max(0, -rise);
            supplyPrices[index] = supply > 0 ? stockPrices[index] : NEVER;
            stockValue += stockPrices[index] * Quantities.toDouble(supply);
            cheapest = Math.min(cheapest, supplyPrices[index]);
            double units = Quantities.toDouble(timeline.scaledDue(number, index) + Math.max(0, rise));
            if (units > 0) {
                needs.add(new Need(units, 0, index - leadTime, units * cheapest));
            }
        }
        boolean windows = false;
        for (int single : separate) {
            Demand demand = problem.demands().get(single);
            int deadline = timeline.deadlineIndex(single);
            double units = Quantities.toDouble(demand.scaledQuantity());
            double otherwise = units
                    * Arrays.stream(supplyPrices, demand.earliest() - 1, deadline + 1)
                            .min()
                            .orElse(NEVER);
            if (demand.isRejectable()) {
                otherwise = Math.min(otherwise, rejection(single, groupPrices).cost());
            }
            refunds += units * toEnd[deadline];
            windows |= demand.earliest() - 1 > leadTime;
            needs.add(new Need(units, demand.earliest() - 1 - leadTime, deadline - leadTime, otherwise));
        }
        terms += 2L * separate.length;
        needs.sort(Comparator.comparingInt(Need::last));
        refunds += stockValue;
        double least = cheapestOrders(needs, windows);
        LotGrid grid = gridByArrival(separate, rejections(separate, groupPrices));
        if (grid == null) {
            return isPlain() ? least : Math.max(least, stockValue);
        }
        terms += grid.steps();
        double withoutWindows =
                grid.cheapest(byArrival(setups), byArrival(carrying), byArrival(priceShares), new double[periods]);
        return Math.max(least, stockValue + withoutWindows);
    }

    private boolean isPlain() {
        return item.scaledSmallestOrder() == 1 && item.priceBreaks().isEmpty();
    }

    private List<LotGrid.Rejection> rejections(int[] separate, double[] groupPrices) {
        return Arrays.stream(separate)
                .filter(single -> problem.demands().get(single).isRejectable())
                .mapToObj(single -> rejection(single, groupPrices))
                .toList();
    }

    /** Its cost gives back the refund of a demand that leaves the stock. */
    private LotGrid.Rejection rejection(int single, double[] groupPrices) {
        Demand demand = problem.demands().get(single);
        int deadline = timeline.deadlineIndex(single);
        int group = problem.groupOf(single);
        double budget = group < 0 ? 0 : groupPrices[group] * Quantities.toDouble(demand.scaledWeight());
        double refund = Quantities.toDouble(demand.scaledQuantity()) * toEnd[deadline];
        return new LotGrid.Rejection(
                deadline, demand.scaledQuantity(), demand.penalty().orElse(0) + budget + refund);
    }

    /** Counts every demand as due and every rejection as a delivery, by the period of arrival. */
    private @Nullable LotGrid gridByArrival(int[] separate, List<LotGrid.Rejection> rejections) {
        if (isPlain()) {
            return null;
        }
        long[] covered = new long[periods];
        for (int single : separate) {
            covered[timeline.deadlineIndex(single)] +=
                    problem.demands().get(single).scaledQuantity();
        }
        long balance = 0;
        for (int index = 0; index < periods; index++) {
            balance += covered[index] + timeline.scaledDue(number, index) - timeline.scaledSupply(number, index);
            covered[index] =
                    Math.max(index == 0 ? 0 : covered[index - 1], balance + timeline.scaledFloor(number, index));
        }
        return covered[periods - 1] == 0
                ? null
                : new LotGrid(item, covered, rejections, problem.items().size());
    }

    private double[] byArrival(double[] byOrder) {
        double[] shifted = new double[periods];
        Arrays.setAll(shifted, index -> index < leadTime ? NEVER : byOrder[index - leadTime]);
        return shifted;
    }

    /**
     * The programme of Wagner and Whitin (1958), in which each need takes the latest order before it. With windows, an
     * earlier order may be cheaper and still not do for all; so there, no order costs more a unit than an earlier one.
     */
    private double cheapestOrders(List<Need> sorted, boolean windows) {
        Need[] needs = sorted.toArray(new Need[0]);
        double[] before = new double[needs.length + 1];
        for (int need = 0; need < needs.length; need++) {
            before[need + 1] = before[need] + needs[need].otherwise;
        }
        double unitCost = NEVER;
        int start = 0;
        for (int index = 0; index < periods; index++) {
            while (start < needs.length && needs[start].last < index) {
                start++;
            }
            if (setups[index] == NEVER) {
                continue;
            }
            double here = carrying[index] + lateness[index] + priceShares[index] * item.lowestPrice();
            unitCost = windows ? Math.min(unitCost, here) : here;
            double cost = before[start] + setups[index];
            for (int next = start; next < needs.length; next++) {
                Need need = needs[next];
                double ordered = need.first <= index ? need.units * unitCost : NEVER;
                cost += ordered < need.otherwise ? ordered : need.otherwise;
                if (cost < before[next + 1]) {
                    before[next + 1] = cost;
                }
            }
        }
        return before[needs.length];
    }
}
