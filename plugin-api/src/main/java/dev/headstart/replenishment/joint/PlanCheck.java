package dev.headstart.replenishment.joint;

import dev.headstart.internal.DirectedSum;
import dev.headstart.internal.Wording;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Plays a plan through, period by period, against every rule, and adds up its cost. */
final class PlanCheck {
    private static final int LISTED = 100;

    private final JointReplenishment problem;
    private final Timeline timeline;
    private final CostLimits limits;
    private final long[][] quantities;
    private final boolean[] rejected;
    private final List<String> violations = new ArrayList<>();
    private final DirectedSum jointOrders = new DirectedSum();
    private final DirectedSum familyOrders = new DirectedSum();
    private final DirectedSum itemOrders = new DirectedSum();
    private final DirectedSum holding = new DirectedSum();
    private final DirectedSum penalties = new DirectedSum();
    private final DirectedSum extraSpend = new DirectedSum();
    private final DirectedSum unavoidable = new DirectedSum();

    PlanCheck(JointReplenishment problem, CostLimits limits, OrderPlan plan) {
        this.problem = problem;
        this.limits = limits;
        timeline = problem.timeline();
        quantities = plan.scaledQuantities(problem);
        rejected = plan.rejections(problem);
    }

    Evaluation evaluate() {
        checkRejections();
        for (int item = 0; item < quantities.length; item++) {
            checkOrders(item);
            checkStock(item);
        }
        for (int index = 0; index < problem.periods(); index++) {
            checkPeriod(index);
        }
        Map<String, Double> parts = new LinkedHashMap<>();
        parts.put("jointOrdering", jointOrders.nearest());
        if (!problem.families().isEmpty()) {
            parts.put("familyOrdering", familyOrders.nearest());
        }
        parts.put("itemOrdering", itemOrders.nearest());
        parts.put("holding", holding.nearest());
        if (problem.demands().stream().anyMatch(Demand::isRejectable)) {
            parts.put("penalties", penalties.nearest());
        }
        boolean priced = problem.items().stream().anyMatch(item -> item.price().isPresent());
        if (priced) {
            parts.put("extraSpend", extraSpend.nearest());
        }
        DirectedSum cost = new DirectedSum();
        parts.values().forEach(cost::add);
        if (priced) {
            parts.put("unavoidableSpend", unavoidable.nearest());
        }
        return Evaluation.of(cost.nearest(), parts, violations);
    }

    private void violate(String sentence) {
        if (violations.size() < LISTED) {
            violations.add(sentence);
        }
    }

    private void checkRejections() {
        long[] weights = new long[problem.groups().size()];
        for (int number = 0; number < rejected.length; number++) {
            if (rejected[number]) {
                Demand demand = problem.demands().get(number);
                penalties.add(demand.penalty().orElse(0));
                if (!demand.isRejectable()) {
                    violate("The " + demand + " is rejected, but has neither a penalty nor a group.");
                } else if (problem.groupOf(number) != JointReplenishment.NONE) {
                    weights[problem.groupOf(number)] += demand.scaledWeight();
                }
            }
        }
        for (int number = 0; number < weights.length; number++) {
            CustomerGroup group = problem.groups().get(number);
            if (weights[number] > group.scaledRejectionBudget()) {
                violate("The rejected demands of " + group + " weigh " + Quantities.format(weights[number])
                        + ", past its rejectionBudget of " + Quantities.format(group.scaledRejectionBudget()) + ".");
            }
        }
    }

    private void checkOrders(int number) {
        Item item = problem.items().get(number);
        double lowest = item.lowestPrice();
        long bought = 0;
        for (int index = 0; index < problem.periods(); index++) {
            long quantity = quantities[number][index];
            if (quantity > 0) {
                bought += quantity;
                itemOrders.add(item.orderCost().at(index));
                extraSpend.addProduct(item.priceOfScaled(quantity) - lowest, Quantities.toDouble(quantity));
                if (quantity % item.scaledPackSize() != 0) {
                    violate(order(item, index, quantity) + "is not a multiple of its packSize, "
                            + Quantities.format(item.scaledPackSize()) + ".");
                }
                if (quantity < item.scaledMinimum()) {
                    violate(order(item, index, quantity) + "is under its minOrderQuantity, "
                            + Quantities.format(item.scaledMinimum()) + ".");
                }
                if (item.leadTime() >= problem.periods() - index) {
                    violate(order(item, index, quantity) + "would arrive after the last period.");
                }
            }
        }
        extraSpend.addProduct(lowest, Quantities.toDouble(Math.max(0, bought - limits.netDemand(number))));
        unavoidable.addProduct(lowest, Quantities.toDouble(limits.netDemand(number)));
    }

