package dev.headstart.impl.replenishment.joint.rounding;

import dev.headstart.impl.ortools.Natives;
import dev.headstart.impl.replenishment.joint.Bans;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.PeriodCosts;
import dev.headstart.replenishment.joint.CaseTree;
import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.replenishment.joint.Timeline;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A problem as the papers state it: requests that are each met from one order within a window, or rejected. Time is the
 * period in which an order is placed. Requests are numbered as for a {@link CaseTree}.
 */
final class Requests {
    static final double NEVER = Double.POSITIVE_INFINITY;
    static final int NONE = -1;

    /** The largest LP, in pairs of a request and a period, that is taken on at all. */
    private static final long MOST_PAIRS = 400_000;

    /** The largest that is taken on when another algorithm has found a plan. */
    private static final long USUAL_PAIRS = 15_000;

    /**
     * One request.
     *
     * @param item the item's number
     * @param quantity its scaled quantity
     * @param first the first period whose order may meet it
     * @param last the last one
     * @param single its number among the single demands if it may be rejected, or {@link #NONE}
     * @param penalty the cost of rejecting it
     * @param group its group, or {@link #NONE}
     * @param weight the scaled part of the group's budget that rejecting it takes
     */
    record Request(int item, long quantity, int first, int last, int single, double penalty, int group, long weight) {
        boolean isRejectable() {
            return single != NONE;
        }
    }

    final JointReplenishment problem;
    final int periods;
    final int items;
    final int groups;
    final List<Request> all = new ArrayList<>();

    /** Each item's requests, by rising last period. */
    final int[][] ofItem;

    /** What holding the stock costs whatever is ordered. */
    final double idleHolding;

    /** A typical cost, by which the LPs divide all costs. */
    final double scale;

    /** By request and by {@code last - period}. */
    private final double[][] serviceCosts;

    private Requests(JointReplenishment problem) {
        this.problem = problem;
        periods = problem.periods();
        items = problem.items().size();
        groups = problem.groups().size();
        ofItem = new int[items][];
        double idle = 0;
        double orderCosts = 0;
        double dearest = Bans.dearestRealOrder(problem);
        for (int item = 0; item < items; item++) {
            int start = all.size();
            idle += add(item);
            ofItem[item] = IntStream.range(start, all.size())
                    .boxed()
                    .sorted(Comparator.comparingInt(number -> all.get(number).last()))
                    .mapToInt(Integer::intValue)
                    .toArray();
            orderCosts += median(problem.items().get(item).orderCost(), dearest) / items;
        }
        idleHolding = idle;
        serviceCosts = all.stream().map(this::serviceCosts).toArray(double[][]::new);
        orderCosts += median(problem.orderCost(), dearest);
        scale = orderCosts > 0 ? orderCosts : 1;
    }

    static Requests of(JointReplenishment problem, Context context) {
        return context.shared(Requests.class, () -> new Requests(problem));
    }

    private double median(PeriodCosts costs, double dearest) {
        double[] positive = Arrays.stream(costs.toArray(periods))
                .filter(cost -> cost > 0 && cost <= dearest)
                .sorted()
                .toArray();
        return positive.length == 0 ? 0 : positive[positive.length / 2];
    }

    private double add(int number) {
        Timeline timeline = problem.timeline();
        Item item = problem.items().get(number);
        double idle = 0;
        long stock = 0;
        for (int period = 0; period < periods; period++) {
            stock += timeline.scaledSupply(number, period) - timeline.scaledDue(number, period);
            long missing = timeline.scaledFloor(number, period) - stock;
            if (missing > 0) {
                all.add(new Request(number, missing, 0, period - item.leadTime(), NONE, 0, NONE, 0));
                stock += missing;
            }
            idle += Quantities.toDouble(stock) * item.holdingCost().at(period);
        }
        for (int single : timeline.separateDemands(number)) {
            Demand demand = problem.demands().get(single);
            all.add(new Request(
                    number,
                    demand.scaledQuantity(),
                    Math.max(0, demand.earliest() - 1 - item.leadTime()),
                    timeline.deadlineIndex(single) - item.leadTime(),
                    demand.isRejectable() ? single : NONE,
                    demand.penalty().orElse(0),
                    problem.groupOf(single),
                    demand.scaledWeight()));
        }
        return idle;
    }

