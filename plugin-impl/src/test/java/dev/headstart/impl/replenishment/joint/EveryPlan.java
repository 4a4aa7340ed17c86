package dev.headstart.impl.replenishment.joint;

import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.replenishment.joint.PriceBreak;
import dev.headstart.replenishment.joint.Receipt;
import dev.headstart.replenishment.joint.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The rules of joint replenishment once more, written from the manual, and a search over every plan whose quantities
 * are whole and small. Only where the problem serves late does it take the moved dates from the model.
 */
public final class EveryPlan {
    static final double NONE = Double.POSITIVE_INFINITY;
    private static final int LARGEST_ORDER = 8;

    private record Option(double[] orders, int rejected, double cost) {}

    private final JointReplenishment problem;
    private final int periods;
    private final int items;
    private final double[][] supply;
    private final double[][] due;
    private final double[][] floors;
    private final int[] deadlines;
    private final List<List<Option>> options = new ArrayList<>();
    private double best = NONE;

    public EveryPlan(JointReplenishment problem) {
        this.problem = problem;
        periods = problem.periods();
        items = problem.items().size();
        supply = new double[items][periods];
        due = new double[items][periods];
        floors = new double[items][periods];
        deadlines = problem.demands().stream()
                .mapToInt(demand -> problem.servesLate() ? -1 : demand.deadline() - 1)
                .toArray();
        for (int number = 0; number < items; number++) {
            Item item = problem.items().get(number);
            supply[number][0] = item.initialStock().doubleValue();
            for (Receipt receipt : item.receipts()) {
                if (receipt.period().orElseThrow() <= periods) {
                    supply[number][receipt.period().orElseThrow() - 1] +=
                            receipt.quantity().doubleValue();
                }
            }
            for (int index = 0; index < periods; index++) {
                due[number][index] = item.demand().at(index).doubleValue();
                floors[number][index] = item.safetyStock().at(index).doubleValue();
            }
            floors[number][periods - 1] =
                    Math.max(floors[number][periods - 1], item.closingStock().doubleValue());
            if (problem.servesLate()) {
                takeMovedDates(number);
            }
        }
    }

    private void takeMovedDates(int item) {
        Timeline timeline = problem.timeline();
        Arrays.setAll(due[item], index -> timeline.scaledDue(item, index) / 1e6);
        Arrays.setAll(floors[item], index -> timeline.scaledFloor(item, index) / 1e6);
        Arrays.stream(timeline.separateDemands(item))
                .forEach(demand -> deadlines[demand] = timeline.deadlineIndex(demand));
    }

    /** The cost of a plan; {@link #NONE} if it breaks a rule. */
    double cost(OrderPlan plan) {
        int rejected = 0;
        for (int demand = 0; demand < deadlines.length; demand++) {
            rejected |= plan.rejected().contains(problem.demands().get(demand).id()) ? 1 << demand : 0;
        }
        Option[] chosen = new Option[items];
        double cost = 0;
        for (int item = 0; item < items; item++) {
            String id = problem.items().get(item).id();
            double[] orders = new double[periods];
            plan.orders().stream()
                    .filter(order -> order.item().equals(id))
                    .forEach(order ->
                            orders[order.period() - 1] += order.quantity().doubleValue());
            chosen[item] = new Option(orders, rejected, itemCost(item, orders, rejected));
            cost += chosen[item].cost;
        }
        return cost + sharedCost(chosen);
    }

    /** The least cost of the plans tried, which no bound may pass; {@link #NONE} if none is feasible. */
    public double optimum() {
        for (int item = 0; item < items; item++) {
            int own = 0;
            for (int demand = 0; demand < deadlines.length; demand++) {
                own |= problem.itemOf(demand) == item
                                && problem.demands().get(demand).isRejectable()
                        ? 1 << demand
                        : 0;
            }
            List<Option> found = new ArrayList<>();
            int placed = Math.max(0, periods - problem.items().get(item).leadTime());
            for (int code = 0; code < Math.pow(LARGEST_ORDER + 1, placed); code++) {
                double[] orders = new double[periods];
                int total = 0;
                for (int index = 0, rest = code; rest > 0; index++, rest /= LARGEST_ORDER + 1) {
                    orders[index] = rest % (LARGEST_ORDER + 1);
                    total += rest % (LARGEST_ORDER + 1);
                }
                for (int rejected = 0; rejected <= own && total <= 13; rejected++) {
                    double cost = (rejected & ~own) == 0 ? itemCost(item, orders, rejected) : NONE;
                    if (cost < NONE) {
                        found.add(new Option(orders, rejected, cost));
                    }
                }
            }
            found.sort(Comparator.comparingDouble(Option::cost));
            options.add(found);
        }
        combine(new Option[items], 0, 0);
        return best;
    }

