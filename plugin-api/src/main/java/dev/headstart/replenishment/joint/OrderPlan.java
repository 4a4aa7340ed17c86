package dev.headstart.replenishment.joint;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.internal.Horizon;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What to order and when, and which single demands to reject. It speaks in ids, so it outlives its problem. */
public final class OrderPlan implements Plan {
    private final List<Order> orders;
    private final List<String> rejected;

    private OrderPlan(List<Order> orders, List<String> rejected) {
        this.orders = List.copyOf(orders);
        this.rejected = List.copyOf(rejected);
    }

    /** A plan that rejects nothing. Lines for the same item and period add up to one order. */
    public static OrderPlan of(List<Order> orders) {
        return new OrderPlan(orders, List.of());
    }

    /** A plan that rejects the single demands with these ids. */
    public static OrderPlan of(List<Order> orders, List<String> rejected) {
        return new OrderPlan(orders, rejected);
    }

    /**
     * A plan from an algorithm's arrays.
     *
     * @param quantities by item and by the index of the period of the order, in the form of {@link Quantities}
     * @param rejected by single demand
     */
    public static OrderPlan ofScaled(JointReplenishment problem, long[][] quantities, boolean[] rejected) {
        List<Order> orders = new ArrayList<>();
        for (int index = 0; index < problem.periods(); index++) {
            for (int item = 0; item < quantities.length; item++) {
                if (quantities[item][index] != 0) {
                    orders.add(new Order(index + 1, problem.items().get(item).id(), quantities[item][index]));
                }
            }
        }
        List<String> ids = new ArrayList<>();
        for (int demand = 0; demand < rejected.length; demand++) {
            if (rejected[demand]) {
                ids.add(problem.demands().get(demand).id());
            }
        }
        return new OrderPlan(orders, ids);
    }

    /** The orders. Headstart's own plans list them by period, then in the order of the items. */
    public List<Order> orders() {
        return orders;
    }

    /** The ids of the single demands that are not met. */
    public List<String> rejected() {
        return rejected;
    }

    /**
     * The quantities by item and by the index of the period of the order, in the form of {@link Quantities}.
     *
     * @throws InvalidInputException if an order names an item or a period that the problem does not have
     */
    public long[][] scaledQuantities(JointReplenishment problem) {
        long[][] quantities = new long[problem.items().size()][problem.periods()];
        long total = 0;
        for (Order order : orders) {
            int item = problem.itemIndex(order.item(), "An order");
            if (order.period() < 1 || order.period() > problem.periods()) {
                String what = "The period of an order for item " + Wording.quote(order.item());
                Horizon.requireWithin(order.period(), problem.periods(), what);
            }
            if (order.scaledQuantity() < 0) {
                throw new InvalidInputException("The order of " + order + " is negative.");
            }
            total = Inputs.total(total, order.scaledQuantity(), "The total quantity of the orders");
            quantities[item][order.period() - 1] += order.scaledQuantity();
        }
        return quantities;
    }

    /**
     * For each single demand, whether it is rejected.
     *
     * @throws InvalidInputException if the plan rejects a demand that the problem does not have
     */
    public boolean[] rejections(JointReplenishment problem) {
        boolean[] flags = new boolean[problem.demands().size()];
        rejected.forEach(id -> flags[problem.demandIndex(id, "The list of rejected demands")] = true);
        return flags;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OrderPlan plan && orders.equals(plan.orders) && rejected.equals(plan.rejected);
    }

    @Override
    public int hashCode() {
        return Objects.hash(orders, rejected);
    }

    @Override
    public String toString() {
        return Wording.count(orders.size(), "order line")
                + (rejected.isEmpty() ? "" : ", rejecting " + Wording.list(rejected));
    }
}
