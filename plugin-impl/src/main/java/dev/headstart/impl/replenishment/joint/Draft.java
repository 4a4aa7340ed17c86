package dev.headstart.impl.replenishment.joint;

import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.replenishment.joint.Timeline;
import dev.headstart.spi.Run;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A plan being worked on, which may still break rules. It knows its cost and its faults, and can undo changes. */
final class Draft {
    final Market market;
    final long[][] orders;
    final boolean[] rejected;
    final long[] loads;

    /** By item and period of arrival, the stock above its target. */
    final long[][] spare;

    /** Each period's order value, in whole millionths so that sums are exact. */
    private final double[] values;

    private final double leastValue;
    private final int[][] users;
    private final long[] rejectedWeights;
    private final long[] unclaimed;
    private double cost;
    private long overload;
    private double underValue;
    private long overBudget;
    private long work;

    /** Triples of item, period and change; or of -1, a single demand and 0 where its rejection was toggled. */
    private long[] journal = new long[96];

    private int entries;

    Draft(Market market, long[][] quantities, boolean[] rejections) {
        this.market = market;
        int periods = market.periods;
        orders = new long[quantities.length][periods];
        spare = new long[quantities.length][periods];
        rejected = new boolean[rejections.length];
        loads = new long[periods];
        values = new double[periods];
        unclaimed = new long[periods];
        leastValue = Math.ceil(market.minValue * market.valueScale * Quantities.ONE * (1 - 1e-15));
        users = new int[market.parents.length][periods];
        rejectedWeights = new long[market.groups];
        Timeline timeline = market.problem.timeline();
        for (Article article : market.articles) {
            int item = article.number;
            cost += article.constant;
            for (int single : article.separate) {
                spare[item][market.deadline(single)] -= market.demand(single).scaledQuantity();
            }
            long stock = 0;
            for (int index = 0; index < periods; index++) {
                long quantity = quantities[item][index];
                if (quantity > 0) {
                    book(article, index, Math.max(article.smallest(), article.roundUp(quantity)));
                }
                stock += spare[item][index] + timeline.scaledSupply(item, index) - timeline.scaledDue(item, index);
                stock += index < article.leadTime ? 0 : orders[item][index - article.leadTime];
                spare[item][index] = stock - timeline.scaledFloor(item, index);
            }
        }
        for (int single = 0; single < rejected.length; single++) {
            if (rejections[single]) {
                flip(single);
            }
        }
    }

    static Draft of(Market market, OrderPlan plan) {
        return new Draft(market, plan.scaledQuantities(market.problem), plan.rejections(market.problem));
    }

    double cost() {
        return cost;
    }

    long work() {
        return work;
    }

    void spend(long steps) {
        work += steps;
    }

    /** How far capacities, minimum values and budgets are broken, in millionths; 0 if none is. */
    double faults() {
        return overload + underValue + overBudget;
    }

    boolean isOpen(int index) {
        return users[0][index] > 0;
    }

    /** What still fits in a period; negative if it is overloaded. */
    long room(int index) {
        return market.capacities[index] - loads[index];
    }

    /** What a period's orders lack of the minimum value, in millionths. */
    double lackingValue(int index) {
        return isOpen(index) && values[index] < leastValue ? leastValue - values[index] : 0;
    }

    boolean isOverBudget(int group) {
        return excessWeight(group) > 0;
    }

    private long excessWeight(int group) {
        return Math.max(
                0, rejectedWeights[group] - market.problem.groups().get(group).scaledRejectionBudget());
    }

    /** What the joint and family orders add if an item is ordered in a period. */
    double openingCost(Article article, int index) {
        double sum = 0;
        for (int node = article.node; node >= 0 && users[node][index] == 0; node = market.parents[node]) {
            sum += market.nodeCosts[node][index];
        }
        return sum;
    }

    /** The least spare stock while an order placed in {@code from} would be there and one placed in {@code to} not. */
    long leastSpare(Article article, int from, int to) {
        long[] row = spare[article.number];
        long least = Long.MAX_VALUE;
        for (int index = from + article.leadTime; index < Math.min(row.length, to + article.leadTime); index++) {
            least = Math.min(least, row[index]);
        }
        return least;
    }

    /** Adds to an order, or takes from it. The result must be a quantity that the item's terms allow. */
    void change(Article article, int index, long more) {
        note(article.number, index, more);
        apply(article, index, more);
    }

    void move(Article article, int from, int to, long quantity) {
        change(article, from, -quantity);
        change(article, to, quantity);
    }

    /** Rejects a demand that is met, or the other way round. */
    void toggle(int single) {
        note(-1, single, 0);
        flip(single);
    }

    private void note(int item, int place, long more) {
        journal = entries + 3 > journal.length ? Arrays.copyOf(journal, 2 * journal.length) : journal;
        journal[entries++] = item;
        journal[entries++] = place;
        journal[entries++] = more;
    }

    /** A point to which {@link #undo} can go back. */
    int mark() {
        return entries;
    }