    private void combine(Option[] chosen, int item, double cost) {
        if (item == items) {
            best = Math.min(best, cost + sharedCost(chosen));
            return;
        }
        for (Option option : options.get(item)) {
            if (cost + option.cost >= best) {
                return;
            }
            chosen[item] = option;
            combine(chosen, item + 1, cost + option.cost);
        }
    }

    private static double price(Item item, double quantity) {
        double price = item.price().orElse(0);
        for (PriceBreak tier : item.priceBreaks()) {
            price = quantity * 1e6 >= tier.scaledQuantity() ? Math.min(price, tier.price()) : price;
        }
        return price;
    }

    private double itemCost(int number, double[] orders, int rejected) {
        Item item = problem.items().get(number);
        double[] arrivals = supply[number].clone();
        double cost = 0;
        for (int index = 0; index < periods; index++) {
            double quantity = orders[index];
            if (quantity > 0) {
                if (index + item.leadTime() >= periods
                        || quantity < item.minOrderQuantity().doubleValue()
                        || (item.packSize().isPresent()
                                && quantity % item.packSize().get().doubleValue() != 0)
                        || (problem.capacity().isPresent()
                                && quantity * 1e6 > problem.capacity().get().scaledAt(index) + 0.1)) {
                    return NONE;
                }
                arrivals[index + item.leadTime()] += quantity;
                cost += item.orderCost().at(index) + quantity * price(item, quantity);
            }
        }
        double stock = 0;
        double firm = 0;
        double net = 0;
        for (int index = 0; index < periods; index++) {
            stock += arrivals[index] - due[number][index];
            firm += due[number][index] - supply[number][index];
            for (int single = 0; single < deadlines.length; single++) {
                Demand demand = problem.demands().get(single);
                if (problem.itemOf(single) == number && deadlines[single] == index) {
                    boolean met = (rejected >> single & 1) == 0;
                    stock -= met ? demand.quantity().doubleValue() : 0;
                    firm += demand.isRejectable() ? 0 : demand.quantity().doubleValue();
                    cost += met ? 0 : demand.isRejectable() ? demand.penalty().orElse(0) : NONE;
                }
            }
            if (stock < floors[number][index] - 1e-9) {
                return NONE;
            }
            net = Math.max(net, firm + floors[number][index]);
            cost += stock * item.holdingCost().at(index);
        }
        return fitsWindows(number, arrivals, rejected) ? cost - net * price(item, 1e9) : NONE;
    }

    /** Hall's condition: in each stretch of periods, as much arrives as the windows within it ask for. */
    private boolean fitsWindows(int item, double[] arrivals, int rejected) {
        for (int from = 1; from < periods && deadlines.length > 0; from++) {
            double spare = 0;
            for (int to = from; to < periods; to++) {
                spare += arrivals[to];
                for (int single = 0; single < deadlines.length; single++) {
                    Demand demand = problem.demands().get(single);
                    if (problem.itemOf(single) == item
                            && (rejected >> single & 1) == 0
                            && deadlines[single] == to
                            && demand.earliest() > from) {
                        spare -= demand.quantity().doubleValue();
                    }
                }
                if (spare < -1e-9) {
                    return false;
                }
            }
        }
        return true;
    }

    private double sharedCost(Option[] chosen) {
        double cost = 0;
        for (int index = 0; index < periods; index++) {
            double load = 0;
            double value = 0;
            int families = 0;
            for (int item = 0; item < items; item++) {
                double quantity = chosen[item].orders[index];
                load += quantity;
                value += quantity * price(problem.items().get(item), quantity);
                for (int family = problem.familyOf(item);
                        family >= 0 && quantity > 0;
                        family = problem.parentOf(family)) {
                    cost += (families >> family & 1) == 0
                            ? problem.families().get(family).orderCost().at(index)
                            : 0;
                    families |= 1 << family;
                }
            }
            if (load > 0
                    && (value < problem.minOrderValue() - 1e-9
                            || (problem.capacity().isPresent()
                                    && load * 1e6 > problem.capacity().get().scaledAt(index) + 0.1)
                            || !problem.orderPeriods().contains(index + 1))) {
                return NONE;
            }
            cost += load > 0 ? problem.orderCost().at(index) : 0;
        }
        for (int group = 0; group < problem.groups().size(); group++) {
            long weight = 0;
            for (int single = 0; single < deadlines.length; single++) {
                boolean counts = problem.groupOf(single) == group
                        && (chosen[problem.itemOf(single)].rejected >> single & 1) == 1;
                weight += counts ? problem.demands().get(single).scaledWeight() : 0;
            }
            cost = weight > problem.groups().get(group).scaledRejectionBudget() ? NONE : cost;
        }
        return cost;
    }
}