    private double[] serviceCosts(Request request) {
        Item item = problem.items().get(request.item());
        double[] costs = new double[Math.max(0, request.last() - request.first() + 1)];
        double rate = request.isRejectable() ? item.lowestPrice() : 0;
        for (int back = 0; back < costs.length; back++) {
            rate += back == 0 ? 0 : item.holdingCost().at(request.last() - back + item.leadTime());
            costs[back] = isOpen(request.last() - back) ? rate * Quantities.toDouble(request.quantity()) : NEVER;
        }
        return costs;
    }

    /** Whether the requests are the whole problem, but for a capacity, and their LP is not too large. */
    static Applicability applicability(JointReplenishment problem) {
        if (!problem.families().isEmpty() || problem.minOrderValue() > 0) {
            return Applicability.no("It takes neither item families nor a minOrderValue.");
        }
        Timeline timeline = problem.timeline();
        for (int number = 0; number < problem.items().size(); number++) {
            Item item = problem.items().get(number);
            if (item.scaledSmallestOrder() > 1 || !item.priceBreaks().isEmpty()) {
                return Applicability.no(
                        "It takes no packSize, minOrderQuantity or price break, and " + item + " has one.");
            }
            int own = number;
            if (timeline.separateDemands(number).length > 0
                    && IntStream.range(0, problem.periods())
                            .anyMatch(period ->
                                    timeline.scaledSupply(own, period) + timeline.scaledFloor(own, period) > 0)) {
                return Applicability.no(
                        "It takes no item with stock, receipts or a stock target as well as demands with a"
                                + " window, a penalty or a group, and " + item + " has both.");
            }
        }
        long pairs = pairs(problem);
        return pairs <= MOST_PAIRS
                ? Applicability.applies()
                : Applicability.no("Its LP would have " + pairs + " pairs of a demand and a period, past the limit of "
                        + MOST_PAIRS + ".");
    }

    /** The same for an algorithm that takes no capacity. */
    static Applicability withoutCapacity(JointReplenishment problem) {
        return problem.capacity().isPresent() ? Applicability.no("It takes no capacity.") : applicability(problem);
    }

    private static long pairs(JointReplenishment problem) {
        long pairs = 0;
        for (int item = 0; item < problem.items().size(); item++) {
            for (int period = 0; period < problem.periods(); period++) {
                pairs += problem.timeline().scaledDue(item, period) > 0 ? period + 1 : 0;
            }
            for (int single : problem.timeline().separateDemands(item)) {
                pairs += problem.timeline().deadlineIndex(single)
                        + 2
                        - problem.demands().get(single).earliest();
            }
        }
        return pairs;
    }

    /** Whether no other algorithm has given a plan and a bound. */
    static boolean isAlone(Run<OrderPlan> run) {
        return run.best().isEmpty() || run.bound() <= 0;
    }

    /** Whether to solve an LP now. After other algorithms it has to be small, and OR-Tools has to be at hand. */
    static boolean isWorthSolving(JointReplenishment problem, Run<OrderPlan> run) {
        return run.best().isEmpty() || ((isAlone(run) || pairs(problem) <= USUAL_PAIRS) && Natives.areAvailable(run));
    }

    /** The factor, unless an order cost changes over time. It rests on an LP, so the checker has to confirm it. */
    static Promise withSteadyCosts(JointReplenishment problem, double factor, String source) {
        Optional<String> changing = problem.orderCost().isConstant()
                ? problem.items().stream()
                        .filter(item -> !item.orderCost().isConstant())
                        .findFirst()
                        .map(item -> "that of " + item)
                : Optional.of("the joint one");
        return changing.map(cost -> Promise.none(
                        "The factor needs each orderCost to be the same in every period, but " + cost + " changes."))
                .orElse(Promise.factor(factor, source).onlyIfChecked());
    }

    int count() {
        return all.size();
    }

    boolean isOpen(int period) {
        return problem.timeline().scaledCapacity(period) > 0;
    }

    double jointCost(int period) {
        return problem.orderCost().at(period);
    }

    double itemCost(int item, int period) {
        return problem.items().get(item).orderCost().at(period);
    }

    long budget(int group) {
        return problem.groups().get(group).scaledRejectionBudget();
    }

    /** What it costs to meet a request from an order in a period. It never rises as the order moves later. */
    double serviceCost(int request, int period) {
        int back = all.get(request).last() - period;
        return back >= 0 && back < serviceCosts[request].length ? serviceCosts[request][back] : NEVER;
    }

    /** The last of these periods within a request's window, or {@link #NONE}. */
    int latest(int number, IntPredicate isOrdered) {
        Request request = all.get(number);
        for (int period = request.last(); period >= request.first(); period--) {
            if (isOpen(period) && isOrdered.test(period)) {
                return period;
            }
        }
        return NONE;
    }
}