    void undo(int mark) {
        while (entries > mark) {
            entries -= 3;
            if (journal[entries] < 0) {
                flip((int) journal[entries + 1]);
            } else {
                apply(market.articles[(int) journal[entries]], (int) journal[entries + 1], -journal[entries + 2]);
            }
        }
    }

    /** Forgets how to undo the changes so far. */
    void commit() {
        entries = 0;
    }

    private void apply(Article article, int index, long more) {
        book(article, index, orders[article.number][index] + more);
        addSpare(article.number, index + article.leadTime, more);
    }

    private void addSpare(int item, int from, long more) {
        long[] row = spare[item];
        for (int index = from; index < row.length; index++) {
            row[index] += more;
        }
        work += 16 + (row.length - from) / 4;
    }

    private void book(Article article, int index, long quantity) {
        long earlier = orders[article.number][index];
        overload -= Math.max(0, -room(index));
        underValue -= lackingValue(index);
        cost += article.orderCost(index, quantity) - article.orderCost(index, earlier);
        orders[article.number][index] = quantity;
        loads[index] += quantity - earlier;
        if (leastValue > 0) {
            values[index] += value(article, quantity) - value(article, earlier);
        }
        if ((earlier == 0) != (quantity == 0)) {
            int step = quantity > 0 ? 1 : -1;
            for (int node = article.node; node >= 0; node = market.parents[node]) {
                users[node][index] += step;
                cost += users[node][index] == (step + 1) / 2 ? step * market.nodeCosts[node][index] : 0;
            }
        }
        overload += Math.max(0, -room(index));
        underValue += lackingValue(index);
    }

    /** An order's value, scaled as the minimum is, in whole millionths. */
    double value(Article article, long quantity) {
        return Math.floor(article.price(quantity) * market.valueScale * quantity * (1 + 1e-15));
    }

    private void flip(int single) {
        rejected[single] = !rejected[single];
        int sign = rejected[single] ? 1 : -1;
        cost += sign * market.rejectionCost(single);
        addSpare(
                market.problem.itemOf(single),
                market.deadline(single),
                sign * market.demand(single).scaledQuantity());
        int group = market.problem.groupOf(single);
        if (group >= 0) {
            overBudget -= excessWeight(group);
            rejectedWeights[group] += sign * market.demand(single).scaledWeight();
            overBudget += excessWeight(group);
        }
    }

    /** A quantity that must still arrive between two periods. */
    record Gap(int earliest, int deadline, long quantity) {}

    /** The first demand of an item that its orders do not meet. */
    @Nullable
    Gap firstGap(Article article) {
        int item = article.number;
        work += market.periods + 4L * article.separate.length;
        for (int index = 0; index < unclaimed.length && article.hasWindows; index++) {
            unclaimed[index] = market.problem.timeline().scaledSupply(item, index)
                    + (index < article.leadTime ? 0 : orders[item][index - article.leadTime]);
        }
        for (int next = 0; next < article.separate.length && article.hasWindows; next++) {
            int single = article.separate[next];
            int earliest = market.demand(single).earliest() - 1;
            long missing = rejected[single] || earliest == 0
                    ? 0
                    : market.demand(single).scaledQuantity();
            for (int index = earliest; index <= market.deadline(single) && missing > 0; index++) {
                long taken = Math.min(missing, unclaimed[index]);
                unclaimed[index] -= taken;
                missing -= taken;
            }
            if (missing > 0) {
                return new Gap(earliest, market.deadline(single), missing);
            }
        }
        for (int index = 0; index < market.periods; index++) {
            if (spare[item][index] < 0) {
                return new Gap(0, index, -spare[item][index]);
            }
        }
        return null;
    }

    /** Whether the items with windows that were changed since the mark still meet their demand. */
    boolean keepsWindows(int mark) {
        long checked = -1;
        for (int entry = mark; entry < entries; entry += 3) {
            long item = journal[entry];
            if (item >= 0 && item != checked && market.articles[(int) item].hasWindows) {
                checked = item;
                if (firstGap(market.articles[(int) item]) != null) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether it obeys every rule, with order values added up as exact decimals. */
    boolean isFeasible() {
        if (faults() > 0) {
            return false;
        }
        for (Article article : market.articles) {
            if (firstGap(article) != null) {
                return false;
            }
        }
        for (int index = 0; index < market.periods && market.minValue > 0; index++) {
            BigDecimal value = BigDecimal.ZERO;
            for (Article article : market.articles) {
                long quantity = orders[article.number][index];
                if (quantity > 0) {
                    value = value.add(
                            BigDecimal.valueOf(article.price(quantity)).multiply(Quantities.toDecimal(quantity)));
                }
            }
            if (isOpen(index) && value.compareTo(BigDecimal.valueOf(market.minValue)) < 0) {
                return false;
            }
        }
        return true;
    }

    OrderPlan toPlan() {
        return OrderPlan.ofScaled(market.problem, orders, rejected);
    }

    /** Offers it if it is feasible and better than the run's best plan. */
    void offerIfBetter(Run<OrderPlan> run) {
        if (cost < run.bestCost() * (1 - 1e-10) && isFeasible()) {
            run.offer(toPlan());
        }
    }
}