    private static String order(Item item, int index, long quantity) {
        return "The order for " + Quantities.format(quantity) + " of " + item + " in period " + (index + 1) + " ";
    }

    private void checkStock(int number) {
        Item item = problem.items().get(number);
        long[] arrivals = new long[problem.periods()];
        for (int index = 0; index < arrivals.length; index++) {
            int placed = index - item.leadTime();
            arrivals[index] = timeline.scaledSupply(number, index) + (placed < 0 ? 0 : quantities[number][placed]);
        }
        long[] change = arrivals.clone();
        for (int demand : timeline.separateDemands(number)) {
            if (!rejected[demand]) {
                change[timeline.deadlineIndex(demand)] -=
                        problem.demands().get(demand).scaledQuantity();
                checkWindow(demand, arrivals);
            }
        }
        long stock = 0;
        boolean reported = false;
        for (int index = 0; index < arrivals.length; index++) {
            stock += change[index] - timeline.scaledDue(number, index);
            holding.addProduct(item.holdingCost().at(index), Quantities.toDouble(Math.max(0, stock)));
            long floor = timeline.scaledFloor(number, index);
            if (stock < floor && !reported) {
                reported = true;
                violate("The " + item + " is short of " + Quantities.format(floor - stock) + " in period " + (index + 1)
                        + (floor > 0 ? ", counting its safety or closing stock." : "."));
            }
        }
    }

    /**
     * By rising deadline, each demand with a window takes the oldest goods that it may. All other demand can use any
     * goods, so for that it is enough that the stock never runs out.
     */
    private void checkWindow(int number, long[] unclaimed) {
        Demand demand = problem.demands().get(number);
        if (demand.earliest() == 1) {
            return;
        }
        long missing = demand.scaledQuantity();
        for (int index = demand.earliest() - 1; index <= timeline.deadlineIndex(number); index++) {
            long taken = Math.min(missing, unclaimed[index]);
            unclaimed[index] -= taken;
            missing -= taken;
        }
        if (missing > 0) {
            violate("The " + demand + " is short of " + Quantities.format(missing) + ": too little of item "
                    + Wording.quote(demand.item()) + " arrives in periods " + demand.earliest() + " to "
                    + (timeline.deadlineIndex(number) + 1) + ".");
        }
    }

    private void checkPeriod(int index) {
        long load = 0;
        BigDecimal value = BigDecimal.ZERO;
        boolean[] paid = new boolean[problem.families().size()];
        for (int item = 0; item < quantities.length; item++) {
            long quantity = quantities[item][index];
            if (quantity == 0) {
                continue;
            }
            load += quantity;
            if (problem.minOrderValue() > 0) {
                BigDecimal price = BigDecimal.valueOf(problem.items().get(item).priceOfScaled(quantity));
                value = value.add(price.multiply(Quantities.toDecimal(quantity)));
            }
            for (int family = problem.familyOf(item); family >= 0 && !paid[family]; family = problem.parentOf(family)) {
                paid[family] = true;
                familyOrders.add(problem.families().get(family).orderCost().at(index));
            }
        }
        if (load == 0) {
            return;
        }
        jointOrders.add(problem.orderCost().at(index));
        String orders = "The orders of period " + (index + 1);
        if (!problem.isOrderPeriod(index)) {
            violate(orders + " are placed outside the orderPeriods.");
        }
        long capacity = problem.capacity().map(limit -> limit.scaledAt(index)).orElse(load);
        if (load > capacity) {
            violate(orders + " add up to " + Quantities.format(load) + ", past the capacity of "
                    + Quantities.format(capacity) + ".");
        }
        if (value.compareTo(BigDecimal.valueOf(problem.minOrderValue())) < 0) {
            violate(orders + " are worth " + value.stripTrailingZeros().toPlainString()
                    + ", under the minOrderValue of " + Wording.number(problem.minOrderValue()) + ".");
        }
    }
}
