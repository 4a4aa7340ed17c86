package dev.headstart.replenishment.joint;

import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.PeriodCosts;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What holds for the cost of every plan: the spend that is left out, a ceiling, and whether the optimum is whole. */
final class CostLimits {
    private final JointReplenishment problem;
    private final Timeline timeline;
    private final long[] netDemand;
    private boolean whole;

    CostLimits(JointReplenishment problem) {
        this.problem = problem;
        timeline = problem.timeline();
        netDemand = new long[problem.items().size()];
        whole = problem.minOrderValue() == 0 && isWhole(problem.orderCost());
        for (int item = 0; item < netDemand.length; item++) {
            netDemand[item] = Arrays.stream(firmNeeds(problem, item)).max().orElse(0);
            whole = whole && isWhole(item);
        }
        whole = whole
                && problem.families().stream().allMatch(family -> isWhole(family.orderCost()))
                && problem.demands().stream()
                        .allMatch(demand -> demand.scaledQuantity() % Quantities.ONE == 0
                                && demand.penalty().orElse(0) % 1 == 0)
                && IntStream.range(0, problem.periods())
                        .allMatch(index -> timeline.scaledCapacity(index) % Quantities.ONE == 0);
    }

    /** What orders must have brought by each period, for the stock targets and the demand that cannot be rejected. */
    static long[] firmNeeds(JointReplenishment problem, int item) {
        Timeline timeline = problem.timeline();
        long[] needs = new long[problem.periods()];
        for (int number : timeline.separateDemands(item)) {
            Demand demand = problem.demands().get(number);
            needs[timeline.deadlineIndex(number)] += demand.isRejectable() ? 0 : demand.scaledQuantity();
        }
        long balance = 0;
        long most = 0;
        for (int index = 0; index < needs.length; index++) {
            balance += needs[index] + timeline.scaledDue(item, index) - timeline.scaledSupply(item, index);
            most = Math.max(most, balance + timeline.scaledFloor(item, index));
            needs[index] = most;
        }
        return needs;
    }

    private boolean isWhole(PeriodCosts costs) {
        return IntStream.range(0, problem.periods()).allMatch(index -> costs.at(index) % 1 == 0);
    }

    private boolean isWhole(int number) {
        Item item = problem.items().get(number);
        long fractions = item.scaledMinimum() % Quantities.ONE;
        fractions += item.packSize().isPresent() ? item.scaledPackSize() % Quantities.ONE : 0;
        for (int index = 0; index < problem.periods(); index++) {
            fractions += timeline.scaledDue(number, index) % Quantities.ONE
                    + timeline.scaledSupply(number, index) % Quantities.ONE
                    + timeline.scaledFloor(number, index) % Quantities.ONE;
        }
        return fractions == 0
                && isWhole(item.orderCost())
                && isWhole(item.holdingCost())
                && item.price().orElse(0) % 1 == 0
                && item.priceBreaks().stream()
                        .allMatch(tier -> tier.price() % 1 == 0 && tier.scaledQuantity() % Quantities.ONE == 0);
    }

    /** The scaled quantity of an item that every plan buys. At the lowest price, it is left out of the cost. */
    long netDemand(int item) {
        return netDemand[item];
    }

    /**
     * With whole data and no minimum order value, the quantities for fixed orders and price breaks are a network flow,
     * so some best plan has a whole cost.
     */
    double roundUp(double bound) {
        return whole ? Math.ceil(bound) : bound;
    }

    /** A cost that some plan stays under if there is any plan; infinite where a minimum order value has no ceiling. */
    double dearestPlan() {
        if (problem.capacity().isEmpty() && problem.minOrderValue() > 0) {
            return Double.POSITIVE_INFINITY;
        }
        int periods = problem.periods();
        double room = 0;
        for (int index = 0; index < periods; index++) {
            room += Quantities.toDouble(timeline.scaledCapacity(index));
        }
        double total = sum(problem.orderCost());
        for (Family family : problem.families()) {
            total += sum(family.orderCost());
        }
        for (int number = 0; number < netDemand.length; number++) {
            Item item = problem.items().get(number);
            double supplied = 0;
            double enough = Quantities.toDouble(netDemand[number] + item.scaledSmallestOrder() + item.scaledPackSize());
            for (int demand : timeline.separateDemands(number)) {
                enough += Quantities.toDouble(problem.demands().get(demand).scaledQuantity());
                total += problem.demands().get(demand).penalty().orElse(0);
            }
            for (int index = 0; index < periods; index++) {
                supplied += Quantities.toDouble(timeline.scaledSupply(number, index));
            }
            double bought = problem.capacity().isPresent() ? room : enough * periods;
            total += sum(item.orderCost())
                    + (supplied + bought)
                            * (sum(item.holdingCost()) + item.price().orElse(0));
        }
        return total * 1.001 + 1;
    }

    private double sum(PeriodCosts costs) {
        double total = 0;
        for (int index = 0; index < problem.periods(); index++) {
            total += costs.at(index);
        }
        return total;
    }
}
